// `allowedMethods` and `blockedMethods`, which a toolkit can lay over tools of any kind.
import type { Toolset } from "../../action/action.ts";
import { mapping } from "../../base/document/keys.ts";
import { ValidationError } from "../../base/errors.ts";
import { fitsWildcards } from "../../base/text/pattern.ts";
import { show } from "../../base/text/phrase.ts";
import { shapeFindings } from "../check.ts";
import type { Patience } from "../format.ts";
import type { Entry, ReadEntry } from "./entry.ts";
import { methodKeys } from "./schema.ts";

/** Takes the two keys out of an entry, has it read, and leaves out the commands that they rule out. */
export async function withMethods(
  { keys, document, at }: Entry,
  read: () => Promise<ReadEntry> | ReadEntry,
): Promise<ReadEntry> {
  const { allowedMethods: allowed, blockedMethods: blocked } = keys;
  if (allowed === undefined && blocked === undefined) return await read();
  const faults = shapeFindings(document, mapping(methodKeys).loose(), at);
  for (const key of Object.keys(methodKeys)) delete keys[key];
  const { tool, ...rest } = await read();
  const isOffered = (name: string): boolean =>
    fitsWildcards(name, allowed ?? "*") && !fitsWildcards(name, blocked ?? []);
  const open = async (patience?: Patience): Promise<Toolset> =>
    narrowed(await tool.open(patience), isOffered);
  return { ...rest, tool: { ...tool, open, findings: [...faults, ...tool.findings ?? []] } };
}

function narrowed(toolset: Toolset, isOffered: (name: string) => boolean): Toolset {
  const actions = toolset.actions.filter(({ name }) => isOffered(name));
  return {
    ...toolset,
    actions,
    action: undefined,
    lacks(asked) {
      const name = asked === "" || asked === toolset.name ? toolset.defaultAction : asked;
      const isRuledOut = toolset.actions.some((action) => action.name === name);
      if (!isRuledOut) return toolset.lacks?.(asked);
      const reason = '"allowedMethods" or "blockedMethods" rules it out';
      return new ValidationError("unknown_command", `Cannot call ${show(name)}: ${reason}.`);
    },
  };
}
