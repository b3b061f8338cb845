import { LIMITS } from "../../base/document/limits.ts";
import type { ToolFile } from "../../formats/format.ts";
import { optionalStat, readBounded } from "../../host/read.ts";
import type { Loaded } from "../../kinds/program/definition/load.ts";

const MOST_ENTRIES = 500;
const memory = new Map<string, { stamp: string; loaded: Loaded }>();

/** Files of other formats, with the stamps of all that they drew on. */
export const importedFiles: Map<string, { stamp: string; file: ToolFile }> = new Map();

/** What each pipe held, by its full path. Nothing, if that was over the limit. */
export const heldPipes: Map<string, Uint8Array | undefined> = new Map();

/** A pipe can be read only once, so a caller that will come back to a file keeps what it held. */
export function holdIfPipe(path: string): void {
  if (!heldPipes.has(path) && isPipe(path)) heldPipes.set(path, readBounded(path, LIMITS.bytes));
}

export function isPipe(path: string): boolean {
  const info = optionalStat(path);
  return info !== undefined && !info.isFile && !info.isDirectory;
}

/** The definition that was last loaded for a key, if its stamp is unchanged; else a fresh one. */
export async function remembered(
  key: string,
  stamp: string,
  load: () => Promise<Loaded>,
): Promise<Loaded> {
  const known = memory.get(key);
  if (known?.stamp === stamp) return known.loaded;
  const loaded = await load();
  if (memory.size >= MOST_ENTRIES) memory.delete(memory.keys().next().value!);
  // The stamp says nothing about the files that a composed definition drew on.
  if (!loaded.isComposed) memory.set(key, { stamp, loaded });
  return loaded;
}

export function forgetDefinitions(): void {
  memory.clear();
  importedFiles.clear();
  heldPipes.clear();
}
