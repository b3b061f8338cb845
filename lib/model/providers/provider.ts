// What every provider's calls go through: the time limit, the check of the answer, and the cost.
import { onAbort } from "../../base/abort.ts";
import { UkiryuError } from "../../base/errors.ts";
import { duration } from "../../base/text/phrase.ts";
import { after } from "../../host/timer.ts";
import type { Model, ModelReply, ModelRequest, Usage } from "../model.ts";
import { ModelError } from "./failure.ts";
import type { Price } from "./prices.ts";
import { dataOf } from "./structured.ts";
import { traced } from "./trace.ts";

export type Answer = Pick<ModelReply, "message" | "finish" | "usage">;

/** Makes one call, and gives up when the request's signal is aborted. */
export type Provider = (request: ModelRequest) => Promise<Answer>;

const USUAL_TIMEOUT_MS = 600_000;

export function modelOf(
  name: string,
  provider: Provider,
  { price, timeoutMs = USUAL_TIMEOUT_MS }: { price?: Price; timeoutMs?: number },
): Model {
  return traced({
    name,
    async generate(request) {
      const start = performance.now();
      const answer = await inTime(name, provider, request, request.timeoutMs ?? timeoutMs)
        .catch((error) => {
          if (!price || !(error instanceof ModelError) || !error.usage) throw error;
          const { message, usage, answer } = error;
          throw new ModelError(message, { usage: priced(usage, price), answer });
        });
      const { schema, prompt } = request;
      const reply = {
        message: { ...answer.message, model: name, ...prompt && { prompt } },
        finish: answer.finish,
        usage: price ? priced(answer.usage, price) : answer.usage,
        durationMs: performance.now() - start,
      };
      if (!schema || reply.finish === "tool_calls") return reply;
      return { ...reply, data: await dataOf(name, reply, schema) };
    },
  });
}

async function inTime(
  name: string,
  provider: Provider,
  request: ModelRequest,
  timeoutMs: number,
): Promise<Answer> {
  const stop = new AbortController();
  const stopListening = onAbort(request.signal, () => {
    stop.abort(new UkiryuError("aborted", `The call of ${name} was aborted.`));
  });
  const timeOut = (): void =>
    stop.abort(new UkiryuError("timeout", `${name} did not finish in ${duration(timeoutMs)}.`));
  const stopTimer = timeoutMs > 0 ? after(timeoutMs, timeOut) : undefined;
  try {
    stop.signal.throwIfAborted();
    return await provider({ ...request, signal: stop.signal });
  } catch (error) {
    stop.signal.throwIfAborted();
    // A server may hold its connection open after an error, which would keep the process alive.
    stop.abort();
    throw error;
  } finally {
    stopTimer?.();
    stopListening();
  }
}

function priced(usage: Usage, { input, output }: Price): Usage {
  return { ...usage, cost: (usage.inputTokens * input + usage.outputTokens * output) / 1e6 };
}
