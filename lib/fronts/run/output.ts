// Prints a run's result in the form that was asked for, or writes it to a file.
import { show } from "../../base/text/phrase.ts";
import { absolute, paths } from "../../host/path.ts";
import { statOf } from "../../host/read.ts";
import { makeFolder, writeFile } from "../../host/write.ts";
import { rewriteOutcome } from "../../workflow/journal/secrets.ts";
import type { Report } from "../../workflow/report/report.ts";
import type { RunResult } from "../../workflow/run/result.ts";
import { printable, printableData } from "../chat/printable.ts";
import { misuse } from "../cli/command.ts";
import { stdout } from "../cli/terminal.ts";
import type { RunFlags } from "./flags.ts";
import type { Job } from "./prepare.ts";
import { tableOf } from "./table.ts";

/** Gives what it printed, with its secrets masked. */
export async function printResult(
  result: RunResult & { readonly id?: string },
  { definition, settings, mask }: Job,
  flags: RunFlags,
): Promise<Report> {
  const report: Report = {
    ...rewriteOutcome(result, mask),
    steps: result.steps.map((step) => rewriteOutcome(step, mask)),
    issues: result.issues.map((issue) => ({
      ...rewriteOutcome({ issues: [issue] }, mask).issues[0],
      step: issue.step,
    })),
    definition,
    folder: settings.cwd,
  };
  deliver(await textOf(report, flags), flags);
  return report;
}

export function deliver(text: string, { "output-file": file }: RunFlags): void {
  if (file === undefined) stdout.write(text);
  else writeFile(file, text);
}

/** A result that has nowhere to go is better known of before the run. */
export function checkDestination({ "output-file": file }: RunFlags): void {
  if (file === undefined) return;
  if (file === "" || statOf(file)?.isDirectory) {
    throw misuse(`--output-file is ${show(file, 300)}, expected the path of a file.`);
  }
  makeFolder(paths.dirname(absolute(file)));
}

export function jsonText(data: unknown): string {
  return `${printableData(JSON.stringify(data, null, 2))}\n`;
}

async function textOf(report: Report, flags: RunFlags): Promise<string> {
  switch (flags.output) {
    case "json":
      return jsonText((await import("../../workflow/report/json.ts")).jsonOf(report));
    case "sarif":
      return jsonText((await import("../../workflow/report/sarif.ts")).sarifOf(report));
    case "markdown":
      return printable((await import("../../workflow/report/markdown.ts")).markdownOf(report));
    default:
      return tableOf(report, flags["output-file"] === undefined && stdout.isTerminal());
  }
}
