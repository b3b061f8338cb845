import { LIMITS } from "../../base/document/limits.ts";
import { decodeLoosely } from "../../base/encoding/loosely.ts";
import { DefinitionNotFoundError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { absolute } from "../../host/path.ts";
import { readBounded, statOf } from "../../host/read.ts";
import { catalogOf } from "./folder.ts";
import { formatAt, refuseOtherFormat } from "./leads.ts";
import { heldPipes, holdIfPipe } from "./memory.ts";
import type { Neighbours, Register } from "./types.ts";

type Place = Pick<Register, "type" | "path"> & { readonly neighbours: Neighbours };

/** Files of any format that the caller has named. */
export function registerOfFiles(named: readonly string[], neighbours: Neighbours): Register {
  const { ours = [], others = [] } = Object.groupBy(named.map(absolute), (path) => {
    if (formatAt(path)) return "others";
    holdIfPipe(path);
    refuseOtherFormat(path, decodeLoosely(heldPipes.get(path) ?? new Uint8Array()));
    if (nameIn(path)) return "ours";
    const reason = statOf(path) ? "it defines no tool" : "there is no such file";
    const message = `Cannot use ${show(path, 300)}: ${reason}.`;
    throw new DefinitionNotFoundError("definition_not_found", message);
  });
  const leads = others.map((path) => ({ path }));
  return { ...looseRegister(ours, { type: "file", neighbours }), leads: () => leads };
}

/** Definitions that are known by the names inside them, and not by their folders. */
export function looseRegister(all: readonly string[], { type, path, neighbours }: Place): Register {
  const files = Map.groupBy(all, nameIn);
  const register: Register = {
    type,
    path,
    has: (name) => files.has(name),
    names: () => [...files.keys()].filter((name) => name !== undefined),
    async load(name) {
      const { loadFiles } = await import("./read_folder.ts");
      return loadFiles(files.get(name)!, [], { type, neighbours, validation: "lenient" });
    },
    catalog: () => catalogOf(register),
    interfaces: () => Promise.resolve([]),
  };
  return register;
}

/** Finds the outermost `name` without a parser, which a call of any other tool should not pay for. */
function nameIn(file: string): string | undefined {
  try {
    const bytes = heldPipes.has(file) ? heldPipes.get(file) : readBounded(file, LIMITS.bytes);
    const text = decodeLoosely(bytes ?? new Uint8Array());
    const lines = [...text.matchAll(/^( *)\{?["']?name["']? *: *["']?([\w.+-]+)/gm)];
    return lines.sort((a, b) => a[1].length - b[1].length)[0]?.[2];
  } catch {
    return undefined;
  }
}
