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
