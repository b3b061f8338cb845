import { withFields } from "../../action/input/values.ts";
import { mapConcurrently } from "../../base/concurrency.ts";
import { messageOf } from "../../base/errors.ts";
import { processors } from "../../host/system.ts";
import type { Implementation } from "../../kinds/program/definition/types.ts";
import { unavailable } from "../../kinds/program/routing/unavailable.ts";
import { availableIn, type Plan, plansOf } from "./plan.ts";
import {
  type Coverage,
  Skip,
  type TestReport,
  type TestResult,
  type Trial,
  type Verdict,
} from "./types.ts";

/** How to run the tests of definitions. */
export interface RunOptions {
  /** How many tests to run at once. Absent: one for each processor. */
  readonly jobs?: number;
  /** Only the tests of this command. */
  readonly command?: string;
  /** False runs the examples and smoke tests alone. */
  readonly probes?: boolean;
  /**
   * Runs the examples alone, each call in the sandbox, with its folder as the root and every
   * allowance. An example's setup, server and checks run outside it.
   */
  readonly sandbox?: boolean;
  /** Called as each test ends, with how many there are in all. */
  readonly onResult?: (result: TestResult, total: number) => void;
  /** Ends the running tests, and starts no more. */
  readonly signal?: AbortSignal;
}

export async function runTests(
  implementations: readonly Implementation[],
  options: RunOptions,
): Promise<TestReport> {
  const { jobs = processors(), probes = true, sandbox = false, command, onResult, signal } =
    options;
  const planned = mapConcurrently(
    implementations,
    (each) => plansOf(each, { probes, sandbox }),
    jobs,
  );
  const plans = (await Array.fromAsync(planned)).flat();
  const queue = plans.flatMap((plan) => plan.trials.map((trial) => ({ plan, trial })))
    .filter(({ trial }) => command === undefined || trial.command === command);
  const statuses = new Map<Trial, TestResult["status"]>();
  const results = await Array.fromAsync(mapConcurrently(queue, async ({ plan, trial }) => {
    const start = performance.now();
    const verdict = await attempt(trial, signal);
    const { tool, name: implementation } = plan.route.implementation;
    const { command, kind, name } = trial;
    const result = {
      tool,
      implementation,
      command,
      kind,
      name,
      ...verdict,
      durationMs: performance.now() - start,
    };
    statuses.set(trial, verdict.status);
    onResult?.(result, queue.length);
    return result;
  }, jobs));
  return { results, coverage: plans.map((plan) => coverageOf(plan, statuses, command)) };
}

async function attempt(trial: Trial, signal?: AbortSignal): Promise<Verdict> {
  try {
    if (signal?.aborted) throw new Skip("the run was stopped");
    return await trial.run(signal);
  } catch (error) {
    if (error instanceof Skip) {
      return { status: "skipped", message: `Skipped, as ${error.message}.` };
    }
    return { status: "failed", message: messageOf(error) };
  }
}

function coverageOf(
  { route, trials }: Plan,
  statuses: ReadonlyMap<Trial, string>,
  only?: string,
): Coverage {
  const commands = (route.profile?.commands ?? []).filter(({ name }) =>
    only === undefined || name === only
  );
  const declared = commands.flatMap(({ parameters }) => withFields(parameters));
  const present = commands.filter((command) => route.installation && !unavailable(command, route))
    .flatMap((command) => availableIn(command, route).map((parameter) => ({ command, parameter })));
  const unproven = present.filter(({ command, parameter }) => {
    const own = trials.filter((trial) =>
      trial.command === command.name && trial.proves.includes(parameter.name)
    );
    const passed = own.filter((trial) => statuses.get(trial) === "passed");
    return passed.length === 0 ||
      own.some((trial) => trial.kind === "probe" && !passed.includes(trial));
  });
  return {
    tool: route.implementation.tool,
    implementation: route.implementation.name,
    definition: route.definition.version,
    installed: route.installation !== undefined,
    version: route.installation?.version ?? null,
    declared: declared.length,
    present: present.length,
    unproven: unproven.map(({ command, parameter }) => `${command.name}: ${parameter.name}`),
  };
}
