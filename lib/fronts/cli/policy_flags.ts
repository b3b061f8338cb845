// The flags of every command that calls tools for another: a model, a workflow or a sender.
import { readSetting } from "../../action/settings/settings.ts";
import type { CallOptions } from "../mcp/open.ts";
import {
  DEFINITIONS,
  type FlagValues,
  IMPORTING,
  REGISTER,
  SELECTION,
  wholeNumber,
} from "./command.ts";
import { FENCE_FLAGS, listOf, policyFrom } from "./fence_flags.ts";
import { optionsFrom } from "./select.ts";
import { warn } from "./terminal.ts";

export const POLICY_FLAGS = {
  ...FENCE_FLAGS,
  tools: {
    value: "LIST",
    many: true,
    help: "List each command of these tools, and serve no others",
  },
  "user-settings": { help: "Let tools read your own config files, and the variables of --env" },
  jobs: { short: "j", value: "N", help: "Run this many calls at once; 8 if not given" },
  timeout: { value: "SECONDS", help: "End a tool after this long; 600 if not given" },
  ...REGISTER,
  ...DEFINITIONS,
  ...IMPORTING,
  system: SELECTION.system,
} as const;

export function limitsFrom({ definition, ...flags }: FlagValues<typeof POLICY_FLAGS>): CallOptions {
  return {
    policy: policyFrom(flags),
    tools: listOf(flags.tools),
    jobs: wholeNumber("jobs", flags.jobs),
    timeoutMs: flags.timeout === undefined
      ? undefined
      : readSetting("timeout", flags.timeout, "--timeout")! * 1000,
    userSettings: flags["user-settings"] || undefined,
    ...optionsFrom(flags),
    definitions: definition,
    onWarning: warn,
  };
}
