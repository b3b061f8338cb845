// The results of a workflow's cases, for people and for CI.
import { junitOf } from "../../authoring/test/junit.ts";
import { toYaml } from "../../base/document/yaml_text.ts";
import { duration } from "../../base/text/phrase.ts";
import { absolute, paths } from "../../host/path.ts";
import type { CaseResult, StageResult } from "../../workflow/suites/report.ts";
import { printable } from "../chat/printable.ts";
import { oneLine, serialise, tallyLine, totalsBy } from "../cli/report.ts";
import { stdout } from "../cli/terminal.ts";

const COLOURS = { passed: "green", failed: "red", skipped: "dim" } as const;

/** A line for the case, what went wrong with it, and the mocks that it suggests. */
export function textOf(result: CaseResult, isVerbose = false): string {
  const { status, name, stages } = result;
  const details = [...detailsOf(result, isVerbose), ...isVerbose ? stages.map(callsOf) : []];
  const lines = [name, ...details.map((line) => line.replace(/^/gm, "    "))];
  return [
    `${stdout.paint(COLOURS[status], status)} ${printable(lines.join("\n"))}`,
    ...stages.flatMap((stage) => suggestionOf(stage, name)),
  ].join("\n");
}

export function tallyOf(results: readonly CaseResult[]): string {
  return tallyLine(totalsOf(results));
}

export function jsonOf(results: readonly CaseResult[]): string {
  return serialise({ ...totalsOf(results), results }, "json");
}

export function junitOfCases(results: readonly CaseResult[]): string {
  return junitOf(results.map((result) => ({
    tool: nearName(result.file),
    implementation: "tests",
    command: "",
    kind: "case",
    name: result.name,
    status: result.status,
    message: detailsOf(result).join("\n"),
    durationMs: result.durationMs,
  })));
}

export function markdownOf(results: readonly CaseResult[]): string {
  const rows = results.map(({ file, name, status, durationMs }) =>
    `| ${[literal(nearName(file)), literal(name), status, duration(durationMs)].join(" | ")} |`
  );
  const failures = results.filter(({ status }) => status === "failed").flatMap((result) => [
    `\n## ${literal(result.name)}\n`,
    ...detailsOf(result).map((line) => `- ${literal(line)}`),
  ]);
  const head = ["| File | Case | Result | Time |", "| --- | --- | --- | --- |"];
  return ["# Workflow tests\n", `${tallyOf(results)}\n`, ...head, ...rows, ...failures, ""]
    .join("\n");
}

/** A path from the current folder, if it is inside it. */
export function nearName(file: string): string {
  const here = paths.join(absolute("."), "x").slice(0, -1);
  return file.startsWith(here) ? file.slice(here.length) : file;
}

function totalsOf(results: readonly CaseResult[]): Record<string, number> {
  return totalsBy(Object.keys(COLOURS), results);
}

/** The errors of a failed stage's steps follow, since one of them is often the cause. */
function detailsOf({ failures, stages }: CaseResult, isVerbose = false): string[] {
  const errors = stages.filter(({ status }) => isVerbose || status === "failed").flatMap((
    { name, errors },
  ) =>
    [...new Set(errors)].filter((error) => !failures.some(({ message }) => message === error))
      .map((error) => `${labelOf(name)}an error in the run: ${error}`)
  );
  return [
    ...failures.map(({ file, line, column, stage, message }) =>
      `${nearName(file)}:${line}:${column}: ${labelOf(stage)}${message}`
    ),
    ...errors,
  ];
}

function callsOf({ name, calls }: StageResult): string {
  const counts = Object.entries(calls).map(([step, amount]) => `${step} ${amount}`);
  return `${labelOf(name)}ran ${counts.join(", ") || "nothing"}`;
}

function suggestionOf({ name, suggestedMocks: mocks }: StageResult, within: string): string[] {
  if (!mocks) return [];
  const title = oneLine(name === undefined ? within : `${within}#${name}`);
  return [`\n# Suggested mocks for ${title}\n${toYaml({ mocks })}`];
}

function labelOf(stage: string | undefined): string {
  return stage === undefined ? "" : `#${stage}: `;
}

/** Text that Markdown shows as it is, in a cell too. */
function literal(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|&~#!@$]/g, "\\$&");
}
