// The local files that a workflow cannot run without. They are installed, and guarded, with it.
import { isMapping } from "../../base/document/document.ts";
import { isRemote } from "../../base/text/address.ts";
import { isFile, pathFrom } from "../../formats/scripts.ts";
import visor from "../../formats/visor/read.ts";
import { folderAt } from "../../formats/visor/references.ts";
import { homeFolder } from "../../host/environment.ts";
import { expandHome, namesFile, paths } from "../../host/path.ts";
import { withImports } from "../load/imports.ts";
import type { RunSettings } from "../run/settings.ts";
import { promptFile } from "../steps/ai/prompt.ts";
import { isTemplate, written } from "../steps/keys.ts";
import type { Site } from "../steps/step_type.ts";
import type { Definition } from "../workflow.ts";
import { stepsUnder } from "./family.ts";

/** `uses` are the files of the tools that its steps call, and `needs` all the others. */
export async function filesUnder(
  workflows: readonly Definition[],
  settings: RunSettings,
): Promise<{ needs: string[]; uses: string[] }> {
  const steps = (await Promise.all(workflows.map((each) => stepsUnder(each, settings)))).flat();
  const definitions = withImports(...new Set(steps.map(({ definition }) => definition)));
  const needs = steps.flatMap(textsOf);
  for (const definition of definitions) {
    needs.push(...definition.files, ...await needsOfTools(definition, settings));
  }
  const uses = steps.flatMap((step) => toolFileOf(step) ?? []).filter(isFile);
  return { needs, uses: uses.map((path) => pathFrom(path, ".")) };
}

/** The file that a `tool` step spells out, if it does. */
export function toolFileOf(site: Site): string | undefined {
  const name = site.step.type === "tool" ? written(site, "tool") : undefined;
  if (name === undefined || isTemplate(name) || !namesFile(name)) return undefined;
  const folder = folderOf(site, "tool");
  return folder && paths.resolve(folder, expandHome(name, homeFolder()));
}

function textsOf(site: Site): string[] {
  const { prompt, template } = site.step.keys;
  const named = { prompt: promptFile(prompt), template: isMapping(template) && template.file };
  return Object.entries(named).flatMap(([key, file]) => {
    const folder = typeof file === "string" && folderOf(site, key);
    return folder ? [pathFrom(folder, file)].filter(isFile) : [];
  });
}

function folderOf({ definition, step }: Site, key: string): string | undefined {
  const folder = folderAt(definition.document, [...step.at, key]);
  return isRemote(folder) ? undefined : folder;
}

/** Toolkits, specs and scripts. Tools that cannot be read fail when a step calls them. */
async function needsOfTools(
  { document }: Definition,
  { formats }: RunSettings,
): Promise<readonly string[]> {
  if (document.data.tools === undefined) return [];
  const source = { type: "file", path: document.file } as const;
  const [read] = await Promise.allSettled([visor.read(document, { ...formats, source })]);
  return read.status === "fulfilled" ? read.value.needs ?? [] : [];
}
