// The tools of other formats that the registers hold.
import type { Toolset } from "../../action/action.ts";
import { faultIn, refuseFaulty } from "../../base/document/invalid.ts";
import type { Source } from "../../base/document/source.ts";
import { DefinitionLoadError, UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Catalog, Declared, FormatOptions } from "../../formats/format.ts";
import { nameOfFile } from "../register/leads.ts";
import type { Lead, Register } from "../register/types.ts";
import { findingsOf, openTool, pickTool } from "./open.ts";
import { readImported } from "./read.ts";

/** One such tool. If its file cannot be read at all, it goes by the file's name. */
export interface Imported extends Pick<Declared, "name" | "description" | "isLive"> {
  readonly source: Source["type"];
  readonly path: string;
  readonly error?: UkiryuError;
  open(catalog?: Catalog): Promise<Toolset>;
}

/** Each once, unless a better register has a tool of its name. */
export async function importedAcross(
  registers: readonly Register[],
  options: FormatOptions,
): Promise<Imported[]> {
  const found = new Map<string, Imported>();
  for (const [rank, register] of registers.entries()) {
    for (const tool of await importedIn(register, options)) {
      const isHidden = registers.slice(0, rank + 1).some((better) => better.has(tool.name));
      if (!isHidden && !found.has(tool.name)) found.set(tool.name, tool);
    }
  }
  return [...found.values()];
}

/** All of a register's, or those of one name. To find leads reads a folder, so a caller may bring them. */
export async function importedIn(
  register: Register,
  options: FormatOptions,
  name?: string,
  leads: readonly Lead[] = register.leads?.(name) ?? [],
): Promise<Imported[]> {
  const all = await Promise.all(leads.map((lead) => follow(lead, register.type, options)));
  return all.flat().filter((tool) => tool.name === (name ?? tool.name));
}

async function follow(
  lead: Lead,
  source: Source["type"],
  options: FormatOptions,
): Promise<Imported[]> {
  const { path } = lead;
  try {
    if (lead.error) throw lead.error;
    const file = await readImported(path, options, source) ?? unreadable(path);
    if (file.tools.length === 0) refuseFaulty(file.findings);
    const tools = lead.tool === undefined ? file.tools : [pickTool(file, lead.tool, path)];
    return tools.map((tool) => {
      const { description, isLive } = tool;
      const name = lead.name ?? tool.name;
      const open = (catalog?: Catalog): Promise<Toolset> =>
        openTool(file, tool, { ...options, name, catalog });
      const error = faultIn(findingsOf(file, tool));
      return { name, description, isLive, source, path, error, open };
    });
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    const name = lead.name ?? nameOfFile(path);
    return [{ name, source, path, error, open: () => Promise.reject(error) }];
  }
}

function unreadable(path: string): never {
  const message = `${show(path, 300)} is gone, or is no longer of a format that we read.`;
  throw new DefinitionLoadError("definition_unreadable", message);
}
