// The `workflow` step: runs another workflow, and gives its outputs.
import { type Fault, isMapping, type Mapping, valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { onlyRead, parametersOf, readInputs } from "../tool/inputs.ts";
import type { Definition, Step } from "../workflow.ts";
import { inputsFor, isLiteral } from "./arguments.ts";
import { isTemplate, rendered, written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import { calleeOf, nestedDefinition } from "./nested.ts";
import type { Done, Site, StepType, Work } from "./step_type.ts";

const workflow: StepType = { check, preview, run };
export default workflow;

/** The later one wins. */
const ARGUMENT_KEYS = ["args", "workflow_inputs"];

async function run(work: Work): Promise<Done> {
  const { step, scope, mock } = work;
  const callee = await calleeOf(work, (await rendered(work, "workflow"))?.trim());
  const inputs = await inputsFor(callee, argumentsOf(step), scope);
  if (mock) return fromMock(mock.value);
  const done = await work.nest(callee, inputs);
  const { output_mapping: mapping } = step.keys;
  return isMapping(mapping) ? { ...done, output: mapped(done.output, mapping) } : done;
}

function argumentsOf({ keys }: Step): Mapping {
  return Object.fromEntries(
    ARGUMENT_KEYS.map((key) => keys[key]).filter(isMapping).flatMap(Object.entries),
  );
}

/** Each new name is given an output, or a dotted path into one. */
function mapped(output: unknown, mapping: Mapping): Mapping {
  return Object.fromEntries(
    Object.entries(mapping).map(([name, source]) => {
      const path = String(source);
      return [name, valueAt(output, [path]) ?? valueAt(output, path.split("."))];
    }),
  );
}

function preview(site: Site): string {
  const given = Object.entries(argumentsOf(site.step)).map(([name]) => name);
  const name = written(site, "config") ?? written(site, "workflow");
  return `workflow ${name}${given.length > 0 ? ` (${given.join(", ")})` : ""}`;
}

async function check(site: Site): Promise<Fault[]> {
  const reference = { workflow: written(site, "workflow"), config: written(site, "config") };
  if (reference.config === undefined && isTemplate(reference.workflow ?? "")) return [];
  try {
    const callee = await nestedDefinition(reference, site);
    const { step } = site;
    return [
      ...await argumentFaults(step, callee),
      ...overrideFaults(step, callee),
      ...mappingFaults(step, callee),
    ];
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    const path = [reference.config === undefined ? "workflow" : "config"];
    return [{ path, rule: "unknown-workflow", message: withoutStop(error.message) }];
  }
}

async function argumentFaults(step: Step, callee: Definition): Promise<Fault[]> {
  const all = argumentsOf(step);
  const read = await onlyRead(callee, all);
  const pathOf = (name: string): string[] => [
    ARGUMENT_KEYS.findLast((key) => valueAt(step.keys, [key, name]) !== undefined) ?? "args",
    name,
  ];
  const literals = Object.entries(read).filter(([, argument]) => isLiteral(argument));
  const { mistakes } = await readInputs(callee, Object.fromEntries(literals));
  const names = (await parametersOf(callee)).map(({ name }) => name);
  const wrong = mistakes.filter(({ parameter }) => isLiteral(valueAt(all, [parameter])));
  const unread = Object.keys(all).filter((name) => !Object.hasOwn(read, name));
  return [
    ...wrong.map(({ parameter, message }): Fault => ({
      path: pathOf(parameter),
      rule: "wrong-input",
      message: `For the workflow ${show(callee.name)}, ${withoutStop(message)}`,
    })),
    ...unread.map((name): Fault => ({
      path: pathOf(name),
      atKey: true,
      rule: "unknown-input",
      severity: "warning",
      message: `The workflow ${show(callee.name)} has no input ${show(name)}`,
      suggestion: didYouMean(name, names) || undefined,
    })),
  ];
}

function overrideFaults({ keys }: Step, { name, steps }: Definition): Fault[] {
  return Object.keys(Object(keys.overrides)).filter((step) => !steps.has(step)).map((step) => ({
    path: ["overrides", step],
    atKey: true,
    rule: "unknown-step",
    message: `The workflow ${show(name)} has no step ${show(step)}`,
    suggestion: didYouMean(step, [...steps.keys()]) || undefined,
  }));
}

function mappingFaults({ keys }: Step, { name, outputs }: Definition): Fault[] {
  const names = outputs.map((output) => output.name);
  const isKnown = (path: string): boolean =>
    names.length === 0 || names.includes(path) || names.includes(path.split(".")[0]);
  return Object.entries(Object(keys.output_mapping))
    .filter(([, source]) => !isKnown(String(source)))
    .map(([key, source]) => ({
      path: ["output_mapping", key],
      rule: "unknown-output",
      message: `The workflow ${show(name)} has no output ${show(source)}`,
      suggestion: didYouMean(String(source), names) || undefined,
    }));
}

function withoutStop(sentence: string): string {
  return sentence.replace(/\.$/, "");
}
