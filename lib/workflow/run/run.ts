// One workflow while it runs. A nested workflow is a run of its own.
import type { Mapping } from "../../base/document/document.ts";
import type { MemoryChange, RunEvent, Stamp, Task, TaskOutcome } from "../events.ts";
import type { Job, Schedule } from "../schedule/state.ts";
import type { Memory } from "../scope/memory.ts";
import type { Definition } from "../workflow.ts";
import type { Ledger } from "./ledger.ts";
import type { RunResult } from "./result.ts";
import type { RunSettings } from "./settings.ts";
import type { Slots } from "./slots.ts";

export interface Run extends Frame {
  readonly schedule: Schedule;
  readonly ledger: Ledger;
}

/** What a run is started with. */
export interface Frame {
  readonly definition: Definition;
  readonly inputs: Mapping;
  readonly settings: RunSettings;
  readonly signal?: AbortSignal;
  readonly common: Common;
  readonly caller?: Caller;
  readonly trace?: RunTrace;
}

export type Performed = Promise<TaskOutcome>;

/** What makes spans of one workflow's tasks, while tracing is on. */
export interface RunTrace {
  around(job: Job, task: Task, perform: () => Performed): Performed;
  hear(event: RunEvent): void;
}

/** What a workflow shares with those that it nests. */
export interface Common {
  readonly memory: Memory;
  readonly slots: Slots;
  readonly shared: Map<string, unknown>;
  /** Runs a nested workflow. It is handed down, since the engine cannot import itself. */
  drive(frame: Frame): Promise<RunResult>;
}

/** The task that a nested workflow is a part of. */
export interface Caller {
  readonly id: string;
  readonly step: string;
  /** What the ids of the nested tasks start with. */
  readonly prefix: string;
  readonly depth: number;
  readonly env: Readonly<Record<string, string>>;
  /** When the latest of the outcomes that it rests on was reached. */
  readonly basis: number;
  /** The caller's changes to the memory, which the nested ones join. */
  readonly changes: MemoryChange[];
}

type Unstamped<Event> = Event extends unknown ? Omit<Event, keyof Stamp> : never;

export function emit({ settings, caller, trace }: Frame, event: Unstamped<RunEvent>): void {
  trace?.hear({ ...event, at: now() });
  settings.onEvent?.({ ...event, at: now(), ...caller && { within: caller.id } });
}

/** Unlike `Date.now`, it never goes back while we run. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

/** A step's name in events. */
export function fullName({ caller }: Pick<Frame, "caller">, step: string): string {
  return caller ? `${caller.step}.${step}` : step;
}
