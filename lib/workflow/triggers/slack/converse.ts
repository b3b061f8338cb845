// Brings a message to its thread.
import type { Mapping } from "../../../base/document/document.ts";
import { openState } from "../../../host/state/state.ts";
import { maskOf, secretsOf } from "../../journal/secrets.ts";
import type { RunSettings } from "../../run/settings.ts";
import type { Definition } from "../../workflow.ts";
import { blockAt } from "../config.ts";
import type { Launch, Start } from "../trigger.ts";
import { type Access, postMessage } from "./api.ts";
import { type Message, messageIn } from "./message.ts";
import { Outbox } from "./outbox.ts";
import type { Rules } from "./rules.ts";
import { readThread, type Thread, writeThread } from "./threads.ts";
import { takeTurn } from "./turn.ts";

/** As in Visor. */
const USUAL_LINES = 40;

export interface Bot {
  readonly definition: Definition;
  readonly settings: RunSettings;
  /** The server's, of which some may be secret. */
  readonly inputs: Mapping;
  readonly rules: Rules;
  readonly access: Access;
  /** The app's own, whatever their variables are called. */
  readonly secrets: readonly string[];
}

export async function converse(envelope: Mapping, bot: Bot, launch: Launch): Promise<void> {
  const { definition, settings, rules, access } = bot;
  const message = messageIn(envelope);
  if (!message) return;
  const { channel, thread: thread_ts } = message;
  const key = `${channel} ${thread_ts} ${definition.document.file}`;
  using state = await openState();
  state.hurry();
  const thread = readThread(state, key) ?? { lines: [], answered: [], spoken: [], unsent: [] };
  const save = (): void => writeThread(state, key, thread);
  const post = (text: string): Promise<void> =>
    postMessage({ channel, thread_ts, text }, access, settings.signal);
  const outbox = new Outbox(thread, save, post);
  const opening = openingIn(thread, message, rules);
  if (!opening) return await outbox.empty();

  if (!thread.run) thread.isChat = opening === rules.chat;
  const secrets = secretsOf(definition, { ...bot.inputs, ...opening.inputs }, settings.env);
  const mask = maskOf(secrets, new Map(bot.secrets.map((text) => [text, text])));
  const mostLines = Number(blockAt(definition, "slack", "fetch").max_messages) || USUAL_LINES;
  const turn = { definition, settings, mask, mostLines, message, envelope, opening };
  await takeTurn({ ...turn, thread, outbox, save }, launch).finally(() => outbox.empty());
}

/** Nothing, if the message gets no turn. */
function openingIn(thread: Thread, message: Message, rules: Rules): Start | undefined {
  if (thread.answered.includes(message.ts)) return undefined;
  // Another alert must not pass for the answer to a question.
  const isWaiting = thread.run !== undefined && thread.turn?.ts !== message.ts;
  if (isWaiting && message.isFromBot) return undefined;
  const follows = (thread.isChat || thread.run) && rules.mayFollow(message);
  return rules.openingFor(message) ?? (follows ? rules.chat : undefined);
}
