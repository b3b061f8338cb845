// What is wrong with a JSON Schema itself. It needs no validator.
import { type Fault, isMapping, type Mapping, type Path } from "../../base/document/document.ts";
import { isUnicodePattern } from "../../base/text/pattern.ts";
import { either, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { keyOfStep, TYPES, within } from "./plain.ts";

const ONE = [
  ...["items", "additionalItems", "unevaluatedItems", "contains", "not", "if", "then", "else"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
];
const LISTS = ["allOf", "anyOf", "oneOf", "prefixItems"];
const NAMED = ["properties", "patternProperties", "dependentSchemas"];
const BOUND = /^(?:(?:min|max)(?:imum|Length|Items|Properties|Contains)|exclusiveM(?:in|ax)imum)$/;
const PATTERN = "a regular expression that JavaScript takes with its u flag";

/** An error would stop the validator, or refuse every value. A warning is of a part that it misreads. */
export function schemaFaults(root: Mapping): Fault[] {
  const faults: Fault[] = [];
  // A map visits what is added while it is walked, and each schema once.
  const places = new Map<Mapping, Path>([[root, []]]);
  for (const [schema, at] of places) {
    for (const [key, value] of Object.entries(schema)) {
      faults.push(...keywordFaults(schema, [...at, key]));
      for (const [path, inner] of innerSchemas(value, [...at, key])) {
        if (isMapping(inner)) places.set(inner, places.get(inner) ?? path);
        else if (typeof inner !== "boolean") {
          faults.push(wrong(path, inner, "a schema, such as { type: string }", inner !== null));
        }
      }
    }
    if (typeof schema.$ref !== "string") continue;
    const target = within(root)(schema.$ref);
    faults.push(...referenceFaults(schema.$ref, root, [...at, "$ref"]));
    if (isMapping(target)) places.set(target, schema.$ref.split("/").slice(1).map(keyOfStep));
  }
  return faults;
}

function innerSchemas(value: unknown, path: Path): [Path, unknown][] {
  const key = String(path.at(-1));
  if (Array.isArray(value) && (key === "items" || LISTS.includes(key))) {
    return value.map((inner, index) => [[...path, index], inner]);
  }
  if (isMapping(value) && NAMED.includes(key)) {
    return Object.entries(value).map(([name, inner]) => [[...path, name], inner]);
  }
  return ONE.includes(key) ? [[path, value]] : [];
}

function keywordFaults(schema: Mapping, path: Path): Fault[] {
  const key = String(path.at(-1));
  const value = schema[key];
  const unless = (fits: boolean, expected: string, isMild = false): Fault[] =>
    fits ? [] : [wrong(path, value, expected, isMild)];
  if (key === "type") return typeFaults(value, path);
  if (key === "pattern") return unless(value !== null && isUnicodePattern(String(value)), PATTERN);
  if (key === "$ref") return unless(typeof value === "string", "text");
  if (key === "multipleOf") return unless(typeof value === "number" && value > 0, "more than 0");
  if (key === "enum" || LISTS.includes(key)) return unless(Array.isArray(value), "a list");
  if (BOUND.test(key)) return unless(typeof value === "number", "a number", true);
  if (key === "required") {
    // Many write `required: true` on a property, and only an object is held to it.
    const mayBeObject = [schema.type ?? "object"].flat().includes("object");
    return unless(Array.isArray(value), "a list of the names of properties", !mayBeObject);
  }
  if (!NAMED.includes(key)) return [];
  if (!isMapping(value)) return [wrong(path, value, "a schema for each name", value !== null)];
  const patterns = key === "patternProperties" ? Object.keys(value) : [];
  return patterns.filter((each) => !isUnicodePattern(each))
    .map((each) => wrong(path, each, PATTERN));
}

function typeFaults(value: unknown, path: Path): Fault[] {
  const types = Array.isArray(value) && value.length > 0 ? value : [value];
  const unknown = types.filter((type) => !TYPES.includes(type));
  return unknown.map((type) => ({
    ...wrong(path, type, either(TYPES), unknown.length < types.length),
    suggestion: type === null
      ? 'Write "null" in quotes.'
      : didYouMean(String(type), TYPES) || undefined,
  }));
}

function referenceFaults(reference: string, root: Mapping, path: Path): Fault[] {
  const resolve = within(root);
  const passed = new Set<unknown>();
  let target = resolve(reference);
  if (target === undefined) {
    return mayBeNamed(reference, root) ? [] : [wrong(path, reference, "a place in this schema")];
  }
  while (isMapping(target) && typeof target.$ref === "string") {
    if (passed.has(target)) return [wrong(path, reference, "one that does not lead in a circle")];
    passed.add(target);
    target = resolve(target.$ref);
  }
  return [];
}

/** Only the validator can follow a reference that goes by an id or an anchor. */
function mayBeNamed(reference: string, root: Mapping): boolean {
  const parts = reference.startsWith("#/") ? Object.values(root) : root;
  return /"(?:\$?id|\$anchor)":"/.test(JSON.stringify(parts));
}

function wrong(path: Path, value: unknown, expected: string, isMild = false): Fault {
  return {
    path,
    rule: "bad-schema",
    severity: isMild ? "warning" : "error",
    message: `In the schema, ${show(path.join("."), 200)} is ${show(value)}, expected ${expected}`,
  };
}
