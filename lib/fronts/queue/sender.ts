import type { Queue, QueueOutcome, QueueRequest } from "../../action/queue.ts";
import { inSpan } from "../../action/trace/span.ts";
import { onAbort } from "../../base/abort.ts";
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { pause } from "../../host/timer.ts";
import { briefly, connect, type ConnectOptions } from "./connection.ts";
import { Courier } from "./courier.ts";
import type { WorkerInfo } from "./messages.ts";
import { lostCall, outcomeOf } from "./outcomes.ts";
import { callOf, targetOf, textToSend } from "./request.ts";
import { Router } from "./router.ts";

/** How to reach a queue, and how long to bear with it. */
export interface QueueOptions extends ConnectOptions {
  /** Gives up connecting, and later withdraws or ends every call. */
  readonly signal?: AbortSignal;
  /** How long Redis may be away before calls fail. Absent: 20 seconds. */
  readonly patienceMs?: number;
}

/** Sends calls to workers. To dispose of it withdraws or ends those that are left. */
export interface Sender extends Queue, AsyncDisposable {
  /** The workers that are there now. */
  workers(): Promise<readonly WorkerInfo[]>;
}

/** A call that takes its worker down with it must not take them all. */
const MOST_LOSSES = 3;

/** Connects to the Redis that the workers use. Throws if it cannot be reached. */
export async function openQueue(url: string, options: QueueOptions = {}): Promise<Sender> {
  const courier = new Courier(await connect(url, options), options.patienceMs ?? 20_000);
  const router = new Router(courier);
  const running = new Map<Promise<unknown>, AbortController>();
  let isClosed = false;
  await briefly(courier.beat());
  return {
    async workers() {
      if (courier.isCalm) await briefly(courier.lookAround());
      if (courier.trouble) throw new UkiryuError("connection_failed", courier.trouble);
      return courier.roster.workers;
    },
    async attempt(request) {
      const stop = new AbortController();
      if (isClosed) stop.abort();
      const listeners = [options.signal, request.options?.signal]
        .map((signal) => onAbort(signal, () => stop.abort()));
      const outcome = inSpan(`send ${request.tool}`, () => ({}), async (span) => {
        const outcome = await deliver(request, stop.signal, router);
        span?.label({ "ukiryu.worker": outcome.worker, "error.type": outcome.error?.code });
        return outcome;
      }, { kind: "client" });
      running.set(outcome, stop);
      try {
        return await outcome;
      } catch (error) {
        if (!(error instanceof UkiryuError)) throw error;
        return { error };
      } finally {
        running.delete(outcome);
        for (const stopListening of listeners) stopListening();
      }
    },
    async [Symbol.asyncDispose]() {
      isClosed = true;
      for (const stop of running.values()) stop.abort();
      await Promise.allSettled(running.keys());
      await courier.close();
    },
  };
}

/** Sends a call until it is answered, or until it is clear that it will not be. */
async function deliver(
  request: QueueRequest,
  signal: AbortSignal,
  router: Router,
): Promise<QueueOutcome> {
  const { courier } = router;
  const { tool, withdraw } = request;
  const target = targetOf(request);
  const call = callOf(request, target);
  let losses = 0;
  let refusal: QueueOutcome | undefined;
  const refusers: string[] = [];
  const failure = (error: UkiryuError): UkiryuError =>
    losses > 0
      ? lostCall(tool, `its worker went away. ${error.message.replace(/\.$/, "")}`)
      : error;
  while (losses < MOST_LOSSES) {
    if (signal.aborted || withdraw?.aborted && losses === 0) {
      throw failure(new UkiryuError("aborted", `The call of ${show(tool)} was withdrawn.`));
    }
    if (courier.trouble) throw failure(new UkiryuError("connection_failed", courier.trouble));
    await router.learn(target);
    const route = router.choose(target, refusers);
    if (route === undefined || route instanceof UkiryuError) {
      if (route && courier.isCalm) return { ...refusal, error: failure(refusal?.error ?? route) };
      await pause(100, signal);
      continue;
    }
    const { crew, secrets, expectedMs } = route;
    const text = textToSend(losses > 0 ? { ...call, mayHaveRun: true } : call, secrets);
    const parcel = { queue: crew.queue, crew, text, expectedMs };
    const fate = await courier.send(parcel, {
      signal,
      withdraw: losses > 0 ? undefined : withdraw,
    });
    if (fate === "unreachable") throw lostCall(tool, courier.trouble ?? "Redis went away");
    if (fate === "lost") losses++;
    if (typeof fate === "string") continue;
    route.took(fate.result?.durationMs);
    if (!fate.isRefused) return outcomeOf(fate);
    refusal = outcomeOf(fate);
    refusers.push(crew.queue);
  }
  throw lostCall(tool, `${MOST_LOSSES} workers went away while they had it`);
}
