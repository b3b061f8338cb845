// Conversations that were saved: a result of PromptKit's, its log of events, or a list of messages.
import {
  isMapping,
  locate,
  type Mapping,
  mappingsIn,
  valueAt,
} from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { readData } from "../../host/document.ts";
import type { CheckOptions } from "../checks/check.ts";
import { type Message, type Model, NO_USAGE, type ToolCall } from "../model.ts";
import { ModelError } from "../providers/failure.ts";
import { modelOf } from "../providers/provider.ts";
import type { EvalSpec } from "./schema.ts";
import { assertAll, type Checked, type Trial } from "./verdict.ts";

/** Holds a recording to an Eval's assertions. No model is called but a judge. */
export async function judgeRecording(
  file: string,
  spec: EvalSpec,
  options: CheckOptions,
): Promise<Trial> {
  const messages = readRecording(file);
  const ofTurns = spec.turns?.flatMap(({ all_turns }) => all_turns.assertions ?? []);
  const checked: Checked[] = [];
  let turn = 0;
  for (const [index, { role }] of messages.entries()) {
    const endsTurn = role !== "user" && (messages[index + 1]?.role ?? "user") === "user";
    if (!endsTurn) continue;
    const evidence = { messages: messages.slice(0, index + 1) };
    checked.push(...await assertAll(ofTurns, evidence, { ...options, turn: ++turn }));
  }
  checked.push(...await assertAll(spec.conversation_assertions, { messages }, options));
  return { checked, messages };
}

/** A model that gives a recording's replies, in order. */
export function replayOf(name: string, file: string): Model {
  const replies = readRecording(file).filter((message) => message.role === "assistant");
  return modelOf(name, ({ messages }) => {
    const message = replies[messages.filter(({ role }) => role === "assistant").length];
    if (!message) throw new ModelError(`The recording of ${name} has no more replies.`);
    const finish = message.toolCalls ? "tool_calls" : "stop";
    return Promise.resolve({ message, finish, usage: NO_USAGE });
  }, {});
}

function readRecording(file: string): Message[] {
  const document = readData(file);
  const { data } = document;
  const created = mappingsIn(valueAt(data, ["events"]))
    .filter(({ type }) => type === "message.created").map((event) => event.data);
  const listed = valueAt(data, ["Messages"]) ?? valueAt(data, ["messages"]) ?? data;
  const messages = mappingsIn(created.length > 0 ? created : listed).flatMap(messageOf);
  if (messages.some(({ role }) => role === "assistant")) return messages;
  const message = 'The recording has no reply, under "Messages", "messages" or "events"';
  throw invalidError([locate(document, { path: [], rule: "missing-key", message })]);
}

function messageOf(saved: Mapping): Message[] {
  const { role } = saved;
  if (role === "user") return [{ role, content: textOf(saved) }];
  if (role === "assistant") {
    const toolCalls = mappingsIn(saved.tool_calls ?? saved.toolCalls).map(callOf);
    return [{ role, content: textOf(saved), ...toolCalls.length > 0 && { toolCalls } }];
  }
  if (role !== "tool") return [];
  const result = isMapping(saved.tool_result) ? saved.tool_result : saved;
  return [{
    role,
    callId: String(result.callId ?? result.tool_call_id ?? result.id ?? ""),
    name: String(result.name ?? ""),
    content: textOf(result) || textOf(saved) || String(result.error ?? ""),
    isError: Boolean(result.error || result.isError),
  }];
}

function callOf(saved: Mapping): ToolCall {
  const call = isMapping(saved.function) ? saved.function : saved;
  const args = call.args ?? call.arguments ?? {};
  const about = { id: String(saved.id ?? ""), name: String(call.name) };
  return { ...about, arguments: typeof args === "string" ? parseJsonOr(args, args) : args };
}

function textOf({ content, parts }: Mapping): string {
  if (typeof content === "string" && content) return content;
  return mappingsIn(parts ?? content).map(({ text }) => text ?? "").join("");
}
