// What a run hands down in the options of a call: to a process, or to a workflow that is a tool.
import type { ExecuteOptions } from "../../action/options.ts";
import { shortHash } from "../../base/text/hash.ts";
import { associationOf } from "../scope/permissions.ts";
import type { RunSettings } from "./settings.ts";

type Inheritance = Pick<RunSettings, "brake" | "association">;

const CALLER = Symbol("caller");
const MARKER = "UKIRYU_TASK_";

/** To be spread into the options of a step's call. */
export function bequestOf(settings: RunSettings): object | undefined {
  const { brake, context, association } = settings;
  return brake || context || association ? { [CALLER]: settings } : undefined;
}

export function inheritedFrom(options: ExecuteOptions & { [CALLER]?: RunSettings }): Inheritance {
  const settings = options[CALLER];
  return settings ? { brake: settings.brake, association: associationOf({ settings }) } : {};
}

/** The variable that marks a run's processes. `serial` is how many events it had beforehand. */
export function markerName(run: string, serial: number): string {
  return `${MARKER}${run}_${serial}`;
}

/** With no task, it is how the values of all that step's tasks start. */
export function markerValue(step: string, task?: string): string {
  return shortHash(step) + (task === undefined ? "" : shortHash(task));
}

/** A caller's marker is no setting: it differs in each run, and would spoil the cache's keys. */
export function withMarkerApart(settings: RunSettings): RunSettings {
  const entries = Object.entries(settings.env ?? {});
  const marker = entries.find(([name]) => name.startsWith(MARKER));
  if (!marker) return settings;
  const env = Object.fromEntries(entries.filter((entry) => entry !== marker));
  return { markerOf: () => Object.fromEntries([marker]), ...settings, env };
}
