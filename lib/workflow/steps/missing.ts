// How much it matters, before a run, that a step's program is not installed.
import type { Fault } from "../../base/document/document.ts";
import { show } from "../../base/text/phrase.ts";
import type { Environment } from "../../host/environment.ts";
import { findProgram, HERE } from "../../host/programs.ts";
import type { Named } from "../../language/shell/plain.ts";
import type { Definition } from "../workflow.ts";
import { isForeseen } from "./keys.ts";
import type { Site } from "./step_type.ts";

const texts = new WeakMap<Definition, string>();

/** Nothing, if the program is on the run's PATH. `key` is the step's key that calls for it. */
export function missingFault(
  { name, isNeeded }: Named,
  key: string,
  site: Site,
): Fault | undefined {
  const env: Environment = (variable) => site.settings.env?.[variable] ?? HERE.env(variable);
  if ("PATH" in site.step.env || !findProgram(name, { ...HERE, env }).next().done) return undefined;
  const severity = isNeeded ? severityOfMissing(name, site) : "warning";
  return {
    path: [key],
    rule: "missing-program",
    severity,
    message: `${show(name)} is not installed`,
  };
}

/** It is an error unless the step may be passed over, may fail, or follows one that may bring it. */
export function severityOfMissing(program: string, site: Site): Fault["severity"] {
  const { step, definition } = site;
  const hasPast = step.needs.length > 0 || step.onInit !== undefined || step.madeFor === "route";
  return isForeseen(site) || hasPast && mayBring(program, definition) ? "warning" : "error";
}

/** Whether any step installs something, or names a file of the program's name. */
function mayBring(program: string, definition: Definition): boolean {
  const text = texts.get(definition) ??
    JSON.stringify([...definition.steps.values()].map(({ keys }) => keys));
  texts.set(definition, text);
  return text.includes(`/${program}`) || /(?<!\w)(?:install|add|i -g|setup)(?:\.\w+)?\b/.test(text);
}
