import { isMapping, type Mapping, mappingOf } from "../../base/document/document.ts";
import { Trouble } from "./trouble.ts";

/** One of a server's tools, as it lists it. */
export interface Listed {
  readonly name: string;
  readonly description?: string;
  readonly inputSchema: Mapping;
  readonly outputSchema?: Mapping;
  readonly annotations: Mapping;
}

const MOST_PAGES = 1000;
const MOST_TOOLS = 20_000;
const METHOD_NOT_FOUND = -32601;

/** Every page of a server's tools. Of two with one name, the first counts. */
export async function listTools(
  askForPage: (params: Mapping | undefined) => Promise<Mapping>,
): Promise<Listed[]> {
  const tools = new Map<string, Listed>();
  const cursors = new Set<unknown>();
  let page = await askForPage(undefined).catch(noneIfUnknown);
  while (true) {
    for (const tool of toolsOn(page)) if (!tools.has(tool.name)) tools.set(tool.name, tool);
    const cursor = page.nextCursor ?? "";
    if (tools.size > MOST_TOOLS) throw endless(`it has more than ${MOST_TOOLS} tools`);
    if (cursor === "") return [...tools.values()];
    if (cursors.has(cursor)) throw endless("it gave the same cursor twice");
    if (cursors.add(cursor).size >= MOST_PAGES) throw endless(`it has over ${MOST_PAGES} pages`);
    page = await askForPage({ cursor });
  }
}

/** A server may have only prompts or resources. */
function noneIfUnknown(error: unknown): Mapping {
  if (error instanceof Trouble && error.details.rpcCode === METHOD_NOT_FOUND) return { tools: [] };
  throw error;
}

function toolsOn({ tools }: Mapping): Listed[] {
  if (!Array.isArray(tools)) throw new Trouble("output_unparsable", 'sent a list with no "tools"');
  return tools.filter(isMapping).flatMap((tool) => {
    const { name, inputSchema, outputSchema } = tool;
    if (typeof name !== "string" || name === "") return [];
    const annotations = mappingOf(tool.annotations);
    return {
      name,
      description: [tool.description, tool.title, annotations.title]
        .find((text): text is string => typeof text === "string" && text !== ""),
      inputSchema: mappingOf(inputSchema),
      outputSchema: isMapping(outputSchema) ? outputSchema : undefined,
      annotations,
    };
  });
}

function endless(sign: string): Trouble {
  return new Trouble("output_limit", `has a list of tools that does not end: ${sign}`);
}
