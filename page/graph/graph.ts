// The graph of the workflow that the chosen step is in. It is laid out once.
import { button, byId, fill, make } from "../dom.ts";
import type { Run } from "../run.ts";
import type { Step } from "../step.ts";
import type { Plan, Point } from "./plan.ts";
import { Sheet } from "./sheet.ts";
import { Viewport } from "./viewport.ts";

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export class Graph {
  readonly #viewport = new Viewport((sight) => this.#sheet?.cover(sight));
  readonly #plans = new Map<string, Promise<Plan>>();
  #steps: readonly Step[] = [];
  #sheet?: Sheet;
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
    for (const step of run.changed) this.#sheet?.update(step);
    if (before !== chosen) this.#mark();
  }

  async #open(steps: readonly Step[], workflow: string): Promise<void> {
    this.#steps = steps;
    this.#sheet = undefined;
    this.#showCrumbs(workflow, steps[0]?.parent?.lineage ?? []);
    const hadFocus = byId("graph").contains(document.activeElement);
    byId("viewport").ariaBusy = "true";
    const plan = await this.#planFor(steps).catch(() => undefined);
    if (this.#steps !== steps) return;
    byId("viewport").ariaBusy = "false";
    byId("viewport").classList.toggle("broken", !plan);
    if (!plan) return;
    this.#sheet = new Sheet(steps, plan, this.choose);
    this.#viewport.hold(plan);
    this.#mark();
    if (hadFocus) this.#sheet.focus();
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

  #mark(): void {
    const index = this.#steps.indexOf(this.#chosen!);
    if (!this.#sheet || index < 0) return;
    this.#sheet.mark(index);
    this.#viewport.reveal(this.#sheet.plan.cards[index]);
  }

  #press(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    const from = this.#steps.indexOf(this.#chosen!);
    if (!direction || !this.#sheet || from < 0 || event.altKey) return;
    event.preventDefault();
    const next = this.#steps[nearest(this.#sheet.plan.cards, from, direction)];
    if (next) this.choose(next);
    this.#sheet.focus();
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
