// What to do about a request that GitHub did not carry out.
import { ExecutionError, type RunError } from "../../../action/failure.ts";
import type { Result } from "../../../action/result.ts";
import { duration } from "../../../base/text/phrase.ts";

const MOST_TRIES = 3;
/** What GitHub asks for when it names no time, and twice that the next time. */
const USUAL_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 2 * USUAL_WAIT_MS;
const OUTAGE_WAIT_MS = 1000;
const OUTAGES = [500, 502, 503, 504];

/** How long to wait after so many failed tries, or nothing if there should be no other. */
export function waitAfter(result: Result, tries: number): number | undefined {
  const wait = rateLimitOf(result, tries) ?? outageOf(result, tries);
  return tries < MOST_TRIES && wait !== undefined && wait <= LONGEST_WAIT_MS ? wait : undefined;
}

/** The error, with its likely cause where GitHub's own words do not give it. */
export function explained(error: RunError): RunError {
  const cause = causeOf(error.result);
  return cause ? new ExecutionError(error.code, `${error.message}\n${cause}`, error.result) : error;
}

/** A request that a rate limit stopped has had no effect, whatever its method. */
function rateLimitOf({ http, failure, stdout }: Result, tries: number): number | undefined {
  if (http?.status !== 403 && http?.status !== 429) return undefined;
  if (failure?.retryAfterMs !== undefined) return failure.retryAfterMs;
  const { "x-ratelimit-remaining": left, "x-ratelimit-reset": reset, date } = http.response_headers;
  if (left === "0" && Number(reset) > 0) {
    // By the server's clock, as ours may be set otherwise.
    return Math.max(0, Number(reset) * 1000 - (Date.parse(date) || Date.now()));
  }
  const isLimit = http.status === 429 || /rate limit/i.test(stdout);
  return isLimit ? USUAL_WAIT_MS * 2 ** (tries - 1) : undefined;
}

/** Only a read is sent again, since a write may have been done before the server failed. */
function outageOf({ http, failure }: Result, tries: number): number | undefined {
  if (http?.method !== "GET" || !OUTAGES.includes(http.status ?? 0)) return undefined;
  return failure?.retryAfterMs ?? OUTAGE_WAIT_MS * tries;
}

function causeOf(result: Result): string | undefined {
  const wait = rateLimitOf(result, 1);
  if (wait !== undefined) return `That is GitHub's rate limit. Try again in ${duration(wait)}.`;
  const { status, method } = result.http ?? {};
  if (status === 404) return "GitHub also answers so for what the token may not see.";
  if (status !== 403) return undefined;
  if (method === "GET") {
    return "The job's `permissions` need `contents`, `pull-requests` or `issues` set to `read`.";
  }
  return "The token may not write. The job's `permissions` need `pull-requests: write` or " +
    "`issues: write`. On a pull request from a fork or from Dependabot, it is read-only all the same.";
}
