// `ukiryu test` of Arena files.
import { summarise } from "../../base/document/finding.ts";
import { writeAtomically } from "../../host/write.ts";
import type { ScenarioResult } from "../../model/arena/report.ts";
import type { ScenarioOptions } from "../../model/arena/options.ts";
import { testScenarios } from "../../model/arena/test.ts";
import { Metrics } from "../../model/checks/metrics.ts";
import type { Toolbox } from "../chat/toolbox.ts";
import { type FlagValues, misuse, wholeNumber } from "../cli/command.ts";
import { modelFrom } from "../cli/open_model.ts";
import { limitsFrom } from "../cli/policy_flags.ts";
import { serialise } from "../cli/report.ts";
import { exitCodeOfSignal, whenInterrupted } from "../cli/signals.ts";
import { stdout, warn } from "../cli/terminal.ts";
import type { ARENA_FLAGS } from "./flags.ts";
import { junitOfScenarios, summaryOf, textOf, totalsOf } from "./report.ts";

interface Flags extends FlagValues<typeof ARENA_FLAGS> {
  readonly format: "text" | "json" | "junit";
  readonly verbose?: boolean;
  readonly jobs?: string;
  readonly register?: string;
}

/** Returns the exit code. */
export async function testArenas(files: readonly string[], flags: Flags): Promise<number> {
  const { format, verbose } = flags;
  const signal = whenInterrupted();
  const results: ScenarioResult[] = [];
  const metrics = new Metrics();
  const onResult = (result: ScenarioResult): void => {
    results.push(result);
    if (format === "text" && !signal.aborted) stdout.line(textOf(result, verbose));
  };
  try {
    await runAll(files, flags, { signal, metrics, onResult });
  } catch (error) {
    if (signal.aborted) return exitCodeOfSignal(signal.reason);
    throw error;
  }
  const totals = totalsOf(results);
  if (format === "json") stdout.write(serialise({ ...totals, results }, format));
  else stdout.write(format === "junit" ? junitOfScenarios(results) : summaryOf(results));
  if (flags.metrics) writeAtomically(flags.metrics, metrics.text(), { overwrite: true });
  return totals.failed + totals.error > 0 ? 1 : 0;
}

async function runAll(
  files: readonly string[],
  flags: Flags,
  options: ScenarioOptions,
): Promise<void> {
  if (flags.model && flags.provider?.length) {
    throw misuse("--model replaces the file's providers, so --provider cannot go with it.");
  }
  const model = await modelFrom(flags);
  const limits = limitsFrom(flags);
  // Most projects define all their tools, and need none of ours.
  let toolbox: Promise<Toolbox> | undefined;
  const open = async (): Promise<Toolbox> =>
    await (await import("../chat/toolbox.ts")).openToolbox({ ...limits, model });
  try {
    for (const file of files) {
      await testScenarios(file, {
        model,
        scenarios: flags.scenario,
        providers: flags.provider,
        jobs: wholeNumber("jobs", flags.jobs),
        policy: limits.policy,
        findTool: async (name) => await (await (toolbox ??= open())).findTool(name),
        ...options,
        onWarning: (finding) => warn(summarise(finding)),
      });
    }
  } finally {
    await toolbox?.then((opened) => opened[Symbol.asyncDispose](), () => {});
  }
}
