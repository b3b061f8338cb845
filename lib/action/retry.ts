import { pause } from "../host/timer.ts";
import { type Outcome, resultOf } from "./outcome.ts";
import type { RetryRule } from "./signature.ts";

const LONGEST_WAIT_MS = 60_000;

/**
 * Tries again while a call runs and fails. A refusal would only be refused again. Once the signal
 * is aborted, the last outcome stands.
 */
export async function withRetries(
  once: () => Promise<Outcome>,
  rule: RetryRule,
  signal?: AbortSignal,
): Promise<Outcome & { readonly attempts: number }> {
  for (let attempts = 1;; attempts++) {
    const outcome = { ...await once(), attempts };
    const wait = attempts > rule.retries ? undefined : waitAfter(outcome, rule, attempts);
    if (wait === undefined) return outcome;
    await pause(wait, signal);
    if (signal?.aborted) return outcome;
  }
}

/** How long to wait before the next try, or nothing if there should be none. */
function waitAfter(outcome: Outcome, rule: RetryRule, attempts: number): number | undefined {
  const failure = outcome.error && resultOf(outcome)?.failure;
  if (!failure || failure.code === "aborted" || failure.isPermanent) return undefined;
  if (outcome.isUnrepeatable) return undefined;
  const action = outcome.call?.action;
  if (action?.isUnrepeatable && !action.retry?.retries) return undefined;
  const { retryAfterMs = 0 } = failure;
  // To come back sooner than the server asks would be refused, and to wait would look like a hang.
  if (retryAfterMs > Math.max(rule.maxDelayMs ?? 0, LONGEST_WAIT_MS)) return undefined;
  return Math.max(retryAfterMs, backoffOf(rule, attempts));
}

/** The wait after a number of failed tries. */
export function backoffOf(
  { backoff, delayMs, maxDelayMs = LONGEST_WAIT_MS }: RetryRule,
  attempts: number,
): number {
  const factor = { exponential: 2 ** (attempts - 1), linear: attempts, constant: 1 }[backoff];
  return Math.min(delayMs * factor, maxDelayMs);
}
