// A workflow, and all those that it may come to run.
import { isMapping, mappingsIn } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { RunSettings } from "../run/settings.ts";
import { isTemplate, written } from "../steps/keys.ts";
import { calleeOf, nestedDefinition } from "../steps/nested.ts";
import type { Site } from "../steps/step_type.ts";
import type { Definition } from "../workflow.ts";

/** A step of one of them. */
export interface Member extends Site {
  /** `caller.step` in a nested workflow. */
  readonly label: string;
  /** Whether only `workflow` steps lead to it, each of which spells out what it calls. */
  readonly isCertain: boolean;
  /** For a `workflow` step: whether only a run can tell what it calls. */
  readonly isOpenEnded: boolean;
}

/** Each step once. A workflow that cannot be read is left out, for the check to report. */
export async function stepsUnder(root: Definition, settings: RunSettings): Promise<Member[]> {
  const members: Member[] = [];
  const found = new Map([[root, { prefix: "", isCertain: true }]]);
  for (const [definition, { prefix, isCertain }] of found) {
    for (const step of definition.steps.values()) {
      const site = { definition, step, settings };
      const label = prefix + step.name;
      const fixed = await fixedCallee(site);
      members.push({ ...site, label, isCertain, isOpenEnded: step.type === "workflow" && !fixed });
      for (const callee of [fixed, ...await possibleCallees(site)]) {
        if (!callee || found.has(callee)) continue;
        found.set(callee, { prefix: `${label}.`, isCertain: isCertain && callee === fixed });
      }
    }
  }
  return members;
}

async function fixedCallee(site: Site): Promise<Definition | undefined> {
  if (site.step.type !== "workflow" || isChosen(site)) return undefined;
  return await calleeOf(site, written(site, "workflow")).catch(unread);
}

function possibleCallees(site: Site): Promise<(Definition | undefined)[]> {
  const { definition, step: { keys, onInit } } = site;
  const chosen = isChosen(site) ? [...definition.imports.keys()] : [];
  const named = [...mappingsIn(onInit?.run), ...[keys.ai_custom_tools].flat()]
    .map((item) => isMapping(item) ? item.workflow ?? item.tool : item)
    .concat(site.step.type === "mcp" ? [keys.method] : [])
    .filter((name) => typeof name === "string");
  return Promise.all([
    ...chosen.map((name) => calleeOf(site, name).catch(unread)),
    ...named.map((workflow) => nestedDefinition({ workflow }, site).catch(unread)),
  ]);
}

function isChosen(site: Site): boolean {
  return isTemplate(written(site, "workflow") ?? "");
}

function unread(error: unknown): undefined {
  if (!(error instanceof UkiryuError)) throw error;
}
