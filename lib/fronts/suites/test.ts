// `ukiryu test` of workflows.
import type { Report } from "../../authoring/subject.ts";
import { refuseNoMatch } from "../../authoring/test/workflow.ts";
import { summarise } from "../../base/document/finding.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { settingsFor } from "../../catalog/workflow_settings.ts";
import { writeAtomically } from "../../host/write.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import { STEP_TYPES } from "../../workflow/steps/table.ts";
import { readSuite, type Suite } from "../../workflow/suites/read.ts";
import type { CaseResult } from "../../workflow/suites/report.ts";
import { chosenCases, runSuite, type SuiteOptions } from "../../workflow/suites/run.ts";
import type { ARENA_FLAGS } from "../arena/flags.ts";
import { type FlagValues, misuse, wholeNumber } from "../cli/command.ts";
import { listOf, policyIfAsked } from "../cli/fence_flags.ts";
import { printReports } from "../cli/findings.ts";
import { modelFrom } from "../cli/open_model.ts";
import { limitsFrom } from "../cli/policy_flags.ts";
import { oneLine, report } from "../cli/report.ts";
import { exitCodeOfSignal, whenInterrupted } from "../cli/signals.ts";
import { stdout, warn } from "../cli/terminal.ts";
import type { SUITE_FLAGS } from "./flags.ts";
import { jsonOf, junitOfCases, markdownOf, nearName, tallyOf, textOf } from "./report.ts";

interface Flags extends FlagValues<typeof SUITE_FLAGS & typeof ARENA_FLAGS> {
  readonly format: "text" | "json" | "junit";
  readonly verbose?: boolean;
  readonly jobs?: string;
  readonly register?: string;
}

/** Where a report goes, and what writes it. `-` is stdout. */
type Destination = readonly [string, (results: readonly CaseResult[]) => string];

/** These warnings say nothing of a mocked run, so only `--validate` gives them. */
const FOR_REAL_RUNS = ["ignored-key", "unsupported-type"];

/** Returns the exit code. */
export async function testSuites(files: readonly string[], flags: Flags): Promise<number> {
  const options = optionsOf(flags);
  const destinations = destinationsOf(flags);
  const settings = await settingsOf(flags);
  const suites: Suite[] = [];
  for (const file of files) suites.push(await readSuite(file, settings.formats));
  const format = flags.format === "json" ? "json" : "text";
  if (flags.validate) return printReports(suites.map(validityOf), { format });
  const findings = suites.flatMap((suite) => suite.findings);
  refuseFaulty(findings);
  const warnings = findings.filter(({ rule }) => !FOR_REAL_RUNS.includes(rule)).map(summarise);
  new Set(warnings).forEach((warning) => warn(warning));
  refuseNoMatch(suites, flags.only);
  if (flags.list) return list(suites, { only: flags.only, format });

  const signal = whenInterrupted();
  const isText = destinations.every(([path]) => path !== "-");
  // A real run is made to see what happens.
  const isVerbose = [flags.verbose, flags["no-mocks"], flags["no-mocks-for"]].flat().some(Boolean);
  const results: CaseResult[] = [];
  const onResult = (result: CaseResult): void => {
    const isNewFile = suites.length > 1 && result.file !== results.at(-1)?.file;
    if (isText && isNewFile) stdout.line(stdout.paint("bold", oneLine(nearName(result.file))));
    if (isText && !signal.aborted) stdout.line(textOf(result, isVerbose));
    results.push(result);
  };
  const hasFailed = (): boolean => results.some(({ status }) => status === "failed");
  try {
    for (const suite of suites) {
      if (flags.bail && hasFailed()) break;
      await runSuite(suite, { ...settings, signal }, { ...options, onResult });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
  if (signal.aborted) return exitCodeOfSignal(signal.reason);
  if (isText) stdout.line(tallyOf(results));
  for (const [path, write] of destinations) save(path, write(results));
  return hasFailed() ? 1 : 0;
}

function optionsOf(flags: Flags): SuiteOptions {
  const types = listOf(flags["no-mocks-for"]) ?? [];
  const unknown = types.find((type) => !Object.hasOwn(STEP_TYPES, type));
  if (unknown !== undefined) {
    const message = `--no-mocks-for has ${show(unknown)}, expected a type of step that can be run.`;
    throw misuse(sentences(message, didYouMean(unknown, Object.keys(STEP_TYPES))));
  }
  return {
    only: flags.only,
    bail: flags.bail,
    noMocks: flags["no-mocks"] || types,
    jobs: wholeNumber("max-parallel", flags["max-parallel"]) ?? wholeNumber("jobs", flags.jobs),
    promptMaxChars: wholeNumber("prompt-max-chars", flags["prompt-max-chars"]),
  };
}

/** A workflow is its user's own program, so it has a policy only if a flag asks for one. */
async function settingsOf(flags: Flags): Promise<RunSettings> {
  const limits = limitsFrom(flags);
  const model = await modelFrom(flags);
  return settingsFor({ ...limits, policy: policyIfAsked(flags), model });
}

function destinationsOf({ format, json, report, summary }: Flags): Destination[] {
  const given = [
    [format === "text" ? undefined : "-", format === "json" ? jsonOf : junitOfCases],
    [json, jsonOf],
    [pathIn("report", "junit:", report), junitOfCases],
    [pathIn("summary", "md:", summary), markdownOf],
  ] as const;
  const destinations = given.flatMap(([path, write]) => path ? [[path, write] as const] : []);
  if (new Set(destinations.map(([path]) => path)).size === destinations.length) return destinations;
  throw misuse("Two reports would go to the same place.");
}

function pathIn(flag: string, prefix: string, value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (value.startsWith(prefix) && value !== prefix) return value.slice(prefix.length);
  throw misuse(`--${flag} is ${show(value)}, expected ${prefix}FILE.`);
}

function save(path: string, text: string): void {
  if (path === "-") return stdout.write(text);

  writeAtomically(path, text, { overwrite: true });
}

function validityOf({ definition, findings }: Suite): Report {
  const valid = findings.every(({ severity }) => severity !== "error");
  return { file: nearName(definition.document.file), valid, findings };
}

function list(
  suites: readonly Suite[],
  { only, format }: { only?: string; format: "text" | "json" },
): number {
  const cases = suites.flatMap(({ definition, cases }) =>
    chosenCases(cases, only).map(({ name, raw, stages }) => ({
      file: definition.document.file,
      name,
      skip: raw.skip ?? false,
      stages: stages.flatMap((stage) => stage.name ?? []),
    }))
  );
  report(format, { cases }, () =>
    cases.flatMap(({ file, name, skip, stages }) => {
      const start = suites.length > 1 ? `${nearName(file)}: ${name}` : name;
      return [`${start}${skip ? " (skipped)" : ""}`, ...stages.map((stage) => `${start}#${stage}`)];
    }).map(oneLine));
  return 0;
}
