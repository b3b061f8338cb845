// From a pack's prompt to what a model is given.
import { valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { either, sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { PromptRef, Sampling } from "../model.ts";
import type { PromptScope } from "../prompts/overrides.ts";
import type { PromptRegistry } from "../prompts/registry.ts";
import { fillTemplate } from "../prompts/template.ts";
import { start, variablesAt } from "./machine.ts";
import { fill, namesIn, partsOf } from "./template.ts";
import type { ModelOverride, Pack, PackPrompt } from "./types.ts";
import { valuesFor } from "./variables.ts";

/** What a prompt is rendered with. */
export interface RenderOptions extends PromptScope {
  /** The values of its variables. A text is read as the variable's type. */
  readonly variables?: Readonly<Record<string, unknown>>;
  /** `PROVIDER/NAME`, which chooses among its `model_overrides`. */
  readonly model?: string;
  /** A registry whose overrides replace its template. */
  readonly prompts?: PromptRegistry;
}

/** A prompt, ready for a model. */
export interface RenderedPrompt extends Sampling {
  /** The instructions. */
  readonly system: string;
  /** The version that they were made from. */
  readonly prompt: PromptRef;
}

/** Renders the prompt of this key, or else the one that the pack starts with. */
export async function renderPrompt(
  pack: Pack,
  key: string = firstPrompt(pack),
  options: RenderOptions = {},
): Promise<RenderedPrompt> {
  const { variables = {}, model = "", prompts, session, labels } = options;
  const prompt = promptOf(pack, key);
  const id = promptId(pack, key);
  const baseline = baselineOf(pack, key, model);
  const { template, ref } = await prompts?.resolve(id, baseline, { session, labels }) ??
    { template: baseline.template, ref: { id, version: baseline.version } };
  const override = overrideFor(prompt, model);
  const { system_template_prefix: prefix = "", system_template_suffix: suffix = "" } = override;
  const whole = prefix + template + suffix;
  const values = valuesFor(prompt.variables ?? [], { ...blanksOf(pack), ...variables });
  const inGo = template === baseline.template ? undefined : goTextOf(whole, pack, values);
  const { temperature, top_p, max_tokens } = { ...prompt.parameters, ...override.parameters };
  return {
    system: inGo ? fillTemplate(id, inGo, values) : fill(whole, values, pack.fragments),
    prompt: ref,
    ...temperature !== undefined && { temperature },
    ...top_p !== undefined && { topP: top_p },
    ...max_tokens !== undefined && { maxTokens: max_tokens },
  };
}

/** The names that a prompt declares or has holes for, and those of its fragments. */
export function variableNames(pack: Pack, key: string, model = ""): string[] {
  const prompt = promptOf(pack, key);
  const { system_template_prefix: prefix, system_template_suffix: suffix } = overrideFor(
    prompt,
    model,
  );
  const whole = [prefix, baselineOf(pack, key, model).template, suffix].join("");
  const declared = prompt.variables?.map(({ name }) => name) ?? [];
  const { fragments = {} } = pack;
  const holes = namesIn(partsOf(whole, fragments, (name) => declared.includes(name)));
  const objects = holes.map((name) => name.split(".")[0]);
  return [...declared, ...holes, ...objects, ...Object.keys(fragments)];
}

/** The name that the prompt registry knows a pack's prompt by. */
export function promptId(pack: Pack, key: string): string {
  return `${pack.id}.${key}`;
}

/** The text that an override in the registry replaces. */
export function baselineOf(
  pack: Pack,
  key: string,
  model = "",
): { template: string; version: string } {
  const prompt = promptOf(pack, key);
  const template = overrideFor(prompt, model).system_template ?? prompt.system_template;
  return { template, version: prompt.version };
}

export function promptOf({ id, prompts }: Pack, key: string): PackPrompt {
  if (Object.hasOwn(prompts, key)) return prompts[key];
  const keys = Object.keys(prompts);
  const hint = didYouMean(key, keys) || `It has ${either(keys, "and")}.`;
  const message = sentences(`The pack ${show(id)} has no prompt ${show(key)}.`, hint);
  throw new UkiryuError("prompt_not_found", message);
}

/** The prompt of the first state, of the first agent, or the only one. */
export function firstPrompt({ id, prompts, workflow, agents }: Pack): string {
  const keys = Object.keys(prompts);
  const key = workflow?.states[workflow.entry].prompt_task ?? agents?.entry ??
    (keys.length === 1 ? keys[0] : undefined);
  if (key !== undefined) return key;
  const message = `The pack ${show(id)} has several prompts. Name one: ${either(keys)}.`;
  throw new UkiryuError("prompt_not_found", message);
}

/** What a state machine gives to its prompts is empty until the model has stored it. */
function blanksOf({ workflow }: Pack): Record<string, unknown> {
  return workflow ? variablesAt(workflow, start(workflow.entry, 0)) : {};
}

/** An override may use all of Go's templates. If it does, this is its text with the fragments in. */
function goTextOf(template: string, { fragments = {} }: Pack, values: object): string | undefined {
  const parts = partsOf(template, fragments, (name) => Object.hasOwn(values, name));
  if (!parts.some((part) => typeof part === "string" && part.includes("{{"))) return undefined;
  return parts.map((part) => typeof part === "string" ? part : part.written).join("");
}

function overrideFor({ model_overrides }: PackPrompt, model: string): ModelOverride {
  const [provider, ...name] = model.split("/");
  const found = [model, name.join("/"), provider].map((key) => valueAt(model_overrides, [key]));
  return found.find(Boolean) as ModelOverride ?? {};
}
