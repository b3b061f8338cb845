// The agents of another server, as tools.
import type { Message, Task } from "@a2a-js/sdk";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { shorten, show } from "../../base/text/phrase.ts";
import {
  ask,
  cardUnder,
  connect,
  type Connection,
  deadline,
  stateOf,
  textOf,
  unfinished,
} from "./client.ts";
import { fetchWithin } from "./fetch.ts";
import { type Agent, METADATA, type RemoteAgent, skillToolName } from "./tool.ts";

const USUAL_TIMEOUT_MS = 600_000;
const LONGEST_REASON = 1000;

const connections = new WeakMap<RemoteAgent, Connection>();

/** One agent for each skill on the card. `depth` is how many agents would wait on it. */
export async function skillsOf(remote: RemoteAgent, depth: number): Promise<Agent[]> {
  const { card, client } = await connectionTo(remote);
  return card.skills.map((skill) => ({
    name: skillToolName(remote.name, skill.id),
    description: String(skill.description || card.description || skill.id),
    async ask(query, context) {
      const { timeoutMs = USUAL_TIMEOUT_MS } = remote;
      using late = deadline(timeoutMs);
      const signal = AbortSignal.any([late.signal, ...context.signal ? [context.signal] : []]);
      const metadata = { [METADATA.depth]: depth, [METADATA.skill]: skill.id };
      try {
        return answerOf(await ask(client, { parts: [{ text: query }], metadata }, { signal }));
      } catch (error) {
        if (context.signal?.aborted) throw context.signal.reason;
        throw failure(remote, late.signal.reason ?? error);
      }
    },
  }));
}

/** A card is read once. A failure is not remembered, since the server may only be starting. */
async function connectionTo(remote: RemoteAgent): Promise<Connection> {
  try {
    const connection = connections.get(remote) ?? await open(remote);
    connections.set(remote, connection);
    return connection;
  } catch (error) {
    throw failure(remote, error);
  }
}

async function open({ url, token }: RemoteAgent): Promise<Connection> {
  const base = new URL(url.replace(/\/?$/, "/"));
  const send = fetchWithin(base.origin, token ? { authorization: `Bearer ${token}` } : {});
  const card = await cardUnder(base, send);
  if (card !== undefined) return await connect(card, send);
  throw new Error(`there is no agent card under ${base.origin}${base.pathname}`);
}

function answerOf(answer: Task | Message): string {
  if ("messageId" in answer) return textOf(answer.parts);
  if (stateOf(answer) !== "completed") throw unfinished(answer);
  const { status, artifacts = [] } = answer;
  return artifacts.map(({ parts }) => textOf(parts)).join("\n") ||
    textOf(status?.message?.parts ?? []);
}

function failure({ name, token }: RemoteAgent, cause: unknown): UkiryuError {
  const reason = token ? messageOf(cause).replaceAll(token, "***") : messageOf(cause);
  const message = `Cannot use the agent ${show(name)}: ${shorten(reason, LONGEST_REASON)}`;
  return new UkiryuError("connection_failed", message.replace(/\.?$/, "."));
}
