// The flags of every command that lets a model, or a model's script, call the tools.
import type { Allowance } from "../../action/policy/types.ts";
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
import { optionsFrom } from "./select.ts";
import { warn } from "./terminal.ts";

export const POLICY_FLAGS = {
  root: {
    value: "DIR",
    many: true,
    help: "Keep every path inside this folder; the current one if not given",
  },
  "read-only": { help: "Refuse calls that write" },
  allow: { value: "LIST", many: true, help: "Also allow some of destructive,network,execute" },
  sandbox: { help: "Have the system hold each tool to the policy; needs Linux and bubblewrap" },
  tools: {
    value: "LIST",
    many: true,
    help: "List each command of these tools, and serve no others",
  },
  env: { value: "LIST", many: true, help: "Let tools inherit these variables too" },
  "user-settings": { help: "Let tools read your own config files, and the variables of --env" },
  audit: { value: "FILE", help: "Append a JSON line to this file for each call" },
  jobs: { short: "j", value: "N", help: "Run this many calls at once; 8 if not given" },
  timeout: { value: "SECONDS", help: "End a tool after this long; 600 if not given" },
  ...REGISTER,
  ...DEFINITIONS,
  ...IMPORTING,
  system: SELECTION.system,
} as const;

export function limitsFrom({ definition, ...flags }: FlagValues<typeof POLICY_FLAGS>): CallOptions {
  return {
    policy: {
      roots: flags.root,
      readOnly: flags["read-only"],
      allow: listOf(flags.allow) as Allowance[] | undefined,
      passEnv: listOf(flags.env),
      audit: flags.audit,
      sandbox: flags.sandbox || undefined,
    },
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

/** The items of a flag that may be repeated, and may hold several between commas. */
export function listOf(given?: readonly string[]): string[] | undefined {
  return given?.flatMap((list) => list.split(",")).map((item) => item.trim()).filter(Boolean);
}
