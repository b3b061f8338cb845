// `on_init`: the tools, steps and workflows that are run before a step's own work.
import {
  type Fault,
  isMapping,
  type Mapping,
  place,
  valueAt,
} from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { withOverrides } from "../load/read.ts";
import type { Scope } from "../scope/scope.ts";
import type { Preparation } from "../workflow.ts";
import { inputsFor } from "./arguments.ts";
import { fileTool } from "./file_tools.ts";
import { inTools, nestedDefinition } from "./nested.ts";
import type { Site, Work } from "./step_type.ts";

const MOST_ITEMS = 50;
const KINDS = ["tool", "step", "workflow"] as const;

interface Item {
  readonly kind: typeof KINDS[number];
  readonly name: string;
  readonly as: string;
  readonly with: Mapping;
  readonly overrides?: Mapping;
}

/** Runs the items in order, each seeing the outputs of those before it, and gives them by name. */
export async function prepare({ run, runCode }: Preparation, work: Work): Promise<Mapping> {
  const computed = runCode === undefined ? [] : [await work.scope.evaluate(runCode) ?? []].flat();
  const count = run.length + computed.length;
  if (count > MOST_ITEMS) refuse(`"on_init" has ${count} items, and the limit is ${MOST_ITEMS}.`);
  const outputs: Mapping = {};
  for (const [index, item] of [...run, ...computed].map(itemOf).entries()) {
    const scope = work.scope.with({ outputs });
    // What code has computed is a value already, and is not read again as a template.
    const isWritten = index < run.length;
    place(outputs, item.as, await runItem(item, { ...work, scope }, { outputs, isWritten }));
  }
  return outputs;
}

/** For the check before a run. */
export async function unknownTools({ run }: Preparation, site: Site): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const [index, item] of run.entries()) {
    const name = valueAt(item, ["tool"]);
    if (typeof name !== "string" || await inTools(name, site) || await fileTool(name, site)) {
      continue;
    }
    faults.push({
      path: ["on_init", "run", index, "tool"],
      rule: "unknown-tool",
      message: `There is no tool ${show(name)} among the file's "tools"`,
    });
  }
  return faults;
}

async function runItem(
  item: Item,
  work: Work,
  { outputs, isWritten }: { outputs: Mapping; isWritten: boolean },
): Promise<unknown> {
  const { kind, name } = item;
  const workflow = kind === "workflow"
    ? await nestedDefinition({ workflow: name }, work)
    : kind === "tool" && await inTools(name, work);
  if (workflow) {
    const callee = item.overrides ? withOverrides(workflow, item.overrides) : workflow;
    const inputs = isWritten ? await inputsFor(callee, item.with, work.scope) : item.with;
    return (await work.nest(callee, inputs)).output;
  }
  const args = isWritten ? await rendered(item.with, work.scope) : item.with;
  return kind === "tool"
    ? await runTool(name, args, work)
    : await runStep(name, { args, outputs }, work);
}

async function runTool(name: string, args: Mapping, work: Work): Promise<unknown> {
  const target = await fileTool(name, work) ??
    refuse(`"on_init" names the tool ${show(name)}, which is not among the file's "tools".`);
  const { data, stdout } = await work.call(target, args);
  return data ?? stdout.trim();
}

async function runStep(name: string, variables: Mapping, work: Work): Promise<unknown> {
  const { steps } = work.definition;
  const step = steps.get(name) ?? refuse(sentences(
    `"on_init" names the step ${show(name)}, which the file does not have.`,
    didYouMean(name, [...steps.keys()]),
  ));
  // Its own `on_init` is left out, so that no circle can form.
  return (await work.inline({ ...step, onInit: undefined }, variables)).output;
}

async function rendered(args: Mapping, scope: Scope): Promise<Mapping> {
  return await scope.value(args) as Mapping;
}

/** A name alone is a step's. */
function itemOf(written: unknown): Item {
  const keys: Mapping = isMapping(written) ? written : { step: written };
  const [kind, ...others] = KINDS.filter((kind) => typeof keys[kind] === "string");
  const args = keys.with ?? {};
  if (!kind || others.length > 0 || !isMapping(args)) {
    const expected = 'one of "tool", "step" and "workflow", and a mapping under "with"';
    return refuse(`"on_init" has the item ${show(written, 80)}, expected ${expected}.`);
  }
  const name = String(keys[kind]);
  const overrides = isMapping(keys.overrides) ? keys.overrides : undefined;
  return { kind, name, as: String(keys.as ?? name), with: args, overrides };
}

function refuse(message: string): never {
  throw new ValidationError("invalid_parameters", message);
}
