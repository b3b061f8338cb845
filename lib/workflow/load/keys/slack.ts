// The keys that say which of Slack's messages a served workflow hears.
import {
  about,
  all,
  BOOLEAN,
  byName,
  choice,
  ignored,
  MAPPING,
  mapping,
  oneOrMany,
  type Shape,
  TEXT,
  WHOLE,
} from "./shape.ts";

const TEXTS = oneOrMany(TEXT);

export const SLACK: Shape = about(
  mapping({
    ...all("version endpoint signing_secret bot_token", TEXT),
    mentions: choice("direct", "all"),
    threads: choice("required", "any"),
    channel_allowlist: TEXTS,
    fetch: mapping({
      max_messages: WHOLE,
      ...ignored("scope cache", "A conversation has the messages that were delivered."),
    }),
    allow_bot_messages: { ignored: "Give a message trigger `from_bots`.", harmless: [false] },
    allow_guests: { ignored: "Guests are heard. Use `channel_allowlist`.", harmless: [true] },
    show_raw_output: { ignored: "Only a step's text is posted.", harmless: [false] },
    ...ignored(
      "app_token reactions rate_limiting cache_prewarming telemetry",
      "It is for Visor's Slack bot.",
    ),
  }),
  "Has `ukiryu serve` take Slack's events. Each thread is a conversation.",
);

export const MESSAGE_TRIGGERS: Shape = byName(mapping({
  ...all("description workflow match", TEXT),
  ...all("channels from contains", TEXTS),
  ...all("enabled from_bots", BOOLEAN),
  threads: choice("root_only", "thread_only", "any"),
  inputs: MAPPING,
  ...ignored("output", "Replies go to the message's thread."),
}));
