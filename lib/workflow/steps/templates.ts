// A step's text, for a report or a comment: from its `template`, or else as its schema suggests.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { Issue } from "../events.ts";
import type { Scope } from "../scope/scope.ts";
import type { Step } from "../workflow.ts";

const WORST_FIRST = ["critical", "error", "warning", "info"];

/** Markdown. Nothing, if the step has no template and its output has no text. */
export async function contentOf(
  step: Step,
  output: unknown,
  issues: readonly Issue[],
  scope: Scope,
): Promise<string | undefined> {
  const template = templateOf(step);
  if (template === undefined) {
    return step.keys.schema === "code-review" ? review(issues) : textIn(output);
  }
  const own = scope.with({ output, issues, checkName: step.name });
  const source = "file" in template
    ? await own.text(reading(template.file, step))
    : template.content;
  return (await own.text(source)).trim();
}

function templateOf(
  { keys: { template } }: Step,
): { content: string } | { file: string } | undefined {
  const { content, file }: Mapping = isMapping(template) ? template : { content: template };
  if (typeof content === "string") return { content };
  return typeof file === "string" ? { file } : undefined;
}

/** `readfile` keeps to the folder that the run may read. */
function reading(file: string, { name }: Step): string {
  if (!/["\\]|%\}/.test(file)) return `{% readfile "${file}" %}`;
  const message = `The template of "${name}" has a quote or a backslash in its path.`;
  throw new UkiryuError("invalid_option", message);
}

function textIn(output: unknown): string | undefined {
  const text = isMapping(output) ? output.text : output;
  return typeof text === "string" && text.trim() || undefined;
}

function review(issues: readonly Issue[]): string {
  if (issues.length === 0) return "No issues were found.";
  const rank = ({ severity }: Issue): number => WORST_FIRST.indexOf(severity);
  const rows = issues.toSorted((a, b) => rank(a) - rank(b)).map((issue) => {
    const { severity, file, line, message, suggestion } = issue;
    const place = [file, file && line].filter(Boolean).join(":");
    return `| ${[severity, place, message, suggestion ?? ""].map(cell).join(" | ")} |`;
  });
  return ["| Severity | Where | Issue | Suggestion |", "| --- | --- | --- | --- |", ...rows].join(
    "\n",
  );
}

/** A finding quotes the code under review, which must not end its cell or become markup. */
function cell(text: string): string {
  return text.trim().replace(/[\\|<>[\]&]/g, "\\$&").replace(/\r\n|[\r\n]/g, "<br>");
}
