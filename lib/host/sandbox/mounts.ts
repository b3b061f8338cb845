// The file system of a sandbox, as bubblewrap's arguments.
import { homeFolder } from "../environment.ts";
import { paths } from "../path.ts";
import { optionalStat } from "../read.ts";
import { installationsOf, realHome } from "./installation.ts";
import { systemPaths } from "./system.ts";
import { isWithin, type Link, trailOf } from "./trail.ts";
import type { Sandbox } from "./types.ts";

/** A folder that only the sandbox has. */
export const OWN_FOLDER = "/dev/ukiryu";

/** Deno keeps /sys from the installed command, so it is left to bubblewrap to look for this. */
const PROCESSORS = "/sys/devices/system/cpu";

/** `private` is empty and goes with the sandbox. `blank` is empty and stays so. */
type Access = "read" | "write" | "private" | "blank";

export interface Layout {
  readonly words: readonly string[];
  readonly home: string;
  readonly temporary: string;
}

export function layOut(sandbox: Sandbox, executable: string): Layout {
  const mounts = new Map<string, Access>();
  const links: Link[] = [];
  const follow = (path: string): string[] => {
    const trail = trailOf(path);
    if (!trail.end || !optionalStat(trail.end)) return [];
    links.push(...trail.links);
    return [trail.end];
  };
  const roots = sandbox.roots.flatMap(follow);
  const installed = installationsOf([executable, ...sandbox.programs ?? []], roots);
  const shown = outermost([...systemPaths(sandbox.mayConnect), ...installed].flatMap(follow))
    .filter((path) => !isWithin(path, roots));
  const real = [...shown, ...roots];
  for (const path of shown) mounts.set(path, "read");
  for (const root of roots) mounts.set(root, sandbox.mayWrite ? "write" : "read");

  // Each keeps its usual path if it can, since programs find parts of themselves from there.
  const makePrivate = (usual: string | undefined, name: string): string => {
    const isFree = usual && usual !== "/" && !isWithin(usual, [...roots, "/dev", "/proc"]) &&
      (!isWithin(usual, shown) || isTuckedAway(usual));
    const path = isFree ? usual : `${OWN_FOLDER}/${name}`;
    mounts.set(path, "private");
    return path;
  };
  const [home, temporary] = [makePrivate(realHome(), "home"), makePrivate("/tmp", "tmp")];
  follow(homeFolder() ?? "/");

  if (sandbox.mayWrite) guard(sandbox, roots, mounts);
  for (const path of sandbox.hidden) if (optionalStat(path)) mounts.set(path, "blank");
  for (const path of sandbox.scratch ? follow(sandbox.scratch) : []) mounts.set(path, "write");
  const missing = links.filter(({ path }) => !isWithin(path, [...real, "/dev", "/proc"]));
  return { words: wordsFor(mounts, missing), home, temporary };
}

/** A home such as /usr/home/ann is to be covered. One such as /usr/sbin is the system itself. */
function isTuckedAway(home: string): boolean {
  return home.split("/").length > 3 && optionalStat(home) !== undefined;
}

function outermost(all: readonly string[]): string[] {
  const kept: string[] = [];
  for (const path of all.toSorted()) if (!isWithin(path, kept)) kept.push(path);
  return kept;
}

function guard({ guarded }: Sandbox, roots: readonly string[], mounts: Map<string, Access>): void {
  const kept = outermost(guarded);
  for (const path of kept) mounts.set(path, optionalStat(path) ? "read" : "blank");
  // A mount cannot be renamed. Any other folder on the way could be, and another put in its place.
  for (const path of [...kept, ...roots]) {
    for (let up = paths.dirname(path); up !== "/" && isWithin(up, roots); up = paths.dirname(up)) {
      if (mounts.has(up) || isWithin(up, kept)) continue;
      mounts.set(up, optionalStat(up) ? "write" : "blank");
    }
  }
}

/** A folder is mounted before what lies in it, and made read-only after. */
function wordsFor(mounts: ReadonlyMap<string, Access>, links: readonly Link[]): string[] {
  const mount = (path: string): string[] => {
    const access = mounts.get(path);
    if (access === "private" || access === "blank") return ["--tmpfs", path];
    return [access === "write" ? "--bind" : "--ro-bind", path, path];
  };
  const ordered = [...mounts.keys()].sort();
  const targets = new Map(links.map(({ path, target }) => [path, target]));
  // Root may write the kernel's settings in /proc with no capability at all.
  const sealed = ["/proc", ...ordered.filter((path) => mounts.get(path) === "blank")];
  return [
    ...mounts.has("/") ? mount("/") : [],
    ...["--proc", "/proc", "--dev", "/dev", "--ro-bind-try", PROCESSORS, PROCESSORS],
    ...ordered.filter((path) => path !== "/").flatMap(mount),
    ...[...targets].flatMap(([path, target]) => ["--symlink", target, path]),
    ...[...sealed, ...mounts.has("/") ? [] : ["/"]].flatMap((path) => ["--remount-ro", path]),
  ];
}
