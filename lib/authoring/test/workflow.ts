import { refuseFaulty } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Policy } from "../../action/policy/types.ts";
import type { Scope } from "../../catalog/register/registers.ts";
import { settingsFor } from "../../catalog/workflow_settings.ts";
import type { FormatOptions } from "../../formats/format.ts";
import type { Model } from "../../model/model.ts";
import { readSuite, type Suite } from "../../workflow/suites/read.ts";
import type { SuiteReport } from "../../workflow/suites/report.ts";
import { chosenCases, runSuite, type SuiteOptions } from "../../workflow/suites/run.ts";

/** How to run a workflow's tests. */
export interface WorkflowTestOptions extends SuiteOptions, Scope, FormatOptions {
  /** The folder that steps and hooks run in. Absent: the current one. */
  readonly cwd?: string;
  /** Variables for every step and hook. */
  readonly env?: Readonly<Record<string, string>>;
  /** Every step and hook is held to it. */
  readonly policy?: Policy;
  /** Judges, and answers the `ai` steps that have no mock. */
  readonly model?: Model;
}

/** Runs the cases of a workflow's file. It throws for a bad file, and not for a failed case. */
export async function testWorkflow(
  path: string,
  options: WorkflowTestOptions = {},
): Promise<SuiteReport> {
  const suite = await readSuite(path, options);
  refuseFaulty(suite.findings);
  refuseNoMatch([suite], options.only);
  const cases = await runSuite(suite, settingsFor(options), options);
  const success = cases.every(({ status }) => status !== "failed");
  return { success, cases, warnings: suite.findings };
}

/** To run no case would look like a success. */
export function refuseNoMatch(suites: readonly Suite[], only: string | undefined): void {
  if (only === undefined || suites.some(({ cases }) => chosenCases(cases, only).length > 0)) return;
  const names = suites.flatMap(({ cases }) => cases).flatMap((
    { name, stages },
  ) => [
    name,
    ...stages.flatMap((stage) => stage.name === undefined ? [] : `${name}#${stage.name}`),
  ]);
  const message = sentences(`No case's name holds ${show(only)}.`, didYouMean(only, names));
  throw new ValidationError("invalid_option", message);
}
