// What one try was given, what it ran, and what came of it.
import type { TaskReply } from "../../lib/fronts/view/replies.ts";
import type { CallRecord, Issue, TaskLogged } from "../../lib/workflow/events.ts";
import { button, type Child, make, say } from "../dom.ts";
import type { Step, Try } from "../step.ts";
import { count, phrase } from "../words.ts";

/** More than these would hold the page up, so the rest waits for a button. */
const MOST_CHARACTERS = 20_000;
const MOST_ENTRIES = 100;

export function reportOf(one: Try, report?: TaskReply): Child[] {
  const { error, reason, calls = [], issues = [], output, isCached } = report?.outcome ??
    one.outcome ?? {};
  return [
    error && part("Error", make("div", "error", make("b", "", error.code), block(error.message))),
    reason && part(one.state === "waiting" ? "Question" : "Reason", make("p", "", reason)),
    one.state === "running" && make("p", "hint", "Its command and output come when it ends."),
    one.state === "stopped" && make("p", "hint", "The run ended before this did."),
    isCached && make("p", "hint", "Its work was found done, and was not repeated."),
    part("Pictures", some(report?.pictures ?? [], picture, "pictures")),
    part(calls.length > 1 ? "Commands" : "Command", some(calls, call)),
    part("Issues", some(issues, issue)),
    part("Output", valueBlock(output)),
    part("Logs", one.logs.length > 0 && block(one.logs.map(logLine).join("\n"))),
    part("Inputs", report && inputsOf(report.inputs)),
    part("As written", valueBlock(report?.keys)),
  ];
}

export function reportOfUntried({ needs, isSelected }: Step, inputs: unknown): Child[] {
  return [
    make("p", "hint", isSelected ? "This step has not run." : "This run leaves the step out."),
    part("Depends on", some(needs, (name) => make("code", "", name), "chips")),
    part("The workflow's inputs", !isEmpty(inputs) && valueBlock(inputs)),
  ];
}

function part(title: string, content: Child): Child {
  return content && make("section", "", make("h3", "", title), content);
}

function some<T>(values: readonly T[], show: (value: T) => Node, className = "stack"): Child {
  if (values.length === 0) return undefined;
  const box = make("div", className, ...values.slice(0, MOST_ENTRIES).map(show));
  const more = button(`Show all ${count(values.length)}`, "link", () => {
    more.remove();
    for (const value of values.slice(MOST_ENTRIES)) box.append(show(value));
  });
  if (values.length > MOST_ENTRIES) box.append(more);
  return box;
}

function inputsOf({ item, outputs, workflow }: TaskReply["inputs"]): Child {
  const named: [string, unknown][] = [
    ["Item", item],
    ...Object.entries(outputs).map(([step, value]): [string, unknown] => [`From ${step}`, value]),
    ["The workflow's", isEmpty(workflow) ? undefined : workflow],
  ];
  return some(
    named.filter(([, value]) => value !== undefined && value !== ""),
    ([name, value]) => make("div", "", make("h4", "", name), valueBlock(value)),
  );
}

function picture({ name, url }: TaskReply["pictures"][number]): Node {
  const image = Object.assign(make("img"), { loading: "lazy", alt: name, src: url });
  const link = Object.assign(make("a", "", image), { href: url, target: "_blank" });
  return make("figure", "", link, make("figcaption", "", name));
}

function call(
  { line, params, exitCode, worker, stderr, warnings = [], files = [] }: CallRecord,
): Node {
  const names = files.slice(0, 5).map((path) => path.split(/[\\/]/).at(-1)).join(", ");
  const note = phrase(
    exitCode !== undefined && `Exit code ${exitCode}`,
    worker && `on ${worker}`,
    names && `wrote ${names}${files.length > 5 ? ` and ${count(files.length - 5)} more` : ""}`,
  );
  return make(
    "div",
    "stack",
    block(line, "command"),
    note && make("p", "hint", note),
    ...warnings.map((warning) => make("p", "issue warning", warning)),
    stderr && make("div", "", make("h4", "", "Standard error"), block(stderr)),
    !isEmpty(params) &&
      make("details", "", make("summary", "hint", "Parameters"), valueBlock(params)),
  );
}

function issue({ severity, message, file, line, ruleId, suggestion }: Issue): Node {
  const where = phrase(file && (line ? `${file}:${line}` : file), ruleId);
  return make(
    "div",
    `issue ${severity}`,
    make("p", "", make("b", "", severity), " ", message),
    where && make("p", "hint", where),
    suggestion && make("p", "", suggestion),
  );
}

function logLine({ level, text }: TaskLogged): string {
  return `${level.padEnd(5)} ${text}`;
}

function valueBlock(value: unknown): Child {
  if (value === undefined || value === "") return undefined;
  return block(typeof value === "string" ? value : JSON.stringify(value, null, 2));
}

function block(text: string, className = ""): HTMLElement {
  const shown = make("pre", "", text.slice(0, MOST_CHARACTERS));
  const { clipboard } = navigator;
  const copy = button("Copy", "copy", () => {
    clipboard.writeText(text).then(() => say(copy, "Copied"), () => say(copy, "Refused"));
  });
  copy.onblur = () => say(copy, "Copy");
  const more = button(`Show all ${count(text.length)} characters`, "link", () => {
    say(shown, text);
    copy.focus();
    more.remove();
  });
  const isCut = text.length > MOST_CHARACTERS;
  return make("div", `block ${className}`, clipboard && copy, shown, isCut && more);
}

function isEmpty(value: unknown): boolean {
  return Object.keys(value ?? {}).length === 0;
}
