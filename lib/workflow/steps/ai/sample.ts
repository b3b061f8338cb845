import type { JsonSchema } from "../../../action/describe/json_schema.ts";

const MOST_ITEMS = 10;

/** The least value of a schema's shape, as the answer of a model that is only a mock. */
export function sampleOf(schema: JsonSchema = {}): unknown {
  if ("const" in schema) return schema.const;
  if (Array.isArray(schema.enum)) return schema.enum[0];
  const choices = schema.oneOf ?? schema.anyOf;
  if (Array.isArray(choices) && !schema.type) return sampleOf(choices[0]);
  const { properties = {}, required = [], items, minItems = 0, minimum = 0 } = schema;
  switch ([schema.type ?? "object"].flat()[0]) {
    case "object":
      return Object.fromEntries(required.map((name) => [name, sampleOf(properties[name])]));
    case "array":
      return Array.from({ length: Math.min(Number(minItems), MOST_ITEMS) }, () => sampleOf(items));
    case "string":
      return "mock";
    case "integer":
    case "number":
      return minimum;
    case "boolean":
      return false;
    default:
      return null;
  }
}
