// A tool step's call, as the cache sees it.
import type { Call, Toolset } from "../../action/action.ts";
import { filesOf, plainValues } from "../../action/input/values.ts";
import { ValidationError } from "../../base/errors.ts";
import { sha256 } from "../../base/text/sha256.ts";
import { absolute, paths } from "../../host/path.ts";
import { optionalStat, stampOf } from "../../host/read.ts";

export interface Subject {
  readonly call: Call;
  readonly toolset: Toolset;
  /** The absolute path of the folder that it runs in. */
  readonly cwd: string;
  readonly stdin?: string;
  /** The variables that the workflow sets for it. */
  readonly env: Readonly<Record<string, string>>;
  readonly userSettings?: boolean;
}

/** The name of a call's temporary folder, which is new each time. */
const SCRATCH = /ukiryu-[\da-f]{8}-[\da-f]{4}/g;

/** Tells one call from another. It leaves out what is in the files, and gives no secret away. */
export function keyOf({ call, toolset, ...circumstances }: Subject): Promise<string> {
  const { name, implementation, version, definitionVersion, executable, source } = toolset;
  const { action, values, plan: { invocation, http } } = call;
  const stamps = [executable, source.path].map((path) => path && stampOf(optionalStat(path)));
  const tool = [name, implementation, version, definitionVersion, stamps];
  const planned = JSON.stringify([invocation, http]).replace(SCRATCH, "");
  return sha256(
    JSON.stringify([tool, action.name, plainValues(values), planned, circumstances]),
  );
}

/** The files and folders that it names, but for the folders that it only writes into. */
export function namedPaths({ call: { action, values, plan }, cwd }: Subject): string[] {
  const destinations = plan.destinations?.() ?? [];
  const { stdinFile } = plan.invocation;
  const named = filesOf(action, values)
    .filter(({ name, path }) => path !== "-" && !destinations.includes(name))
    .map(({ path }) => path);
  const all = stdinFile ? [...named, stdinFile] : named;
  return [...new Set(all.map((path) => absolute(paths.resolve(cwd, path))))];
}

/** Throws if no file would ever show that the call has to be made again. */
export function refuseUnsound(subject: Subject): void {
  const { call: { action, plan }, cwd, stdin } = subject;
  if (plan.writes(cwd).length > 0) return;
  if (action.effect === "write" || action.effect === "destructive") {
    throw uncacheable(action.title, "its definition does not say which files it writes");
  }
  if (namedPaths(subject).length === 0 && stdin === undefined) {
    throw uncacheable(
      action.title,
      "it names no file, so nothing would show that it is out of date",
    );
  }
}

export function uncacheable(title: string, reason: string): ValidationError {
  const message = `Cannot cache "${title}": ${reason}. Take "cache" off the step.`;
  return new ValidationError("invalid_option", message);
}
