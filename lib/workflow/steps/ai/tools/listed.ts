// The tools that a step lists, in each of the places and forms that it may.
import {
  isMapping,
  type Mapping,
  offsetsOf,
  overlay,
  place,
} from "../../../../base/document/document.ts";
import { ValidationError } from "../../../../base/errors.ts";
import { show } from "../../../../base/text/phrase.ts";
import { lifted, originOf } from "../../../../formats/visor/merge.ts";
import type { Site } from "../../step_type.ts";

const SERVER_PATHS = [["ai_mcp_servers"], ["ai", "mcpServers"]];

/**
 * By name: a tool's name again, or an entry such as `tools:` has. The step's replace the file's,
 * and each remembers the file that wrote it, where its paths start.
 */
export function listedTools({ step, definition: { document } }: Site): Mapping {
  const own = { ...originOf(document, step.at), data: step.keys };
  const servers = [document, own].flatMap((file) => SERVER_PATHS.map((at) => lifted(file, at)));
  const custom = isMapping(step.keys.ai_custom_tools)
    ? lifted(own, ["ai_custom_tools"])
    : byName("ai_custom_tools", step.keys.ai_custom_tools);
  return [...servers, custom].reduce(overlay);
}

export function byName(key: string, given: unknown): Mapping {
  if (isMapping(given)) return given;
  const entries = {};
  for (const item of [given ?? []].flat()) {
    const name = isMapping(item) ? item.name ?? item.workflow ?? item.tool : item;
    if (typeof name !== "string") {
      const message = `${show(key)} has ${show(item)}, expected a name, or a "workflow".`;
      throw new ValidationError("invalid_parameters", message);
    }
    place(entries, name, item);
  }
  return entries;
}

/** The same site, as if its file's `tools:` had one of these entries too. */
export function having<Place extends Site>(name: string, entries: Mapping, site: Place): Place {
  const { document } = site.definition;
  const tools = lifted(document, ["tools"]);
  place(tools, name, entries[name], offsetsOf(entries, name));
  const data = overlay(document.data, { tools });
  return { ...site, definition: { ...site.definition, document: { ...document, data } } };
}
