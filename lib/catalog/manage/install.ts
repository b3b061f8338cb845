// Installs a file of another format. It is copied as it is, with the files that it needs.
import { refuseFaulty } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Declared, ToolFile } from "../../formats/format.ts";
import { absolute, paths } from "../../host/path.ts";
import { namesIn, readBytes, statOf } from "../../host/read.ts";
import { makeFolder, openWriter, removeTree, writeAtomically } from "../../host/write.ts";
import { findingsOf, pickTool } from "../imported/open.ts";
import { providerAt } from "../providers.ts";
import { yamlFilesUnder } from "../register/files.ts";
import { RECEIPT, type Receipt, RECEIPT_FORMAT } from "../register/receipt.ts";

export interface Installing {
  /** The folder of the tool of this name. It throws if the name cannot be one. */
  folderFor(name: string): string;
  readonly name?: string;
  readonly tool?: string;
  readonly force?: boolean;
}

/** Installs each tool of the file, or the one that is asked for. Returns the copies' paths. */
export function installImported(path: string, file: ToolFile, options: Installing): string[] {
  const targets = chosen(path, file, options).map(({ name, tool }) => ({
    folder: options.folderFor(options.name ?? name),
    tool,
  }));
  for (const { folder } of targets) claim(folder, options.force);
  const files = [...new Set([absolute(path), ...file.needs ?? []])]
    .filter((each) => statOf(each)?.isFile);
  return targets.map(({ folder, tool }) => install(files, folder, tool));
}

function chosen(
  path: string,
  file: ToolFile,
  options: Installing,
): { name: string; tool?: string }[] {
  refuseFaulty(file.findings);
  const provider = file.tools.length === 0 && providerAt(path);
  if (provider) return [{ name: `${provider}-provider` }];
  const takesAll = file.tools.length > 0 && (options.tool ?? options.name) === undefined;
  // A file of tools is often `visor.yaml` or `git.yaml`, and its steps must not take such a name.
  const isNameless = (tool: Declared): boolean =>
    file.tools.length > 1 && !!tool.isWholeFile && tool.keys?.id === undefined;
  const tools = takesAll
    ? file.tools.filter((tool) => !isNameless(tool))
    : [pickTool(file, options.tool, path)];
  refuseFaulty(findingsOf(file, ...tools));
  return tools.map(({ name }) => ({ name, tool: name }));
}

function claim(folder: string, force = false): void {
  if (yamlFilesUnder(folder, 1).length > 0) throw nameTaken(folder);
  if (force || !statOf(paths.join(folder, RECEIPT))) return;
  const message = `${
    show(paths.basename(folder))
  } is installed already. Use --force to replace it.`;
  throw new ValidationError("file_exists", message);
}

/** One name cannot have definitions in two formats: one of them would never be used. */
export function nameTaken(folder: string): ValidationError {
  const name = show(paths.basename(folder));
  const message = `${name} is installed in another format. Remove it first, or choose a --name.`;
  return new ValidationError("file_exists", message);
}

/** The receipt is written last, so a tool is never half there, and an old copy serves until then. */
function install(files: readonly string[], folder: string, tool: string | undefined): string {
  const old = copiesIn(folder);
  // A hidden folder is not searched for definitions of our own format.
  const copies = `.files-${crypto.randomUUID().slice(0, 8)}`;
  const places = placesOf(files).map((parts) => [copies, ...parts].join("/"));
  files.forEach((file, index) => copy(file, paths.join(folder, places[index])));
  const receipt: Receipt = { format: RECEIPT_FORMAT, file: places[0], tool };
  writeAtomically(paths.join(folder, RECEIPT), `${JSON.stringify(receipt, null, 2)}\n`, {
    overwrite: true,
  });
  old.forEach(removeTree);
  return paths.join(folder, places[0]);
}

/** Each path, from the deepest folder that holds them all. */
function placesOf(files: readonly string[]): string[][] {
  const all = files.map((file) => paths.split(file));
  const shared = all[0].findIndex((part, depth) =>
    all.some((parts) => parts[depth] !== part || depth === parts.length - 1)
  );
  return all.map((parts) => parts.slice(Math.max(1, shared)));
}

/** Such files often hold tokens, so a copy is for its owner alone. */
function copy(from: string, to: string): void {
  makeFolder(paths.dirname(to));
  using writer = openWriter(to, "create", 0o600 | (statOf(from)?.mode ?? 0) & 0o100);
  writer.write(readBytes(from));
}

function copiesIn(folder: string): string[] {
  return namesIn(folder).filter((name) => name.startsWith(".files-"))
    .map((name) => paths.join(folder, name));
}

/** Removes what `installImported` put in a tool's folder, and nothing else. */
export function uninstallImported(folder: string): void {
  [paths.join(folder, RECEIPT), ...copiesIn(folder)].forEach(removeTree);
  if (namesIn(folder).length === 0) removeTree(folder);
}
