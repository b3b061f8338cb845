// Checks a file against a JSON Schema of the user's own, for `validate --schema`.
import { type Schema, Validator } from "@cfworker/json-schema";
import { keyOfStep } from "../action/schema/plain.ts";
import { type Document, type Fault, isMapping } from "../base/document/document.ts";
import { messageOf, ValidationError } from "../base/errors.ts";
import { show } from "../base/text/phrase.ts";
import { readYaml } from "../host/document.ts";

/** Keywords that fail only because something inside them did. */
const CONTAINERS = ["properties", "items", "$ref", "allOf", "patternProperties", "false"];

export function schemaFaults(document: Document, schemaFile: string): Fault[] {
  const { data } = readYaml(schemaFile);
  try {
    if (!isMapping(data)) throw new Error("it is not a mapping");
    const draft = /draft-0(4|7)/.exec(String(data.$schema))?.[1] as "4" | "7" | undefined;
    const validator = new Validator(structuredClone(data) as Schema, draft ?? "2020-12", false);
    return validator.validate(document.data).errors.filter(({ keyword }) =>
      !CONTAINERS.includes(keyword)
    )
      .map(({ instanceLocation, error }) => ({
        path: instanceLocation.split("/").slice(1).map(toKey),
        rule: "schema",
        message: error.replace(/\.$/, ""),
      }));
  } catch (error) {
    const message = `Cannot use ${show(schemaFile, 300)} as a JSON Schema: ${
      messageOf(error).split("\n")[0]
    }`;
    throw new ValidationError("invalid_option", message);
  }
}

function toKey(step: string): string | number {
  return /^\d+$/.test(step) ? Number(step) : keyOfStep(step);
}
