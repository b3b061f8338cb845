// A workflow, and all those that it may come to run.
import { mappingsIn } from "../../base/document/document.ts";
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
  /** Whether it is known to be among the steps, as it is not where a run chooses the workflow. */
  readonly isCertain: boolean;
}

/** Each step once. A workflow that cannot be read is left out, for the check to report. */
export async function stepsUnder(root: Definition, settings: RunSettings): Promise<Member[]> {
  const members: Member[] = [];
  const found = new Map([[root, { prefix: "", isCertain: true }]]);
  for (const [definition, { prefix, isCertain }] of found) {
    for (const step of definition.steps.values()) {
      const member = { definition, step, settings, label: prefix + step.name, isCertain };
      members.push(member);
      const isChosen = isTemplate(written(member, "workflow") ?? "");
      for (const callee of await calleesOf(member, isChosen)) {
        if (found.has(callee)) continue;
        found.set(callee, { prefix: `${member.label}.`, isCertain: isCertain && !isChosen });
      }
    }
  }
  return members;
}

async function calleesOf(site: Site, isChosen: boolean): Promise<Definition[]> {
  const { definition, step } = site;
  const names = isChosen ? [...definition.imports.keys()] : [written(site, "workflow")];
  const prepared = mappingsIn(step.onInit?.run).flatMap(({ workflow }) => workflow ?? []);
  const attempts = await Promise.allSettled([
    ...step.type === "workflow" ? names.map((name) => calleeOf(site, name)) : [],
    ...prepared.map((name) => nestedDefinition({ workflow: String(name) }, site)),
  ]);
  return attempts.flatMap((attempt) => {
    if (attempt.status === "fulfilled") return [attempt.value];
    if (attempt.reason instanceof UkiryuError) return [];
    throw attempt.reason;
  });
}
