import type { Finding } from "../../base/document/finding.ts";

/** What came of a file's tests. */
export interface SuiteReport {
  /** Whether no case failed. */
  readonly success: boolean;
  /** Each case, in the file's order. */
  readonly cases: readonly CaseResult[];
  /** What may be wrong with the file. */
  readonly warnings: readonly Finding[];
}

/** What came of a case. */
export interface CaseResult {
  /** The file whose test it is. */
  readonly file: string;
  /** Its name. A failed `after_all` hook is reported as a case of that name. */
  readonly name: string;
  /** How it ended. */
  readonly status: "passed" | "failed" | "skipped";
  /** What was expected and did not happen, in all its stages, each with its place in the file. */
  readonly failures: readonly CaseFailure[];
  /** Each run of the workflow. A flow or a conversation has several. */
  readonly stages: readonly StageResult[];
  /** How long it took, in milliseconds. */
  readonly durationMs: number;
}

/** An expectation that was not met. Its `rule` is the kind of expectation, `strict`, `run` or `hook`. */
export interface CaseFailure extends Finding {
  /** The stage or the turn, if the case has any. */
  readonly stage?: string;
}

/** What came of one run of the workflow. */
export interface StageResult {
  /** Its name, in a flow or a conversation. */
  readonly name?: string;
  /** Whether all that it expects happened. */
  readonly status: "passed" | "failed";
  /** How many times each step ran. */
  readonly calls: Readonly<Record<string, number>>;
  /** The errors of its steps. They fail the case only through what it expects. */
  readonly errors: readonly string[];
  /** Mocks for what the steps gave that were run for real. */
  readonly suggestedMocks?: Readonly<Record<string, unknown>>;
}
