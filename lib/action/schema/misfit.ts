// Holds data to a plain schema. Import it lazily: it brings the validator.
import { type OutputUnit, type Schema, Validator } from "@cfworker/json-schema";
import { uncapitalised } from "../../base/text/phrase.ts";
import type { JsonSchema } from "../describe/json_schema.ts";
import { keyOfStep } from "./plain.ts";

/** Keywords that fail only because something inside them did. */
const CONTAINERS = [
  "properties",
  "patternProperties",
  "items",
  "prefixItems",
  "allOf",
  "anyOf",
  "if",
];
const MOST_REASONS = 3;

const validators = new WeakMap<JsonSchema, Validator>();

/** Why data does not fit, in sentences, or nothing if it does. */
export function misfitOf(data: unknown, schema: JsonSchema): string | undefined {
  const validator = validators.get(schema) ?? validatorOf(schema);
  validators.set(schema, validator);
  const { valid, errors } = validator.validate(data ?? null);
  if (valid) return undefined;
  const telling = errors.filter(({ keyword }) => ![...CONTAINERS, "false"].includes(keyword));
  // A property that is declared and does not fit is also reported as an additional one.
  const inner = telling.filter(({ keyword }) => keyword !== "additionalProperties");
  const reasons = [inner, telling, errors].find((some) => some.length > 0)!.map(reasonOf);
  return [...new Set(reasons)].slice(0, MOST_REASONS).join(" ");
}

/** The standard makes `format` a note, and real documents use it loosely. */
function validatorOf(schema: JsonSchema): Validator {
  const copy = JSON.parse(JSON.stringify(schema), function (this: object, key, value) {
    return key === "format" && typeof value === "string" && "type" in this ? undefined : value;
  });
  return new Validator(copy as Schema, "2020-12", false);
}

function reasonOf({ instanceLocation, error, keyword }: OutputUnit): string {
  const place = instanceLocation.split("/").slice(1).map(keyOfStep).join(".");
  const reason = error.replace(
    /^Instance type (".*?") is invalid\. Expected/,
    "It is of type $1, expected",
  )
    .replace(/^Instance/, "It")
    // The validator says that 0 is less than 0.
    .replace("is less than", (words) => keyword === "exclusiveMinimum" ? "is not above" : words)
    .replace(
      /^Property (".*") does not match additional properties schema/,
      "It has the unknown property $1",
    );
  return place ? `At ${place}: ${uncapitalised(reason)}` : reason;
}
