import { isMapping, type Mapping } from "../../base/document/document.ts";
import type { Issue } from "../events.ts";

const SEVERITIES: Readonly<Record<string, Issue["severity"]>> = {
  critical: "critical",
  fatal: "critical",
  error: "error",
  high: "error",
  info: "info",
  low: "info",
};

/** The findings in a value's `issues` list. Nothing, if it has no such list. */
export function issuesIn(value: unknown): Issue[] | undefined {
  if (!isMapping(value) || !Array.isArray(value.issues)) return undefined;
  return value.issues.filter(isMapping).flatMap((entry) => issueOf(entry) ?? []);
}

/** An entry with no message is something else, such as a tracker's ticket. */
function issueOf(entry: Mapping): Issue | undefined {
  const message = textIn(entry.message);
  if (!message) return undefined;
  const level = String(entry.severity ?? entry.level).toLowerCase();
  const details = Object.entries({
    ruleId: textIn(entry.ruleId),
    category: textIn(entry.category),
    file: textIn(entry.file),
    line: lineIn(entry.line),
    endLine: lineIn(entry.endLine),
    suggestion: textIn(entry.suggestion),
  }).filter(([, detail]) => detail !== undefined);
  const severity = Object.hasOwn(SEVERITIES, level) ? SEVERITIES[level] : "warning";
  return { severity, message, ...Object.fromEntries(details) };
}

function textIn(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function lineIn(value: unknown): number | undefined {
  const line = Number(value);
  return Number.isInteger(line) && line > 0 ? line : undefined;
}
