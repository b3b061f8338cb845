// The flags of `ukiryu run`, and the settings that they stand for.
import { duration, show } from "../../base/text/phrase.ts";
import { settingsFor } from "../../catalog/workflow_settings.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import { type FlagValues, misuse, wholeNumber } from "../cli/command.ts";
import { isGiven, listOf, policyIfAsked } from "../cli/fence_flags.ts";
import { MODEL_FLAGS } from "../cli/model_flags.ts";
import { limitsFrom, POLICY_FLAGS } from "../cli/policy_flags.ts";
import { needsProcessGroup } from "../cli/signals.ts";
import { warn } from "../cli/terminal.ts";

const { tools: _tools, jobs: _jobs, timeout: _timeout, ...LIMITING } = POLICY_FLAGS;
const UNITS_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 } as const;

/** These hold for the whole of a run, so they are kept with it for when it is resumed. */
export const LASTING_FLAGS = {
  "max-parallelism": { short: "j", value: "N", help: "Run this many steps or items at once" },
  "fail-fast": { help: "Start nothing more once a step has failed" },
  timeout: { value: "TIME", help: "End a step that states no timeout after this long, as in 90s" },
  queue: { value: "URL", help: "Send the calls of tool steps to the workers of this Redis" },
  ...LIMITING,
  root: { ...LIMITING.root, help: "Hold the steps to a policy, and every path inside this folder" },
  ...MODEL_FLAGS,
} as const;

export const SELECTING_FLAGS = {
  check: { short: "c", value: "LIST", many: true, help: "Run these steps, and what they need" },
  tags: { value: "LIST", many: true, help: "Also run the steps that have one of these tags" },
  "exclude-tags": { value: "LIST", many: true, help: "Leave out the steps with one of these tags" },
  event: { value: "NAME", help: "Run only the steps that are for this event" },
} as const;

export const RUN_FLAGS = {
  config: { value: "FILE", help: "The workflow, in place of FILE" },
  ...SELECTING_FLAGS,
  message: { value: "TEXT", help: "Give this answer to the first step that asks a person" },
  resume: {
    value: "[RUN]",
    mayBeBare: true,
    help: "Carry on this run, or the last unfinished one in this folder",
  },
  "dry-run": { short: "D", help: "Check the file and print the plan, and run nothing" },
  graph: { choices: ["mermaid", "dot"], help: "Print the steps as a graph, and run nothing" },
  watch: { help: "Run again whenever the workflow's files change" },
  output: {
    short: "o",
    choices: ["table", "json", "markdown", "sarif"],
    help: "How to print the result",
  },
  "output-file": { value: "FILE", help: "Write the result to this file, in place of stdout" },
  quiet: { short: "q", help: "Show no progress, and of the logs only warnings and errors" },
  debug: { help: "Also show each task's start, its calls and its output" },
  "debug-server": { help: "Show the run in a browser, where it is started, paused and stopped" },
  "debug-port": { value: "N", help: "Serve that page on this port; 3456 if not given, any for 0" },
  ...LASTING_FLAGS,
} as const;

export type RunFlags = FlagValues<typeof RUN_FLAGS>;

export async function settingsFrom(flags: RunFlags, signal: AbortSignal): Promise<RunSettings> {
  const limits = limitsFrom({ ...flags, timeout: undefined });
  const steps = isGiven(flags.check) ? listOf(flags.check) : undefined;
  const hasModel = Object.keys(MODEL_FLAGS).some((name) => isGiven(flags[name as keyof RunFlags]));
  return settingsFor({
    ...limits,
    policy: policyIfAsked(flags),
    // `all` is Visor's word for no choice.
    steps: steps?.includes("all") ? undefined : steps,
    event: flags.event === "all" ? undefined : flags.event,
    tags: isGiven(flags.tags) ? listOf(flags.tags) : undefined,
    excludeTags: isGiven(flags["exclude-tags"]) ? listOf(flags["exclude-tags"]) : undefined,
    maxParallelism: wholeNumber("max-parallelism", flags["max-parallelism"]),
    failFast: flags["fail-fast"] || undefined,
    timeoutMs: timeoutOf(flags.timeout),
    model: hasModel ? await (await import("../cli/open_model.ts")).modelFrom(flags) : undefined,
    processGroup: needsProcessGroup(false),
    signal,
  });
}

/** Visor counts in milliseconds, and our other commands in seconds. Nobody may be left to guess. */
function timeoutOf(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, digits, unit] = /^(\d*\.?\d+)(ms|s|m|h)?$/.exec(text) ?? [];
  const amount = Number(digits);
  if (!(amount > 0)) {
    throw misuse(`--timeout is ${show(text)}, expected a time such as 500ms, 90s, 20m or 2h.`);
  }
  if (unit) return Math.ceil(amount * UNITS_MS[unit as keyof typeof UNITS_MS]);
  if (amount < UNITS_MS.s) throw misuse(`--timeout ${text} needs a unit: ${text}s or ${text}ms.`);
  warn(
    `--timeout ${text} is read as milliseconds, so it is ${duration(amount)}. ` +
      `Write ${text}ms or ${text}s to say which you mean.`,
  );
  return Math.ceil(amount);
}
