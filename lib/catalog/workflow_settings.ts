import { absolute } from "../host/path.ts";
import type { FormatOptions } from "../formats/format.ts";
import { rootsOf } from "../action/policy/fence.ts";
import type { RunSettings } from "../workflow/run/settings.ts";
import { finderFor } from "./open.ts";
import { formatOptionsIn } from "./register/leads.ts";
import type { Scope } from "./register/registers.ts";

/** What a run is handed, with the catalog behind `openTool`. */
export function settingsFor(options: Partial<RunSettings> & Scope & FormatOptions): RunSettings {
  const formats = { ...formatOptionsIn(options), ...options.formats };
  const { register, definitions, system, policy } = options;
  return {
    ...options,
    formats,
    cwd: absolute(options.cwd ?? (policy ? rootsOf(policy)[0] : ".")),
    openTool: options.openTool ?? finderFor({ ...formats, register, definitions, system, policy }),
  };
}
