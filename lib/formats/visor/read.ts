// The `tools` of a Visor file: commands, API bundles and MCP servers.
import {
  type Document,
  isMapping,
  locate,
  type Mapping,
  valueAt,
} from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import type { Format, Reading, ToolFile } from "../format.ts";
import type { Entry, ReadEntry } from "./entry.ts";
import { Loader } from "./extends.ts";
import { lifted, replace, withoutNulls } from "./merge.ts";
import { withMethods } from "./methods.ts";
import { faulty, readOther } from "./refused.ts";
import { toolsOf } from "./toolkits.ts";

const visor: Format = { read };
export default visor;

const SERVER_KEYS = ["command", "url", "transport"];
const SERVER_TYPES = ["stdio", "sse", "http", "streamable-http"];

async function read(given: Document, reading: Reading): Promise<ToolFile> {
  const loader = new Loader({ ...reading, skipsDefault: true });
  const file = await loader.extend({ ...given, file: reading.source.path ?? given.file });
  const { tools, findings, toolkits } = await toolsOf(file, loader);
  const document = { ...file, data: { tools } };
  const entries: ReadEntry[] = [];
  for (const name of Object.keys(tools)) entries.push(await readEntry(document, name, reading));
  const gather = async (step: "check" | "lint"): Promise<Finding[]> => {
    const found: Finding[] = [];
    for (const entry of entries) found.push(...await entry[step]?.() ?? []);
    return found;
  };
  return {
    tools: entries.map(({ tool }) => ({
      ...tool,
      keys: Object(tools[tool.name]),
      toolkit: toolkits?.get(tool.name),
    })),
    findings,
    needs: [...new Set([...loader.needs, ...entries.flatMap(({ needs = [] }) => needs)])],
    hasSteps: hasSteps(file.data) && (hasSteps(given.data) || file.data.tests === undefined),
    hasTests: hasSteps(file.data) && file.data.tests !== undefined,
    whyNone: entries.length === 0 ? 'It has no "tools" and no "steps".' : undefined,
    whyMissing: (name) => whyMissing(name, file.data.tools, tools),
    check: () => gather("check"),
    lint: () => gather("lint"),
  };
}

function hasSteps(data: unknown): boolean {
  return ["steps", "checks"].map((key) => valueAt(data, [key]))
    .some((steps) => isMapping(steps) && Object.keys(steps).length > 0);
}

/** Visor's manual also calls a tool by its `name`, and a toolkit by its key. */
function whyMissing(name: string, written: unknown, tools: Mapping): string | undefined {
  const key = Object.keys(tools).find((key) => valueAt(tools, [key, "name"]) === name);
  if (key !== undefined) return `A tool is called by its key, which is ${show(key)}.`;
  const isToolkit = valueAt(written, [name, "toolkit"]) !== undefined;
  return isToolkit ? "That is a toolkit, whose tools are called by their own keys." : undefined;
}

async function readEntry(
  document: Document<{ tools: Record<string, unknown> }>,
  name: string,
  reading: Reading,
): Promise<ReadEntry> {
  const at = ["tools", name];
  const written = document.data.tools[name];
  if (!isMapping(written)) {
    const message = `${show(name)} is ${show(written, 40)}, expected a mapping`;
    const suggestion = "A command goes under the key `exec`.";
    const finding = locate(document, { path: at, rule: "wrong-value", message, suggestion });
    return faulty({ name }, [finding]);
  }
  const keys = withoutNulls(lifted(document, at));
  replace(document.data.tools, name, keys);
  const entry = { name, keys, document, at };
  const kind = kindOf(entry);
  if (kind === "other") return { tool: readOther(entry, reading) };
  if (kind === "server") return (await import("./server.ts")).readServerEntry(entry, reading);
  const readKind = kind === "api"
    ? (await import("./api.ts")).readApi
    : (await import("./command/read.ts")).readCommand;
  return await withMethods(entry, () => readKind(entry, reading));
}

function kindOf({ keys }: Entry): "command" | "api" | "server" | "other" {
  const { type } = keys;
  if (type === "command" || type === "api") return type;
  const isServer = SERVER_KEYS.some((key) => key in keys);
  if (type !== undefined) {
    return isServer && SERVER_TYPES.includes(String(type)) ? "server" : "other";
  }
  if ("exec" in keys) return "command";
  if ("spec" in keys) return "api";
  if (isServer) return "server";
  // What fits no kind is most likely a command whose `exec` is misspelt.
  return ["workflow", "steps", "tool"].some((key) => key in keys) ? "other" : "command";
}
