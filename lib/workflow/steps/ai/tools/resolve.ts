// What each listed tool stands for. Nothing is started, so the check before a run asks too.
import type { Callable } from "../../../../action/attempt.ts";
import { isMapping, type Mapping } from "../../../../base/document/document.ts";
import { refuseFaulty } from "../../../../base/document/invalid.ts";
import { ToolNotFoundError, ToolNotInstalledError } from "../../../../base/errors.ts";
import { sentences, show } from "../../../../base/text/phrase.ts";
import { didYouMean } from "../../../../base/text/suggest.ts";
import type { Definition } from "../../../workflow.ts";
import {
  entryNamed,
  fileTools,
  isWorkflowTool,
  toolEntries,
  type ToolEntry,
} from "../../file_tools.ts";
import { nestedDefinition } from "../../nested.ts";
import type { Site } from "../../step_type.ts";
import { having } from "./listed.ts";

export type Source =
  | { readonly kind: "catalog"; readonly name: string; readonly callable: Callable }
  /** A command, a bundle, an operation or a server, among this definition's `tools:`. */
  | { readonly kind: "file"; readonly name: string; readonly definition: Definition }
  | WorkflowSource;

export interface WorkflowSource {
  readonly kind: "workflow";
  readonly name: string;
  readonly definition: Definition;
  /** The entry that lists it, which may preset its inputs. */
  readonly keys: Mapping;
}

export async function resolve(name: string, entries: Mapping, site: Site): Promise<Source[]> {
  const entry = entries[name];
  if (entry === null || entry === false) return [];
  if (!isMapping(entry)) return await named(typeof entry === "string" ? entry : name, site);
  if (entry.enabled === false || entry.disabled === true) return [];
  if (Object.keys(entry).length === 0) return await named(name, site);
  const isGroup = Array.isArray(entry.tools) && !("command" in entry || "url" in entry);
  if (isGroup || typeof entry.tool === "string") {
    const names = [entry.tools ?? entry.tool].flat().map(String);
    return (await Promise.all(names.map((each) => named(each, site)))).flat();
  }
  // A skill writes each name of its list as a `workflow`, whatever the name stands for.
  const { workflow } = entry;
  if (typeof workflow !== "string" || /[\\/]|\.ya?ml$/.test(workflow)) {
    return await named(name, having(name, entries, site));
  }
  return (await named(workflow, site)).map((source, _, { length }) =>
    source.kind === "workflow" && length === 1
      ? { ...source, name, keys: { ...source.keys, ...entry } }
      : source
  );
}

/** The file's own tools come first, then the workflows that it imports, then the catalog. */
async function named(name: string, { step, definition, settings }: Site): Promise<Source[]> {
  const site = { step, definition, settings };
  const entries = await toolEntries(site);
  const own = entryNamed(name, entries);
  const meant = own ? [own] : entries.filter(({ toolkit }) => toolkit === name);
  if (meant.length > 0) return await Promise.all(meant.map((entry) => sourceOf(entry, site)));
  if (definition.imports.has(name)) {
    const imported = await nestedDefinition({ workflow: name }, site);
    return [{ kind: "workflow", name, definition: imported, keys: {} }];
  }
  if ((await fileTools(name, site)).length > 0) return [{ kind: "file", name, definition }];
  try {
    const callable = await settings.openTool(name);
    if (callable.toolset.available) return [{ kind: "catalog", name, callable }];
    throw new ToolNotInstalledError("tool_not_installed", `${show(name)} is not installed.`);
  } catch (error) {
    if (!(error instanceof ToolNotFoundError) || error.code !== "tool_not_found") throw error;
    const known = [...entries.map((entry) => entry.name), ...definition.imports.keys()];
    const message = `There is no tool ${show(name)} in the file, its imports or the catalog.`;
    throw new ToolNotFoundError("tool_not_found", sentences(message, didYouMean(name, known)));
  }
}

async function sourceOf(entry: ToolEntry, site: Site): Promise<Source> {
  const { name, keys, definition } = entry;
  if (!isWorkflowTool(entry)) {
    refuseFaulty(entry.findings ?? []);
    return { kind: "file", name, definition };
  }
  const nested = await nestedDefinition({ workflow: name }, { ...site, definition });
  return { kind: "workflow", name, definition: nested, keys };
}
