// Matimo's way to describe a value, as a JSON Schema.
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { plainSchema } from "../../action/schema/plain.ts";
import { isMapping, type Mapping, valueAt } from "../../base/document/document.ts";
import { isUnicodePattern } from "../../base/text/pattern.ts";

/** What `min` and `max` limit, by the value's type. */
const BOUNDS: Readonly<Record<string, readonly [string, string]>> = {
  string: ["minLength", "maxLength"],
  array: ["minItems", "maxItems"],
};

export function jsonSchemaOf(described: unknown): JsonSchema {
  return plainSchema(standard(described));
}

function standard(described: unknown): unknown {
  if (!isMapping(described)) return described;
  const { validation, ...own } = described;
  const { min, max, ...schema }: Mapping = { ...own, ...isMapping(validation) && validation };
  const [least, most] = BOUNDS[String(schema.type)] ?? ["minimum", "maximum"];
  if (min !== undefined) schema[least] ??= min;
  if (max !== undefined) schema[most] ??= max;
  if (typeof schema.pattern === "string") schema.pattern = unicodePattern(schema.pattern);
  if (schema.type === "string" && Array.isArray(schema.enum)) {
    schema.enum = schema.enum.map((value) => value === null ? null : String(value));
  }
  for (const key of ["items", "additionalProperties"].filter((each) => each in schema)) {
    schema[key] = standard(schema[key]);
  }
  return isMapping(schema.properties) ? withProperties(schema, schema.properties) : schema;
}

/** A property may say for itself that it is required, as a parameter does. A default meets that. */
function withProperties(schema: Mapping, properties: Mapping): Mapping {
  const entries = Object.entries(properties);
  const flagged = entries.filter(([, inner]) => isMapping(inner) && inner.required === true);
  const hasDefault = (name: string): boolean =>
    (valueAt(properties, [name, "default"]) ?? null) !== null;
  const listed = Array.isArray(schema.required) ? schema.required : [];
  return {
    ...schema,
    properties: Object.fromEntries(entries.map(([name, inner]) => [name, standard(inner)])),
    required: [...new Set([...listed, ...flagged.map(([name]) => name)])].filter((name) =>
      !hasDefault(name)
    ),
  };
}

/**
 * The validator compiles with the `u` flag, which refuses what JavaScript otherwise lets pass:
 * `\@`, `[\w-.]` and a brace that counts nothing. Nothing, if it is no pattern either way.
 */
export function unicodePattern(source: string): string | undefined {
  const hex = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  const mended = source.replace(
    /\\[pPu]\{[^}]*\}|\\([^a-z\d])|\\.|\{\d+(?:,\d*)?\}|([{}])/giu,
    (token, escaped, brace) => escaped ?? brace ? hex(escaped ?? brace) : token,
  ).replace(/\[(?:\\.|[^\]\\])*\]/g, (set) => set.replace(/(?<=\\[wds])-|-(?=\\[wds])/gi, "\\-"));
  return [source, mended].find(isUnicodePattern);
}

/** A copy of a value in which each object has its properties' defaults. */
export function withDefaults(value: unknown, { items, properties = {} }: JsonSchema): unknown {
  if (Array.isArray(value)) return items ? value.map((item) => withDefaults(item, items)) : value;
  if (!isMapping(value)) return value;
  const known = Object.entries(properties).map(([name, inner]) => {
    const given = Object.hasOwn(value, name) ? value[name] : inner.default ?? undefined;
    return [name, withDefaults(given, inner)];
  });
  return { ...value, ...Object.fromEntries(known.filter(([, inner]) => inner !== undefined)) };
}
