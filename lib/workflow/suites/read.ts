import { type Fault, locate } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { shapeFaults } from "../../base/document/shape.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { readDefinition } from "../load/read.ts";
import { checkDefinition } from "../plan/check.ts";
import { idleSettings } from "../plan/readiness.ts";
import { stepsUnder } from "../tool/family.ts";
import type { Definition } from "../workflow.ts";
import { doubtsAbout } from "./doubts.ts";
import { faultsOf } from "./faults.ts";
import { TESTS, type Tests } from "./schema.ts";
import { type Case, casesOf } from "./suite.ts";

export interface Suite {
  readonly definition: Definition;
  readonly tests: Tests;
  readonly cases: readonly Case[];
  /** What is wrong with it. An error keeps it from being run. */
  readonly findings: readonly Finding[];
}

/** Reads a workflow's file, and checks it and its tests. */
export async function readSuite(path: string, options?: FormatOptions): Promise<Suite> {
  const definition = await readDefinition(path, options);
  const suite = await suiteOf(definition, options);
  // Its steps may be mocked, so what this machine lacks for them is no fault.
  return { ...suite, findings: [...await checkDefinition(definition), ...suite.findings] };
}

/** Its findings are those of the `tests` alone. */
export async function suiteOf(definition: Definition, options?: FormatOptions): Promise<Suite> {
  const { document } = definition;
  // What stages inherit is found once for each of them.
  const located = (faults: readonly Fault[]): Finding[] => {
    const byPlace = new Map(faults.map((fault) => [`${fault.path} ${fault.message}`, fault]));
    return [...byPlace.values()].map((fault) => locate(document, fault));
  };
  const misshapen = shapeFaults(TESTS, document.data, ["tests"]);
  if (misshapen.length > 0) {
    return { definition, tests: { cases: [] }, cases: [], findings: located(misshapen) };
  }
  const tests = document.data.tests as Tests;
  const cases = casesOf(tests);
  const family = await stepsUnder(definition, idleSettings(options));
  // A skipped case may be waiting for its steps.
  const stages = cases.filter(({ raw }) => !raw.skip).flatMap(({ stages }) => stages);
  const faults = faultsOf(tests, cases, definition);
  for (const stage of stages) {
    faults.push(...await doubtsAbout(stage, { definition, tests, family }));
  }
  return { definition, tests, cases, findings: located(faults) };
}
