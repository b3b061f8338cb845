// The pack in an Arena file: its prompts, tools, evals, states and agents.
import { z } from "zod";
import {
  type Document,
  isMapping,
  type Mapping,
  mappingOf,
  offsetsOf,
  place,
  textAt,
  valueAt,
} from "../../../base/document/document.ts";
import { hasErrors, shapeFindings } from "../../../formats/check.ts";
import { readData } from "../../../host/document.ts";
import { paths } from "../../../host/path.ts";
import { Draft, notesOf } from "./draft.ts";
import { type Manifest, readManifest } from "./manifest.ts";
import { addPrompt, addTool, noFile } from "./parts.ts";
import { restore } from "./portable.ts";

const FROM_ARENA = Object.entries({
  pack_evals: "evals",
  workflow: "workflow",
  agents: "agents",
  skills: "skills",
  compositions: "compositions",
});

const anyMapping = z.record(z.string(), z.unknown());
const references = z.array(z.looseObject({ file: z.string(), vars: anyMapping.nullish() }));
// The other keys are for scenarios, whose reader checks them.
const arenaSchema = z.looseObject({
  prompt_configs: references.nullish(),
  tools: references.nullish(),
  prompt_specs: z.record(z.string(), anyMapping).nullish(),
  tool_specs: z.record(z.string(), anyMapping).nullish(),
  pack_file: z.string().nullish(),
});

export function draftOfArena({ document, name, spec }: Manifest): Draft {
  const draft = new Draft(paths.dirname(document.file), {
    id: name,
    prompts: {},
    ...notesOf(document, {}),
  });
  const metadata = valueAt(document.data, ["metadata"]);
  if (isMapping(metadata) && metadata.version) draft.data.version = textAt(metadata, "version");
  draft.findings.push(...shapeFindings(document, arenaSchema, ["spec"]));
  if (hasErrors(draft.findings)) return draft;
  const arena = arenaSchema.parse(spec);
  const follow = (at: (string | number)[], read: (file: string) => void): void => {
    const named = valueAt(spec, at) as string;
    const file = draft.find(named, document);
    if (file) draft.collect(() => read(file));
    else draft.report(document, noFile(["spec", ...at], named));
  };
  if (arena.pack_file) follow(["pack_file"], (file) => addPack(draft, readData(file)));
  for (const [index, { vars }] of arena.prompt_configs?.entries() ?? []) {
    follow(["prompt_configs", index, "file"], (file) => {
      addPrompt(draft, readManifest(file, "PromptConfig"), vars ?? {});
    });
  }
  for (const index of arena.tools?.keys() ?? []) {
    follow(["tools", index, "file"], (file) => addTool(draft, readManifest(file, "Tool")));
  }
  for (const [key, add] of [["prompt_specs", addPrompt], ["tool_specs", addTool]] as const) {
    for (const [name, inline] of Object.entries(spec[key] as Record<string, Mapping> ?? {})) {
      add(draft, { document, name, spec: inline, at: ["spec", key, name] });
    }
  }
  for (const [from, to] of FROM_ARENA) {
    if (spec[from]) place(draft.data, to, spec[from], offsetsOf(spec, from));
  }
  return draft;
}

function addPack(draft: Draft, source: Document): void {
  const data = mappingOf(source.data);
  for (const fault of restore(data)) draft.report(source, fault);
  for (const [key, value] of Object.entries(data)) {
    place(draft.data, key, value, { key: 0, value: 0, ...offsetsOf(data, key), source });
  }
}
