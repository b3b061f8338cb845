// Sends a request and takes in its answer, for a call or for a remote document.
import { type Cut, deadlineOf, explainCut } from "../../action/answer.ts";
import type { Fault } from "../../action/failure.ts";
import type { Mask } from "../../action/secrets.ts";
import { PermissionError, UkiryuError } from "../../base/errors.ts";
import { reasonOf } from "../../host/http/reason.ts";
import type { Incoming, Outgoing } from "../../host/http/types.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import { type Arrival, follow } from "./follow.ts";
import { capture, Destination } from "./receive.ts";
import { adviceOf, isSuccess, statusText } from "./status.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
/** Of the body of a failure. */
const MOST_ERROR_BYTES = 1024 * 1024;
/** Of a body that did not end. */
const MOST_PARTIAL_BYTES = 64 * 1024;

/** Its cause lacks a subject. */
export type Mishap = Omit<Fault, "line" | "found">;

export interface Exchange {
  /** Absent if no answer came. */
  readonly arrival?: Arrival;
  /** What was captured of the body. */
  readonly bytes: Uint8Array;
  readonly mishap?: Mishap;
}

/** Throws only if nothing was sent. */
export async function exchange(
  request: Outgoing,
  given: ProcessOptions,
  mask: Mask,
): Promise<Exchange> {
  const options = { ...given, timeoutMs: given.timeoutMs ?? DEFAULT_TIMEOUT_MS };
  using destination = new Destination(options);
  using deadline = deadlineOf(options);
  const { signal } = deadline;
  const stopped = (cut: Cut): Mishap => ({
    code: cut,
    cause: explainCut(cut, options),
    isPermanent: cut !== "timeout",
  });
  const broken = (error: unknown, what: string): Mishap =>
    signal.aborted ? stopped(signal.reason) : mishapOf(error, `${what} from ${request.url.host}`);

  let arrival: Arrival;
  try {
    arrival = await follow(request, signal, mask);
  } catch (error) {
    if (error instanceof PermissionError) {
      throw new PermissionError(error.code, mask(error.message));
    }
    return { bytes: new Uint8Array(), mishap: broken(error, "got no answer") };
  }

  const { answer, refusal } = arrival;
  if (refusal) {
    const mishap: Mishap = { code: "http_status", cause: refusal, isPermanent: true };
    return { arrival, bytes: new Uint8Array(), mishap };
  }
  if (!isSuccess(answer.status)) {
    // An error page is no output: it must not reach a file, or the next tool in a pipe.
    const limit = Math.min(MOST_ERROR_BYTES, options.maxOutputBytes ?? Infinity);
    const { bytes } = await capture(answer, limit, signal);
    const mishap = signal.reason === "aborted" ? stopped("aborted") : refusedWith(answer);
    return { arrival, bytes, mishap };
  }
  const { bytes, cut, error, isSpent } = await destination.receive(answer, signal);
  if (!cut && !error) return { arrival, bytes };
  const mishap = cut ? stopped(cut) : broken(error, "got only part of its answer");
  return {
    arrival,
    bytes: bytes.slice(0, MOST_PARTIAL_BYTES),
    // Another try would write the start of the body a second time.
    mishap: isSpent ? { ...mishap, isPermanent: true } : mishap,
  };
}

function refusedWith(answer: Incoming): Mishap {
  const cause = `was answered with ${statusText(answer.status)}`;
  return { code: "http_status", cause, ...adviceOf(answer) };
}

function mishapOf(error: unknown, what: string): Mishap {
  if (error instanceof UkiryuError) {
    const cause = `failed. ${error.message.replace(/\.$/, "")}`;
    return { code: error.code, cause, isPermanent: true };
  }
  const { text, isPermanent } = reasonOf(error);
  return { code: "connection_failed", cause: `${what}: ${text}`, isPermanent };
}
