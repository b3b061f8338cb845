// What a step says to its model: its prompt, rendered, and then what the run is about.
import { isMapping } from "../../../base/document/document.ts";
import { PolicyError, UkiryuError, ValidationError } from "../../../base/errors.ts";
import { isRemote } from "../../../base/text/address.ts";
import { show, size } from "../../../base/text/phrase.ts";
import { folderAt } from "../../../formats/visor/references.ts";
import { paths } from "../../../host/path.ts";
import { optionalStat, readBounded } from "../../../host/read.ts";
import type { Site, Work } from "../step_type.ts";
import { contextOf } from "./context.ts";

const MOST_FILE_BYTES = 1024 * 1024;
const LIKE_A_FILE = /^[\w./\\-]+\.(?:liquid|md|txt|prompt|tmpl)$/;

export async function promptOf(work: Work): Promise<string> {
  const source = await promptSource(work);
  const parts = [await work.scope.text(source), await contextOf(work)];
  return parts.map((part) => part.trim()).filter(Boolean).join("\n\n");
}

/** The template, from wherever the step keeps it. */
export async function promptSource(site: Site): Promise<string> {
  const { prompt, appendPrompt, focus } = site.step.keys;
  const file = promptFile(prompt);
  const inline = isMapping(prompt) ? prompt.content : prompt;
  const parts = [
    file === undefined ? inline : await readPrompt(file, site),
    appendPrompt === prompt ? undefined : appendPrompt,
    focus && `Review this with a focus on: ${focus}.`,
  ].filter((part) => part !== undefined && part !== null && part !== "");
  if (parts.length > 0 && parts.every((part) => typeof part !== "object")) {
    return parts.join("\n\n");
  }
  const problem = file === undefined
    ? `it is ${show(inline ?? "")}, expected text or a "file"`
    : `${show(file, 300)} is empty`;
  const message = `${show(site.step.name)} has no prompt: ${problem}.`;
  throw new ValidationError("invalid_parameters", message);
}

export function promptFile(prompt: unknown): string | undefined {
  if (isMapping(prompt)) return prompt.file?.toString();
  return typeof prompt === "string" && LIKE_A_FILE.test(prompt) ? prompt : undefined;
}

/** Visor looks in the folder of the run. Beside the workflow comes first, as for all else. */
async function readPrompt(file: string, { step, definition, settings }: Site): Promise<string> {
  const refusal = `Cannot read the prompt ${show(file, 300)}`;
  const home = folderAt(definition.document, [...step.at, "prompt"]);
  if (isRemote(home)) {
    throw new UkiryuError("file_error", `${refusal}: a remote file cannot read a local one.`);
  }
  const places = [home, settings.cwd].map((folder) => paths.resolve(folder, file));
  const path = places.find((place) => optionalStat(place)) ?? places[0];
  const problem = settings.policy &&
    (await import("../../scope/fence.ts")).refusalOf(path, settings);
  if (problem) throw new PolicyError("policy_refused", `${refusal}: ${problem}.`);
  const bytes = readBounded(path, MOST_FILE_BYTES);
  if (bytes) return (await import("../../../base/encoding/decode.ts")).decodeFile(bytes, path);
  throw new UkiryuError("file_error", `${refusal}: it is over ${size(MOST_FILE_BYTES)}.`);
}
