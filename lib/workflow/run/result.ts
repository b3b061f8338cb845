import type { Issue, RunStatus, TaskOutcome } from "../events.ts";

/** What came of a run. */
export interface RunResult {
  /** Whether every step succeeded or had its failure handled, and no issue is critical. */
  readonly success: boolean;
  /** How it ended. */
  readonly status: RunStatus;
  /** The declared outputs. With none: the output of the only step, or else each step's by name. */
  readonly output: unknown;
  /** Each step, in the file's order. */
  readonly steps: readonly StepResult[];
  /** What the steps found, each with the step's name. */
  readonly issues: readonly (Issue & { readonly step: string })[];
  /** Why it is not a success. */
  readonly error?: TaskOutcome["error"];
  /** How long it took, in milliseconds. */
  readonly durationMs: number;
}

/** What came of a step, the last time that it was run. */
export interface StepResult {
  /** Its name. */
  readonly name: string;
  /** Its type. */
  readonly type: string;
  /** `not_run` is for a step that was not selected, or that the run ended before. */
  readonly status: TaskOutcome["status"] | "not_run";
  /** Its output. For a step that ran for each item, a list of those that succeeded. */
  readonly output?: unknown;
  /** What its `template` made of that, for people. The texts of its items are joined. */
  readonly text?: string;
  /** Why it failed, or why its first item to fail did. */
  readonly error?: TaskOutcome["error"];
  /** Whether that failure was taken care of. */
  readonly isHandled?: boolean;
  /** Why it was skipped, or what it asks. */
  readonly reason?: string;
  /** How many times its work was started, over all its passes, items and tries. */
  readonly runs: number;
  /** How many of those found the work done. */
  readonly cached: number;
  /** How many of its failures, if any, are only work that the run's end cut short. */
  readonly interrupted?: number;
  /** How its items ended, if it ran for each. */
  readonly items?: {
    readonly succeeded: number;
    readonly failed: number;
    readonly skipped: number;
  };
  /** The time that they took together, in milliseconds. */
  readonly durationMs: number;
}
