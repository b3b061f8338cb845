// What the server is handed: a run that is ours to control, stored runs, or a trace.
import type { Mapping } from "../../base/document/document.ts";
import type { RunEvent, RunStarted } from "../../workflow/events.ts";
import type { EventLog } from "../../workflow/journal/follow.ts";
import type { StoredRun } from "../../workflow/journal/store.ts";
import type { Standing } from "./replies.ts";

export interface Showcase {
  list(): Promise<readonly StoredRun[]>;
  /** With no id, the one to open on. */
  open(id?: string): Promise<Shown>;
}

/** One run, for the length of one request. Its secrets are masked. */
export interface Shown extends EventLog, Disposable {
  standing(): Promise<Standing>;
  /** Where its steps ran. A trace has none, and so can have no file served. */
  readonly folder?: string;
  /** Absent: its first event has them. */
  readonly steps?: RunStarted["steps"];
  /** A step as it was written. */
  keysOf?(step: string): Mapping | undefined;
}

export function logOf(events: readonly RunEvent[]): EventLog {
  return {
    *after(serial) {
      for (let at = serial; at < events.length; at++) yield [at + 1, events[at]];
    },
  };
}
