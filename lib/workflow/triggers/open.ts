// Finds a file's triggers, and checks each run that they could start.
import type { Mapping } from "../../base/document/document.ts";
import { type Finding, summarise } from "../../base/document/finding.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { checkDefinition } from "../plan/check.ts";
import type { RunSettings } from "../run/settings.ts";
import { checkInputs } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { TRIGGERS } from "./table.ts";
import type { Start, Trigger } from "./trigger.ts";

/** It throws for all that would be an error in `run`. The findings are warnings. */
export async function openTriggers(
  definition: Definition,
  inputs: Mapping,
  settings: RunSettings,
): Promise<{ triggers: Trigger[]; findings: Finding[] }> {
  refuseFaulty(definition.findings);
  const triggers: Trigger[] = [];
  for (const open of TRIGGERS) {
    const trigger = await open(definition, settings, inputs);
    if (trigger) triggers.push(trigger);
  }
  if (triggers.length === 0) {
    const remedy = 'Give it an http_input step with an "endpoint", or a step with a "schedule".';
    const message = `Cannot serve ${definition.name}: nothing in it starts a run. ${remedy}`;
    throw new ValidationError("invalid_option", message);
  }
  const found = new Map<string, Finding>();
  const starts = triggers.flatMap(({ starts }): readonly Start[] => starts ?? [{ selection: {} }]);
  for (const start of starts) {
    await checkInputs(definition, { ...inputs, ...start.inputs });
    for (const finding of await checkDefinition(definition, { ...settings, ...start.selection })) {
      found.set(`${finding.severity} ${summarise(finding)}`, finding);
    }
  }
  const findings = [...found.values()];
  refuseFaulty(findings);
  return { triggers, findings };
}
