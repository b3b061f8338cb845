import { DATA_FILE, paths } from "../../host/path.ts";
import { namesIn, statOf } from "../../host/read.ts";

const EXTENSION = /\.ya?ml$/i;

/** The YAML files in a folder, by full path. Hidden ones are editors' and archivers' litter. */
export function yamlFilesIn(folder: string): string[] {
  return namesIn(folder).filter((name) => EXTENSION.test(name) && !name.startsWith("."))
    .map((name) => paths.join(folder, name));
}

export function foldersIn(folder: string): string[] {
  return namesIn(folder).filter((name) => !name.startsWith("."))
    .map((name) => paths.join(folder, name)).filter((path) => statOf(path)?.isDirectory);
}

/** The YAML files in a folder and in those below it, as deep as a register goes. */
export function yamlFilesUnder(folder: string, depth = 3): string[] {
  const below = depth > 0 ? foldersIn(folder) : [];
  return [...yamlFilesIn(folder), ...below.flatMap((inner) => yamlFilesUnder(inner, depth - 1))];
}

/** A file's name without its YAML or JSON extension. */
export function stemOf(path: string): string {
  return paths.basename(path).replace(DATA_FILE, "");
}

/** The YAML file at this path, whichever of the extensions it was saved with. */
export function findYaml(path: string): string | undefined {
  if (statOf(path)?.isFile) return path;
  return yamlFilesIn(paths.dirname(path)).find((file) => stemOf(file) === stemOf(path));
}

/** Whether a name can be a folder's, and so cannot lead out of a register. */
export function isPlainName(name: string): boolean {
  return /^[\w+][\w.+-]*$/.test(name);
}
