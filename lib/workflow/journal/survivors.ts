// The processes of a killed run's unfinished tasks. They are looked for, and never signalled.
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { hasInEnvironment, listProcesses } from "../../host/process/table.ts";
import { pause } from "../../host/timer.ts";
import type { Task } from "../events.ts";
import { markerName, markerValue } from "../run/lineage.ts";
import type { Row, Store } from "./store.ts";

/** Most end by themselves, as soon as they write to the pipe that nobody reads. */
const GRACE_MS = 2000;
const POLL_MS = 100;
/** Where there is no /proc, each look is a run of `ps`. */
const LOOKS_AT_ONCE = 16;

/** The run, since it was last begun or resumed. */
interface Stretch {
  readonly marker: string;
  /** The tasks that ended, for each step. */
  readonly ended: Map<string, Task[]>;
}

/** Throws while there are any. False, if this system cannot tell. */
export async function refuseSurvivors(store: Store, row: Row): Promise<boolean> {
  const stretch = lastStretch(store, row);
  const deadline = performance.now() + GRACE_MS;
  while (true) {
    const isLate = performance.now() >= deadline;
    const survivors = await survivorsOf(stretch);
    if (!survivors?.size) return survivors !== undefined;
    if (isLate) throw refusal(row, survivors);
    await pause(POLL_MS);
  }
}

function lastStretch(store: Store, row: Row): Stretch {
  let stretch: Stretch = { marker: markerName(row.id, 0), ended: new Map() };
  let serial = 0;
  for (const event of store.eventsOf(row)) {
    if (event.type === "run_started") {
      if (!event.within) stretch = { marker: markerName(row.id, serial), ended: new Map() };
      for (const { name } of event.steps) stretch.ended.set(name, stretch.ended.get(name) ?? []);
    }
    if (event.type === "task_ended") stretch.ended.get(event.task.step)?.push(event.task);
    serial++;
  }
  return stretch;
}

/** The step of each, by process id. */
async function survivorsOf(stretch: Stretch): Promise<Map<number, string> | undefined> {
  const table = await listProcesses();
  if (!table) return undefined;
  const pids = table.map(({ pid }) => pid);
  const survivors = new Map<number, string>();
  while (pids.length > 0) {
    await Promise.all(
      pids.splice(0, LOOKS_AT_ONCE).map(async (pid) => {
        const step = await unfinishedStepOf(pid, stretch);
        if (step !== undefined) survivors.set(pid, step);
      }),
    );
  }
  return survivors;
}

/** A task's start is stored a moment late, so it is the lack of an end that tells. */
async function unfinishedStepOf(pid: number, stretch: Stretch): Promise<string | undefined> {
  const bears = (value: string): Promise<boolean> =>
    hasInEnvironment(pid, `${stretch.marker}=${value}`);
  if (!await bears("")) return undefined;
  for (const [step, tasks] of stretch.ended) {
    if (!await bears(markerValue(step))) continue;
    for (const { id } of tasks) if (await bears(markerValue(step, id))) return undefined;
    // It may have matched no task only because it has gone.
    return await bears("") ? step : undefined;
  }
}

function refusal({ id }: Row, survivors: ReadonlyMap<number, string>): ValidationError {
  const steps = [...new Set(survivors.values())].map((step) => show(step)).join(", ");
  return new ValidationError(
    "precondition_failed",
    `Cannot resume run ${id}: it was killed, but processes of ${steps} are still running. ` +
      `Wait for them, or end them with: kill ${[...survivors.keys()].join(" ")}`,
  );
}
