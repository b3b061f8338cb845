// Adds definitions to the user's folder, and removes them.
import { loadConfig } from "../../action/settings/settings.ts";
import { DefinitionNotFoundError, ValidationError } from "../../base/errors.ts";
import { either, sentences, show } from "../../base/text/phrase.ts";
import type { ToolFile } from "../../formats/format.ts";
import { searchedFolders } from "../../host/definition_folders.ts";
import { ownFolder } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";
import { remove, writeAtomically } from "../../host/write.ts";
import { loadTool } from "../../kinds/program/definition/load.ts";
import { readImported } from "../imported/read.ts";
import { registersIn } from "../open.ts";
import { findYaml, stemOf, yamlFilesIn } from "../register/files.ts";
import { includer, readDefinition } from "../register/read_file.ts";
import { installedIn } from "../register/receipt.ts";
import { installImported, nameTaken, uninstallImported } from "./install.ts";
import { plainName } from "./plain_name.ts";

/** What to install a definition as. */
export interface InstallOptions {
  /** The name to call it by. Absent: the one in the file. */
  readonly name?: string;
  /** Which tool to take from a file of several. Absent: all of them. */
  readonly tool?: string;
  /** Fetch an `extends`, a spec or a reference that is a URL, to check it. */
  readonly allowRemote?: boolean;
  /** The version to file it under. Absent: the one in the file. */
  readonly version?: string;
  /** Replace the file of that name and version. */
  readonly force?: boolean;
}

/** Checks a file of any format, and copies it to the user's folder. Returns the first copy's path. */
export async function addDefinition(file: string, options: InstallOptions = {}): Promise<string> {
  return (await addDefinitions(file, options))[0];
}

/** The same, with a path for each tool of the file. */
export async function addDefinitions(file: string, options: InstallOptions): Promise<string[]> {
  const imported = await readImported(file, options);
  if (!imported) return [await addOurs(file, options)];
  if (options.version !== undefined) {
    throw new ValidationError("invalid_option", "Only our own format is filed under a version.");
  }
  const advice = options.name === undefined
    ? "Give it another, with --tool and --name."
    : undefined;
  const folderFor = (name: string): string =>
    paths.join(userFolder(), plainName("name", name, advice));
  const needs = await needsOf(imported, options);
  return installImported(file, { ...imported, needs }, { ...options, folderFor });
}

/** A workflow's step may name the file of a tool, which has needs of its own. */
async function needsOf(file: ToolFile, options: InstallOptions): Promise<string[]> {
  const needs = [...file.needs ?? []];
  const used = new Set(file.uses);
  for (const path of used) {
    const inner = await readImported(path, options);
    needs.push(...inner?.needs ?? []);
    inner?.uses?.forEach((each) => used.add(each));
  }
  return needs;
}

async function addOurs(file: string, options: InstallOptions): Promise<string> {
  const document = readDefinition(file);
  const config = await loadConfig();
  const reading = {
    type: "user",
    validation: "strict",
    neighbours: () => registersIn({}, config),
  } as const;
  // What it includes must be found from where it is going, and not from where it is.
  const include = includer(paths.join(userFolder(), stemOf(file)), reading);
  const { implementations } = await loadTool(document, {
    source: { type: "file" },
    validation: "strict",
    name: "",
    include,
  });
  const { name = implementations[0].tool, version = implementations[0].fallback.version } = options;
  const wanted = paths.join(
    userFolder(),
    plainName("name", name),
    `${plainName("version", version)}.yaml`,
  );
  if (installedIn(userFolder(), name).length > 0) throw nameTaken(paths.dirname(wanted));
  const target = findYaml(wanted) ?? wanted;
  writeAtomically(target, document.text, { overwrite: options.force ?? false });
  return target;
}

/** Removes the user's files for a tool, and returns their paths. More than one takes `force`. */
export function removeDefinition(
  name: string,
  options: Pick<InstallOptions, "version" | "force"> = {},
): string[] {
  const { version, force } = options;
  const folders = userFolders().map((folder) => paths.join(folder, plainName("name", name)));
  const named = folders.flatMap(removableIn)
    .filter((each) => each.version === (version ?? each.version));
  if (named.length === 0) {
    const what = [name, version].filter(Boolean).join("/");
    throw new DefinitionNotFoundError(
      "tool_not_found",
      `You have no definition ${show(what)} in ${userFolder()}.`,
    );
  }
  if (named.length > 1 && !force) {
    const problem = `${name} has the versions ${either(named.map((each) => each.version), "and")}.`;
    const advice = "Name one with --version, or use --force to remove all.";
    throw new ValidationError("invalid_option", sentences(problem, advice));
  }
  for (const each of named) each.remove();
  return named.map(({ path }) => path);
}

/** A tool of another format has the version that `definitions list` shows for it. */
function removableIn(folder: string): { path: string; version: string; remove(): void }[] {
  const ours = yamlFilesIn(folder)
    .map((path) => ({ path, version: stemOf(path), remove: () => remove(path) }));
  const imported = installedIn(paths.dirname(folder), paths.basename(folder))
    .map(({ path }) => ({ path, version: "generic", remove: () => uninstallImported(folder) }));
  return [...ours, ...imported];
}

function userFolders(): string[] {
  return searchedFolders().filter(({ type }) => type === "user").map(({ path }) => path);
}

function userFolder(): string {
  return ownFolder(userFolders()[0]);
}
