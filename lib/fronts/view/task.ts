// All that is known of one task. What it was given is worked out from the events before it.
import { listOf } from "../../base/document/document.ts";
import type { RunStarted, Task, TaskEnded, TaskStarted } from "../../workflow/events.ts";
import type { EventLog } from "../../workflow/journal/follow.ts";
import { picturesOf } from "./pictures.ts";
import type { TaskReply } from "./replies.ts";
import type { Shown } from "./shown.ts";

/** Of a dependency that ran for each item. */
const MOST_OUTPUTS = 100;

/** An event, and where it is in its run's log. */
interface Place {
  readonly log: EventLog;
  readonly serial: number;
  readonly event: TaskStarted | TaskEnded;
}

export async function taskReply(shown: Shown, id: string): Promise<TaskReply | undefined> {
  const { run } = await shown.standing();
  const place = lastPlaceOf(id, shown);
  if (!place) return undefined;
  const { event, serial } = place;
  const ended = event.type === "task_ended" ? event : undefined;
  return {
    task: event.task,
    outcome: ended && { ...ended.outcome, changes: undefined },
    inputs: { ...event.within === undefined && { workflow: run.inputs }, ...givenTo(place) },
    keys: event.within === undefined ? shown.keysOf?.(event.task.step) : undefined,
    pictures: ended ? picturesOf(ended, { serial, run: run.id, folder: shown.folder }) : [],
  };
}

/** A run that was resumed may have done a task twice. */
function lastPlaceOf(id: string, log: EventLog): Place | undefined {
  let place: Place | undefined;
  for (const [serial, event] of log.after(0, `"id":${JSON.stringify(id)}`)) {
    const isOfTask = event.type === "task_started" || event.type === "task_ended";
    if (isOfTask && event.task.id === id) place = { log, serial, event };
  }
  return place;
}

function givenTo(place: Place): Omit<TaskReply["inputs"], "workflow"> {
  const { task } = place.event;
  const steps = new Map(siblingsOf(place).map((step) => [step.name, step]));
  const needs = steps.get(task.step)?.needs ?? [];
  const outputs = needs.map((name) => [name, outputOf(name, place, steps.get(name)?.forEach)]);
  const given = { outputs: Object.fromEntries(outputs) };
  if (task.item.length === 0) return given;

  // A set that grows while it is walked gives the nearest ancestors first.
  const ancestors = new Set(needs);
  for (const name of ancestors) {
    const step = steps.get(name);
    const maker = step?.forEach && endOf(name, task.item.slice(0, -1), place);
    if (maker) return { ...given, item: itemFrom(maker, task) };
    step?.needs.forEach((need) => ancestors.add(need));
  }
  return given;
}

/** The steps of the workflow that a task is in. */
function siblingsOf({ log, serial: own, event: { within } }: Place): RunStarted["steps"] {
  let steps: RunStarted["steps"] = [];
  const hint = within === undefined ? '"run_started"' : `"within":${JSON.stringify(within)}`;
  for (const [serial, event] of log.after(0, hint)) {
    if (serial > own) break;
    if (event.type === "run_started" && event.within === within) steps = event.steps;
  }
  return steps;
}

/** A dependency's output as the task saw it: for its own item if there is one, or else them all. */
function outputOf(step: string, place: Place, forEach = false): unknown {
  const { task } = place.event;
  for (let depth = task.item.length; depth >= 0; depth--) {
    const ended = endOf(step, task.item.slice(0, depth), place);
    if (!ended) continue;
    return forEach && depth < task.item.length ? itemFrom(ended, task) : ended.outcome.output;
  }
  const outputs = new Map<string, { item: Task["item"]; output: unknown }>();
  for (const { task: { item }, outcome: { status, output } } of endsOf(step, place)) {
    if (status === "succeeded") outputs.set(item.join(), { item, output });
    if (outputs.size === MOST_OUTPUTS) break;
  }
  const sorted = [...outputs.values()].sort((a, b) => byItem(a.item, b.item));
  return sorted.length > 0 ? sorted.map(({ output }) => output) : undefined;
}

function byItem(one: Task["item"], other: Task["item"]): number {
  return one.map((index, depth) => index - other[depth]).find(Boolean) ?? 0;
}

function itemFrom(maker: TaskEnded, task: Task): unknown {
  return listOf(maker.outcome.output)[task.item[maker.task.item.length]];
}

function endOf(step: string, item: Task["item"], place: Place): TaskEnded | undefined {
  let last: TaskEnded | undefined;
  for (const event of endsOf(step, place, `,"item":[${item}]`)) {
    if (event.task.item.join() === item.join()) last = event;
  }
  return last;
}

/** The times that a step did its work before a place, in the same workflow. */
function* endsOf(step: string, place: Place, hint = ""): Generator<TaskEnded> {
  for (const [serial, event] of place.log.after(0, `"step":${JSON.stringify(step)}${hint}`)) {
    if (serial >= place.serial) return;
    if (event.type !== "task_ended" || event.within !== place.event.within) continue;
    const { task, outcome } = event;
    if (task.step === step && !task.isFinish && outcome.status !== "skipped") yield event;
  }
}
