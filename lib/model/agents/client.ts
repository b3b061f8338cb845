// Talks to an agent of another server, in whichever protocol its card offers.
import {
  type AgentCard,
  type Message,
  type Part,
  SendMessageRequest,
  type Task,
  TaskState,
} from "@a2a-js/sdk";
import {
  type Client,
  ClientFactory,
  DefaultAgentCardResolver,
  JsonRpcTransportFactory,
  RestTransportFactory,
} from "@a2a-js/sdk/client";
import { onAbort } from "../../base/abort.ts";
import { duration, show } from "../../base/text/phrase.ts";
import { after, pause } from "../../host/timer.ts";
import { wholeCard } from "./dialect.ts";
import { withWholeResults } from "./fetch.ts";

const CARD_PATHS = { current: ".well-known/agent-card.json", older: ".well-known/agent.json" };
const WAIT_MS = { card: 10_000, firstPoll: 10, lastPoll: 1000 };
const legacyCompat = { enabled: true };

export interface Connection {
  readonly card: AgentCard;
  readonly client: Client;
}

export interface Asking {
  readonly signal: AbortSignal;
  /** False gives the task as soon as the agent has taken it. */
  readonly waits?: boolean;
  /** The longest pause between two looks at the task. */
  readonly pollMs?: number;
  readonly acceptedOutputModes?: readonly string[];
}

export async function connect(written: unknown, fetchImpl: typeof fetch): Promise<Connection> {
  const cardResolver = new DefaultAgentCardResolver({ legacyCompat });
  const card = cardResolver.normalizeAgentCard(written);
  if (!Array.isArray(card?.skills) || card.skills.some((skill) => typeof skill?.id !== "string")) {
    throw new Error("its card does not list its skills");
  }
  const transports = [
    new JsonRpcTransportFactory({ fetchImpl: withWholeResults(fetchImpl), legacyCompat }),
    new RestTransportFactory({ fetchImpl, legacyCompat }),
  ];
  const factory = new ClientFactory({ transports, cardResolver, clientConfig: { polling: true } });
  return { card, client: await factory.createFromAgentCard(card) };
}

/** The card at either of its usual paths under an address that ends in a slash, if there is one. */
export async function cardUnder(base: URL, send: typeof fetch): Promise<unknown> {
  return await cardAt(new URL(CARD_PATHS.current, base), send) ??
    await cardAt(new URL(CARD_PATHS.older, base), send);
}

export async function cardAt(url: URL, send: typeof fetch): Promise<unknown> {
  using late = deadline(WAIT_MS.card);
  const response = await send(url, { headers: { "a2a-version": "1.0" }, signal: late.signal });
  if (response.ok) {
    const card = await response.json();
    const isOlder = url.pathname.endsWith(CARD_PATHS.older);
    return isOlder ? wholeCard(card, new URL("../a2a", url).href) : card;
  }
  await response.body?.cancel();
  if (response.status !== 404) throw new Error(`its card is refused with ${response.status}`);
  return undefined;
}

/** It polls, since only a task whose id we know can be cancelled when we give up. */
export async function ask(
  client: Client,
  content: object,
  { signal, waits = true, pollMs = WAIT_MS.lastPoll, acceptedOutputModes }: Asking,
): Promise<Task | Message> {
  const message = { messageId: crypto.randomUUID(), role: "ROLE_USER", ...content };
  const configuration = { returnImmediately: true, acceptedOutputModes };
  const request = SendMessageRequest.fromJSON({ message, configuration });
  let task = await send(client, request, signal);
  if ("messageId" in task) {
    signal.throwIfAborted();
    return task;
  }
  const named = { tenant: "", id: task.id, metadata: undefined };
  try {
    signal.throwIfAborted();
    for (let ms = WAIT_MS.firstPoll; waits && isRunning(task); ms = Math.min(ms * 1.5, pollMs)) {
      await pause(ms, signal);
      task = await client.getTask(named, { signal });
    }
  } catch (error) {
    using late = deadline(WAIT_MS.lastPoll);
    await client.cancelTask(named, { signal: late.signal }).catch(() => {});
    throw error;
  }
  return task;
}

/** It outlasts the signal a little, since the reply has the id of the task to cancel. */
async function send(
  client: Client,
  request: SendMessageRequest,
  signal: AbortSignal,
): Promise<Task | Message> {
  signal.throwIfAborted();
  const late = new AbortController();
  let cancelTimer: (() => void) | undefined;
  const stopListening = onAbort(signal, () => {
    cancelTimer = after(WAIT_MS.lastPoll, () => late.abort(signal.reason));
  });
  try {
    return await client.sendMessage(request, { signal: late.signal });
  } finally {
    stopListening();
    cancelTimer?.();
  }
}

export function isRunning({ status }: Task): boolean {
  return status?.state === TaskState.TASK_STATE_SUBMITTED ||
    status?.state === TaskState.TASK_STATE_WORKING;
}

/** Such as `completed` or `input_required`. */
export function stateOf({ status }: Task): string {
  return TaskState[status?.state ?? 0].replace("TASK_STATE_", "").toLowerCase();
}

/** Why a task has no answer, with what its agent says of that. */
export function unfinished(task: Task): Error {
  const said = textOf(task.status?.message?.parts ?? []);
  return new Error(`its task's state is ${stateOf(task)}${said && `: ${said}`}`);
}

export function textOf(parts: readonly Part[]): string {
  return parts.map(({ content, mediaType }) => {
    if (content?.$case === "text") return content.value;
    if (content?.$case === "data") return JSON.stringify(content.value);
    return content?.$case === "url" ? content.value : `[a file of type ${show(mediaType)}]`;
  }).join("");
}

/** Deno's `AbortSignal.timeout` would keep the program running until its time was up. */
export function deadline(ms: number): { readonly signal: AbortSignal } & Disposable {
  const late = new AbortController();
  const cancel = after(ms, () => late.abort(new Error(`no answer came in ${duration(ms)}`)));
  return { signal: late.signal, [Symbol.dispose]: cancel };
}
