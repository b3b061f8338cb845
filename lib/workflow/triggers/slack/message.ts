// The message that one of Slack's events brings.
import { isMapping, type Mapping, mappingsIn, valueAt } from "../../../base/document/document.ts";
import { fromSlack } from "./mrkdwn.ts";

/** The other kinds are edits, deletions, and news of the channel. */
const NEW_MESSAGES = [undefined, "bot_message", "file_share", "thread_broadcast"];

export interface Message {
  readonly channel: string;
  /** Its id within the channel. */
  readonly ts: string;
  /** The `ts` of its thread's first message, which may be itself. */
  readonly thread: string;
  readonly user: string;
  /** Without the mention of our bot. */
  readonly text: string;
  readonly isMention: boolean;
  readonly isDirect: boolean;
  readonly isFromBot: boolean;
}

/** Nothing, unless it is a new message that someone else wrote. */
export function messageIn(envelope: Mapping): Message | undefined {
  const { event, type } = envelope;
  if (type !== "event_callback" || !isMapping(event)) return undefined;
  const { channel, ts, thread_ts, subtype } = event;
  if (event.type !== "message" && event.type !== "app_mention") return undefined;
  if (!NEW_MESSAGES.some((kind) => kind === (subtype ?? undefined))) return undefined;
  if (event.edited || typeof channel !== "string" || typeof ts !== "string") return undefined;
  const selves = selvesIn(envelope);
  const user = textOf(event.user) || textOf(event.bot_id);
  const app = event.app_id ?? valueAt(event, ["bot_profile", "app_id"]);
  const isFromBot = Boolean(event.bot_id) || subtype === "bot_message";
  if (selves.includes(user) || isFromBot && app && app === envelope.api_app_id) return undefined;

  const written = textOf(event.text);
  // Where Slack does not say who we are, we are the one whom the message opens with.
  const isOurs = (id: string, at: number): boolean =>
    selves.length > 0 ? selves.includes(id) : at === 0 && event.type === "app_mention";
  const text = written.replace(
    /<@(\w+)(?:\|[^<>]*)?> ?/g,
    (mention, id, at) => isOurs(id, at) ? "" : mention,
  );
  return {
    ...{ channel, ts, user, isFromBot },
    thread: textOf(thread_ts) || ts,
    text: fromSlack(text).trim(),
    isMention: event.type === "app_mention" || text !== written,
    isDirect: event.channel_type === "im" || channel.startsWith("D"),
  };
}

function selvesIn({ authorizations }: Mapping): string[] {
  return mappingsIn(authorizations).filter(({ is_bot }) => is_bot).map(({ user_id }) =>
    textOf(user_id)
  ).filter(Boolean);
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}
