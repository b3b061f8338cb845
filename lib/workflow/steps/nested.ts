// The workflow that a name, an entry of `tools` or a path means.
import { isMapping, type Mapping, type Path, place } from "../../base/document/document.ts";
import { DefinitionNotFoundError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { either, sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { isFile, pathFrom } from "../../formats/scripts.ts";
import { lifted, merge, originOf, without } from "../../formats/visor/merge.ts";
import { locationAt } from "../../formats/visor/references.ts";
import { namesFile } from "../../host/path.ts";
import { definitionOf, readDefinition, withOverrides } from "../load/read.ts";
import type { Definition } from "../workflow.ts";
import { entryNamed, isWorkflowTool, toolEntries, type ToolEntry } from "./file_tools.ts";
import { written } from "./keys.ts";
import type { Site } from "./step_type.ts";

export interface Reference {
  readonly workflow?: string;
  readonly config?: string;
}

/** What an inline workflow has of the file around it. */
const INHERITED = ["tools", "env", "routing", "memory", "ai_provider", "ai_model"];
const OWN = ["description", "inputs", "outputs", "steps", "checks", "defaults", "max_parallelism"];

type Known = Map<unknown, Promise<Definition>>;

/** Shared by a workflow and all that it calls, so that a circle comes back to the same objects. */
const known = new WeakMap<Definition, Known>();

/** Read once. It can call by name whatever its caller can. */
export async function nestedDefinition(
  { workflow, config }: Reference,
  site: Site,
): Promise<Definition> {
  const { definition, step } = site;
  if (config !== undefined) return await inFile(configOf(config, site), site);
  const found = await importedAs(workflow ?? "", site) ?? await inTools(workflow ?? "", site);
  if (found) return found;
  if (workflow === definition.name) return definition;
  if (workflow === undefined) {
    throw notFound(`${show(step.name)} names no workflow. Give it "workflow" or "config".`);
  }
  throw unknown(workflow, definition);
}

/** What a `workflow` step runs, with its `overrides`. `name` is its `workflow`, rendered. */
export async function calleeOf(site: Site, name: string | undefined): Promise<Definition> {
  const { keys } = site.step;
  const plain = await nestedDefinition({ workflow: name, config: written(site, "config") }, site);
  const { overrides } = keys;
  if (!isMapping(overrides)) return plain;
  const key = JSON.stringify([plain.document.file, plain.name, overrides]);
  return await once(key, site, () => Promise.resolve(withOverrides(plain, overrides)));
}

/** The workflow that an entry of `tools` is, if it is one. */
export async function inTools(name: string, site: Site): Promise<Definition | undefined> {
  const entry = entryNamed(name, await toolEntries(site));
  if (!entry || !isWorkflowTool(entry)) return undefined;
  return await once(entry.keys, site, () => definedBy(entry, site));
}

async function definedBy({ name, keys, definition }: ToolEntry, site: Site): Promise<Definition> {
  const home = { ...site, definition };
  const file = { ...definition.document, data: keys };
  if (isMapping(keys.steps ?? keys.checks)) return await inline(name, lifted(file, []), home);
  const target = String(keys.workflow ?? name);
  const found = namesFile(target)
    ? await inFile(locationAt(file, ["workflow"]), home)
    : await importedAs(target, home) ?? await importedAs(target, site);
  if (!found) throw unknown(target, definition);
  return withDefaults(found, keys.inputs ?? keys.args);
}

/** An entry that refers to a workflow may give some of its inputs. */
function withDefaults(definition: Definition, given: unknown): Definition {
  if (!isMapping(given)) return definition;
  const undeclared = Object.keys(given)
    .filter((name) => definition.inputs.every((input) => input.name !== name))
    .map((name) => ({ name, isRequired: false }));
  const inputs = [...definition.inputs, ...undeclared].map((input) =>
    Object.hasOwn(given, input.name) ? { ...input, default: given[input.name] } : input
  );
  return { ...definition, inputs };
}

function importedAs(name: string, site: Site): Promise<Definition> | undefined {
  const imported = site.definition.imports.get(name);
  return imported && once(imported.document, site, () => Promise.resolve(imported));
}

function inFile(location: string, site: Site): Promise<Definition> {
  return once(location, site, () => readDefinition(location, site.settings.formats));
}

function inline(name: string, entry: Mapping, { definition, settings }: Site): Promise<Definition> {
  const { document } = definition;
  const only = (mapping: Mapping, keys: readonly string[]): Mapping =>
    without(mapping, Object.keys(mapping).filter((key) => !keys.includes(key)));
  const data = merge(only(lifted(document, []), INHERITED), only(entry, OWN));
  place(data, "id", name);
  return definitionOf({ ...document, data }, settings.formats);
}

function once(
  key: unknown,
  { definition }: Site,
  read: () => Promise<Definition>,
): Promise<Definition> {
  const all: Known = known.get(definition) ?? new Map();
  known.set(definition, all);
  const adopt = (nested: Definition): Definition => {
    const adopted = { ...nested, imports: new Map([...definition.imports, ...nested.imports]) };
    known.set(adopted, all);
    return adopted;
  };
  if (!all.has(key)) all.set(key, read().then(adopt));
  return all.get(key)!;
}

/** Beside the file that names it or else, as Visor has it, in the folder that the steps run in. */
function configOf(config: string, { definition: { document }, step, settings }: Site): string {
  const at: Path = [...step.at, "config"];
  const { file, text } = originOf(document, at);
  const location = locationAt({ file, text, data: { config } }, ["config"]);
  if (isRemote(location) || isFile(location)) return location;
  const other = pathFrom(settings.cwd, config);
  // Under a policy, that folder is one that the caller can write to.
  if (isFile(other) && !settings.policy) return other;
  throw notFound(`There is no file ${show(location, 300)}.`);
}

function unknown(name: string, { imports }: Definition): Error {
  const names = [...imports.keys()];
  const hint = didYouMean(name, names) ||
    (names.length > 0 ? `The file imports ${either(names, "and")}.` : 'Add its file to "imports".');
  return notFound(sentences(`There is no workflow ${show(name)}.`, hint));
}

function notFound(message: string): Error {
  return new DefinitionNotFoundError("definition_not_found", message);
}
