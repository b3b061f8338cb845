// A row for each step, with a bar for each stretch of time in which it worked.
import { byId, make, refill, say, showIcon } from "./dom.ts";
import { List } from "./list.ts";
import type { Run } from "./run.ts";
import type { State, Step } from "./step.ts";
import { duration, STATE_NAMES, summary } from "./words.ts";

/** Bars that are nearer than one part in this many are drawn as one. */
const GRAIN = 400;
const TICK_WIDTH = 72;
const HOUR_MS = 3_600_000;
const ROUND_MS = [1, 2, 5, 10, 20, 50, 100, 200, 500].concat(
  [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600].map((seconds) => seconds * 1000),
);

type Bar = [state: State, from: number, to: number];

export class Timeline {
  readonly #filter = byId<HTMLInputElement>("filter");
  readonly #list: List<Step>;
  #run?: Run;
  #chosen?: Step;
  #start = 0;
  #now = 0;
  #span = 1;

  constructor(choose: (step: Step) => void) {
    this.#list = new List(byId("rows"), { choose, build: (step, row) => this.#build(step, row) });
    const redraw = (): void => this.#run && this.show(this.#run, this.#chosen);
    this.#filter.oninput = redraw;
    addEventListener("resize", redraw);
  }

  show(run: Run, chosen?: Step): void {
    this.#run = run;
    this.#chosen = chosen;
    this.#now = run.now;
    this.#start = run.start ?? this.#now;
    this.#showAxis(run);
    const wanted = this.#filter.value.trim().toLowerCase();
    const steps = flattened(run.top).filter((step) =>
      !wanted || `${step.name} ${STATE_NAMES[step.state]}`.toLowerCase().includes(wanted)
    );
    this.#list.show(steps, chosen);
  }

  /** While the run goes on, the axis grows in strides, so that the bars mostly stay still. */
  #showAxis({ isGoing, start }: Run): void {
    const axis = byId("ticks");
    const elapsed = Math.max(this.#now - this.#start, 1);
    const stride = roundUp(elapsed / 8);
    const span = this.#span = isGoing ? Math.ceil(elapsed / stride) * stride : elapsed;
    const tick = roundUp(span / Math.max(2, axis.clientWidth / TICK_WIDTH));
    const length = start === undefined ? 0 : Math.max(1, Math.round(span / tick));
    refill(axis, [tick, span, length], () =>
      Array.from({ length }, (_, index) => {
        const mark = make("span", "", index === 0 ? "0" : duration(index * tick));
        mark.style.left = `${100 * index * tick / span}%`;
        return mark;
      }));
  }

  #build(step: Step, row: HTMLElement): () => void {
    const [mark, note, track, took] = ["mark", "note", "track", "took"].map((className) =>
      make("span", className)
    );
    const name = make("span", "who", mark, make("span", "name", step.label), note);
    name.style.paddingLeft = `${(step.lineage.length - 1) * 20}px`;
    row.title = step.name;
    row.append(name, track, took);
    return () => {
      const ms = step.took(this.#now);
      const bars = this.#barsOf(step);
      showIcon(mark, step.state);
      say(note, summary(step) === step.type ? "" : summary(step));
      say(took, ms === undefined ? "" : duration(ms));
      refill(track, bars, () => bars.map(barElement));
    };
  }

  #barsOf({ tries, isAsking }: Step): Bar[] {
    const place = (at: number): number => GRAIN * (at - this.#start) / this.#span;
    const bars: Bar[] = [];
    const open = new Map<State, Bar>();
    for (const { state, start, end = this.#now } of tries) {
      if (state === "skipped") continue;
      const [from, to] = [Math.max(0, Math.floor(place(start))), Math.ceil(place(end))];
      const last = open.get(state);
      if (last && from <= last[2] + 1) {
        last[2] = Math.max(last[2], to);
      } else {
        bars.push([isAsking && state === "running" ? "waiting" : state, from, to]);
        open.set(state, bars[bars.length - 1]);
      }
    }
    return bars;
  }
}

function roundUp(ms: number): number {
  return ROUND_MS.find((round) => round >= ms) ?? Math.ceil(ms / HOUR_MS) * HOUR_MS;
}

function flattened(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => [step, ...flattened(step.children)]);
}

function barElement([state, from, to]: Bar): HTMLElement {
  const bar = make("i", state);
  bar.style.left = `${100 * from / GRAIN}%`;
  bar.style.width = `${100 * (to - from) / GRAIN}%`;
  return bar;
}
