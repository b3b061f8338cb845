// An action's parameters, from the JSON Schema of its input. Import it lazily: it brings the validator.
import { isMapping } from "../../base/document/document.ts";
import { isJsonText, parseJsonExactly } from "../../base/text/json.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import type { Action } from "../action.ts";
import type { JsonSchema } from "../describe/json_schema.ts";
import { jsonOf } from "../input/json_value.ts";
import { BadValue } from "../input/mistakes.ts";
import { isJson, plainValue, type Value } from "../input/values.ts";
import type { ParameterSignature, ValueType } from "../signature.ts";
import { misfitOf } from "./misfit.ts";

export type Input = Pick<Action, "parameters" | "takesOthers" | "fit">;

export interface Defaults {
  /** Whether we fill a default in. Otherwise it is the far end's to apply, and is only told of. */
  readonly fillsDefaults: boolean;
}

const SCALARS: Readonly<Record<string, ValueType>> = {
  string: "string",
  integer: "integer",
  number: "float",
  boolean: "boolean",
};

/** `schema` is a plain one. A name that it does not have is refused, unless it says to take others. */
export function inputOf(schema: JsonSchema, defaults: Defaults): Input {
  const parts = partsOf(schema);
  const properties = new Map(parts.flatMap(({ properties = {} }) => Object.entries(properties)));
  const required = parts.flatMap(({ required = [] }) => required);
  const names = [...new Set([...properties.keys(), ...required])];
  const parameters = names.map((name) =>
    parameterOf(name, properties.get(name) ?? {}, {
      ...defaults,
      required: required.includes(name),
    })
  );
  const isOpen = parts.some((part) =>
    part.additionalProperties || part.patternProperties || part.anyOf
  );
  return { parameters, takesOthers: isOpen || undefined, fit };
}

function partsOf(schema: JsonSchema): JsonSchema[] {
  return [schema, ...(schema.allOf as JsonSchema[] ?? []).flatMap(partsOf)];
}

/** A scalar or a list of them gets its own type, so that it can be typed as a program's can. */
export function parameterOf(
  name: string,
  schema: JsonSchema,
  { required, fillsDefaults }: Defaults & { readonly required: boolean },
): ParameterSignature {
  const whole = withoutNull(schema);
  const isList = whole.type === "array" && whole.items !== undefined && !whole.prefixItems;
  const item = isList ? withoutNull(whole.items!) : whole;
  const type = SCALARS[String(item.type)];
  const usual = whole.default ?? undefined;
  const isFilled = fillsDefaults || required;
  const told = usual === undefined || isFilled ? "" : `Default: ${show(usual)}.`;
  const described = (whole.description as string | undefined)?.trim();
  return {
    name,
    kind: type === "boolean" && !isList ? "flag" : "option",
    type: type ?? "json",
    description: sentences(told ? described?.replace(/(?<![.!?])$/, ".") : described, told) ||
      undefined,
    required,
    default: isFilled ? usual : undefined,
    schema,
    ...type && { shape: isList ? "list" : undefined, ...limitsOf(item) },
  };
}

function limitsOf(item: JsonSchema): Pick<ParameterSignature, "values" | "range"> {
  const { minimum: min, maximum: max } = item as { minimum?: number; maximum?: number };
  const values = (item.enum as unknown[] | undefined)?.filter((value) => value !== null);
  return {
    values: item.type === "boolean" ? undefined : values?.map(String),
    range: (min ?? max) === undefined ? undefined : { min, max },
  };
}

/** A call leaves out what it gives as null, so the rest of the schema says what a value is. */
function withoutNull(schema: JsonSchema): JsonSchema {
  const { anyOf, allOf, ...rest } = schema;
  const choices = (anyOf as JsonSchema[] | undefined)?.filter(({ type }) => type !== "null");
  const [only, ...others] = [...choices ?? [], ...allOf as JsonSchema[] ?? []];
  if (isMapping(only) && others.length === 0) return withoutNull({ ...only, ...rest });
  const isTexts = Array.isArray(schema.enum) &&
    schema.enum.every((each) => typeof each === "string");
  const types = [schema.type ?? (isTexts ? "string" : [])].flat().filter((type) => type !== "null");
  return types.length === 1 ? { ...schema, type: types[0] } : schema;
}

/** JSON that does not fit as it is given may have come as its text, or as one item of a list. */
export function fit({ schema = {}, secret }: ParameterSignature, value: Value): Value {
  const given = plainValue(value);
  if (misfitOf(given, schema) === undefined) return value;
  const meant = isJson(value) && typeof given === "string" ? parsed(given) : given;
  const isItem = takesList(schema) && !Array.isArray(meant);
  const readings = isJson(value) ? [meant, ...isItem ? [[meant], [given]] : []] : [];
  const fitting = readings.findIndex((json) => misfitOf(json, schema) === undefined);
  if (fitting >= 0) return { json: readings[fitting] };
  const reason = misfitOf(meant, schema);
  throw new BadValue(`is ${secret ? "***" : show(meant)}, which does not fit. ${reason}`);
}

/** A schema with no type allows any list, but does not ask for one. */
function takesList({ type, items, anyOf = [], allOf = [] }: JsonSchema): boolean {
  return [type].flat().includes("array") || items !== undefined ||
    ([anyOf, allOf].flat() as JsonSchema[]).some(takesList);
}

function parsed(text: string): unknown {
  if (!isJsonText(text)) return text;
  // Inside a list, a number that stands alone is known for one too.
  return (jsonOf(parseJsonExactly(`[${text}]`)) as unknown[])[0];
}
