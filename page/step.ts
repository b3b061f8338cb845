// A step's tries, and its state. The counts are kept up as they change, so no event costs a search.
import type { RunStarted, Task, TaskLogged, TaskOutcome } from "../lib/workflow/events.ts";

export type State =
  | TaskOutcome["status"]
  | "pending"
  | "running"
  | "paused"
  | "handled"
  | "stopped";

export interface Try {
  readonly task: Task;
  readonly step: Step;
  /** The try that called the nested workflow that this is in. */
  readonly caller?: Try;
  readonly logs: TaskLogged[];
  state: State;
  start: number;
  end?: number;
  outcome?: TaskOutcome;
}

/** The latest pass of a step, for one caller: the latest try of each item. */
interface Round {
  readonly pass: string;
  readonly latest: Map<string, Try>;
  size: number;
}

export class Step {
  readonly name: string;
  readonly type: string;
  readonly needs: readonly string[];
  readonly isSelected: boolean;
  readonly children: Step[] = [];
  readonly tries: Try[] = [];
  /** How many items are in each state. A step without items counts as one. */
  readonly counts = new Map<State, number>();
  readonly #rounds = new Map<string, Round>();
  total = 0;
  passes = 0;
  retries = 0;
  cached = 0;
  hasItems = false;
  isAsking = false;
  /** Whether the run has ended, so that what is left undone stays so. */
  isOver = false;
  start = Infinity;
  end = 0;

  constructor(written: RunStarted["steps"][number], readonly parent?: Step) {
    ({ name: this.name, type: this.type, needs: this.needs } = written);
    this.isSelected = written.isSelected;
  }

  /** Its name in its own workflow. */
  get label(): string {
    return this.parent ? this.name.slice(this.parent.name.length + 1) : this.name;
  }

  get lineage(): Step[] {
    return [...this.parent?.lineage ?? [], this];
  }

  get done(): number {
    return this.#count("succeeded", "failed", "handled", "skipped");
  }

  get state(): State {
    if (this.isAsking || this.#count("waiting")) return "waiting";
    if (this.#count("running")) return "running";
    if (this.#count("failed")) return "failed";
    if (this.total === 0) return this.isSelected ? "pending" : "skipped";
    if (this.done < this.total) return this.isOver ? "stopped" : "paused";
    if (this.#count("handled")) return "handled";
    return this.#count("succeeded") ? "succeeded" : "skipped";
  }

  /** From its first start to its last end, in milliseconds. */
  took(now: number): number | undefined {
    if (this.start === Infinity) return undefined;
    return (this.#count("running") ? now : Math.max(this.start, this.end)) - this.start;
  }

  add(added: Try): void {
    const { task, caller } = added;
    this.tries.push(added);
    this.passes = Math.max(this.passes, task.pass);
    if (task.attempt > 1) this.retries++;
    const pass = `${caller?.task.id} ${task.pass}`;
    const place = placeOf(caller);
    let round = this.#rounds.get(place);
    if (round?.pass !== pass) {
      // A later pass that is skipped does not undo what an earlier one did.
      if (round && added.state === "skipped" && task.item.length === 0) return;
      round?.latest.forEach(({ state }) => this.#tally(state, -1));
      this.total -= round?.size ?? 0;
      this.#rounds.set(place, round = { pass, latest: new Map(), size: 0 });
    }
    const earlier = round.latest.get(slotOf(task));
    if (earlier) this.#tally(earlier.state, -1);
    round.latest.set(slotOf(task), added);
    this.#tally(added.state, 1);
    const size = Math.max(round.size, task.items ?? 1, round.latest.size);
    this.total += size - round.size;
    round.size = size;
    this.hasItems ||= task.item.length > 0 || this.#rounds.size > 1;
  }

  move(moved: Try, state: State): void {
    if (this.isLatest(moved)) {
      this.#tally(moved.state, -1);
      this.#tally(state, 1);
    }
    moved.state = state;
  }

  /** Whether no later try or pass has taken its place. */
  isLatest(one: Try): boolean {
    return this.#rounds.get(placeOf(one.caller))?.latest.get(slotOf(one.task)) === one;
  }

  #tally(state: State, change: number): void {
    this.counts.set(state, this.#count(state) + change);
  }

  #count(...states: State[]): number {
    return states.reduce((sum, state) => sum + (this.counts.get(state) ?? 0), 0);
  }
}

function slotOf({ item, isFinish }: Task): string {
  return isFinish ? "finish" : item.join();
}

function placeOf(caller?: Try): string {
  return caller ? `${placeOf(caller.caller)}/${slotOf(caller.task)}` : "";
}
