// The graph of the workflow that the chosen step is in. It is laid out once.
import { button, byId, drawing, fill, icon, make, refill, shares } from "../dom.ts";
import type { Run } from "../run.ts";
import type { Step } from "../step.ts";
import { duration, STATE_NAMES, summary } from "../words.ts";
import { type Box, CARD, type Plan, type Point } from "./plan.ts";
import { Viewport } from "./viewport.ts";

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export class Graph {
  readonly #viewport = new Viewport();
  readonly #plans = new Map<string, Promise<Plan>>();
  readonly #cards = new Map<Step, HTMLElement>();
  readonly #lit = drawing("path", { class: "lit" });
  #steps: readonly Step[] = [];
  #plan?: Plan;
  #chosen?: Step;

  constructor(readonly choose: (step: Step) => void) {
    byId("viewport").onkeydown = (event) => this.#press(event);
  }

  show(run: Run, chosen?: Step): void {
    const steps = chosen?.parent?.children ?? run.top;
    const before = this.#chosen;
    this.#chosen = chosen;
    if (steps[0] !== this.#steps[0] || steps.length !== this.#steps.length) {
      this.#open([...steps], run.news.run.workflow);
      return;
    }
    for (const step of run.changed) this.#update(step);
    if (before !== chosen) this.#mark(before);
  }

  async #open(steps: readonly Step[], workflow: string): Promise<void> {
    this.#steps = steps;
    this.#plan = undefined;
    this.#cards.clear();
    this.#showCrumbs(workflow, steps[0]?.parent?.lineage ?? []);
    const sheet = byId("sheet");
    const hadFocus = sheet.contains(document.activeElement);
    fill(sheet);
    byId("viewport").ariaBusy = "true";
    const plan = await this.#planFor(steps).catch(() => undefined);
    if (this.#steps !== steps) return;
    byId("viewport").ariaBusy = "false";
    byId("viewport").classList.toggle("broken", !plan);
    if (!plan) return;
    this.#plan = plan;
    const lines = drawing("svg", { width: plan.width, height: plan.height, "aria-hidden": "true" });
    for (const { path } of plan.links) lines.append(drawing("path", { d: path }));
    lines.append(this.#lit);
    fill(sheet, lines, ...plan.boxes.map((box) => placed(make("div", "twins"), box)));
    steps.forEach((step, index) => sheet.append(this.#cardFor(step, plan.cards[index])));
    this.#viewport.hold(plan);
    this.#mark();
    if (hadFocus) this.#focus();
  }

  #planFor(steps: readonly Step[]): Promise<Plan> {
    const numbers = new Map(steps.map(({ name }, index) => [name, index]));
    const needs = steps.map((step) => step.needs.flatMap((name) => numbers.get(name) ?? []));
    const key = JSON.stringify(needs);
    if (!this.#plans.has(key)) this.#plans.set(key, layOut(needs));
    return this.#plans.get(key)!;
  }

  /** Each leads out to the graph that a caller is in. */
  #showCrumbs(workflow: string, callers: readonly Step[]): void {
    const names = [workflow, ...callers.map(({ label }) => label)];
    const ways = callers.map((step, at) => button(names[at], "link", () => this.choose(step)));
    fill(byId("crumbs"), ...ways, callers.length > 0 && make("span", "", names.at(-1)));
  }

  #cardFor(step: Step, corner: Point): HTMLElement {
    const card = placed(button("", "", () => this.choose(step)), { ...corner, ...CARD });
    card.tabIndex = -1;
    card.ondblclick = () => step.children[0] && this.choose(step.children[0]);
    this.#cards.set(step, card);
    this.#update(step);
    return card;
  }

  #update(step: Step): void {
    const card = this.#cards.get(step);
    if (!card) return;
    const { state, label, counts, total } = step;
    const note = summary(step);
    const ms = state === "running" || state === "waiting" ? undefined : step.took(step.end);
    card.className = `node ${state}${step.children.length > 0 ? " nested" : ""}`;
    card.title = card.ariaLabel = `${label}: ${STATE_NAMES[state]}, ${note}`;
    refill(card, [state, note, ms], () => [
      icon(state),
      make("span", "name", label),
      make("span", "took", ms !== undefined && duration(ms)),
      make("span", "note", note),
      step.hasItems && make("span", "meter", ...shares(counts, total)),
    ]);
  }

  /** Only the chosen card is a stop for the Tab key. */
  #mark(before?: Step): void {
    const old = before && this.#cards.get(before);
    if (old) Object.assign(old, { tabIndex: -1, ariaCurrent: null });
    const card = this.#chosen && this.#cards.get(this.#chosen);
    if (!card || !this.#plan) return;
    Object.assign(card, { tabIndex: 0, ariaCurrent: "true" });
    const index = this.#steps.indexOf(this.#chosen!);
    const links = this.#plan.links.filter(({ steps }) => steps.includes(index));
    this.#lit.setAttribute("d", links.map(({ path }) => path).join(""));
    this.#viewport.reveal(this.#plan.cards[index]);
  }

  #focus(): void {
    if (this.#chosen) this.#cards.get(this.#chosen)?.focus({ preventScroll: true });
  }

  #press(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction || !this.#plan || event.altKey) return;
    event.preventDefault();
    const from = this.#steps.findIndex((step) => this.#cards.get(step) === event.target);
    const next = this.#steps[nearest(this.#plan.cards, Math.max(0, from), direction)];
    if (next) this.choose(next);
    this.#focus();
  }
}

function layOut(needs: number[][]): Promise<Plan> {
  const worker = new Worker("/layout.js");
  return new Promise<Plan>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(needs);
  }).finally(() => worker.terminate());
}

function placed(element: HTMLElement, { x, y, width, height }: Box): HTMLElement {
  Object.entries({ left: x, top: y, width, height })
    .forEach(([name, pixels]) => element.style.setProperty(name, `${pixels}px`));
  return element;
}

/** The card that lies most directly that way, or -1. */
function nearest(cards: readonly Point[], from: number, way: Point): number {
  let best = { index: -1, cost: Infinity };
  cards.forEach(({ x, y }, index) => {
    const [across, down] = [x - cards[from].x, y - cards[from].y];
    const ahead = across * way.x + down * way.y;
    const cost = ahead + 2 * Math.abs(across * way.y + down * way.x);
    if (ahead > 0 && cost < best.cost) best = { index, cost };
  });
  return best.index;
}
