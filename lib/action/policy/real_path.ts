import { absolute, paths } from "../../host/path.ts";
import { namesIn, statOf } from "../../host/read.ts";
import { trailOf } from "../../host/sandbox/trail.ts";

/**
 * Where the system would end up for a path, through every link, whether or not its end exists.
 * Nothing, for a loop of links.
 */
export function realPathOf(path: string): string | undefined {
  return trailOf(path).end;
}

/** The path as a tool reads it that drops each `name/..` without looking for a link. */
export function tidied(path: string): string {
  const [root, ...names] = paths.split(absolute(path));
  const kept: string[] = [];
  for (const name of names) name === ".." ? kept.pop() : kept.push(name);
  return paths.join(root, ...kept);
}

/** What `isInside` needs to know of a disk. */
export interface Disk {
  exists(path: string): boolean;
  namesIn(folder: string): readonly string[];
}

const THIS_DISK: Disk = { exists: (path) => statOf(path) !== undefined, namesIn };

/** Whether one real path is another, or lies below it. Each disk is asked how it reads a name. */
export function isInside(path: string, folder: string, disk: Disk = THIS_DISK): boolean {
  const [root, ...names] = paths.split(path);
  const [ownRoot, ...own] = paths.split(folder);
  return folded(root) === folded(ownRoot) && own.length <= names.length &&
    own.every((name, depth) =>
      name === names[depth] ||
      isSameName([name, names[depth]], paths.join(root, ...own.slice(0, depth)), disk)
    );
}

function isSameName(spellings: readonly [string, string], parent: string, disk: Disk): boolean {
  if (folded(spellings[0]) !== folded(spellings[1])) return false;
  const found = spellings.filter((name) => disk.exists(paths.join(parent, name))).length;
  // With neither there, the disk cannot be asked. Only a guarded path can be absent, so it is kept.
  if (found < 2) return found === 0;
  const listed = disk.namesIn(parent);
  return listed.length > 0 && !spellings.every((name) => listed.includes(name));
}

/** Disks may ignore case, how an accent is encoded, and dots and spaces at the end. */
function folded(name: string): string {
  return name.normalize().toUpperCase().toLowerCase().replace(/(?<=[^. ])[. ]+$/, "");
}
