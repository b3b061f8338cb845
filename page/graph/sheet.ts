// A graph as it is drawn. Only the cards and lines in sight are elements.
import { button, byId, drawing, fill, icon, make, refill, shares } from "../dom.ts";
import type { Step } from "../step.ts";
import { duration, STATE_NAMES, summary } from "../words.ts";
import { type Box, CARD, type Plan } from "./plan.ts";

export class Sheet {
  readonly #cards = new Map<Step, HTMLElement>();
  readonly #lines = drawing("path");
  readonly #lit = drawing("path", { class: "lit" });
  #chosen?: Step;

  constructor(
    readonly steps: readonly Step[],
    readonly plan: Plan,
    readonly choose: (step: Step) => void,
  ) {
    const svg = drawing("svg", { width: plan.width, height: plan.height, "aria-hidden": "true" });
    svg.append(this.#lines, this.#lit);
    fill(byId("sheet"), svg, ...plan.boxes.map((box) => placed(make("div", "twins"), box)));
  }

  /** The chosen card stays wherever it is, since it may have the focus. */
  cover({ x, y, width, height }: Box): void {
    this.steps.forEach((step, index) => {
      const card = this.plan.cards[index];
      const isInSight = card.x + CARD.width > x && card.x < x + width &&
        card.y + CARD.height > y && card.y < y + height;
      if (isInSight) this.#cardAt(index);
      else if (step !== this.#chosen) this.#drop(step);
    });
    trace(this.#lines, this.plan.links.filter(({ left, right }) => right > x && left < x + width));
  }

  /** Only the chosen card is a stop for the Tab key. */
  mark(index: number): void {
    const old = this.#chosen && this.#cards.get(this.#chosen);
    if (old) Object.assign(old, { tabIndex: -1, ariaCurrent: null });
    this.#chosen = this.steps[index];
    Object.assign(this.#cardAt(index), { tabIndex: 0, ariaCurrent: "true" });
    trace(this.#lit, this.plan.links.filter(({ steps }) => steps.includes(index)));
  }

  focus(): void {
    if (this.#chosen) this.#cards.get(this.#chosen)?.focus({ preventScroll: true });
  }

  update(step: Step): void {
    const card = this.#cards.get(step);
    if (!card) return;
    const { state, label, counts, total } = step;
    const note = summary(step);
    const ms = state === "running" || state === "waiting" ? undefined : step.took(step.end);
    refill(card, [state, note, ms], () => {
      card.className = `node ${state}${step.children.length > 0 ? " nested" : ""}`;
      card.title = card.ariaLabel = `${label}: ${STATE_NAMES[state]}, ${note}`;
      return [
        icon(state),
        make("span", "name", label),
        make("span", "took", ms !== undefined && duration(ms)),
        make("span", "note", note),
        step.hasItems && make("span", "meter", ...shares(counts, total)),
      ];
    });
  }

  #cardAt(index: number): HTMLElement {
    const step = this.steps[index];
    const known = this.#cards.get(step);
    if (known) return known;
    const card = button("", "", () => this.choose(step));
    card.tabIndex = -1;
    card.ondblclick = () => step.children[0] && this.choose(step.children[0]);
    this.#cards.set(step, card);
    this.update(step);
    byId("sheet").append(placed(card, { ...this.plan.cards[index], ...CARD }));
    return card;
  }

  #drop(step: Step): void {
    this.#cards.get(step)?.remove();
    this.#cards.delete(step);
  }
}

function trace(element: SVGElement, links: Plan["links"]): void {
  const shape = links.map(({ path }) => path).join("");
  if (element.getAttribute("d") !== shape) element.setAttribute("d", shape);
}

function placed(element: HTMLElement, { x, y, width, height }: Box): HTMLElement {
  Object.entries({ left: x, top: y, width, height })
    .forEach(([name, pixels]) => element.style.setProperty(name, `${pixels}px`));
  return element;
}
