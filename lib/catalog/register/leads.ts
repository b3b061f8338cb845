// Finds the files of other formats in a register, without parsing any.
import { DATA_LIMITS, LIMITS } from "../../base/document/limits.ts";
import { decodeLoosely } from "../../base/encoding/loosely.ts";
import { DefinitionLoadError, UkiryuError, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { type FormatName, formatOf } from "../../formats/tell.ts";
import { DATA_FILE, paths } from "../../host/path.ts";
import { namesIn, optionalStat, readBounded, realPath } from "../../host/read.ts";
import { stemOf } from "./files.ts";
import type { Lead } from "./types.ts";

const DEEPEST = 5;
const MOST_ENTRIES = 20_000;

/** Nothing for a file of our own format, or one that cannot be read. To look at a pipe would empty it. */
export function formatAt(path: string): FormatName | undefined {
  return optionalStat(path)?.isFile ? formatOf(textOf(path)) : undefined;
}

/** The text of a pipe that proves to be of another format cannot be used. */
export function refuseOtherFormat(path: string, text: string): void {
  if (!formatOf(text)) return;
  const problem = `Cannot read ${show(path, 300)}: only our own format can come through a pipe.`;
  throw new DefinitionLoadError("definition_unreadable", `${problem} Save it to a file.`);
}

/** Those of a caller's options that say how such a file is read. */
export function formatOptionsIn(options: FormatOptions): FormatOptions {
  const { allowRemote, trustTemplates, installEnvironment, baseUrl, serverVariables } = options;
  return { allowRemote, trustTemplates, installEnvironment, baseUrl, serverVariables };
}

/** The files of other formats in and below a folder: all, or those that may have a tool of this name. */
export function leadsUnder(folder: string, name?: string): Lead[] {
  return documentsUnder(folder).flatMap((path): Lead[] => {
    const called = nameOfFile(path);
    const isNamed = name === undefined || name === called;
    if (!isNamed && optionalStat(path)!.size > LIMITS.bytes) return [];
    const text = textOf(path);
    const format = formatOf(text);
    if (format === "openapi") return isNamed ? [{ path, name: called }] : [];
    // A Visor file may have the tool from one that it extends.
    return format && (isNamed || format === "visor" || text.includes(name)) ? [{ path }] : [];
  });
}

/** A file that is named as any of its kind would be goes by its folder's name. */
export function nameOfFile(path: string): string {
  const stem = stemOf(path);
  const isGeneric = /^(?:v?\d[\d.]*|generic|definition|openapi|swagger)$/.test(stem);
  return isGeneric ? paths.basename(paths.dirname(path)) : stem;
}

/** The nearest come first. A folder that links lead to is looked in once. */
function documentsUnder(root: string): string[] {
  const documents: string[] = [];
  const folders = [{ folder: root, depth: 0 }];
  const seen = new Set<string>();
  let entries = 0;
  for (const { folder, depth } of folders) {
    if (!optionalStat(folder)?.isDirectory || seen.has(realPath(folder))) continue;
    seen.add(realPath(folder));
    for (const name of namesIn(folder).filter(isSought)) {
      if (++entries > MOST_ENTRIES) throw tooMany(root);
      const path = paths.join(folder, name);
      if (DATA_FILE.test(name) && optionalStat(path)?.isFile) documents.push(path);
      else if (depth < DEEPEST) folders.push({ folder: path, depth: depth + 1 });
    }
  }
  return documents;
}

function isSought(name: string): boolean {
  return /^\.(?:mcp\.json|visor\.ya?ml)$/.test(name) || !/^\.|^node_modules$/.test(name);
}

function tooMany(root: string): ValidationError {
  const problem = `${show(root, 300)} holds over ${MOST_ENTRIES} files, too many for a register.`;
  return new ValidationError("invalid_option", `${problem} Name the folder of the definitions.`);
}

function textOf(path: string): string {
  try {
    return decodeLoosely(readBounded(path, DATA_LIMITS.bytes) ?? new Uint8Array());
  } catch (error) {
    // Whoever reads the file in earnest will say why it cannot be read.
    if (error instanceof UkiryuError) return "";
    throw error;
  }
}
