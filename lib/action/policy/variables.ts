import { variable } from "../../host/environment.ts";
import type { Policy } from "./types.ts";

/** What programs need in order to start, and what says nothing secret. */
const BASIC_VARIABLES = [
  ...["PATH", "HOME", "USER", "LOGNAME", "TMPDIR", "TZ", "LANG", "LC_ALL", "LC_CTYPE"],
  ...[
    "SystemRoot",
    "SystemDrive",
    "ComSpec",
    "PATHEXT",
    "TEMP",
    "TMP",
    "USERPROFILE",
    "APPDATA",
    "LOCALAPPDATA",
  ],
];

/** Those of our variables that a call may see. */
export function variablesUnder({ passEnv = [] }: Policy): Record<string, string> {
  const entries = [...BASIC_VARIABLES, ...passEnv].map((name) => [name, variable(name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
