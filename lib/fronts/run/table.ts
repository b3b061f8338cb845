// A run's result for people. Away from a terminal it has no times, so that it is the same each time.
import { duration, shorten } from "../../base/text/phrase.ts";
import { columns } from "../../host/terminal.ts";
import {
  detailOf,
  outputsOf,
  placeOf,
  type Report,
  shownStatus,
  summaryOf,
} from "../../workflow/report/report.ts";
import type { StepResult } from "../../workflow/run/result.ts";
import { exactly, printable } from "../chat/printable.ts";
import { table, widthOf } from "../cli/report.ts";
import { stdout } from "../cli/terminal.ts";
import { markOf, type Paint } from "./lines.ts";

/** A terminal is shown no more steps, and no more of one output's lines. */
const MOST_ROWS = 30;

export function tableOf(report: Report, isTerminal: boolean): string {
  const paint: Paint = isTerminal ? stdout.paint : (_, text) => text;
  const heading = (title: string): string => paint("bold", exactly(title));
  const issues = report.issues.map((issue) =>
    [issue.severity, issue.step, placeOf(issue), issue.message].map(exactly)
  );
  const time = isTerminal ? ` in ${roughly(report.durationMs)}` : "";
  const isExplained = report.steps.some(({ error }) => error) || report.status !== "failed";
  const blocks = [
    stepLines(report.steps, isTerminal, paint),
    issues.length > 0 ? [heading("Issues"), ...table(issues, "  ")] : [],
    ...outputsOf(report).map(([name, text]) => [heading(name), ...outputLines(text, isTerminal)]),
    [
      paint(report.success ? "green" : "red", exactly(summaryOf(report, time))),
      ...report.error && !isExplained ? [printable(report.error.message)] : [],
    ],
  ];
  return `${blocks.filter((it) => it.length > 0).map((it) => it.join("\n")).join("\n\n")}\n`;
}

function stepLines(all: readonly StepResult[], isTerminal: boolean, paint: Paint): string[] {
  const needsCare = ({ status }: StepResult): boolean => ["failed", "waiting"].includes(status);
  const isLong = isTerminal && all.length > MOST_ROWS;
  const steps = isLong ? all.filter(needsCare).slice(0, MOST_ROWS) : all;
  const rows = steps.map((step) => [
    exactly(step.name),
    shownStatus(step).replace("_", " "),
    ...isTerminal ? [step.runs > 0 ? roughly(step.durationMs) : ""] : [],
    exactly(shorten(detailOf(step), 200)),
  ]);
  const fit = (line: string): string =>
    isTerminal && widthOf(line) > columns() - 3 ? shorten(line, Math.max(columns() - 3, 20)) : line;
  return table(rows).map((line, row) => `${markOf(shownStatus(steps[row]), paint)} ${fit(line)}`);
}

function outputLines(text: string, isTerminal: boolean): string[] {
  const lines = printable(text.replaceAll("\r\n", "\n")).split("\n");
  const rest = isTerminal ? lines.length - MOST_ROWS : 0;
  const shown = rest > 1
    ? [...lines.slice(0, MOST_ROWS), `… ${rest} more lines, which --output json has`]
    : lines;
  return shown.map((line) => `  ${line}`.trimEnd());
}

function roughly(ms: number): string {
  return duration(ms < 1000 ? Math.round(ms) : Math.round(ms / 100) * 100);
}
