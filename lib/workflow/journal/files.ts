import { shortHash } from "../../base/text/hash.ts";
import { optionalText } from "../../host/read.ts";
import type { Definition } from "../workflow.ts";

/** A hash of each file that a workflow was read from, to tell later whether it has changed. */
export function hashesOf({ document, files }: Definition): Record<string, string> {
  const others = files.filter((file) => file !== document.file);
  return Object.fromEntries([
    [document.file, shortHash(document.text)],
    ...others.map((file) => [file, shortHash(optionalText(file) ?? "")]),
  ]);
}
