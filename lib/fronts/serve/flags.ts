// The flags of `ukiryu serve`. Some are only for a workflow, and some only for a pack.
import { variable } from "../../host/environment.ts";
import { CONVERSATION_FLAGS } from "../chat/flags.ts";
import { type FlagValues, misuse, TRACING, wholeNumber } from "../cli/command.ts";
import { isGiven } from "../cli/fence_flags.ts";
import { portNumber } from "../cli/port.ts";
import { LASTING_FLAGS, SELECTING_FLAGS } from "../run/flags.ts";
import type { ListenOptions } from "./listen.ts";

const WORKFLOW_FLAGS = {
  slack: { help: "Answer Slack's events, even if the file does not name Slack" },
  "max-runs": { value: "N", help: "Have this many runs under way at once; 4 if not given" },
  "max-queue": { value: "N", help: "Answer 429 once this many deliveries wait; 1000 if not given" },
  "max-parallelism": { value: "N", help: "In each run, run this many steps or items at once" },
  "fail-fast": LASTING_FLAGS["fail-fast"],
  tags: SELECTING_FLAGS.tags,
  "exclude-tags": SELECTING_FLAGS["exclude-tags"],
} as const;

export const SERVE_FLAGS = {
  host: { value: "ADDRESS", help: "Listen on this address; the file's, or else 127.0.0.1" },
  port: { short: "p", value: "N", help: "Listen on this port; the file's or else 8080, any for 0" },
  url: { value: "URL", help: "The address that clients use, such as a proxy's" },
  "max-body": { value: "BYTES", help: "Answer 413 to a larger request; 4 MiB if not given" },
  ...WORKFLOW_FLAGS,
  ...CONVERSATION_FLAGS,
  ...TRACING,
  timeout: {
    value: "TIME",
    help: "End a step after this long, as in 90s; a pack's tool, as in 90",
  },
} as const;

export type ServeFlags = FlagValues<typeof SERVE_FLAGS>;

const ONLY_FOR = {
  workflow: Object.keys(WORKFLOW_FLAGS),
  pack: ["var", "label", "instructions", "max-steps", "agent", "max-depth", "tools"],
} as const;

export function refuseFlagsFor(kind: keyof typeof ONLY_FOR, flags: ServeFlags): void {
  const stray = ONLY_FOR[kind].find((name) => isGiven(flags[name as keyof ServeFlags]));
  if (stray) throw misuse(`--${stray} is for a ${kind}, and this file is not one.`);
}

export function listeningFrom(flags: ServeFlags): ListenOptions {
  return {
    host: flags.host,
    port: portNumber("port", flags.port),
    url: flags.url,
    token: variable("UKIRYU_SERVE_TOKEN"),
    maxBodyBytes: wholeNumber("max-body", flags["max-body"]),
  };
}
