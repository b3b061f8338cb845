import { UkiryuError } from "../../base/errors.ts";
import type { Usage } from "../model.ts";

/** A model gave no answer that can be used. Its code is `model_failed`. */
export class ModelError extends UkiryuError {
  static {
    this.prototype.name = "ModelError";
  }
  /** The HTTP status, if the provider refused the call. */
  readonly status?: number;
  /** What the call used, if the provider answered and the answer was of no use. */
  readonly usage?: Usage;
  /** What the model said, if that was whole and did not fit the request's `schema`. */
  readonly answer?: string;

  /** Makes an error from a message that holds no key. */
  constructor(message: string, details: { status?: number; usage?: Usage; answer?: string } = {}) {
    super("model_failed", message);
    this.status = details.status;
    this.usage = details.usage;
    this.answer = details.answer;
  }
}
