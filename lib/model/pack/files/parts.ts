// What a PromptConfig, a Tool and a fragment's file add to a pack.
import { z } from "zod";
import {
  isMapping,
  type Mapping,
  overlay,
  type Path,
  textAt,
  valueAt,
} from "../../../base/document/document.ts";
import { mapping } from "../../../base/document/keys.ts";
import { shapeFaults } from "../../../base/document/shape.ts";
import { decodeYaml } from "../../../base/document/yaml_encoding.ts";
import { tooLarge } from "../../../base/document/yaml.ts";
import { toBase64 } from "../../../base/text/bytes.ts";
import { show } from "../../../base/text/phrase.ts";
import { readData } from "../../../host/document.ts";
import { DATA_FILE } from "../../../host/path.ts";
import { readBounded } from "../../../host/read.ts";
import { type Draft, notesOf, respelt } from "./draft.ts";
import { type Manifest, stemOf } from "./manifest.ts";

/** `at` is where the spec is, for one that is written inside an Arena file. */
type Part = Manifest & { readonly at?: Path };

const MOST_BYTES = 4 * 2 ** 20;

const fragmentList = z.array(mapping({
  name: z.string().min(1),
  path: z.string().optional(),
  required: z.boolean().optional(),
})).nullish();

/** `vars` are the values that an Arena file gives to this prompt. */
export function addPrompt(draft: Draft, part: Part, vars: Mapping = {}): void {
  const { document, name, spec } = part;
  const task = String(spec.task_type ?? name);
  const prompt = respelt(spec, { task_type: null, fragments: null, allowed_tools: "tools" });
  if (Array.isArray(spec.tools) && Array.isArray(spec.allowed_tools)) {
    prompt.tools = [...new Set([...spec.allowed_tools, ...spec.tools])];
  }
  const metadata = valueAt(document.data, ["metadata"]);
  if (isMapping(metadata) && metadata.version) prompt.version ??= textAt(metadata, "version");
  if (Object.keys(vars).length > 0) prompt.variables = withDefaults(prompt.variables ?? [], vars);
  const notes = part.at ? {} : notesOf(document, spec);
  draft.add(
    "prompts",
    task,
    overlay<Mapping>({ id: task, name }, overlay(prompt, notes)),
    document,
  );
  addListedFragments(draft, part);
}

export function addTool(draft: Draft, { document, name, spec, at }: Part): void {
  const tool = overlay(respelt(spec, { input_schema: "parameters" }), {
    name,
    ...!at && notesOf(document, spec),
  });
  for (const [index, part] of (Array.isArray(spec.mock_parts) ? spec.mock_parts : []).entries()) {
    const path = valueAt(part, ["media", "file_path"]);
    if (typeof path !== "string") continue;
    const file = draft.find(path, document);
    const where = [...at ?? ["spec"], "mock_parts", index, "media", "file_path"];
    if (file) part.media.base64 = toBase64(bytesOf(file));
    else draft.report(document, { ...noFile(where, path), severity: "warning" });
  }
  draft.add("tools", name, tool, document);
}

/** A text file, or YAML with the text under `content`. */
export function addFragment(draft: Draft, file: string, name = stemOf(file)): void {
  if (!DATA_FILE.test(file)) {
    const text = decodeYaml(bytesOf(file), file, (text) => text);
    return draft.add("fragments", name, text.replace(/\r?\n$/, ""), { file, text, data: text });
  }
  const document = readData(file);
  const { data } = document;
  const content = valueAt(data, ["content"]) ?? valueAt(data, ["spec", "content"]) ?? data;
  if (typeof content === "string") return draft.add("fragments", name, content, document);
  const message = 'A fragment in YAML needs its text under "content"';
  draft.report(document, { path: ["content"], rule: "missing-key", message });
}

export function noFile(path: Path, file: string): { path: Path; rule: string; message: string } {
  return { path, rule: "reference", message: `There is no file ${show(file, 200)}` };
}

function addListedFragments(draft: Draft, { document, spec, at = ["spec"] }: Part): void {
  const faults = shapeFaults(fragmentList, document.data, [...at, "fragments"]);
  for (const fault of faults) draft.report(document, fault);
  if (faults.length > 0) return;
  for (
    const [index, { name, path, required }] of fragmentList.parse(spec.fragments)?.entries() ?? []
  ) {
    const places = path
      ? [path]
      : ["yaml", "yml", "md", "txt"].map((end) => `fragments/${name}.${end}`);
    const file = places.map((place) => draft.find(place, document)).find(Boolean);
    if (file) {
      addFragment(draft, file, name);
      continue;
    }
    const fault = noFile([...at, "fragments", index, "path"], places[0]);
    draft.report(document, { ...fault, severity: required === false ? "warning" : "error" });
    if (valueAt(draft.data, ["fragments", name]) === undefined) {
      draft.add("fragments", name, "", document);
    }
  }
}

function withDefaults(variables: unknown, vars: Mapping): unknown {
  if (!Array.isArray(variables) || !variables.every(isMapping)) return variables;
  const undeclared = Object.keys(vars).filter((name) =>
    !variables.some((each) => each.name === name)
  );
  return [...variables, ...undeclared.map((name): Mapping => ({ name }))].map((variable) => {
    const value = valueAt(vars, [String(variable.name)]);
    return value === undefined ? variable : overlay(variable, { required: false, default: value });
  });
}

function bytesOf(file: string): Uint8Array {
  const bytes = readBounded(file, MOST_BYTES);
  if (!bytes) throw tooLarge(file, MOST_BYTES);
  return bytes;
}
