// What a run says in Slack, as Markdown. A workflow's tests record just this.
import type { Issue } from "../../events.ts";
import type { RunResult, StepResult } from "../../run/result.ts";
import { wordsOf } from "../../suites/posts/post.ts";

/** Its question, or else its text and what it found. */
export function wordsOfStep(
  step: Pick<StepResult, "name" | "type" | "status" | "output" | "reason">,
  issues: readonly Issue[],
): string {
  if (step.status === "waiting") return step.reason ?? "";
  return wordsOf(step, { issues: issues.map((issue) => ({ ...issue, step: step.name })) });
}

/** The cause stays in the journal: it may quote a command, or a token that a step fetched. */
export function wordsOfFailure({ steps }: Pick<RunResult, "steps">, id?: string): string {
  const failed = steps.find(({ status, isHandled }) => status === "failed" && !isHandled);
  const where = failed ? ` at the step \`${failed.name}\`` : "";
  return `The run failed${where}.${id ? ` \`ukiryu runs show ${id}\` tells why.` : ""}`;
}
