// JSON-RPC over HTTP for one agent, in the current protocol and the older one.
import { AgentCard, formatSSEEvent } from "@a2a-js/sdk";
import { isLegacyJsonRpcMethod } from "@a2a-js/sdk/compat/v0_3";
import { LegacyJsonRpcTransportHandler } from "@a2a-js/sdk/compat/v0_3/server";
import {
  DefaultRequestHandler,
  JsonRpcTransportHandler,
  ServerCallContext,
} from "@a2a-js/sdk/server";
import { isMapping } from "../../../base/document/document.ts";
import { parseJsonOr } from "../../../base/text/json.ts";
import { either, show } from "../../../base/text/phrase.ts";
import { toExactText } from "../../../base/text/utf8.ts";
import { type HttpReply, type HttpRequest, jsonReply } from "../../../host/sockets.ts";
import { wholeMessage } from "../../../model/agents/dialect.ts";
import { headerOf, plainReply } from "../listen.ts";
import { currentCard, type Placed, VERSIONS } from "./card.ts";
import { type Executor, IS_STREAMED } from "./executor.ts";
import { recentTasks } from "./recent.ts";

const CODES = { notJson: -32700, notRequest: -32600, unsupported: -32004, version: -32009 };
const STREAMING_METHODS: readonly unknown[] = ["SendStreamingMessage", "message/stream"];

export function rpcFor(
  placed: Placed,
  executor: Executor,
): (request: HttpRequest) => Promise<HttpReply> {
  const card = AgentCard.fromJSON(currentCard(placed));
  const handler = new DefaultRequestHandler(card, recentTasks(), executor);
  const current = new JsonRpcTransportHandler(handler);
  const older = new LegacyJsonRpcTransportHandler(handler);

  return async (request) => {
    if (!/^application\/(?:a2a\+)?json\b/i.test(headerOf(request, "content-type") ?? "")) {
      return plainReply(415, "The body must be application/json.");
    }
    const call = parseJsonOr(toExactText(request.body) ?? "");
    const failure = (error: object): object => {
      return { jsonrpc: "2.0", id: isMapping(call) ? call.id ?? null : null, error };
    };
    const version = headerOf(request, "a2a-version");
    const problem = problemOf(call, version, executor);
    if (problem || !isMapping(call)) return jsonReply(failure({ ...problem }));

    // The two protocols share no method's name, and many clients send no version.
    const isOlder = isLegacyJsonRpcMethod(call.method);
    const context = new ServerCallContext({
      requestedVersion: isOlder ? VERSIONS.older : VERSIONS.current,
      state: new Map([[IS_STREAMED, STREAMING_METHODS.includes(call.method)]]),
    });
    const answer = isOlder
      ? await older.handle(withWholeMessage(call), context)
      : await current.handle(call, context);
    if (!(Symbol.asyncIterator in answer)) return jsonReply(answer);
    const describe = isOlder
      ? LegacyJsonRpcTransportHandler.mapToLegacyJSONRPCError
      : JsonRpcTransportHandler.mapToJSONRPCError;
    return await streamed(answer, (error) => failure(describe(error)));
  };
}

function withWholeMessage(call: Record<string, unknown>): Record<string, unknown> {
  const { params } = call;
  if (!isMapping(params)) return call;
  return { ...call, params: { ...params, message: wholeMessage(params.message) } };
}

function problemOf(
  call: unknown,
  version: string | undefined,
  executor: Executor,
): { code: number; message: string } | undefined {
  if (call === undefined) return { code: CODES.notJson, message: "The body is not JSON." };
  if (!isMapping(call)) return { code: CODES.notRequest, message: "The body is not one request." };
  const known: string[] = Object.values(VERSIONS);
  if (version && !known.includes(version.split(".", 2).join("."))) {
    const message = `A2A-Version is ${show(version)}, expected ${either(known)}.`;
    return { code: CODES.version, message };
  }
  const sent = isMapping(call.params) && isMapping(call.params.message) ? call.params.message : {};
  if (executor.isRunning(String(sent.taskId ?? sent.task_id))) {
    return { code: CODES.unsupported, message: "A task that is running takes no more messages." };
  }
}

/** A failure before the first event is an ordinary answer, as clients expect. */
async function streamed(
  events: AsyncGenerator<unknown>,
  failure: (error: unknown) => object,
): Promise<HttpReply> {
  let next: IteratorResult<unknown>;
  try {
    next = await events.next();
  } catch (error) {
    return jsonReply(failure(error));
  }
  async function* stream(): AsyncGenerator<string> {
    try {
      for (; !next.done; next = await events.next()) yield formatSSEEvent(next.value);
    } catch (error) {
      yield formatSSEEvent(failure(error));
    }
  }
  const headers = { "content-type": "text/event-stream", "cache-control": "no-cache" };
  return { status: 200, headers, stream: stream() };
}
