// The JSON Schema of a workflow's file, from the table that its checks read.
import { z } from "zod";
import type { Mapping } from "../../lib/base/document/document.ts";
import { fileSchema } from "../../lib/formats/visor/schema.ts";
import { COMMON_KEYS } from "../../lib/workflow/load/keys/common.ts";
import { FILE } from "../../lib/workflow/load/keys/file.ts";
import type { Keys, Shape } from "../../lib/workflow/load/keys/shape.ts";
import { OWN_KEYS } from "../../lib/workflow/load/keys/types.ts";
import { TESTS } from "../../lib/workflow/suites/schema.ts";

const KINDS: Readonly<Record<NonNullable<Shape["kind"]>, Mapping>> = {
  text: { type: ["string", "number", "boolean", "null"] },
  number: { type: "number", minimum: 0 },
  whole: { type: "integer", minimum: 0 },
  boolean: { type: "boolean" },
  list: { type: "array" },
  mapping: { type: ["object", "null"] },
  step: { $ref: "#/definitions/step" },
  file: { $ref: "#" },
};

const LISTED_STEPS = {
  description: "The steps, each with an `id`, in the order that they run in.",
  type: "array",
  items: { allOf: [KINDS.step, { type: "object", required: ["id"] }] },
};

/** A step's required keys are left out, since a file that it extends may have them. */
export function workflowSchema(): Mapping {
  const parts = z.object({ tools: fileSchema.shape.tools, tests: TESTS });
  const others = z.toJSONSchema(parts, { target: "draft-7", io: "input", reused: "ref" });
  const file = schemaOf(FILE);
  const steps = { anyOf: [(file.properties as Mapping).steps, LISTED_STEPS] };
  return {
    $schema: others.$schema,
    ...file,
    properties: { ...file.properties as Mapping, steps, checks: steps, ...others.properties },
    definitions: { ...others.definitions as Mapping, step: stepSchema() },
  };
}

function stepSchema(): Mapping {
  const common = Object.fromEntries(Object.keys(COMMON_KEYS).map((key) => [key, true]));
  const { cache: _, ...properties } = propertiesOf(COMMON_KEYS);
  const type = { ...properties.type, enum: Object.keys(OWN_KEYS) };
  const allOf = Object.entries(OWN_KEYS).flatMap(([name, { keys }]) =>
    keys
      ? {
        if: { properties: { type: { const: name } }, required: ["type"] },
        then: closed({ id: true, ...common, cache: false, ...propertiesOf(keys) }),
      }
      : []
  );
  return { type: ["object", "null"], properties: { ...properties, type }, allOf };
}

function schemaOf(shape: Shape): Mapping {
  const { kind, either, choices, each, keys, required = [], description, ignored } = shape;
  const needs = required.map((group) => ({ anyOf: group.map((key) => ({ required: [key] })) }));
  return {
    description: ignored ? `No effect. ${ignored}` : description,
    ...choices ? { enum: choices } : kind && KINDS[kind],
    ...either && { anyOf: either.map(schemaOf) },
    ...keys && closed(propertiesOf(keys)),
    ...each && { [kind === "list" ? "items" : "additionalProperties"]: schemaOf(each) },
    ...needs.length > 0 && { allOf: needs },
  };
}

function propertiesOf(keys: Keys): Record<string, Mapping> {
  return Object.fromEntries(Object.entries(keys).map(([key, shape]) => [key, schemaOf(shape)]));
}

function closed(properties: Mapping): Mapping {
  return { properties, patternProperties: { "^(x-|[._$])": true }, additionalProperties: false };
}
