// Starts or reaches a server, and makes a toolset of the tools that its entry lets through.
import type { Action, Toolset } from "../../action/action.ts";
import type { Source } from "../../base/document/source.ts";
import { ValidationError } from "../../base/errors.ts";
import { fitsWildcards } from "../../base/text/pattern.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { conditionsOf } from "../conditions.ts";
import type { Patience } from "../format.ts";
import { toolsetFrom } from "../toolset.ts";
import type { Entry } from "./entry.ts";
import { serverOf } from "./resolve.ts";
import type { Surroundings } from "./variables.ts";

export interface Origin extends Omit<Surroundings, "secrets"> {
  readonly description?: string;
  readonly source: Source;
}

export async function openEntry(
  entry: Entry,
  origin: Origin,
  patience?: Patience,
): Promise<Toolset> {
  const { name, description, source } = origin;
  const server = {
    ...serverOf(entry, origin),
    file: source.type === "file" ? source.path : undefined,
  };
  const { openServer } = await import("../../kinds/mcp/open.ts");
  const { version, tools } = await openServer(server, patience);
  const offered = [...tools.keys()].filter((tool) => isOffered(tool, entry));
  const actionOf = (tool: string): Action => ({
    ...tools.get(tool)!(),
    ...conditionsOf(entry.assertions.get(tool)),
  });
  const action = (tool: string): Action | undefined =>
    offered.includes(tool) ? actionOf(tool) : undefined;
  const lacks = (tool: string): ValidationError | undefined => {
    if (!tools.has(tool)) return undefined;
    const message = `${name} has no command ${show(tool)}: its entry leaves that tool out.`;
    return new ValidationError("unknown_command", message);
  };
  return toolsetFrom({
    ...{ name, description, source, version, action, lacks },
    implementation: "mcp",
    executable: server.transport === "stdio" ? server.executable : undefined,
    defaultAction: offered.length === 1 ? offered[0] : undefined,
    warnings: straysIn(entry, [...tools.keys()]),
  }, () => offered.map(actionOf));
}

/** A condition under a misspelt name would never be checked. */
function straysIn({ assertions }: Entry, tools: readonly string[]): string[] {
  return [...assertions.keys()].filter((tool) => !tools.includes(tool)).map((tool) =>
    sentences(
      `"assertions" names ${show(tool)}, which the server does not have.`,
      didYouMean(tool, tools),
    )
  );
}

function isOffered(tool: string, { allowed, blocked }: Entry): boolean {
  return fitsWildcards(tool, allowed ?? "*") && !fitsWildcards(tool, blocked);
}
