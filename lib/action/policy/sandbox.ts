// What the operating system is to hold a call to, under a policy that asks for that.
import { stateFolder } from "../../host/environment.ts";
import { absolute, DATA_FILE, paths } from "../../host/path.ts";
import { namesIn, statOf } from "../../host/read.ts";
import { installedOnPath } from "../../host/sandbox/on_path.ts";
import type { Sandbox } from "../../host/sandbox/types.ts";
import { ownPaths, rootsOf } from "./fence.ts";
import { permits } from "./needs.ts";
import { isInside, realPathOf } from "./real_path.ts";
import type { Policy } from "./types.ts";

export interface Reach {
  /** Whether it is declared to change nothing. */
  readonly isReading?: boolean;
  /** The files and folders that the caller's tools are defined in. */
  readonly sources?: readonly string[];
  /** The absolute paths that it names. */
  readonly named?: readonly string[];
}

/** Nothing, unless the policy asks for a sandbox. */
export function sandboxUnder(policy: Policy | undefined, reach: Reach = {}): Sandbox | undefined {
  if (!policy?.sandbox) return undefined;
  const { isReading, sources = [], named = [] } = reach;
  const roots = rootsOf(policy);
  const inRoots = (all: readonly (string | undefined)[]): string[] =>
    [...new Set(all.flatMap((path) => path && realPathOf(path) || []))]
      .filter((path) => roots.some((root) => isInside(path, root))).sort();
  const mayWrite = !isReading && permits(policy, "write");
  const definitions = inRoots(sources.flatMap((source) => definitionsIn(source, roots)));
  const guarded = (): string[] => {
    const own = ownPaths(policy);
    return inRoots([
      ...own,
      ...roots.filter((root) => own.some((path) => isInside(root, path))),
      ...definitions,
      // We start what is on PATH outside the sandbox: bubblewrap, and a tool to ask its version.
      ...installedOnPath(),
      ...permits(policy, "execute") ? [] : repositoriesAround([...roots, ...inRoots(named)]),
    ]);
  };
  return {
    roots: (policy.roots ?? ["."]).map(absolute),
    mayWrite,
    mayConnect: permits(policy, "network"),
    guarded: mayWrite ? guarded() : [],
    definitions,
    // The journal has what other runs were given, and what they printed.
    hidden: inRoots([stateFolder()]),
  };
}

/** A root must stay writable, so of one that is also a source only the definitions are guarded. */
function definitionsIn(source: string, roots: readonly string[]): string[] {
  const real = realPathOf(source);
  if (!real || !statOf(real)) return [];
  const held = roots.filter((root) => isInside(root, real));
  if (held.length === 0) return [real];
  return held.flatMap((root) =>
    namesIn(root).filter((name) => DATA_FILE.test(name))
      .map((name) => paths.join(root, name)).filter(statOf)
  );
}

/** The repositories' own folders in these places, and in the folders above them. */
function repositoriesAround(places: readonly string[]): string[] {
  const folders = new Set(places);
  for (const folder of folders) folders.add(paths.dirname(folder));
  return [...folders].flatMap((folder) => [".git", ".hg"].map((name) => paths.join(folder, name)))
    .filter(statOf);
}
