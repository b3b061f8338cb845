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
  const comments = [...commentsOf(definition, run).values()]
    .map((body) => post("issues.createComment", { issue_number: topic.number, body }));
  return [...topic.isPullRequest ? steps.flatMap(checkOf) : [], ...comments];
}

/** The text of each comment, by a name that is the same in every run. */
export function commentsOf(definition: Definition, run: RunResult): Map<string, string> {
  const groups = Map.groupBy(run.steps.filter(({ runs }) => runs > 0), ({ name }) => {
    const group = definition.steps.get(name)?.keys.group;
    // Each step of the group `dynamic` has a comment of its own.
    return typeof group === "string" && group !== "dynamic" ? `group ${group}` : `step ${name}`;
  });
  const comments = new Map<string, string>();
  for (const [name, steps] of groups) {
    const body = steps.map((step) => wordsOf(step, run)).filter(Boolean).join("\n\n");
    if (body) comments.set(name, body);
  }
  return comments;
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
