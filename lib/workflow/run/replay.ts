// Which outcomes of an earlier try at a run still stand.
import type { Task, TaskOutcome } from "../events.ts";
import { itemOf } from "../schedule/open.ts";
import { type Item, type Job, letsOn, type Progress } from "../schedule/state.ts";
import type { Run } from "./run.ts";

/**
 * A task is not repeated, unless it failed with nothing to handle that, or what it was given has
 * been made anew since: a step that gathers items is run again once a failed item succeeds.
 */
export function recalled(run: Run, job: Job, { id }: Task): TaskOutcome | undefined {
  const outcome = run.settings.recall?.(id);
  if (!outcome || outcome.status === "waiting") return undefined;
  if (outcome.status === "failed" && !outcome.isHandled) return undefined;
  return outcome.startedAt >= basisOf(run, job) ? outcome : undefined;
}

/** When the last of the tasks that a job rests on began. Of alternatives, the first will do. */
export function basisOf({ caller, settings }: Run, { step, item }: Job): number {
  if (!settings.recall) return 0;
  const times = step.needs.map((group) => Math.min(...group.map((each) => timeOf(each, item))));
  return times.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), caller?.basis ?? 0);
}

function timeOf(step: Progress, item: Item | undefined): number {
  const own = itemOf(step.pass, item) ?? (item?.producer === step ? item.parent : undefined);
  const outcomes = own ? [step.pass?.outcomes.get(own)] : [...step.pass?.outcomes.values() ?? []];
  const times = outcomes.flatMap((outcome) =>
    outcome && letsOn(step, outcome) ? outcome.startedAt : []
  );
  return times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : Infinity;
}
