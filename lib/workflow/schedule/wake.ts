// Puts steps in line: those that a run starts with, and those that routing asks for.
import { isUnderWay, type Progress, type Schedule } from "./state.ts";

/** Those that come first in the list go first within a level. */
export function wake(schedule: Schedule, steps: readonly Progress[]): void {
  const wave = schedule.wave++;
  const levels = levelsOf(steps);
  steps.forEach((step, order) => {
    step.status = "waiting";
    step.isHeld = false;
    step.passedOverBy = undefined;
    step.rank = [wave, levels.get(step) ?? 0, order];
  });
  for (const step of new Set(steps.flatMap((step) => [step, ...step.dependents]))) {
    // A step that is open, and has sent for this one, is waiting for it.
    const sender = step.summons?.by.status === "open" ? step.summons.by : undefined;
    step.blockers = new Set(
      [...step.dependencies].filter((each) => isUnderWay(each) && each !== sender),
    );
    offer(schedule, step);
  }
}

/** Tells those that wait for a step that it has ended. */
export function release(schedule: Schedule, step: Progress, waiting: readonly Progress[]): void {
  for (const dependent of waiting) {
    if (dependent.blockers.delete(step)) offer(schedule, dependent);
  }
}

export function mayOpen({ status, blockers, isHeld }: Progress): boolean {
  return status === "waiting" && blockers.size === 0 && !isHeld;
}

function offer({ ready }: Schedule, step: Progress): void {
  if (mayOpen(step)) ready.add(step.rank, { step, rank: step.rank });
}

/** The longest chain that leads to each step, among these steps alone. */
function levelsOf(steps: readonly Progress[]): Map<Progress, number> {
  const members = new Set(steps);
  const unplaced = new Map(
    steps.map((step) => [step, [...step.dependencies].filter((each) => members.has(each)).length]),
  );
  const levels = new Map(steps.filter((step) => !unplaced.get(step)).map((step) => [step, 0]));
  // A map's loop also visits what is added to it, so this goes level by level.
  for (const [step, level] of levels) {
    for (const dependent of step.dependents.filter((each) => members.has(each))) {
      const left = unplaced.get(dependent)! - 1;
      unplaced.set(dependent, left);
      if (left === 0) levels.set(dependent, level + 1);
    }
  }
  return levels;
}
