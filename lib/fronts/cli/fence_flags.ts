// The flags that make a policy. `exec` loads this file, so it imports no code.
import type { Allowance, Policy } from "../../action/policy/types.ts";
import type { FlagValues } from "./command.ts";

export const FENCE_FLAGS = {
  root: {
    value: "DIR",
    many: true,
    help: "Keep every path inside this folder; the current one if not given",
  },
  "read-only": { help: "Refuse calls that write" },
  allow: { value: "LIST", many: true, help: "Also allow some of destructive,network,execute" },
  sandbox: { help: "Have the system hold each tool to the policy; needs Linux and bubblewrap" },
  env: { value: "LIST", many: true, help: "Let tools inherit these variables too" },
  audit: { value: "FILE", help: "Append a JSON line to this file for each call" },
} as const;

/** For a command that has no policy unless one of them is given. */
export const OPTIONAL_FENCE = {
  ...FENCE_FLAGS,
  root: { ...FENCE_FLAGS.root, help: "Hold calls to a policy, and every path inside this folder" },
} as const;

export type FenceFlags = Partial<FlagValues<typeof FENCE_FLAGS>>;

export const NO_BARE_LINES =
  "A line that --dry-run --raw prints would run with no sandbox. Leave out --raw or --sandbox.";

export function policyFrom(flags: FenceFlags): Policy {
  return {
    roots: flags.root,
    readOnly: flags["read-only"],
    allow: listOf(flags.allow) as Allowance[] | undefined,
    passEnv: listOf(flags.env),
    audit: flags.audit,
    sandbox: flags.sandbox || undefined,
  };
}

/** It goes by the flags, since `--allow ""` asks for a policy too. */
export function policyIfAsked(flags: FenceFlags): Policy | undefined {
  const isAsked = Object.keys(FENCE_FLAGS).some((name) => isGiven(flags[name as keyof FenceFlags]));
  return isAsked ? policyFrom(flags) : undefined;
}

export function isGiven(value: string | boolean | readonly string[] | undefined): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
}

/** The items of a flag that may be repeated, and may hold several between commas. */
export function listOf(given?: readonly string[]): string[] | undefined {
  return given?.flatMap((list) => list.split(",")).map((item) => item.trim()).filter(Boolean);
}
