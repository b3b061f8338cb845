// What a request asks of the plain schemas of its parts.
import type { JsonSchema } from "../../../action/describe/json_schema.ts";
import { branchesOf } from "../../../action/schema/leaves.ts";
import { isMapping } from "../../../base/document/document.ts";

const INNER = ["items", "additionalProperties", "then", "else"];

/** A property that only the server writes is not required of a request. */
export function forRequest(schema: JsonSchema, excused: readonly string[] = []): JsonSchema {
  const readOnly = [...propertiesOf(schema, ["allOf"])]
    .filter(([, property]) => branchesOf(property).some((each) => each.readOnly === true));
  const names = [...excused, ...readOnly.map(([name]) => name)];
  const changed = Object.entries(schema).map(([key, value]) => {
    const list = value as JsonSchema[];
    if (key === "required") return [key, schema.required!.filter((name) => !names.includes(name))];
    if (key === "allOf" || key === "anyOf") {
      return [key, list.map((part) => forRequest(part, names))];
    }
    if (key === "prefixItems") return [key, list.map((part) => forRequest(part))];
    if (INNER.includes(key) && isMapping(value)) return [key, forRequest(value)];
    if (key !== "properties") return [key, value];
    const properties = Object.entries(schema.properties!);
    return [key, Object.fromEntries(properties.map(([name, inner]) => [name, forRequest(inner)]))];
  });
  return Object.fromEntries(changed);
}

/** The schema with no word of these properties, which are given in another way. */
export function withoutProperties(schema: JsonSchema, names: readonly string[]): JsonSchema {
  const { properties, required, allOf, anyOf } = schema;
  const inEach = (parts: unknown): JsonSchema[] =>
    (parts as JsonSchema[]).map((part) => withoutProperties(part, names));
  const kept = Object.entries(properties ?? {}).filter(([name]) => !names.includes(name));
  return {
    ...schema,
    ...properties && { properties: Object.fromEntries(kept) },
    ...required && { required: required.filter((name) => !names.includes(name)) },
    ...allOf ? { allOf: inEach(allOf) } : {},
    ...anyOf ? { anyOf: inEach(anyOf) } : {},
  };
}

export function propertiesOf(
  schema: JsonSchema,
  through = ["allOf", "anyOf"],
): [name: string, schema: JsonSchema][] {
  return branchesOf(schema, through).flatMap(({ properties = {} }) => Object.entries(properties));
}

/** The names that every value must have. */
export function requiredIn(schema: JsonSchema): string[] {
  return branchesOf(schema, ["allOf"]).flatMap(({ required = [] }) => required);
}

/** Whether it stands for bytes, in the words of 3.0 or of 3.1. */
export function isBinary(schema: JsonSchema): boolean {
  return branchesOf(schema).some(({ type, format, contentEncoding, contentMediaType }) =>
    format === "binary" || contentEncoding === "binary" ||
    contentMediaType !== undefined && contentEncoding === undefined &&
      (type === undefined || !/json|^text\//.test(String(contentMediaType)))
  );
}

/** Whether it is a file or a list of them. */
export function filesIn(schema: JsonSchema): "one" | "list" | undefined {
  if (branchesOf(schema).some(({ items }) => items && isBinary(items))) return "list";
  return isBinary(schema) ? "one" : undefined;
}

/** Whether it says that a value is an object or a list. */
export function isStructured(schema: JsonSchema): boolean {
  return branchesOf(schema).some(({ type, properties }) =>
    properties || [type].flat().some((each) => each === "object" || each === "array")
  );
}
