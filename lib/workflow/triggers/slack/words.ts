// What a run says in Slack, as Markdown. A workflow's tests record just this.
import { isMapping } from "../../../base/document/document.ts";
import type { Issue } from "../../events.ts";
import type { RunResult, StepResult } from "../../run/result.ts";
import { wordsOf } from "../../suites/posts/post.ts";

/** Its question, or else its text and what it found. */
export function wordsOfStep(
  step: Pick<StepResult, "name" | "type" | "status" | "output" | "text" | "reason">,
  issues: readonly Issue[],
): string {
  if (step.status === "waiting") return step.reason ?? "";
  return wordsOf(step, { issues: issues.map((issue) => ({ ...issue, step: step.name })) });
}

/**
 * For a run that has said nothing else: the data that its models gave. Beside a text that would be
 * noise, as a router's choice is. Other steps' data is not for people, and may hold a fetched token.
 */
export function wordsOfData({ steps }: Pick<RunResult, "steps">): string {
  return steps.filter(({ type, status }) => type === "ai" && status === "succeeded")
    .flatMap(({ output }) => [output].flat().filter(isMapping))
    .map(({ ts: _stamp, ...data }) => Object.entries(data).flatMap(linesOfField).join("\n"))
    .filter(Boolean).join("\n\n");
}

/** The cause stays in the journal: it may quote a command, or a token that a step fetched. */
export function wordsOfFailure({ steps }: Pick<RunResult, "steps">, id?: string): string {
  const failed = steps.find(({ status, isHandled }) => status === "failed" && !isHandled);
  const where = failed ? ` at the step \`${failed.name}\`` : "";
  return `The run failed${where}.${id ? ` \`ukiryu runs show ${id}\` tells why.` : ""}`;
}

function linesOfField([name, value]: [string, unknown]): string[] {
  const plain = (it: unknown): string => typeof it === "string" ? it : JSON.stringify(it);
  const items = [value ?? []].flat().map(plain).filter(Boolean);
  if (items.length === 0) return [];
  if (!Array.isArray(value)) return [`**${name}**: ${items[0]}`];
  return [`**${name}**:`, ...items.map((item) => `- ${item}`)];
}
