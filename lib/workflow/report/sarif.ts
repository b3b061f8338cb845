// A run's issues as SARIF 2.1.0, for code scanning. A step that failed is a notification.
import { VERSION } from "../../base/release.ts";
import { fileUrlOf, paths } from "../../host/path.ts";
import type { Issue } from "../events.ts";
import type { Report } from "./report.ts";

const SCHEMA =
  "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { critical: "error", error: "error", warning: "warning", info: "note" } as const;

export function sarifOf(report: Report): object {
  const { issues, steps, folder } = report;
  const ruleOf = ({ ruleId, step }: Report["issues"][number]): string => ruleId || step;
  const rules = new Map([...new Set(issues.map(ruleOf))].map((id, index) => [id, index]));
  const notifications = steps.flatMap(({ name, error, isHandled }) => {
    if (!error) return [];
    const level = isHandled || error.code === "aborted" ? "warning" : "error";
    return [{ level, message: plain(`${name}: ${error.message}`) }];
  });
  const run = {
    tool: {
      driver: { name: "Ukiryu", version: VERSION, rules: [...rules.keys()].map((id) => ({ id })) },
    },
    invocations: [{
      executionSuccessful: report.success,
      toolExecutionNotifications: notifications,
    }],
    results: issues.map((issue) => ({
      ruleId: ruleOf(issue),
      ruleIndex: rules.get(ruleOf(issue)),
      level: LEVELS[issue.severity],
      message: plain(issue.message || ruleOf(issue)),
      locations: [
        locationOf(issue.file ? issue : { file: report.definition.document.file }, folder),
      ],
      properties: {
        step: issue.step,
        severity: issue.severity,
        category: issue.category,
        suggestion: issue.suggestion,
      },
    })),
  };
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}

/** In a message, braces are placeholders, and `[text](address)` is a link. */
function plain(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/\](?=\()/g, "] ") };
}

/** Code scanning drops a result that has no place, so one with no file is at the workflow's. */
function locationOf(
  { file = "", line, endLine }: Pick<Issue, "file" | "line" | "endLine">,
  folder: string,
): object {
  const isLine = (value: number | undefined, least: number): value is number =>
    Number.isSafeInteger(value) && value! >= least;
  const region = isLine(line, 1)
    ? { startLine: line, endLine: isLine(endLine, line) ? endLine : undefined }
    : undefined;
  return { physicalLocation: { artifactLocation: { uri: uriOf(file, folder) }, region } };
}

/** From the run's folder, where the file is inside it. */
function uriOf(file: string, folder: string): string {
  const encoded = (path: string): string =>
    path.toWellFormed().split(/[\\/]/).map(encodeURIComponent).join("/");
  if (!paths.isAbsolute(file)) return encoded(file.replace(/^\.[\\/]/, ""));
  const isInside = file.startsWith(folder) && /[\\/]/.test(file[folder.length] ?? "");
  return isInside ? encoded(file.slice(folder.length + 1)) : fileUrlOf(file.toWellFormed());
}
