import type { RunResult, StepResult } from "../../run/result.ts";
import type { Definition } from "../../workflow.ts";
import { type Post, wordsOf } from "./post.ts";

/** The pull request or the issue that a run is about. */
export interface Topic {
  readonly number: unknown;
  /** Only a pull request has checks. */
  readonly isPullRequest: boolean;
}

/** A check for each step that ran, and a comment for each `group` that has something to say. */
export function githubPosts(definition: Definition, run: RunResult, topic: Topic): Post[] {
  const steps = run.steps.filter(({ runs }) => runs > 0);
  const groups = Map.groupBy(steps, ({ name }) => {
    const group = definition.steps.get(name)?.keys.group;
    // Each step of the group `dynamic` has a comment of its own.
    return typeof group === "string" && group !== "dynamic" ? `group ${group}` : `step ${name}`;
  });
  const comments = [...groups.values()]
    .map((group) => group.map((step) => wordsOf(step, run)).filter(Boolean).join("\n\n"))
    .filter(Boolean)
    .map((body) => post("issues.createComment", { issue_number: topic.number, body }));
  return [...topic.isPullRequest ? steps.flatMap(checkOf) : [], ...comments];
}

function checkOf({ name, status }: StepResult): Post[] {
  const conclusion = status === "failed" ? "failure" : "success";
  return [
    post("checks.create", { name, status: "in_progress" }),
    post("checks.update", { name, status: "completed", conclusion }),
  ];
}

function post(operation: string, args: Post["args"]): Post {
  return { service: "github", operation, args };
}
