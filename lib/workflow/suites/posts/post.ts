// What a front end would send to a service about a run. Plain data: a test records it.
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import type { Issue } from "../../events.ts";
import type { RunResult, StepResult } from "../../run/result.ts";

export interface Post {
  readonly service: "github" | "slack";
  /** The service's own name for it, such as `issues.createComment`. */
  readonly operation: string;
  readonly args: Mapping;
}

const OPERATIONS = new Map([
  ["labels.add", "issues.addLabels"],
  ["labels.remove", "issues.removeLabel"],
  ["comment.create", "issues.createComment"],
]);

/** All that is ever posted, by either name. */
export const POSTED: Readonly<Record<Post["service"], readonly string[]>> = {
  github: [...OPERATIONS.keys(), ...OPERATIONS.values(), "checks.create", "checks.update"],
  slack: ["chat.postMessage"],
};

/** The service's name for an operation that a `github` step has its own name for. */
export function operationNamed(name: string): string {
  return OPERATIONS.get(name) ?? name;
}

/** What a step has to say to people, as Markdown: what its template made, or else its text and what it found. */
export function wordsOf(
  { name, type, status, output, text }: Pick<
    StepResult,
    "name" | "type" | "status" | "output" | "text"
  >,
  run: Pick<RunResult, "issues">,
): string {
  if (text !== undefined) return text;
  const isSpoken = status === "succeeded" && type !== "human-input";
  const texts = isSpoken ? [output].flat().map((each) => textIn(each, type)) : [];
  const issues = run.issues.filter(({ step }) => step === name).map(lineOf).join("\n");
  return [...texts, issues].filter(Boolean).join("\n\n");
}

function textIn(output: unknown, type: string): string {
  const text = isMapping(output) ? output.text : type === "ai" && output;
  return typeof text === "string" ? text.trim() : "";
}

function lineOf({ severity, file, line, message }: Issue): string {
  const place = file ? ` \`${file}${line ? `:${line}` : ""}\`` : "";
  return `- **${severity}**${place}: ${message}`;
}
