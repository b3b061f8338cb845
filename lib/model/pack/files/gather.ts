// Finds the files that make up a pack, and puts them together as one document.
import { type Document, isMapping, locate, valueAt } from "../../../base/document/document.ts";
import type { Finding } from "../../../base/document/finding.ts";
import { readData } from "../../../host/document.ts";
import { DATA_FILE, paths } from "../../../host/path.ts";
import { namesIn, optionalStat, realPath } from "../../../host/read.ts";
import { draftOfArena } from "./arena.ts";
import { Draft } from "./draft.ts";
import { manifestOf, stemOf } from "./manifest.ts";
import { addFragment, addPrompt, addTool } from "./parts.ts";
import { restore } from "./portable.ts";

export interface Gathered {
  /** The pack, not yet checked. */
  readonly document: Document;
  readonly findings: readonly Finding[];
}

const MOST_LEVELS = 4;
const FRAGMENT_FILE = /^[^.].*\.(md|txt|ya?ml)$/i;

export function gather(path: string): Gathered {
  return optionalStat(path)?.isDirectory ? fromFolder(path) : gatherFrom(readData(path));
}

/** From a pack, an Arena file, or one prompt or tool. */
export function gatherFrom(document: Document): Gathered {
  const kind = valueAt(document.data, ["kind"]);
  if (kind === "Arena") return finished(draftOfArena(manifestOf(document, kind)), document);
  if (kind === undefined) return fromPack(document);
  const manifest = manifestOf(document, kind === "Tool" ? kind : "PromptConfig");
  const folder = paths.dirname(document.file);
  const draft = new Draft(folder, { id: manifest.name, prompts: {} });
  if (kind === "Tool") addTool(draft, manifest);
  else addPrompt(draft, manifest);
  return finished(draft, document);
}

function fromPack(document: Document): Gathered {
  const faults = isMapping(document.data) ? restore(document.data) : [];
  return { document, findings: faults.map((fault) => locate(document, fault)) };
}

function fromFolder(folder: string): Gathered {
  const arena = ["config.arena.yaml", "arena.yaml"].map((name) => paths.join(folder, name))
    .find(optionalStat);
  if (arena) return gather(arena);
  const draft = new Draft(folder, { id: "", prompts: {} });
  draft.data.id = paths.basename(realPath(draft.folders.at(-1)!));
  const beside = draft.folders.slice(1).map((above) => paths.join(above, "tools"));
  for (const file of [folder, ...beside].flatMap((each) => manifestFiles(each, MOST_LEVELS))) {
    draft.collect(() => addManifest(draft, readData(file)));
  }
  return finished(draft, { file: folder, text: "", data: {} });
}

/** A prompt with a slip in its kind is reported, and not left out in silence. */
function addManifest(draft: Draft, document: Document): void {
  const kind = valueAt(document.data, ["kind"]);
  const hasTemplate = valueAt(document.data, ["spec", "system_template"]) !== undefined;
  if (kind === "Tool") addTool(draft, manifestOf(document, kind));
  if (kind === "PromptConfig" || hasTemplate && kind !== "Persona") {
    addPrompt(draft, manifestOf(document, "PromptConfig"));
  }
}

/** Every file in the project's `fragments` folder is a fragment, whether a prompt lists it or not. */
function finished(draft: Draft, { file, text }: Document): Gathered {
  for (const folder of draft.folders.map((base) => paths.join(base, "fragments"))) {
    const names = namesIn(folder).filter((name) => FRAGMENT_FILE.test(name));
    for (const [stem, alike] of Map.groupBy(names, stemOf)) {
      if (valueAt(draft.data, ["fragments", stem]) !== undefined) continue;
      for (const name of alike) {
        // `rules.en.md` and `rules.fr.md` are two fragments.
        const own = alike.length > 1 ? name.replace(/\.\w+$/, "") : stem;
        draft.collect(() => addFragment(draft, paths.join(folder, name), own));
      }
    }
  }
  return { document: { file, text, data: draft.data }, findings: draft.findings };
}

function manifestFiles(folder: string, levels: number): string[] {
  const names = namesIn(folder).filter((name) =>
    !/^(\.|fragments$|node_modules$)|\.pack\.json$/.test(name)
  );
  return names.map((name) => paths.join(folder, name)).flatMap((path) => {
    if (!optionalStat(path)?.isDirectory) return DATA_FILE.test(path) ? [path] : [];
    return levels > 0 ? manifestFiles(path, levels - 1) : [];
  });
}
