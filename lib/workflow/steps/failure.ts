import type { Failure, Result } from "../../action/result.ts";
import { type ErrorCode, UkiryuError } from "../../base/errors.ts";

/** A step failed, and has an output all the same, for its routing and its dependents to read. */
export class StepFailure extends UkiryuError {
  static {
    this.prototype.name = "StepFailure";
  }

  constructor(code: ErrorCode, message: string, readonly output: unknown) {
    super(code, message);
  }
}

/** A failed call, as the failure of its step. */
export function failureOf({ code, message }: Failure, result: Result): StepFailure {
  const { exitCode, stdout, stderr, data } = result;
  return new StepFailure(code, message, {
    error: true,
    exit_code: exitCode,
    message: stderr.trim() || message,
    stdout: stdout.trim(),
    ...data !== undefined && { data },
  });
}

/** Routing and tests that were written for Visor look for a rule among a failed step's issues. */
export function asIssue(error: unknown, ruleId: string, prefix = ""): never {
  if (!(error instanceof UkiryuError) || error.code === "aborted") throw error;
  const { code, message } = error;
  throw new StepFailure(code, prefix + message, {
    issues: [{ ruleId, severity: "error", message }],
  });
}
