// Where a run stands. Nothing in this folder reads a clock or touches the world, so the same
// outcomes always lead to the same state. It is changed in place, since a copy for each event
// would make a long run quadratic.
import type { Route, TaskOutcome } from "../events.ts";
import type { Node } from "../workflow.ts";
import type { Rank, RankedQueue } from "./queue.ts";

export interface Schedule {
  readonly steps: ReadonlyMap<string, Progress>;
  readonly rules: Rules;
  readonly ready: RankedQueue<Turn>;
  /** What routing has asked for, and has to wait. */
  pending: Pending[];
  /** How many jobs have been taken and have not ended. */
  running: number;
  /** How many times routing has sent the run elsewhere, since a person last answered. */
  loops: number;
  /** Counts what has been added to the first plan, which keeps it behind that plan. */
  wave: number;
  isStopped: boolean;
}

export interface Rules {
  /** The steps that the run starts with. */
  readonly selected: ReadonlySet<string>;
  /** Those that tags leave out. Their dependents do without them. */
  readonly excluded: ReadonlySet<string>;
  readonly event?: string;
  readonly maxLoops: number;
  readonly failFast: boolean;
}

/** A step is `waiting` for its turn, then `open` until its last job ends. */
export type Status = "idle" | "waiting" | "open" | "asking" | "succeeded" | "failed" | "skipped";

export interface Progress {
  readonly node: Node;
  /** Its place in the file. */
  readonly order: number;
  readonly needs: Progress[][];
  readonly dependencies: Set<Progress>;
  readonly dependents: Progress[];
  status: Status;
  rank: Rank;
  /** Those of its dependencies that have yet to end. */
  blockers: Set<Progress>;
  /** The steps that a route has named next after it. */
  readonly successors: Set<Progress>;
  /** Whether a `goto` is about to start it afresh, so that it should not start now. */
  isHeld: boolean;
  /** The dependency whose `goto` led elsewhere, so that its turn is skipped. */
  passedOverBy?: Progress;
  /** How routing came to name it. */
  summons?: Summons;
  /** The event that a `goto` gave it. */
  event?: string;
  passes: number;
  /** Those that came before a person last answered, which `max_runs` no longer counts. */
  forgiven: number;
  /** The latest. It stays until the next begins. */
  pass?: Pass;
}

export interface Summons {
  /** The step whose routing it was. That step's failure does not keep this one from running. */
  readonly by: Progress;
  /** The items that asked, if that step runs for each. */
  readonly items: ReadonlySet<Item>;
}

/** One time that a step is run. */
export interface Pass {
  /** The `forEach` step whose items it runs for. */
  readonly source?: Progress;
  /** The last outcome for each item, in the items' order. A step that runs once has no item. */
  readonly outcomes: Map<Item | undefined, TaskOutcome | undefined>;
  /** What it hands to its dependents, if it is a `forEach` step. */
  items: readonly Item[];
  /** How many jobs are queued or running. */
  left: number;
  /** Where its jobs have sent the run, and the tries that wait for that. */
  routes: { readonly route: Route; readonly item?: Item }[];
  retries: Job[];
  hasLooped: boolean;
}

export interface Item {
  readonly producer: Progress;
  readonly value: unknown;
  /** Its index, after those of the items that it came from. */
  readonly path: readonly number[];
  /** How many there are of its kind. */
  readonly total: number;
  readonly parent?: Item;
}

/** Something for the engine to do, and to report the outcome of. */
export interface Job {
  readonly step: Progress;
  readonly item?: Item;
  readonly attempt: number;
  readonly isFinish?: boolean;
  /** Its outcome, where the schedule already knows it. */
  readonly verdict?: Pick<TaskOutcome, "status" | "reason" | "error">;
}

/** A step to open, or jobs to hand out, last first. */
export type Turn = { readonly step: Progress; readonly rank: Rank } | { readonly jobs: Job[] };

export type Pending = Diversion | Postponed;

/** Steps to start afresh. A `goto` does not wait for those that have yet to start. */
export interface Diversion {
  readonly kind: "goto" | "run";
  readonly targets: ReadonlyMap<Progress, Summons>;
  readonly event?: string;
  /** The targets, and all that follows them. */
  readonly awaits: readonly Progress[];
}

export interface Postponed {
  readonly kind: "retry" | "finish";
  readonly jobs: Job[];
  readonly awaits: readonly Progress[];
}

export function isUnderWay({ status }: Progress): boolean {
  return status === "waiting" || status === "open" || status === "asking";
}

/** Whether its dependents may run. */
export function letsOn(
  { node }: Progress,
  outcome: Pick<Progress, "status"> | TaskOutcome | undefined,
): boolean {
  return outcome?.status === "succeeded" || outcome?.status === "failed" && node.continuesOnFailure;
}

export function runsOn({ on }: Node, event: string | undefined): boolean {
  return event === undefined || on === undefined || on.includes(event);
}
