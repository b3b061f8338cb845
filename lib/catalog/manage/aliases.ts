import { loadConfig } from "../../action/settings/settings.ts";
import { decodeFile } from "../../base/encoding/decode.ts";
import { ToolNotFoundError, UkiryuError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { ownFolder } from "../../host/environment.ts";
import { whileLocked } from "../../host/lock.ts";
import { writeAtomically } from "../../host/write.ts";
import {
  ALIASES_FORMAT,
  aliasesPath,
  type AliasTarget,
  parseTarget,
  readAliases,
} from "../aliases.ts";
import { openTarget } from "../open.ts";
import type { Scope } from "../register/registers.ts";
import { plainName } from "./plain_name.ts";

/** A short name for a tool, or for one of its commands. It wins over a tool of the same name. */
export interface Alias extends AliasTarget {
  /** The short name. */
  readonly name: string;
  /** What it stands for, as it was written. */
  readonly target: string;
}

/** The user's aliases, by name. */
export function listAliases(): Alias[] {
  return [...readAliases(decodeFile)].sort(([a], [b]) => a < b ? -1 : 1)
    .map(([name, target]) => ({ name, target, ...parseTarget(target) }));
}

/** One alias. Throws if there is none of this name. */
export function resolveAlias(name: string): Alias {
  const aliases = listAliases();
  const alias = aliases.find((each) => each.name === name);
  if (alias) return alias;
  const suggestion = didYouMean(name, aliases.map((each) => each.name));
  throw new ToolNotFoundError(
    "tool_not_found",
    sentences(`There is no alias ${show(name)}.`, suggestion),
  );
}

/** Stores an alias for `TOOL`, `TOOL/VERSION` or `TOOL:COMMAND`, which must exist. */
export async function addAlias(
  name: string,
  target: string,
  options: Scope & { readonly force?: boolean } = {},
): Promise<Alias> {
  plainName("alias", name);
  await openTarget(parseTarget(target), options, await loadConfig());
  await change((aliases) => {
    const old = aliases.get(name) ?? target;
    if (old !== target && !options.force) {
      throw new UkiryuError(
        "file_exists",
        `${show(name)} already stands for ${old}. Use --force to replace it.`,
      );
    }
    aliases.set(name, target);
  });
  return { name, target, ...parseTarget(target) };
}

/** Forgets an alias. Throws if there is none of this name. */
export async function removeAlias(name: string): Promise<void> {
  await change((aliases) => aliases.delete(resolveAlias(name).name));
}

function change(edit: (aliases: Map<string, string>) => void): Promise<void> {
  const path = ownFolder(aliasesPath());
  return whileLocked(path, () => {
    const aliases = readAliases(decodeFile);
    edit(aliases);
    const stored = { format: ALIASES_FORMAT, aliases: Object.fromEntries(aliases) };
    writeAtomically(path, `${JSON.stringify(stored, null, 2)}\n`, { overwrite: true });
  });
}
