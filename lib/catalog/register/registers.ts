import { searchedFolders } from "../../host/definition_folders.ts";
import { paths } from "../../host/path.ts";
import { optionalStat } from "../../host/read.ts";
import { bundledRegisters } from "./bundled.ts";
import { EMBEDDED } from "./embedded.ts";
import { folderRegister, registerAt } from "./folder.ts";
import { registerOfFiles } from "./loose.ts";
import type { Register } from "./types.ts";

/** Which definitions to look among. */
export interface Scope {
  /** A register folder to use in place of the embedded register. */
  readonly register?: string;
  /** Definition files of any format, whose tools come before all others. */
  readonly definitions?: readonly string[];
  /** Leave out the definitions of the user and those that tools ship with. */
  readonly system?: boolean;
}

/** A folder of workflows would be of little use if their steps lost the embedded tools by it. */
export interface Searched extends Scope {
  readonly keepsEmbedded?: boolean;
}

/** The discovered registers, best first, then the main one. */
export function openRegisters(scope: Searched): Register[] {
  const neighbours = (): Register[] => registers;
  const folders = searchedFolders();
  const standard = folders.filter(({ type }) => type !== "bundled").map(({ path }) => path);
  const discovered = folders
    .filter(({ type }) => !scope.system || type === "system" || type === "local_system")
    .filter(({ path }) => optionalStat(path)?.isDirectory)
    .flatMap(({ type, path }) =>
      type === "bundled"
        // `/usr/share/ukiryu/definitions` is beside `/usr/bin`, but keeps its own rank.
        ? bundledRegisters(path, neighbours).filter((each) =>
          !standard.includes(paths.join(each.path!))
        )
        : [folderRegister(path, { type, neighbours })]
    );
  const main = scope.register === undefined ? EMBEDDED : registerAt(scope.register, neighbours);
  const named = scope.definitions?.length ? [registerOfFiles(scope.definitions, neighbours)] : [];
  const spare = scope.keepsEmbedded && main !== EMBEDDED ? [EMBEDDED] : [];
  const registers = [...named, ...discovered, main, ...spare];
  return registers;
}
