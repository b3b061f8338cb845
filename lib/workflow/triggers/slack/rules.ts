// Which messages a file wants, by its `slack` and its `scheduler.on_message`.
import type { Path } from "../../../base/document/document.ts";
import { messageOf } from "../../../base/errors.ts";
import { compilePattern, wildcard } from "../../../base/text/pattern.ts";
import { show } from "../../../base/text/phrase.ts";
import { textsOf } from "../../load/values.ts";
import type { Selection } from "../../run/settings.ts";
import type { Definition } from "../../workflow.ts";
import { blockAt, faultAt, stepNamed } from "../config.ts";
import { selectionFrom } from "../selection.ts";
import type { Start } from "../trigger.ts";
import type { Message } from "./message.ts";

const EVENT = "slack_message";
const WATCHES = ["scheduler", "on_message"];

export interface Rules {
  /** The run for a message that is addressed to us. */
  readonly chat: Start;
  /** That, and the run of each message trigger. */
  readonly openings: readonly Start[];
  /** The run that a message would start, if any. */
  openingFor(message: Message): Start | undefined;
  /** Whether a message would carry on its thread's conversation, if there is one. */
  mayFollow(message: Message): boolean;
}

interface Watch {
  readonly opening: Start;
  matches(message: Message): boolean;
}

export function rulesOf(definition: Definition, { steps, tags, excludeTags }: Selection): Rules {
  const { mentions, channel_allowlist } = blockAt(definition, "slack");
  const hearsAll = mentions === "all";
  const isAllowed = channelTest(channel_allowlist);
  const selection = { steps, tags, excludeTags, event: EVENT };
  const watches = Object.keys(blockAt(definition, ...WATCHES)).map((name) => [...WATCHES, name])
    .filter((at) => blockAt(definition, ...at).enabled !== false)
    .map((at) => watchAt(at, definition, selection));
  // Visor's event for a mention is `manual`, which a file that names the other cannot mean.
  const isNamed = [...definition.steps.values()].some(({ on }) => on?.includes(EVENT));
  const chat = { selection: { ...selection, event: isNamed ? EVENT : "manual" } };

  const isHeard = ({ isFromBot, channel }: Message): boolean => !isFromBot && isAllowed(channel);
  const isAddressed = (message: Message): boolean =>
    isHeard(message) && (message.isMention || hearsAll && message.isDirect);
  return {
    chat,
    openings: [chat, ...watches.map(({ opening }) => opening)],
    openingFor: (message) =>
      watches.find(({ matches }) => matches(message))?.opening ??
        (isAddressed(message) ? chat : undefined),
    mayFollow: (message) =>
      isReply(message) && (isAddressed(message) || hearsAll && isHeard(message)),
  };
}

function watchAt(at: Path, definition: Definition, whole: Selection): Watch {
  const keys = blockAt(definition, ...at);
  const name = String(keys.workflow ?? "default");
  const selection = name === "default"
    ? whole
    : selectionFrom(definition, [stepNamed(definition, name, [...at, "workflow"])], whole);
  const isInChannel = channelTest(keys.channels);
  const [users, words] = [textsOf(keys.from), textsOf(keys.contains)];
  const pattern = patternOf(String(keys.match ?? ""), definition, [...at, "match"]);
  return {
    opening: { selection, inputs: blockAt(definition, ...at, "inputs") },
    matches: (message) =>
      isInChannel(message.channel) &&
      keys.threads !== (isReply(message) ? "root_only" : "thread_only") &&
      (!message.isFromBot || keys.from_bots === true) &&
      (users.length === 0 || users.includes(message.user)) &&
      (words.length === 0 || words.some((word) => hasWord(message, word))) &&
      pattern.test(message.text),
  };
}

function patternOf(source: string, definition: Definition, at: Path): RegExp {
  try {
    return compilePattern(source, "i");
  } catch (error) {
    throw faultAt(definition, at, `${show(source)} is no pattern: ${messageOf(error)}`);
  }
}

function channelTest(globs: unknown): (channel: string) => boolean {
  const patterns = textsOf(globs).map((glob) => wildcard(glob));
  return (channel) => patterns.length === 0 || patterns.some((each) => each.test(channel));
}

function isReply({ thread, ts }: Message): boolean {
  return thread !== ts;
}

function hasWord({ text }: Message, word: string): boolean {
  return text.toLowerCase().includes(word.toLowerCase());
}
