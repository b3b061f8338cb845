// Runs the cases of one file, between its hooks.
import { mapConcurrently } from "../../base/concurrency.ts";
import type { RunSettings } from "../run/settings.ts";
import { runCase, throwIfAborted } from "./case.ts";
import { runHook } from "./hooks.ts";
import type { Suite } from "./read.ts";
import type { CaseResult } from "./report.ts";
import { resultOf } from "./result.ts";
import type { Staging } from "./stage.ts";
import type { Case } from "./suite.ts";

/** Which cases to run, and how. */
export interface SuiteOptions {
  /** Only the cases whose names hold this. `case#stage` also names a stage, or its number. */
  readonly only?: string;
  /** Starts no case after one has failed. */
  readonly bail?: boolean;
  /** Runs every step for real, or those of these types, and suggests mocks for them. */
  readonly noMocks?: boolean | readonly string[];
  /** How many cases to run at once. Absent: 1. */
  readonly jobs?: number;
  /** Keeps this much of each prompt, in place of the suite's `prompt_max_chars`. */
  readonly promptMaxChars?: number;
  /** Told of each case as it ends, in the file's order. */
  onResult?(result: CaseResult): void;
}

export async function runSuite(
  suite: Suite,
  settings: RunSettings,
  options: SuiteOptions = {},
): Promise<CaseResult[]> {
  const { noMocks = false, promptMaxChars } = options;
  const isLive = (type: string): boolean =>
    typeof noMocks === "boolean" ? noMocks : noMocks.includes(type);
  const staging: Staging = { suite, settings, isLive, promptMaxChars };
  const cases = chosenCases(suite.cases, options.only);
  const hooks = cases.some(({ raw }) => !raw.skip) ? suite.tests.hooks : undefined;
  const results: CaseResult[] = [];
  const add = (result: CaseResult): void => {
    results.push(result);
    options.onResult?.(result);
  };
  try {
    const failures = await runHook(hooks?.before_all, ["tests", "hooks", "before_all"], staging);
    const failed = new AbortController();
    const run = async (each: Case): Promise<CaseResult> => {
      throwIfAborted(settings.signal);
      if (each.raw.skip) return { ...resultOf(each, { failures: [] }, staging), status: "skipped" };
      const isSetUp = failures.length === 0;
      const result = isSetUp ? await runCase(each, staging) : resultOf(each, { failures }, staging);
      if (options.bail && result.status === "failed") failed.abort();
      return result;
    };
    for await (const result of mapConcurrently(cases, run, options.jobs ?? 1, failed.signal)) {
      add(result);
    }
  } finally {
    const always = { ...staging, settings: { ...settings, signal: undefined } };
    const failures = await runHook(hooks?.after_all, ["tests", "hooks", "after_all"], always);
    if (failures.length > 0) {
      add(resultOf({ name: "after_all", stages: [] }, { failures }, staging));
    }
  }
  return results;
}

/** A name that holds a `#` is tried whole first. */
export function chosenCases(cases: readonly Case[], only = ""): Case[] {
  const holds = (name: string | undefined, part: string): boolean =>
    name?.toLowerCase().includes(part.toLowerCase()) ?? false;
  const [caseName, stageName] = only.split(/#(.*)/s);
  return cases.flatMap((each) => {
    if (holds(each.name, only)) return [each];
    if (stageName === undefined || !holds(each.name, caseName)) return [];
    const stages = each.stages.filter(({ name }, index) =>
      /^\d+$/.test(stageName) ? index + 1 === Number(stageName) : holds(name, stageName)
    );
    if (stages.length === 0) return [];
    // A turn may speak of those before it.
    const soFar = each.stages.slice(0, each.stages.indexOf(stages.at(-1)!) + 1);
    return [{ ...each, stages: each.raw.conversation ? soFar : stages }];
  });
}
