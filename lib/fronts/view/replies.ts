// What the page is told.
import type { Mapping } from "../../base/document/document.ts";
import type { RunEvent, RunStarted, Task, TaskOutcome } from "../../workflow/events.ts";
import type { StoredRun } from "../../workflow/journal/store.ts";
import type { Question } from "../../workflow/run/settings.ts";

export type ExecutionState = "idle" | "running" | "paused" | "stopped";

export interface RunSummary {
  readonly id?: string;
  readonly workflow: string;
  readonly file?: string;
  readonly status: StoredRun["status"] | "idle";
  readonly inputs: Mapping;
}

/** How a run stands, apart from its events. */
export interface Standing {
  readonly run: RunSummary;
  /** It changes on a reset, after which the events count from 0 again. */
  readonly generation: number;
  /** Absent: the run is not ours to control. */
  readonly executionState?: ExecutionState;
  /** Whether work is still in flight, as it may be after a stop. */
  readonly isBusy?: boolean;
  readonly questions: readonly (Question & { readonly id: string })[];
}

/** `GET /api/run`. An outcome that was cut short has `isCut`. */
export interface RunReply extends Standing {
  readonly steps: RunStarted["steps"];
  readonly events: readonly RunEvent[];
  readonly next: number;
  readonly more: boolean;
  /** Stands for the rest of this reply. A poll that sends it back waits for a change. */
  readonly seen: string;
}

/** `GET /api/task`. */
export interface TaskReply {
  readonly task: Task;
  /** Absent: it has not ended. */
  readonly outcome?: TaskOutcome;
  readonly inputs: {
    /** Absent for a task of a nested workflow, whose inputs are not recorded. */
    readonly workflow?: Mapping;
    readonly item?: unknown;
    readonly outputs: Mapping;
  };
  readonly keys?: Mapping;
  readonly pictures: readonly { readonly name: string; readonly url: string }[];
}
