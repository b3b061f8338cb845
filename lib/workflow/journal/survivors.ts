// The processes of a killed run's unfinished tasks, which must not go on beside their second try.
import { either, show } from "../../base/text/phrase.ts";
import { endOrphans } from "../../host/process/orphans.ts";
import { markerName, markerValue } from "../run/lineage.ts";
import type { Row, Store } from "./store.ts";

/** The run, since it was last begun or resumed. */
interface Stretch {
  readonly marker: string;
  readonly steps: Set<string>;
  /** The marker's values for the tasks that ended. */
  readonly ended: Set<string>;
}

/** Ends them, as Ctrl-C would have, and gives a sentence for the user. */
export async function endSurvivors(store: Store, row: Row): Promise<string> {
  const { marker, steps, ended } = lastStretch(store, row);
  // A task's start is stored a moment late, so it is the lack of an end that tells.
  const values = await endOrphans(marker, (value) => !ended.has(value));
  if (!values) return "If a step's process outlived it, that work now runs twice at once.";
  const names = [...steps]
    .filter((step) => values.some((value) => value.startsWith(markerValue(step))))
    .map((step) => show(step));
  if (names.length === 0) return "What was under way starts again.";
  return `The processes that it left of ${
    either(names, "and")
  } were ended, and that work starts again.`;
}

function lastStretch(store: Store, row: Row): Stretch {
  const from = (serial: number): Stretch => ({
    marker: markerName(row.id, serial),
    steps: new Set(),
    ended: new Set(),
  });
  let [stretch, serial] = [from(0), 0];
  for (const event of store.eventsOf(row)) {
    if (event.type === "run_started") {
      if (!event.within) stretch = from(serial);
      for (const { name } of event.steps) stretch.steps.add(name);
    }
    if (event.type === "task_ended") stretch.ended.add(markerValue(event.task.step, event.task.id));
    serial++;
  }
  return stretch;
}
