// What `definitions add` leaves in a tool's folder for a file of another format.
import { DefinitionLoadError } from "../../base/errors.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { show } from "../../base/text/phrase.ts";
import { paths } from "../../host/path.ts";
import { optionalText } from "../../host/read.ts";
import { foldersIn, isPlainName } from "./files.ts";
import type { Lead } from "./types.ts";

export const RECEIPT = "imported.json";
export const RECEIPT_FORMAT = 1;

export interface Receipt {
  readonly format: number;
  /** The copy, from the tool's folder. */
  readonly file: string;
  /** The tool's name in that file. Absent for an OAuth2 provider. */
  readonly tool?: string;
}

/** What is installed in a folder of definitions: all of it, or the tool of this name. */
export function installedIn(definitions: string, name?: string): Lead[] {
  const names = name === undefined ? foldersIn(definitions).map(paths.basename) : [name];
  return names.filter(isPlainName).flatMap((name) => {
    const path = paths.join(definitions, name, RECEIPT);
    const text = optionalText(path);
    return text === undefined ? [] : [leadOf(name, path, text)];
  });
}

function leadOf(name: string, path: string, text: string): Lead {
  const { format, file, tool }: Partial<Receipt> = parseJsonOr(text) ?? {};
  if (format === RECEIPT_FORMAT && typeof file === "string") {
    return { name, tool, path: paths.join(paths.dirname(path), file) };
  }
  const problem = Number(format) > RECEIPT_FORMAT
    ? "was written by a newer release. Upgrade Ukiryu"
    : "is damaged. Add the definition again, with --force";
  const error = new DefinitionLoadError("definition_unreadable", `${show(path, 300)} ${problem}.`);
  return { name, path, error };
}
