// What happens in a run, as plain JSON. The scheduler, the journal and the terminal read these.
import type { ErrorCode } from "../base/errors.ts";

/** Something that happened in a run. */
export type RunEvent = RunStarted | TaskStarted | TaskEnded | TaskLogged | RunEnded;

/** What every event says. */
export interface Stamp {
  /** When, in milliseconds since 1970. */
  readonly at: number;
  /** The `id` of the task that called this workflow, if it is a nested one. */
  readonly within?: string;
}

/** A workflow began, or carried on. */
export interface RunStarted extends Stamp {
  /** Which event this is. */
  readonly type: "run_started";
  /** The workflow's name. */
  readonly workflow: string;
  /** Its steps, and what each waits for. */
  readonly steps: readonly {
    readonly name: string;
    readonly type: string;
    readonly needs: readonly string[];
    readonly isSelected: boolean;
    readonly forEach?: boolean;
  }[];
}

/** One try of a step, or of one of its items. */
export interface Task {
  /** The same in every run of the file, and unique in a run. */
  readonly id: string;
  /** The step's name. In a nested workflow it is `caller.step`. */
  readonly step: string;
  /** Which item, from 0, with a number for each `forEach` that leads to it. Empty: there is none. */
  readonly item: readonly number[];
  /** How many items the step has. */
  readonly items?: number;
  /** Which time the step is run, from 1. Routing can run it again. */
  readonly pass: number;
  /** Which try, from 1. */
  readonly attempt: number;
  /** Whether this is the step's `on_finish`, and not the step itself. */
  readonly isFinish?: boolean;
}

/** A task began. One that is skipped, or taken from the journal, only ends. */
export interface TaskStarted extends Stamp {
  /** Which event this is. */
  readonly type: "task_started";
  /** The task. */
  readonly task: Task;
}

/** A task ended. */
export interface TaskEnded extends Stamp {
  /** Which event this is. */
  readonly type: "task_ended";
  /** The task. */
  readonly task: Task;
  /** How it ended. */
  readonly outcome: TaskOutcome;
  /** Whether it had ended before the run was resumed, and was not run again. */
  readonly isReplayed?: boolean;
}

/** A `log` step, or `log()` in a script, wrote a line. */
export interface TaskLogged extends Stamp {
  /** Which event this is. */
  readonly type: "task_logged";
  /** The task. */
  readonly task: Task;
  /** How much it matters. */
  readonly level: "debug" | "info" | "warn" | "error";
  /** What it wrote. */
  readonly text: string;
}

/** A workflow ended. */
export interface RunEnded extends Stamp {
  /** Which event this is. */
  readonly type: "run_ended";
  /** How it ended. */
  readonly status: RunStatus;
}

/** How a run ended. One that is `waiting` needs a person's answer, and can be resumed with it. */
export type RunStatus = "succeeded" | "failed" | "waiting" | "aborted";

/** How a task ended. */
export interface TaskOutcome {
  /** A task that is `waiting` needs a person's answer. */
  readonly status: "succeeded" | "failed" | "skipped" | "waiting";
  /** What later steps see. A failed step may have one too. */
  readonly output?: unknown;
  /** What its `template` made of that, for people. */
  readonly text?: string;
  /** What it found. */
  readonly issues?: readonly Issue[];
  /** Why it failed. */
  readonly error?: { readonly code: ErrorCode; readonly message: string };
  /** Why it was skipped, or what it asks. */
  readonly reason?: string;
  /** The calls that it made. */
  readonly calls?: readonly CallRecord[];
  /** Whether its work was found done, and not repeated. */
  readonly isCached?: boolean;
  /** @internal Whether a person answered it, which renews the limits on loops. */
  readonly isAnswered?: boolean;
  /** @internal What it changed in the run's memory. Only resuming needs it. */
  readonly changes?: readonly MemoryChange[];
  /** @internal The statuses that `http_status` checks had seen by then. Only resuming needs it. */
  readonly sightings?: readonly {
    readonly pattern: string;
    readonly request: string;
    readonly status: number | null;
    readonly at: number;
  }[];
  /** @internal Where it sends the run next. Only resuming needs it. */
  readonly route?: Route;
  /** Whether a failure leaves the run a success, since something took care of it. */
  readonly isHandled?: boolean;
  /** When it began, in milliseconds since 1970. A task that is replayed keeps its time. */
  readonly startedAt: number;
  /** How long it took, in milliseconds. */
  readonly durationMs: number;
}

/** A finding of a step, such as a reviewer's or a linter's. */
export interface Issue {
  /** A critical one fails the run. */
  readonly severity: "critical" | "error" | "warning" | "info";
  /** What was found. */
  readonly message: string;
  /** The rule that found it. */
  readonly ruleId?: string;
  /** What it is about, such as `security`. */
  readonly category?: string;
  /** The file that it is in. */
  readonly file?: string;
  /** Its line, from 1. */
  readonly line?: number;
  /** Its last line. */
  readonly endLine?: number;
  /** How to mend it. */
  readonly suggestion?: string;
}

/** A call that a task made. Its secrets are masked. */
export interface CallRecord {
  /** The call, as a line to read. */
  readonly line: string;
  /** What it was called with. Only a run under `--debug-server` records them. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** The tool's exit code, if it is a program and has one. */
  readonly exitCode?: number;
  /** The worker that made it, if it was sent to a queue. */
  readonly worker?: string;
  /** The end of its standard error. */
  readonly stderr?: string;
  /** The absolute paths of the declared files that it wrote. */
  readonly files?: readonly string[];
  /** What the caller should know of it. */
  readonly warnings?: readonly string[];
}

/** One change to the run's memory. */
export interface MemoryChange {
  /** What is done. */
  readonly operation: "set" | "append" | "increment" | "delete" | "clear";
  /** Which part of the memory. */
  readonly namespace: string;
  /** Which value. `clear` has none. */
  readonly key?: string;
  /** What is set, appended or added. */
  readonly value?: unknown;
}

/** What a task's routing chose. */
export interface Route {
  /** Steps to run, once those that are under way have ended. */
  readonly run?: readonly string[];
  /** A step to run again, or next, with its dependents. */
  readonly goto?: string;
  /** The event that those steps see. */
  readonly event?: string;
  /** Whether the task is tried again. */
  readonly retries?: boolean;
  /** Whether the whole run ends here. */
  readonly halts?: boolean;
}
