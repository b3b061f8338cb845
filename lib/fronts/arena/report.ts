// The results of scenarios, for people and for CI.
import { junitOf } from "../../authoring/test/junit.ts";
import { count } from "../../base/text/phrase.ts";
import type { AssertionResult, ScenarioResult } from "../../model/arena/report.ts";
import { addUsage, NO_USAGE } from "../../model/model.ts";
import { printable } from "../chat/printable.ts";
import { totalsBy } from "../cli/report.ts";
import { stdout } from "../cli/terminal.ts";

const COLOURS = { passed: "green", failed: "red", error: "red", skipped: "dim" } as const;

export function totalsOf(results: readonly ScenarioResult[]): Record<string, number> {
  return totalsBy(Object.keys(COLOURS), results);
}

/** A line for the scenario, and one for each assertion that needs a look. */
export function textOf(result: ScenarioResult, isVerbose = false): string {
  const { status, scenario, provider, assertions } = result;
  const title = `${scenario} on ${provider}: ${count(assertions.length, "assertion")}`;
  const details = detailsOf(result, isVerbose).map((line) => line.replace(/^/gm, "    "));
  return `${stdout.paint(COLOURS[status], status)} ${printable([title, ...details].join("\n"))}`;
}

export function summaryOf(results: readonly ScenarioResult[]): string {
  const { passed, failed, error, skipped } = totalsOf(results);
  const usage = results.map((each) => each.usage).reduce(addUsage, NO_USAGE);
  const tokens = count(usage.inputTokens + usage.outputTokens, "token");
  const cost = usage.cost === undefined ? "" : `, at a cost of ${Number(usage.cost.toFixed(6))}`;
  return `${passed} passed, ${failed} failed, ${
    count(error, "error")
  }, ${skipped} skipped; ${tokens}${cost}\n`;
}

export function junitOfScenarios(results: readonly ScenarioResult[]): string {
  return junitOf(results.map((result) => ({
    tool: result.arena,
    implementation: result.provider,
    command: "",
    kind: "scenario",
    name: result.scenario,
    status: result.status,
    message: detailsOf(result, false).join("\n"),
    durationMs: result.durationMs,
  })));
}

function detailsOf({ message, assertions, evals }: ScenarioResult, isVerbose: boolean): string[] {
  const isShown = ({ status }: AssertionResult): boolean => isVerbose || status !== "passed";
  return [
    ...message ? [message] : [],
    ...assertions.filter(isShown)
      .map((each) => lineOf(each, each.turn ? `turn ${each.turn}` : "conversation")),
    ...evals.filter(isShown).map((each) => lineOf(each, "eval (not counted)")),
  ];
}

function lineOf({ status, type, purpose, message }: AssertionResult, place: string): string {
  return `${place}, ${type}${purpose ? ` (${purpose})` : ""}: ${status}. ${message}`;
}
