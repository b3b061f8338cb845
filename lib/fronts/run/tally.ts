// How far each step has got, worked out from a run's events at a constant cost for each.
import type { RunEvent, Task, TaskEnded } from "../../workflow/events.ts";
import { shownStatus } from "../../workflow/report/report.ts";

/** One step's latest pass. */
export interface Standing {
  readonly name: string;
  readonly pass: number;
  readonly startedAt: number;
  /** How many items it has, if it runs for each. */
  readonly items?: number;
  readonly ended: Record<TaskEnded["outcome"]["status"] | "interrupted", number>;
  cached: number;
  replayed: number;
  /** Of its latest task. */
  attempt: number;
}

export class Tally {
  workflow = "";
  /** How many steps the run began with, or has come to since. Those of nested workflows are left out. */
  total = 0;
  readonly finished = new Set<string>();
  readonly failed = new Set<string>();
  /** The steps that have begun and not ended, in that order. */
  readonly active = new Map<string, Standing>();
  readonly #planned = new Set<string>();
  /** The tasks that call a workflow for an item. Their steps are too many to show one by one. */
  readonly #crowded = new Set<string>();

  /** Gives the step that the event has ended, if any. */
  hear(event: RunEvent): Standing | undefined {
    if (event.type === "run_started" && event.within === undefined) {
      this.workflow = event.workflow;
      for (const { name, isSelected } of event.steps) if (isSelected) this.#planned.add(name);
    }
    if (event.type !== "task_started" && event.type !== "task_ended") return undefined;
    const { task, within } = event;
    const isHidden = within !== undefined && this.#crowded.has(within);
    if (event.type === "task_ended") this.#crowded.delete(task.id);
    else if (isHidden || task.item.length > 0) this.#crowded.add(task.id);
    if (isHidden || task.isFinish) return undefined;

    if (within === undefined) this.total = this.#planned.add(task.step).size;
    const standing = this.#standingOf(task, event.at);
    standing.attempt = task.attempt;
    if (event.type === "task_started" || event.outcome.route?.retries) return undefined;
    return this.#count(standing, event);
  }

  #standingOf({ step: name, pass, items }: Task, at: number): Standing {
    const known = this.active.get(name);
    if (known?.pass === pass) return known;
    const ended = { succeeded: 0, failed: 0, interrupted: 0, skipped: 0, waiting: 0 };
    const standing = {
      name,
      pass,
      items,
      startedAt: at,
      ended,
      cached: 0,
      replayed: 0,
      attempt: 1,
    };
    this.active.set(name, standing);
    this.finished.delete(name);
    this.failed.delete(name);
    return standing;
  }

  #count(
    standing: Standing,
    { task, outcome, within, isReplayed }: TaskEnded,
  ): Standing | undefined {
    const status = shownStatus(outcome);
    standing.ended[status]++;
    if (isReplayed) standing.replayed++;
    else if (outcome.isCached) standing.cached++;
    const isTop = within === undefined;
    if (isTop && status === "failed" && !outcome.isHandled) this.failed.add(standing.name);
    if (task.item.length > 0 && endedOf(standing) < (standing.items ?? 1)) return undefined;
    this.active.delete(standing.name);
    if (isTop) this.finished.add(standing.name);
    return standing;
  }
}

export function endedOf({ ended }: Standing): number {
  return ended.succeeded + ended.failed + ended.interrupted + ended.skipped + ended.waiting;
}
