// Files of other formats, remembered until they change.
import type { Document } from "../../base/document/document.ts";
import type { Source } from "../../base/document/source.ts";
import type { FormatOptions, Reading, ToolFile } from "../../formats/format.ts";
import { FORMATS, recallFile } from "../../formats/formats.ts";
import { type FormatName, formatOf } from "../../formats/tell.ts";
import { absolute } from "../../host/path.ts";
import { optionalStat, stampOf } from "../../host/read.ts";
import { formatAt, formatOptionsIn } from "../register/leads.ts";
import { importedFiles } from "../register/memory.ts";

const MOST_FILES = 500;

/** Nothing, if the file is of our own format or of none. */
export async function readImported(
  file: string,
  options: FormatOptions,
  type: Source["type"] = "file",
): Promise<ToolFile | undefined> {
  const path = absolute(file);
  const key = JSON.stringify([path, type, formatOptionsIn(options)]);
  const known = importedFiles.get(key);
  if (known && known.stamp === stampsOf([path, ...known.file.needs ?? []])) return known.file;

  const info = optionalStat(path);
  const source = { type, path, mtime: info?.mtime ?? undefined };
  const reading = { ...formatOptionsIn(options), source };
  const read = await recallFile(path, reading) ?? await readAfresh(path, reading);
  if (!read) return undefined;
  if (importedFiles.size >= MOST_FILES) importedFiles.clear();
  importedFiles.set(key, { file: read, stamp: stampOf(info) + stampsOf(read.needs ?? []) });
  return read;
}

/** The same for text. */
export async function parseImported(text: string, reading: Reading): Promise<ToolFile | undefined> {
  const format = formatOf(text);
  if (!format) return undefined;
  const { parseData } = await import("../../base/document/yaml.ts");
  return await readAs(format, parseData(text, "<string>"), reading);
}

async function readAfresh(path: string, reading: Reading): Promise<ToolFile | undefined> {
  const format = formatAt(path);
  if (!format) return undefined;
  const { readData } = await import("../../host/document.ts");
  return await readAs(format, readData(path), reading);
}

async function readAs(format: FormatName, document: Document, reading: Reading): Promise<ToolFile> {
  const file = await (await FORMATS[format].read()).default.read(document, reading);
  const { hasSteps, hasTests, tools } = file;
  if (!hasSteps && !hasTests && !tools.some(({ isWorkflow }) => isWorkflow)) return file;
  return await (await import("../workflow_tools.ts")).withWorkflows(file, document, reading);
}

function stampsOf(paths: readonly string[]): string {
  return paths.map((path) => stampOf(optionalStat(path))).join("");
}
