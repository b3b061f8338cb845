// A run, as far as its events have told it.
import type { RunReply } from "../lib/fronts/view/replies.ts";
import type { RunEvent, RunStarted, Task, TaskOutcome } from "../lib/workflow/events.ts";
import { type State, Step, type Try } from "./step.ts";

export class Run {
  readonly steps = new Map<string, Step>();
  /** The steps that are in no nested workflow. */
  readonly top: Step[] = [];
  /** Those that have changed since they were last drawn. */
  readonly changed = new Set<Step>();
  readonly #tries = new Map<string, Try>();
  start?: number;
  /** The step that began work last. */
  latest?: Step;
  #lastAt = 0;

  constructor(public news: RunReply) {}

  /** How it ended or, until then, how its controls stand. */
  get status(): string {
    const { executionState, run: { status } } = this.news;
    if (status !== "running" && status !== "idle") return status;
    if (executionState === "stopped" && status === "running") return "stopping";
    return executionState ?? status;
  }

  get isGoing(): boolean {
    return ["running", "paused", "stopping"].includes(this.status);
  }

  get now(): number {
    return this.isGoing ? Math.max(Date.now(), this.#lastAt) : this.#lastAt;
  }

  hear(news: RunReply): void {
    this.news = news;
    this.#declare(news.steps);
    for (const event of news.events) this.#apply(event);
    const isOver = !this.isGoing && !news.more;
    if (isOver) this.#interrupt();
    const asking = new Set(news.questions.map(({ step }) => step));
    for (const step of this.steps.values()) {
      const isAsking = asking.has(step.name);
      if (step.isAsking !== isAsking || step.isOver !== isOver) this.changed.add(step);
      Object.assign(step, { isAsking, isOver });
    }
  }

  #apply(event: RunEvent): void {
    const caller = this.#tries.get(event.within ?? "");
    if (event.type === "run_started") {
      this.#declare(event.steps, caller?.step);
      if (!event.within) {
        this.#interrupt();
        this.start ??= event.at;
      }
    } else if (event.type === "task_logged") {
      const logger = this.#tries.get(event.task.id);
      logger?.logs.push(event);
      if (logger) this.changed.add(logger.step);
    } else if (event.type === "task_started") {
      const begun = this.#enter(event.task, "running", caller);
      Object.assign(begun, { start: event.at, end: undefined, outcome: undefined });
      begun.step.start = Math.min(begun.step.start, event.at);
      this.latest = begun.step;
    } else if (event.type === "task_ended") {
      this.#end(this.#enter(event.task, stateOf(event.outcome), caller), event.outcome);
    }
    this.#lastAt = Math.max(this.#lastAt, event.at);
  }

  #declare(steps: RunStarted["steps"], parent?: Step): void {
    for (const written of steps) {
      if (this.steps.has(written.name)) continue;
      const step = new Step(written, parent);
      this.steps.set(step.name, step);
      (parent?.children ?? this.top).push(step);
      this.changed.add(step).add(parent ?? step);
    }
  }

  /** A run that is resumed tells of the same task again. */
  #enter(task: Task, state: State, caller?: Try): Try {
    this.#declare([{ name: task.step, type: "step", needs: [], isSelected: true }], caller?.step);
    const step = this.steps.get(task.step)!;
    this.changed.add(step);
    const known = this.#tries.get(task.id);
    if (known) {
      step.move(known, state);
      return known;
    }
    const added: Try = { task, step, caller, state, start: 0, logs: [] };
    this.#tries.set(task.id, added);
    step.add(added);
    return added;
  }

  #end(ended: Try, outcome: TaskOutcome): void {
    const { step } = ended;
    const { startedAt: start, durationMs, isCached, status } = outcome;
    if (isCached && !ended.outcome) step.cached++;
    Object.assign(ended, { outcome, start, end: start + durationMs });
    if (status === "skipped") return;
    step.start = Math.min(step.start, start);
    step.end = Math.max(step.end, start + durationMs);
  }

  /** A process that was killed leaves tasks that never end. */
  #interrupt(): void {
    for (const left of this.#tries.values()) {
      if (left.state !== "running") continue;
      left.step.move(left, "stopped");
      left.end = left.step.end = this.#lastAt;
      this.changed.add(left.step);
    }
  }
}

function stateOf({ status, isHandled, issues, error }: TaskOutcome): State {
  if (error?.code === "aborted") return "stopped";
  if (status === "failed") return isHandled ? "handled" : "failed";
  return issues?.some(({ severity }) => severity === "critical") ? "failed" : status;
}
