// Where a path or a URL leads, from the file in which it is written.
import {
  type Document,
  type Fault,
  locate,
  type Path,
  valueAt,
} from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { isRemote } from "../../base/text/address.ts";
import { show } from "../../base/text/phrase.ts";
import { variable } from "../../host/environment.ts";
import { absolute, paths } from "../../host/path.ts";
import { realPath, statOf } from "../../host/read.ts";
import { pathFrom } from "../scripts.ts";
import { originOf } from "./merge.ts";

const BUNDLED = "visor://";
const BUNDLED_FOLDER = "UKIRYU_WORKFLOWS";

export function isAbsentDefault(written: unknown): boolean {
  return written === "default" && variable(BUNDLED_FOLDER) === undefined;
}

/** Whether it names a file that comes with Visor, and no folder is set for those. */
export function isAbsentBundle(written: unknown): boolean {
  return String(written).startsWith(BUNDLED) && variable(BUNDLED_FOLDER) === undefined;
}

/** The folder, or the URL of the folder, of the file that wrote the value at a path. */
export function folderAt(document: Document, path: Path): string {
  const { file } = originOf(document, path);
  // The name of a string has no folder in it, which leaves the current one.
  return isRemote(file) ? new URL(".", file).href : paths.dirname(absolute(file));
}

/** The absolute path or the URL that the text at a path means. Throws a `DefinitionError`. */
export function locationAt(document: Document, path: Path): string {
  const text = String(valueAt(document.data, path));
  const written = text === "default" ? `${BUNDLED}visor.yaml` : text;
  const folder = folderAt(document, path);
  const refuse = (message: string, suggestion?: string): never => {
    throw referenceError(document, { path, message, suggestion });
  };
  if (isRemote(folder) || isRemote(written)) {
    const base = isRemote(folder) ? folder : undefined;
    if (!URL.canParse(written, base)) refuse(`${show(written)} is not a URL`);
    const { href } = new URL(written, base);
    return isRemote(href)
      ? href
      : refuse(`A remote file cannot read ${show(written)}, a local one`);
  }
  if (!written.startsWith(BUNDLED)) return tidy(paths.resolve(folder, written));
  const name = written.slice(BUNDLED.length);
  const bundled = variable(BUNDLED_FOLDER) ?? refuse(
    `${show(written)} is a file that comes with Visor, and is not part of Ukiryu`,
    `Set ${BUNDLED_FOLDER} to a folder that has ${show(name)}.`,
  );
  if (paths.split(name).includes("..")) refuse(`${show(written)} leads out of ${BUNDLED_FOLDER}`);
  return absolute(paths.join(bundled, name));
}

export function referenceError(
  document: Document,
  fault: Omit<Fault, "rule"> & Partial<Fault>,
): Error {
  return invalidError([locate(document, { rule: "bad-reference", ...fault })]);
}

/** Takes each `..` out of a path. Past a link, only the system knows where one leads. */
function tidy(path: string): string {
  if (!paths.split(path).includes("..") || !statOf(path)) return path;
  const short = pathFrom(path, ".");
  return statOf(short) && realPath(short) === realPath(path) ? short : realPath(path);
}
