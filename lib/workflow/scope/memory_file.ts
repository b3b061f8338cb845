// `memory: { storage: file }`: the memory is read before a run, and written after one that succeeds.
// A run that is resumed makes its changes again, so the file must not have them yet.
import { isMapping, type Mapping, mappingOf } from "../../base/document/document.ts";
import { decode, preferringUtf8 } from "../../base/encoding/decode.ts";
import { PolicyError, UkiryuError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { parseJsonOr, whereNotJson } from "../../base/text/json.ts";
import { show, size } from "../../base/text/phrase.ts";
import { originOf } from "../../formats/visor/merge.ts";
import { paths } from "../../host/path.ts";
import { readBounded, statOf } from "../../host/read.ts";
import { makeFolder, writeAtomically } from "../../host/write.ts";
import { LIMITS } from "../limits.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { refusalOf } from "./fence.ts";
import type { Memory } from "./memory.ts";

export function loadMemory(memory: Memory, definition: Definition, settings: RunSettings): void {
  const path = pathOf(definition, settings);
  if (!path || keysOf(definition).auto_load === false || !statOf(path)) return;
  for (const [namespace, values] of Object.entries(spacesIn(path))) {
    for (const [key, value] of Object.entries(values)) {
      memory.apply({ operation: "set", namespace, key, value });
    }
  }
}

export function saveMemory(memory: Memory, definition: Definition, settings: RunSettings): void {
  const path = pathOf(definition, settings);
  if (!path || keysOf(definition).auto_save === false) return;
  const spaces = memory.namespaces().map((namespace) => {
    const entries = memory.keys(namespace).map((key) => [key, memory.get(namespace, key)]);
    return [namespace, Object.fromEntries(entries)];
  });
  makeFolder(paths.dirname(path));
  writeAtomically(path, `${JSON.stringify(Object.fromEntries(spaces), null, 2)}\n`, {
    overwrite: true,
  });
}

/** A test touches no file. */
function pathOf(definition: Definition, settings: RunSettings): string | undefined {
  const { storage, file, auto_save: saves = true } = keysOf(definition);
  if (storage !== "file" || settings.rehearsal) return undefined;
  if (typeof file !== "string") {
    throw new UkiryuError("definition_invalid", 'The memory is kept in a file, but has no "file".');
  }
  const refused = `Cannot keep the memory in ${show(file, 300)}`;
  if (isRemote(originOf(definition.document, ["memory", "file"]).file)) {
    throw new UkiryuError("remote_not_allowed", `${refused}: a workflow from a URL names it.`);
  }
  const refusal = refusalOf(file, settings, definition.files) ??
    (saves && settings.policy?.readOnly ? "the policy is read-only" : undefined);
  if (refusal) throw new PolicyError("policy_refused", `${refused}: ${refusal}.`);
  return paths.resolve(settings.cwd, file);
}

function keysOf({ document: { data } }: Definition): Mapping {
  return mappingOf(data.memory);
}

function spacesIn(path: string): Record<string, Mapping> {
  const refuse = (reason: string): never => {
    throw new UkiryuError(
      "state_unreadable",
      `Cannot read the memory in ${show(path, 300)}: ${reason}.`,
    );
  };
  const bytes = readBounded(path, LIMITS.outputBytes) ??
    refuse(`it is over the limit of ${size(LIMITS.outputBytes)}`);
  const { text, misread } = decode(bytes, preferringUtf8(bytes));
  if (misread) refuse(`line ${misread.line} ${misread.problem}`);
  const data = parseJsonOr(text.trim() || "{}");
  if (data === undefined) refuse(`it is not JSON${whereNotJson(text)}`);
  if (isMapping(data) && Object.values(data).every(isMapping)) {
    return data as Record<string, Mapping>;
  }
  return refuse("expected a mapping for each namespace");
}
