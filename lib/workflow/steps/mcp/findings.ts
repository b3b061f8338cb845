// The issues in what a tool answered, under any of the names that tools give their fields.
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import type { Issue } from "../../events.ts";
import { issuesIn } from "../issues.ts";

const NAMES: Readonly<Record<string, readonly string[]>> = {
  message: ["message", "text", "description", "summary"],
  file: ["file", "path", "filename"],
  line: ["line", "startLine", "lineNumber"],
  endLine: ["endLine", "end_line", "stopLine"],
  severity: ["severity", "level", "priority"],
  category: ["category", "type", "group"],
  ruleId: ["ruleId", "rule", "id", "check"],
  suggestion: ["suggestion"],
};

/** A list of issues, one issue, or a mapping with `issues`. */
export function findingsIn(output: unknown): Issue[] {
  const isListed = isMapping(output) && Array.isArray(output.issues);
  const entries = isListed ? output.issues as unknown[] : [output].flat();
  const issues = entries.filter(isMapping).map(renamed);
  if (!isListed && !issues.every(isFinding)) return [];
  return issuesIn({
    issues: issues.map((issue) => ({ ...issue, ruleId: issue.ruleId ?? "mcp" })),
  })!;
}

function renamed(entry: Mapping): Mapping {
  return Object.fromEntries(
    Object.entries(NAMES).map(([name, spellings]) => [
      name,
      spellings.map((spelling) => entry[spelling]).find((value) => (value ?? "") !== ""),
    ]),
  );
}

/** Most records have a description, and many answers a message. A finding has a place or a weight. */
function isFinding({ message, file, line, severity }: Mapping): boolean {
  const isWeighed = /^(?:info|warn|warning|error|critical)$/i.test(String(severity));
  return typeof message === "string" && (isWeighed || file !== undefined || line !== undefined);
}
