// What is said to the runner of GitHub Actions, which takes some lines of a log for commands.
import { toBytes } from "../../base/text/utf8.ts";
import { optionalStat } from "../../host/read.ts";
import { paths } from "../../host/path.ts";
import { writeFile } from "../../host/write.ts";
import { markdownOf } from "../report/markdown.ts";
import { type Report, summaryOf } from "../report/report.ts";

const LEVELS = { critical: "error", error: "error", warning: "warning", info: "notice" } as const;
/** GitHub drops the whole of a step's summary if it is larger. */
const MOST_SUMMARY_BYTES = 1024 * 1024;

/** The runner compares texts as a language does, which passes over such characters. */
const UNSEEN = String.raw`[\0-\x08\x0E-\x1F\x7F-\x9F\p{Cf}\p{Default_Ignorable_Code_Point}]`;
const COMMAND = RegExp(
  String.raw`^((?:[^\S\r\n\u2028\u2029\uFEFF]|${UNSEEN})*:)(?=${UNSEEN}*:)`,
  "gmu",
);
/** The older form counts anywhere in a line. */
const OLD_COMMAND = RegExp(String.raw`(#${UNSEEN}*#${UNSEEN}*)\[`, "gu");

/** The text, with a space in whatever would be a command. `stop-commands` cannot span two streams. */
export function defused(text: string): string {
  return text.replace(COMMAND, "$1 ").replace(OLD_COMMAND, "$1 [");
}

/** The same data. No line of JSON begins with a colon, and only a string can hold a `#`. */
export function defusedJson(json: string): string {
  return json.replace(OLD_COMMAND, "$1\\u005b");
}

/** A line for each issue, the gravest first, since GitHub shows only so many. */
export function annotationsOf({ issues, folder }: Report, workspace = folder): string[] {
  const ranks = Object.keys(LEVELS);
  return issues.toSorted((a, b) => ranks.indexOf(a.severity) - ranks.indexOf(b.severity)).map(
    ({ severity, step, ruleId, file, line, endLine, message, suggestion }) => {
      const place = file &&
        { file: fromRoot(paths.resolve(folder, file), workspace), line, endLine };
      const properties = Object.entries({ title: ruleId ? `${step}: ${ruleId}` : step, ...place })
        .filter(([, value]) => value)
        .map(([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`);
      const text = escaped([message, suggestion].filter(Boolean).join("\n"), /[%\r\n]/g);
      return `::${LEVELS[severity]} ${properties.join(",")}::${text}`;
    },
  );
}

export function addSummary(report: Report, file: string): void {
  const room = MOST_SUMMARY_BYTES - (optionalStat(file)?.size ?? 0);
  const brief = `The run${summaryOf(report).slice(report.definition.name.length)} ` +
    "Its report is too large for this page.\n";
  const text = [markdownOf(report), brief].find((each) => toBytes(each).length < room);
  if (text) writeFile(file, `${text}\n`, { append: true });
}

function fromRoot(path: string, workspace: string): string {
  const inside = paths.join(workspace, ".") + paths.separator;
  const relative = path.startsWith(inside) ? path.slice(inside.length) : path;
  return relative.replaceAll(paths.separator, "/");
}

function escaped(text: string, marks: RegExp): string {
  return text.replace(marks, encodeURIComponent);
}
