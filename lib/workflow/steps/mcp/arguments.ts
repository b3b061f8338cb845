// What an `mcp` step gives to its tool.
import type { Action } from "../../../action/action.ts";
import { findParameter } from "../../../action/input/values.ts";
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import { ValidationError } from "../../../base/errors.ts";
import { either } from "../../../base/text/phrase.ts";
import { jsonText } from "../holes.ts";
import { jsonIn } from "../json.ts";
import { written } from "../keys.ts";
import type { Work } from "../step_type.ts";

/** `methodArgs`, with what `argsTransform` gives laid over them. */
export async function argumentsOf(work: Work): Promise<Mapping> {
  const args = await work.scope.value(work.step.keys.methodArgs ?? {}) as Mapping;
  const template = written(work, "argsTransform");
  if (!template) return args;
  const more = jsonIn(jsonText(await work.scope.pieces(template)).trim());
  if (isMapping(more)) return { ...args, ...more };
  const message = `The "argsTransform" of "${work.task.step}" does not give a JSON object.`;
  throw new ValidationError("invalid_parameters", message);
}

/** `{{ files | json }}` is text, which a parameter that takes a list or a mapping reads. */
export function fitted(args: Mapping, action: Action): Mapping {
  refuseLacking(args, action);
  return Object.fromEntries(
    Object.entries(args).map(([name, value]) => {
      const { shape, schema } = findParameter(action, name) ?? {};
      const takesData = shape !== undefined || schema?.type === "array" ||
        schema?.type === "object";
      const data = takesData && typeof value === "string" ? jsonIn(value.trim()) : undefined;
      return [name, typeof data === "object" ? data : value];
    }),
  );
}

/** A misspelt name is left to the call's own check, which suggests the right one. */
function refuseLacking(args: Mapping, action: Action): void {
  const given = Object.keys(args).map((name) => findParameter(action, name));
  if (given.includes(undefined)) return;
  const lacking = action.parameters
    .filter((each) => each.required && each.default === undefined && !given.includes(each));
  if (lacking.length === 0) return;
  const listed = either(lacking.map(({ name }) => `the required property '${name}'`), "and");
  const message = `Cannot call "${action.title}": its arguments lack ${listed}.`;
  throw new ValidationError("invalid_parameters", message);
}
