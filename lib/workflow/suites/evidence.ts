// What was seen of one run, which its expectations are held to.
import type { Mapping } from "../../base/document/document.ts";
import type { RunEvent, Task, TaskOutcome } from "../events.ts";
import type { Post } from "./posts/post.ts";

export class Evidence {
  /** How often each step was started. */
  readonly runs = new Map<string, number>();
  readonly outputs = new Map<string, unknown[]>();
  readonly prompts = new Map<string, string[]>();
  readonly posts: Post[] = [];
  /** Why a step last did not run. */
  readonly skips = new Map<string, string>();
  /** The steps whose own work failed, so that what they gave is no sample of it. */
  readonly broken = new Set<string>();
  /** Each error and each grave issue, as a line. */
  readonly errors: string[] = [];
  /** What the workflow gave. */
  output: unknown;
  hasFailed = false;

  hear(event: RunEvent): void {
    if (event.type === "task_started") this.#count(event.task, 1);
    if (event.type === "task_ended") this.#ended(event.task, event.outcome);
  }

  #count({ step, isFinish }: Task, more: number): void {
    if (!isFinish) this.runs.set(step, (this.runs.get(step) ?? 0) + more);
  }

  #ended(task: Task, outcome: TaskOutcome): void {
    const { step } = task;
    const { status, error, issues = [], reason } = outcome;
    if (status === "skipped" || status === "waiting") {
      // A question that nobody answered is not a call.
      if (status === "waiting") this.#count(task, -1);
      this.skips.set(step, status === "waiting" ? "it had no answer" : `it was skipped: ${reason}`);
      return;
    }
    if (error && error.code !== "postcondition_failed") this.broken.add(step);
    if (error) this.errors.push(`${step}: ${error.message} [${error.code}]`);
    for (const { severity, message, ruleId } of issues) {
      const isGrave = severity === "critical" || severity === "error";
      if (isGrave) this.errors.push(`${step}: ${message}${ruleId ? ` [${ruleId}]` : ""}`);
    }
    const output = outcome.output === undefined ? failureOf(outcome) : outcome.output;
    if (!task.isFinish) addTo(this.outputs, step, output);
  }
}

export function addTo<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  if (!lists.get(name)?.push(item)) lists.set(name, [item]);
}

/** A step that failed before it had an output is known by its issues. */
function failureOf({ issues = [], error }: TaskOutcome): Mapping | undefined {
  if (issues.length > 0) return { issues };
  return error && { issues: [{ severity: "error", message: error.message, ruleId: error.code }] };
}
