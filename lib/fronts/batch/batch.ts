import { attempt, type Callable } from "../../action/attempt.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { type Outcome, resultOf } from "../../action/outcome.ts";
import type { Queue } from "../../action/queue.ts";
import type { Result } from "../../action/result.ts";
import { withRetries } from "../../action/retry.ts";
import { mapConcurrently } from "../../base/concurrency.ts";
import { UkiryuError, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { type GetOptions, openByName } from "../../catalog/open.ts";
import type { Shell } from "../../host/shells.ts";
import { processors } from "../../host/system.ts";

/** One call of a batch. */
export interface BatchRequest {
  /** The tool's name. */
  readonly tool: string;
  /** Absent: the tool's default command. */
  readonly command?: string;
  /** The command's parameters. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** How to run it. A stream as `stdin` cannot be read again, so such a call is never retried. */
  readonly options?: ExecuteOptions;
}

/** How to run many calls. */
export interface BatchOptions extends
  GetOptions,
  Pick<
    ExecuteOptions,
    "signal" | "policy" | "timeoutMs" | "dryRun" | "parse" | "processGroup" | "userSettings"
  > {
  /** How many to run at once. Absent: one for each processor, or enough for a queue's workers. */
  readonly jobs?: number;
  /** Send the calls to this queue's workers, which use their own tools. A `policy` narrows theirs. */
  readonly queue?: Queue;
  /** Start no more calls once one has failed. Those that are running still finish. */
  readonly failFast?: boolean;
  /** How many more times to run a tool that fails or times out. A refused call is not retried. */
  readonly retries?: number;
  /** The wait before the first retry; each next one is twice as long, up to a minute. Absent: 1000. */
  readonly backoffMs?: number;
}

/** How one call of a batch went. */
export interface BatchItem<Request = BatchRequest> {
  /** The request, as it was given. */
  readonly request: Request;
  /** The last run's result, if the tool ran. */
  readonly result?: Result;
  /** Why the call failed, if it did. */
  readonly error?: UkiryuError;
  /** How many times it was tried. */
  readonly attempts: number;
  /** The worker that took the last try, if the call was sent to a queue. */
  readonly worker?: string;
}

export interface Settled<Item> extends Outcome {
  readonly item: Item;
  readonly attempts: number;
  readonly shell?: Shell;
}

/**
 * Runs calls side by side, and yields how each went in the order of the requests. A call that
 * fails does so alone. Requests are read only as they are needed, so there can be any number.
 *
 * @example
 * ```ts
 * import { batch } from "@ukiryu/ukiryu";
 * import assert from "node:assert/strict";
 *
 * const requests = ["a.txt", "b.txt"].map((file) => ({ tool: "gzip", params: { inputs: [file] } }));
 * for await (const { result, error } of batch(requests, { jobs: 4, dryRun: true })) {
 *   assert.ok(result?.success, error?.message);
 * }
 * ```
 */
export async function* batch<Request extends BatchRequest>(
  requests: Iterable<Request> | AsyncIterable<Request>,
  options: BatchOptions = {},
): AsyncGenerator<BatchItem<Request>> {
  for await (const settled of settle(requests, (request) => request, options)) {
    yield {
      request: settled.item,
      result: resultOf(settled),
      error: settled.error,
      attempts: settled.attempts,
      ...settled.worker !== undefined && { worker: settled.worker },
    };
  }
}

/** The same, for items that must first be read as requests, and may turn out not to be. */
export async function* settle<Item>(
  items: Iterable<Item> | AsyncIterable<Item>,
  requestOf: (item: Item) => BatchRequest,
  options: BatchOptions,
): AsyncGenerator<Settled<Item>> {
  const { jobs, retries = 0, backoffMs = 1000, failFast, queue } = options;
  if (jobs !== undefined && !(jobs >= 1)) {
    throw new ValidationError("invalid_option", `"jobs" is ${show(jobs)}, expected 1 or more.`);
  }
  const left = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, left.signal]) : left.signal;
  const failed = new AbortController();
  const closed = AbortSignal.any([signal, failed.signal]);
  const remote = queue && await (await import("./remote.ts")).remoteOn(queue, options, closed);
  const tools = new Map<string, Promise<Callable>>();
  const running = new Set<Promise<unknown>>();

  async function settleOne(item: Item): Promise<Settled<Item>> {
    try {
      const { tool, command, params, options: own = {} } = requestOf(item);
      const call = { command, params, options: mergedOptions(own, { ...options, signal }) };
      const isRepeatable = !(Symbol.asyncIterator in Object(own.stdin));
      const rule = {
        retries: isRepeatable ? retries : 0,
        backoff: "exponential",
        delayMs: backoffMs,
      } as const;
      if (remote) return { ...await remote.settle(tool, call, rule), item };
      const { policy } = call.options;
      if (!tools.has(tool)) tools.set(tool, openByName(tool, { ...options, policy }));
      const callable = await tools.get(tool)!;
      const outcome = await withRetries(() => attempt(callable, call), rule, closed);
      return { ...outcome, item, shell: callable.toolset.shell };
    } catch (error) {
      if (!(error instanceof UkiryuError)) throw error;
      return { item, error, attempts: 1 };
    }
  }

  async function start(item: Item): Promise<Settled<Item>> {
    const run = settleOne(item);
    running.add(run);
    const settled = await run.finally(() => running.delete(run));
    if (failFast && settled.error) failed.abort();
    return settled;
  }

  try {
    const width = jobs ?? remote?.jobs ?? processors();
    for await (const settled of mapConcurrently(items, start, width, closed)) {
      if (settled.attempts > 0) yield settled;
    }
  } finally {
    // A caller who stops reading must not leave tools running.
    left.abort();
    await Promise.allSettled(running);
  }
}

function mergedOptions(
  own: ExecuteOptions,
  { timeoutMs, parse, processGroup, userSettings, policy, dryRun, signal }: BatchOptions & {
    signal: AbortSignal;
  },
): ExecuteOptions {
  return {
    ...{ timeoutMs, parse, processGroup, userSettings },
    ...own,
    // A request cannot opt out of the limits that were set for the whole batch.
    policy: policy ?? own.policy,
    dryRun: dryRun || own.dryRun,
    signal: own.signal ? AbortSignal.any([signal, own.signal]) : signal,
  };
}
