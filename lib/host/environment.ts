import { UkiryuError } from "../base/errors.ts";
import { paths } from "./path.ts";
import { isGranted, rethrowIfDenied } from "./permissions.ts";
import { PLATFORM } from "./platform.ts";
import { runtime } from "./runtime/current.ts";

/** Reads an environment variable. An empty one counts as unset. */
export type Environment = (name: string) => string | undefined;

const MAY_READ_ALL = isGranted({ name: "env" });

/** A variable that we can do without: unset when we may not read it. */
export const variable: Environment = (name) =>
  MAY_READ_ALL || isGranted({ name: "env", variable: name })
    ? runtime.variable(name) || undefined
    : undefined;

/** A variable that we need. */
export const neededVariable: Environment = (name) => {
  try {
    return runtime.variable(name) || undefined;
  } catch (error) {
    rethrowIfDenied(error, `read ${name}`, "--allow-env");
    throw error;
  }
};

/** Even if it is empty. False when we may not read them all, as none can then be dropped. */
export function isSet(name: string): boolean {
  return MAY_READ_ALL && runtime.variable(name) !== undefined;
}

/** None, when we may not read them all. */
export function allVariables(): Record<string, string> {
  return MAY_READ_ALL ? runtime.variables() : {};
}

export function without(
  variables: Readonly<Record<string, string>>,
  names: readonly string[] = [],
): Record<string, string> {
  return Object.fromEntries(Object.entries(variables).filter(([name]) => !names.includes(name)));
}

export function temporaryRoot(): string {
  const names = PLATFORM === "windows" ? ["TMP", "TEMP", "USERPROFILE"] : ["TMPDIR"];
  return names.map(variable).find(Boolean) ?? "/tmp";
}

export function homeFolder(): string | undefined {
  return PLATFORM === "windows" ? variable("USERPROFILE") ?? variable("HOME") : variable("HOME");
}

/** Where the config and the aliases are kept: the gem's folder, so that its config carries over. */
export function settingsFolder(): string | undefined {
  const home = homeFolder();
  return home && paths.join(home, ".ukiryu");
}

export function cacheFolder(): string | undefined {
  const home = homeFolder();
  const usual = PLATFORM === "windows"
    ? variable("LOCALAPPDATA")
    : home && paths.join(home, PLATFORM === "macos" ? "Library/Caches" : ".cache");
  return oursIn(variable("XDG_CACHE_HOME"), usual);
}

/** Where sessions and prompt overrides are kept. Unlike the cache, they cannot be made again. */
export function stateFolder(): string | undefined {
  const home = homeFolder();
  const below = PLATFORM === "macos" ? "Library/Application Support" : ".local/state";
  const usual = PLATFORM === "windows" ? variable("APPDATA") : home && paths.join(home, below);
  return oursIn(variable("XDG_STATE_HOME"), usual);
}

/** Our folder in the first of these that is an absolute path. */
function oursIn(...bases: (string | undefined)[]): string | undefined {
  const base = bases.find((path) => path && paths.isAbsolute(path));
  return base && paths.join(base, "ukiryu");
}

/** A folder of the user's that we are about to write to. */
export function ownFolder(path: string | undefined): string {
  if (path) return path;
  throw new UkiryuError(
    "file_error",
    "Cannot find the home folder. Set HOME (on Windows, USERPROFILE).",
  );
}
