// The files that an entry of `imports` with a `*` in it means.
import { wildcard } from "../../base/text/pattern.ts";
import { isFile } from "../../formats/scripts.ts";
import { paths } from "../../host/path.ts";
import { linkAt, namesIn, optionalStat } from "../../host/read.ts";

/** `pattern` is absolute. `*` stays within a name, and `**` is any folders. Sorted. */
export function filesMatching(pattern: string): string[] {
  const [root, ...parts] = paths.split(pattern);
  let found = [root];
  for (const part of parts) found = found.flatMap((folder) => matchesIn(folder, part));
  return [...new Set(found)].filter(isFile).sort();
}

function matchesIn(folder: string, part: string): string[] {
  if (part === "**") return foldersFrom(folder);
  if (!part.includes("*")) return [paths.join(folder, part)];
  const pattern = wildcard(part);
  return namesIn(folder)
    .filter((name) => pattern.test(name) && name.startsWith(".") === part.startsWith("."))
    .map((name) => paths.join(folder, name));
}

/** It follows no link, as one could lead back up. */
function foldersFrom(top: string): string[] {
  const folders = [top];
  for (const folder of folders) {
    for (const path of matchesIn(folder, "*")) {
      if (optionalStat(path)?.isDirectory && linkAt(path) === undefined) folders.push(path);
    }
  }
  return folders;
}
