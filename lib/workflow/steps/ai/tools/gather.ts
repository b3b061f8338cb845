// The tools that one task offers its model.
import { isMapping, type Mapping, overlay } from "../../../../base/document/document.ts";
import { PolicyError, ToolNotFoundError } from "../../../../base/errors.ts";
import { show } from "../../../../base/text/phrase.ts";
import { namesFile } from "../../../../host/path.ts";
import { fitsWildcards } from "../../../../base/text/pattern.ts";
import type { UsableTool } from "../../../../model/model.ts";
import { fileTools } from "../../file_tools.ts";
import type { Work } from "../../step_type.ts";
import { flagOption, optionOf } from "../options.ts";
import { byName, listedTools } from "./listed.ts";
import { resolve, type Source } from "./resolve.ts";
import { fromCatalog, fromFile, fromWorkflow } from "./usable.ts";

/** The keys of an entry that may name a file. */
const NAMING = ["tool", "tools", "workflow", "toolkit", "extends", "include", "spec", "overlays"];

export async function toolsOf(work: Work): Promise<UsableTool[]> {
  if (await flagOption("disableTools", work)) return [];
  const allowed = await computed("ai_allowed_tools_js", work) ??
    await optionOf("allowedTools", work);
  if (Array.isArray(allowed) && allowed.length === 0) return [];
  const listed = listedTools(work);
  let entries = listed;
  for (const key of ["ai_mcp_servers_js", "ai_custom_tools_js"]) {
    entries = overlay(entries, byName(key, await computed(key, work)));
  }
  const tools = new Map<string, UsableTool>();
  const seen = new Set<string>();
  for (const [group, entry] of Object.entries(entries)) {
    const isWritten = entry === listed[group];
    if (!isWritten && work.settings.policy) refuseFiles(group, entry);
    for (const source of await sourcesOf(group, entries, isWritten, work)) {
      for (const tool of await open(source, isWritten, work)) {
        const fullName = `mcp__${source.name}__${tool.name}`;
        const names = [tool.name, fullName, `mcp__${group}__${tool.name}`];
        if (seen.has(fullName) || !isAllowed(names, allowed) || !isOffered(tool, entry)) continue;
        seen.add(fullName);
        const name = tools.has(tool.name) ? fullName : tool.name;
        tools.set(name, { ...tool, name });
      }
    }
  }
  return [...tools.values()];
}

async function computed(key: string, { step, scope }: Work): Promise<unknown> {
  const code = step.keys[key];
  return typeof code === "string" ? await scope.evaluate(code) : undefined;
}

/** A definition says what its own calls may do, so whoever picks the file picks the policy. */
function refuseFiles(group: string, entry: unknown): void {
  const names = isMapping(entry) ? NAMING.flatMap((key) => entry[key]) : [entry];
  const file = [group, ...names].find((name) => typeof name === "string" && namesFile(name));
  if (file === undefined) return;
  const message = `The policy refuses ${show(file, 300)}: a value cannot name a tool's file.`;
  throw new PolicyError("policy_refused", message);
}

/** A skill may name a tool of Visor's own agent, and the rest of the skill is still of use. */
async function sourcesOf(
  name: string,
  entries: Mapping,
  isWritten: boolean,
  work: Work,
): Promise<Source[]> {
  try {
    return await resolve(name, entries, work);
  } catch (error) {
    if (isWritten || !(error instanceof ToolNotFoundError)) throw error;
    work.log(`${error.message} The model goes without it.`, "warn");
    return [];
  }
}

async function open(source: Source, isWritten: boolean, work: Work): Promise<UsableTool[]> {
  if (source.kind === "catalog") return fromCatalog(source.name, source.callable, work);
  const { name, definition } = source;
  if (source.kind === "file") {
    return (await fileTools(name, { ...work, definition })).map((tool) => fromFile(tool, work));
  }
  const { args, inputs, description } = source.keys;
  const given = Object.assign({}, ...[inputs, args].filter(isMapping));
  // What code has made may hold a stranger's words, so only what the file wrote is a template.
  const preset = isWritten ? await work.scope.value(given) as Mapping : given;
  const offer = { name, description: description?.toString(), preset };
  return [await fromWorkflow(definition, offer, work)];
}

/** `!name` takes a tool out. A list with nothing else in it starts from all. */
function isAllowed(names: readonly string[], allowed: unknown): boolean {
  const globs = [allowed ?? []].flat().map(String);
  const wanted = globs.filter((glob) => !glob.startsWith("!"));
  const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  return (wanted.length === 0 || matches(names, wanted)) && !matches(names, unwanted);
}

function isOffered({ name }: UsableTool, entry: unknown): boolean {
  const { allowedMethods, blockedMethods }: Mapping = Object(entry);
  return fitsWildcards(name, allowedMethods ?? "*") && !fitsWildcards(name, blockedMethods ?? []);
}

function matches(names: readonly string[], globs: unknown): boolean {
  return names.some((name) => fitsWildcards(name, globs));
}
