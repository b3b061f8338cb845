// A run's result as Markdown. A step's text can make no link, picture, tag, mention or heading in it.
import { fence } from "../../base/text/fence.ts";
import { detailOf, outputsOf, placeOf, type Report, shownStatus, summaryOf } from "./report.ts";

export function markdownOf(report: Report): string {
  const steps = report.steps.map((step) => [
    code(step.name),
    shownStatus(step).replace("_", " "),
    code(detailOf(step)),
  ]);
  const issues = report.issues.map((issue) => [
    issue.severity,
    ...[issue.step, placeOf(issue), issue.message, issue.suggestion ?? ""].map(code),
  ]);
  const failures = report.steps.flatMap(({ name, error }) =>
    error && error.code !== "aborted" ? [`### ${span(name)}`, fenced(error.message)] : []
  );
  const causes = failures.length === 0 && report.error ? [fenced(report.error.message)] : failures;
  const outputs = outputsOf(report).flatMap(([name, text]) => [`### ${span(name)}`, fenced(text)]);
  const { name } = report.definition;
  const blocks = [
    `# ${span(name)}`,
    `The run${summaryOf(report).slice(name.length)}`,
    ...section("Steps", table(["Step", "Status", "Detail"], steps)),
    ...section("Issues", table(["Severity", "Step", "Place", "Message", "Suggestion"], issues)),
    ...section("Failures", causes),
    ...section("Outputs", outputs),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function section(title: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [`## ${title}`, ...blocks] : [];
}

function table(titles: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const lines = [titles, titles.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  return [lines.join("\n")];
}

/** In a cell. Readers differ over a backslash before an escaped bar, so a space parts the two. */
function code(text: string): string {
  return span(text).replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}

/** Escapes would do for Markdown's own marks, but a site still finds addresses and @names in prose. */
function span(text: string): string {
  const line = text.replace(/[\r\n\u2028\u2029]+/g, " ").trim();
  if (line === "") return "";
  const ticks = fence("`", line, 1);
  const gap = ticks.length > 1 ? " " : "";
  return `${ticks}${gap}${line}${gap}${ticks}`;
}

function fenced(text: string): string {
  const ticks = fence("`", text, 3);
  return `${ticks}\n${text.replaceAll("\r\n", "\n").trimEnd()}\n${ticks}`;
}
