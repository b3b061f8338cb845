// A step's settings for its model. Each has several spellings, on the step and on its file.
import { type Mapping, mappingOf } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Site, Work } from "../step_type.ts";

/** Each key under `ai`, and the other ways to write it: under `ai`, then beside it. */
const SPELLINGS = {
  provider: [[], ["ai_provider"]],
  model: [[], ["ai_model"]],
  apiKey: [[], []],
  system_prompt: [["custom_prompt"], ["system_prompt", "ai_system_prompt", "ai_custom_prompt"]],
  ai_persona: [[], ["ai_persona"]],
  completion_prompt: [[], []],
  max_iterations: [["maxIterations"], ["ai_max_iterations"]],
  timeout: [[], []],
  retry: [[], []],
  fallback: [[], []],
  allowedTools: [[], []],
  disableTools: [[], []],
  skip_code_context: [[], []],
  skip_slack_context: [[], []],
  skip_transport_context: [[], []],
} as const;

export type Option = keyof typeof SPELLINGS;

/** The step's value, and then the file's, as they were written. */
export function writtenValues(name: Option, { step, definition }: Site): unknown[] {
  const [inside, beside] = SPELLINGS[name];
  return [step.keys, definition.document.data].flatMap((keys) => [
    ...[name, ...inside].map((key) => aiOf(keys)[key]),
    ...beside.map((key) => keys[key]),
  ]).filter(isStated);
}

/** The first that is not empty once it is rendered, since `{{ inputs.model }}` often is. */
export async function optionOf(name: Option, work: Work): Promise<unknown> {
  for (const written of writtenValues(name, work)) {
    const value = await work.scope.value(written);
    if (isStated(value)) return value;
  }
}

export async function textOption(name: Option, work: Work): Promise<string | undefined> {
  return (await optionOf(name, work))?.toString().trim() || undefined;
}

export async function flagOption(name: Option, work: Work): Promise<boolean | undefined> {
  const text = await textOption(name, work);
  return text === undefined ? undefined : text === "true";
}

export function wholeNumber(name: string, value: unknown): number | undefined {
  if (!isStated(value)) return undefined;
  if (/^\d+$/.test(String(value).trim())) return Number(value);
  const message = `${show(name)} is ${show(value)}, expected a whole number.`;
  throw new ValidationError("invalid_option", message);
}

function aiOf(keys: Mapping): Mapping {
  return mappingOf(keys.ai);
}

function isStated(value: unknown): boolean {
  return value !== undefined && value !== null && value !== "";
}
