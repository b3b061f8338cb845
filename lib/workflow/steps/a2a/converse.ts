import type { Message, Part, Task } from "@a2a-js/sdk";
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import {
  ask,
  cardAt,
  cardUnder,
  connect,
  isRunning,
  stateOf,
  textOf,
  unfinished,
} from "../../../model/agents/client.ts";
import { wholeCard } from "../../../model/agents/dialect.ts";
import { fetchWithin } from "../../../model/agents/fetch.ts";
import type { Errand } from "./errand.ts";

/** Sends the message, answers the agent's questions, and gives the step's output. */
export async function converse(
  errand: Errand,
  keys: Mapping,
  signal: AbortSignal,
): Promise<Mapping> {
  const send = senderFor(errand);
  const hasty: typeof fetch = (url, init) =>
    send(url, { ...init, signal: AbortSignal.any([signal, init!.signal!]) });
  const { client } = await connect(await cardOf(errand, hasty), send);
  const asking = {
    signal,
    waits: keys.blocking !== false,
    pollMs: keys.poll_interval as number | undefined,
    acceptedOutputModes: keys.accepted_output_modes as string[] | undefined,
  };
  let answer = await ask(client, { parts: errand.parts }, asking);
  for (let turn = 1; turn < Number(keys.max_turns ?? 1) && errand.reply; turn++) {
    if ("messageId" in answer || stateOf(answer) !== "input_required") break;
    const { id: taskId, contextId } = answer;
    answer = await ask(client, { parts: [{ text: errand.reply }], taskId, contextId }, asking);
  }
  return outputOf(answer);
}

function senderFor({ url, headers, query }: Errand): typeof fetch {
  const send = fetchWithin(url.origin, headers);
  return (address, init) => {
    const signed = new URL(String(address));
    for (const [name, value] of Object.entries(query)) signed.searchParams.set(name, value);
    return send(signed, init);
  };
}

async function cardOf({ url, isCard }: Errand, send: typeof fetch): Promise<unknown> {
  if (isCard) {
    const card = await cardAt(url, send);
    if (card === undefined) throw new Error("there is no card at that address");
    return card;
  }
  const base = new URL(url.pathname.replace(/\/?$/, "/"), url);
  // With no card, the address is taken for that of JSON-RPC itself.
  return await cardUnder(base, send) ?? wholeCard({ name: url.host, skills: [] }, url.href);
}

function outputOf(answer: Task | Message): Mapping {
  if ("messageId" in answer) {
    return { state: "completed", context_id: answer.contextId, ...contentOf([answer.parts]) };
  }
  const state = stateOf(answer);
  if (state !== "completed" && !isRunning(answer)) throw unfinished(answer);
  const { id, contextId, artifacts = [], status } = answer;
  const groups = artifacts.length > 0
    ? artifacts.map(({ parts }) => parts)
    : [status?.message?.parts ?? []];
  return { state, task_id: id, context_id: contextId, ...contentOf(groups) };
}

/** The text, and the fields of each part that is data. */
function contentOf(groups: readonly Part[][]): Mapping {
  const dataOf = ({ content }: Part): unknown => content?.$case === "data" && content.value;
  const texts = groups.map((parts) => textOf(parts.filter((part) => !isMapping(dataOf(part)))));
  const fields = groups.flat().map(dataOf).filter(isMapping).flatMap(Object.entries);
  return { text: texts.filter(Boolean).join("\n"), ...Object.fromEntries(fields) };
}
