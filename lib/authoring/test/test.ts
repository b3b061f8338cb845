import { loadConfig } from "../../action/settings/settings.ts";
import { DefinitionError } from "../../base/errors.ts";
import { entryAt, registersIn } from "../../catalog/open.ts";
import { lookUp, narrow } from "../../catalog/register/lookup.ts";
import type { Scope } from "../../catalog/register/registers.ts";
import { namesFile } from "../../host/path.ts";
import { temporaryFolder } from "../../host/write.ts";
import type { Entry } from "../../kinds/program/definition/types.ts";
import { type RunOptions, runTests } from "./run.ts";
import { withTheirTests } from "./sources.ts";
import type { TestReport, TestResult } from "./types.ts";

/** What to test, and how. */
export interface TestOptions extends RunOptions, Scope {
  /** Only this implementation. */
  readonly implementation?: string;
}

/**
 * Runs the examples, probes and smoke tests of some tools or definition files against what is
 * installed, each in a scratch folder. With no targets, it tests every tool.
 */
export async function testTools(
  targets: readonly string[] = [],
  options: TestOptions = {},
): Promise<TestReport> {
  const config = await loadConfig();
  using folder = temporaryFolder();
  const found = registersIn(options, config);
  const isOnlyFiles = targets.length > 0 && targets.every(namesFile);
  const registers = isOnlyFiles ? found : await withTheirTests(found, folder.path);
  const all = [...new Set(registers.flatMap((register) => register.names()))].sort();
  const entries: Entry[] = [];
  const broken: TestResult[] = [];
  for (const target of targets.length > 0 ? targets : all) {
    try {
      entries.push(
        await (namesFile(target) ? entryAt(target, {}, config) : lookUp(target, registers)),
      );
    } catch (error) {
      if (targets.length > 0 || !(error instanceof DefinitionError)) throw error;
      const where = {
        tool: target,
        implementation: "",
        command: "",
        kind: "smoke",
        name: "load",
      } as const;
      broken.push({ ...where, status: "failed", message: error.message, durationMs: 0 });
      options.onResult?.(broken.at(-1)!, all.length);
    }
  }
  const { implementation } = options;
  const implementations = entries.flatMap((entry) =>
    targets.length > 0 && implementation !== undefined
      ? narrow(entry, implementation).implementations
      : entry.implementations.filter(({ name }) => name === (implementation ?? name))
  );
  const { results, coverage } = await runTests(implementations, options);
  return { results: [...broken, ...results], coverage };
}
