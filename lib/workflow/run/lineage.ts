// What a workflow takes from a run that calls it as a tool. It rides on the call's options.
import type { ExecuteOptions } from "../../action/options.ts";
import { associationOf } from "../scope/permissions.ts";
import type { RunSettings } from "./settings.ts";

type Inheritance = Pick<RunSettings, "brake" | "association">;

const CALLER = Symbol("caller");

/** To be spread into the options of a step's call. */
export function bequestOf(settings: RunSettings): object | undefined {
  const { brake, context, association } = settings;
  return brake || context || association ? { [CALLER]: settings } : undefined;
}

export function inheritedFrom(options: ExecuteOptions & { [CALLER]?: RunSettings }): Inheritance {
  const settings = options[CALLER];
  return settings ? { brake: settings.brake, association: associationOf({ settings }) } : {};
}
