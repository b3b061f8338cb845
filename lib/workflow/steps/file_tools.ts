// The `tools:` of a workflow's file and of its imports, by the names that steps call them by.
import type { Action } from "../../action/action.ts";
import type { Callable } from "../../action/attempt.ts";
import { loadConfig } from "../../action/settings/settings.ts";
import { type Mapping, valueAt } from "../../base/document/document.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import type { Declared } from "../../formats/format.ts";
import { withImports } from "../load/imports.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { openServer } from "./servers.ts";
import type { Site, Target, Work } from "./step_type.ts";

export interface FileTool {
  readonly name: string;
  readonly action: Action;
  readonly target: Target;
}

/** An entry of `tools:`, or of a toolkit there, and the file that has it. */
export interface ToolEntry extends Declared {
  readonly keys: Mapping;
  readonly definition: Definition;
}

const read = new WeakMap<RunSettings, WeakMap<Definition, Promise<ToolEntry[]>>>();
const opened = new WeakMap<ToolEntry, Promise<Callable>>();

/**
 * One thing to call: a command, or an operation of a bundle or of a server. Given a task's `Work`,
 * its templates see that task's variables. Given only a `Site`, no server is started or searched.
 * A workflow is no such thing: it is nested, and not called.
 */
export async function fileTool(name: string, site: Site | Work): Promise<Target | undefined> {
  const entries = await toolEntries(site);
  const named = entryNamed(name, entries);
  const others = entries.filter(({ keys, isLive }) => isLive || "spec" in keys)
    .sort((a, b) => Number(a.isLive ?? false) - Number(b.isLive ?? false));
  for (const entry of named ? [named, ...others] : others) {
    const callable = await open(entry, site);
    const toolset = callable?.toolset;
    const command = entry === named ? toolset?.defaultAction ?? name : name;
    const action = toolset?.action?.(command) ??
      toolset?.actions.find((each) => each.name === command);
    if (callable && action) return (await toolOf(action, callable, site)).target;
  }
  return undefined;
}

/** All that a name stands for. A bundle, a server or a toolkit gives several, and no match none. */
export async function fileTools(name: string, site: Site | Work): Promise<readonly FileTool[]> {
  const entries = await toolEntries(site);
  const named = entryNamed(name, entries);
  const meant = named ? [named] : entries.filter(({ toolkit }) => toolkit === name);
  if (meant.length === 0) {
    const target = await fileTool(name, site);
    return target ? [{ name, action: await actionOf(target), target }] : [];
  }
  const tools: FileTool[] = [];
  for (const entry of meant) {
    const callable = await open(entry, site);
    if (!callable) continue;
    for (const action of callable.toolset.actions) tools.push(await toolOf(action, callable, site));
  }
  return tools;
}

/** Every entry, the file's own first. Nothing is opened. */
export async function toolEntries({ definition, settings }: Site): Promise<readonly ToolEntry[]> {
  const byFile = read.get(settings) ?? new WeakMap();
  read.set(settings, byFile);
  const entries: ToolEntry[] = [];
  for (const file of withImports(definition)) {
    if (!byFile.has(file)) byFile.set(file, entriesOf(file, settings));
    entries.push(...await byFile.get(file)!);
  }
  return entries;
}

/** By its key, or else by its `name`. */
export function entryNamed(name: string, entries: readonly ToolEntry[]): ToolEntry | undefined {
  return entries.find((entry) => entry.name === name) ??
    entries.find(({ keys }) => keys.name === name);
}

export function isWorkflowTool({ keys }: ToolEntry): boolean {
  if (keys.type !== undefined) return keys.type === "workflow";
  return !("exec" in keys) && ("workflow" in keys || "steps" in keys);
}

export async function actionOf(target: Target): Promise<Action> {
  if (!("callable" in target)) return target;
  const { findAction } = await import("../../action/find.ts");
  return findAction(target.callable.toolset, target.command);
}

async function entriesOf(definition: Definition, { formats }: RunSettings): Promise<ToolEntry[]> {
  const { document } = definition;
  if ((valueAt(document.data, ["tools"]) ?? null) === null) return [];
  const { default: visor } = await import("../../formats/visor/read.ts");
  const source = { type: "file", path: document.file } as const;
  const { tools, findings } = await visor.read(document, { ...formats, source });
  refuseFaulty(findings);
  return tools.map((tool) => ({ ...tool, keys: tool.keys ?? {}, definition }));
}

function open(entry: ToolEntry, site: Site | Work): Promise<Callable> | undefined {
  if (isWorkflowTool(entry)) return undefined;
  if (entry.isLive) return "scope" in site ? openServer(entry, site) : undefined;
  if (!opened.has(entry)) opened.set(entry, openOnce(entry, site));
  return opened.get(entry);
}

async function openOnce(entry: ToolEntry, { definition }: Site): Promise<Callable> {
  refuseFaulty(entry.findings ?? []);
  const sources = (): readonly string[] => definition.files;
  return { toolset: await entry.open(), config: await loadConfig(), sources };
}

async function toolOf(plain: Action, callable: Callable, site: Site | Work): Promise<FileTool> {
  const { name, context } = plain;
  if (!context || !("scope" in site)) {
    return { name, action: plain, target: { callable, command: name } };
  }
  const holes = Object.fromEntries(context.names.map((each) => [each, `{{ ${each} }}`]));
  const action = context.given(await site.scope.value(holes) as Mapping);
  const toolset = { ...callable.toolset, actions: [action], action: undefined };
  return { name, action, target: { callable: { ...callable, toolset }, command: name } };
}
