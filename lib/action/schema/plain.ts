// A JSON Schema of any draft, or of OpenAPI, as one that stands alone and that a model can read.
import { isMapping, type Mapping, valueAt } from "../../base/document/document.ts";
import { isUnicodePattern } from "../../base/text/pattern.ts";
import type { JsonSchema } from "../describe/json_schema.ts";

/** Follows a `$ref`. Nothing, if it leads nowhere. */
export type Resolver = (reference: string) => unknown;

/** How many references deep to go. A schema that comes out too large is tried with the next. */
const DEPTHS = [16, 6, 4, 3, 2, 1, 0];
const MOST_PARTS = 4000;

const KEPT = new Set([
  ...["type", "enum", "const", "default", "description", "format", "required", "readOnly"],
  ...["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "pattern"],
  ...["minLength", "maxLength", "minItems", "maxItems", "uniqueItems"],
  ...["minProperties", "maxProperties", "dependentRequired", "contentMediaType", "contentEncoding"],
]);
const ONE = ["items", "additionalProperties", "propertyNames", "contains", "not"];
const CONDITIONAL = ["if", "then", "else"];
const LISTS = ["allOf", "anyOf", "prefixItems"];
const NAMED = ["properties", "patternProperties"];
export const TYPES = ["object", "array", "string", "integer", "number", "boolean", "null"];

class TooLarge extends Error {}

/**
 * Writes references out. One that leads round in a circle, or too deep, then allows anything, so
 * the result never refuses what the original allows.
 */
export function plainSchema(schema: unknown, resolve: Resolver = within(schema)): JsonSchema {
  for (const depth of DEPTHS) {
    try {
      return new Writer(resolve, depth).write(schema, []) as JsonSchema;
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
    }
  }
  return {};
}

/** Follows the references that point into one document. */
export function within(root: unknown): Resolver {
  return (reference) => {
    if (!/^#(?:\/|$)/.test(reference)) return undefined;
    return valueAt(root, reference.split("/").slice(1).map(keyOfStep));
  };
}

/** One step of a JSON Pointer in a URL, as the key that it names. */
export function keyOfStep(step: string): string {
  const key = step.replace(/(?:%[\da-f]{2})+/gi, (escaped) => {
    try {
      return decodeURIComponent(escaped);
    } catch {
      return escaped;
    }
  });
  return key.replaceAll("~1", "/").replaceAll("~0", "~");
}

class Writer {
  #references = 0;

  constructor(readonly resolve: Resolver, readonly depth: number) {}

  /** `open` holds the references that led here. */
  write(schema: unknown, open: readonly string[]): Mapping {
    if (schema === false) return { not: {} };
    if (!isMapping(schema)) return {};
    if (open.length > 0 && ++this.#references > MOST_PARTS) throw new TooLarge();
    const own = this.#keywords(modern(schema), open);
    const { $ref } = schema;
    if (typeof $ref !== "string" || open.includes($ref) || open.length >= this.depth) return own;
    const target = this.write(this.resolve($ref), [...open, $ref]);
    const clashes = Object.keys(own).some((key) => key in target && key !== "description");
    const whole = clashes ? { allOf: [target, own] } : { ...target, ...own };
    return isNullable(schema) ? orNull(whole) : whole;
  }

  #keywords(schema: Mapping, open: readonly string[]): Mapping {
    const write = (inner: unknown): Mapping => this.write(inner, open);
    // To loosen what is inside these would tighten the whole.
    const isUnsure = (key: string): boolean => {
      const text = JSON.stringify(schema[key] ?? {});
      return /"(?:\$ref|format|not|if)"/.test(text) || JSON.stringify(write(schema[key])) !== text;
    };
    const patterns = Object.keys(schema.patternProperties ?? {});
    const entries = Object.entries(schema).flatMap(([key, value]): [string, unknown][] => {
      if (KEPT.has(key)) return isUsable(key, value) ? [[key, value]] : [];
      // What an unusable pattern would have matched must not be taken for an additional property.
      if (key === "additionalProperties" && !patterns.every(isUnicodePattern)) return [];
      if (key === "additionalProperties" && typeof value === "boolean") return [[key, value]];
      if (key === "not" && isUnsure(key)) return [];
      if (CONDITIONAL.includes(key)) return isUnsure("if") ? [] : [[key, write(value)]];
      if (ONE.includes(key)) return [[key, write(value)]];
      if (LISTS.includes(key) && Array.isArray(value) && value.length > 0) {
        return [[key, value.map(write)]];
      }
      if (!NAMED.includes(key) || !isMapping(value)) return [];
      const named = Object.entries(value).filter(([name]) =>
        key === "properties" || isUnicodePattern(name)
      );
      return [[key, Object.fromEntries(named.map(([name, inner]) => [name, write(inner)]))]];
    });
    const plain = Object.fromEntries(entries);
    return isNullable(schema) && !("$ref" in schema) ? orNull(plain) : plain;
  }
}

/** Older spellings, in today's. Real `oneOf`s overlap, and a value that fits two is no mistake. */
function modern({ oneOf, ...schema }: Mapping): Mapping {
  if (Array.isArray(oneOf) && "anyOf" in schema) {
    schema.allOf = [schema.allOf ?? [], { anyOf: oneOf }].flat();
  } else if (oneOf) schema.anyOf = oneOf;
  if (Array.isArray(schema.items)) {
    schema.prefixItems = schema.items;
    delete schema.items;
  }
  for (const [flag, bound] of [["exclusiveMinimum", "minimum"], ["exclusiveMaximum", "maximum"]]) {
    if (schema[flag] !== true) continue;
    schema[flag] = schema[bound];
    delete schema[bound];
  }
  // YAML reads `enum: [1, true]` as a number and a boolean, which no string could equal.
  if (schema.type === "string" && Array.isArray(schema.enum)) {
    schema.enum = schema.enum.map((value) => typeof value === "object" ? value : String(value));
  }
  return schema;
}

function isNullable(schema: Mapping): boolean {
  return schema.nullable === true || schema["x-nullable"] === true;
}

function orNull(schema: Mapping): Mapping {
  const { type, enum: values, description, ...rest } = schema;
  if (type === undefined || ["anyOf", "allOf", "const"].some((key) => key in rest)) {
    return { anyOf: [schema, { type: "null" }], ...description ? { description } : {} };
  }
  return {
    ...schema,
    type: [...new Set([type, "null"].flat())],
    ...Array.isArray(values) && { enum: [...new Set([...values, null])] },
  };
}

/** A keyword that is ill-formed would stop the check of every value. */
function isUsable(key: string, value: unknown): boolean {
  if (key === "type") return [value].flat().every((type) => TYPES.includes(String(type)));
  if (key === "pattern") return isUnicodePattern(value);
  if (key === "required" || key === "enum") return Array.isArray(value) && value.length > 0;
  if (key === "description" || key === "format") return typeof value === "string";
  return /^(?:min|max|exclusive|multiple)/.test(key) ? typeof value === "number" : true;
}
