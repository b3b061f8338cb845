import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { isTooDeep } from "../../base/text/json_data.ts";
import { show } from "../../base/text/phrase.ts";
import type { ModelReply } from "../model.ts";
import { ModelError } from "./failure.ts";

const FENCED = /^```\w*\s([^]*)```$/;

/** The JSON of an answer. No provider is trusted to have kept to the schema. */
export async function dataOf(
  name: string,
  { message, finish, usage }: ModelReply,
  schema: JsonSchema,
): Promise<unknown> {
  const refuse = (reason: string, answer?: string): never => {
    throw new ModelError(`The answer of ${name} ${reason}`, { usage, answer });
  };
  if (finish === "length") refuse("reached the limit on tokens before its JSON was whole.");
  if (finish === "filtered") refuse("was withheld by the provider's filter.");
  const text = message.content.trim();
  let data: unknown;
  try {
    data = JSON.parse(FENCED.exec(text)?.[1] ?? text);
  } catch {
    refuse(`is not JSON: ${show(text, 200)}.`, text);
  }
  if (isTooDeep(data)) refuse("is nested too deeply.");
  const { misfitOf } = await import("../../action/schema/misfit.ts");
  const misfit = misfitOf(data, schema);
  return misfit ? refuse(`does not fit its schema. ${misfit}`, text) : data;
}
