// Holds a file to its keys.
import { z } from "zod";
import {
  type Document,
  isMapping,
  locate,
  mappingOf,
  type Path,
  prune,
  valueAt,
} from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { mapping } from "../../base/document/keys.ts";
import { shapeFindings } from "../check.ts";
import { executionSchemas, parameterSchema, providerSchema, toolKeys } from "./schema.ts";

/** Under these keys a `null` is data. */
const DATA = ["body", "default", "example", "params", "output_schema", "parameters", "properties"];

export function providerFindings(document: Document): Finding[] {
  prune(document.data, blanksIn(document.data, []));
  return shapeFindings(document, providerSchema);
}

export function toolFindings(document: Document): Finding[] {
  const unquoted = unquotedIn(document, ["execution"]);
  if (unquoted.length > 0) return unquoted;
  const parameters = describedIn(document.data, ["parameters"]);
  prune(
    document.data,
    [[], ...parameters].flatMap((path) => blanksIn(valueAt(document.data, path), path)),
  );
  // Its type is read first, or a mistake would be explained against the keys of all four.
  const type = String(valueAt(document.data, ["execution", "type"]));
  const execution = Object.entries(executionSchemas).find(([name]) => name === type)?.[1] ??
    z.looseObject({ type: z.enum(Object.keys(executionSchemas)) });
  return [
    ...shapeFindings(document, mapping({ ...toolKeys, execution })),
    ...parameters.filter((path) => path.length > 2)
      .flatMap((path) => shapeFindings(document, parameterSchema, path)),
  ];
}

/** To YAML, `{name}` with no quotes is a mapping, which would be sent in place of the value. */
function unquotedIn(document: Document, path: Path): Finding[] {
  const value = valueAt(document.data, path);
  if (typeof value !== "object" || value === null) return [];
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  if (keys.length > 0) return keys.flatMap((key) => unquotedIn(document, [...path, key]));
  const fault = { path, rule: "unquoted-placeholder", message: "" };
  const { source = "", column, ...finding } = locate(document, fault);
  const [, name] = /^(?:[^{}:]*: *)?\{([\w-]+)\}/.exec(source.slice(column - 1)) ?? [];
  if (name === undefined) return [];
  const message = `{${name}} has no quotes, so YAML reads it as a mapping`;
  return [{ ...finding, source, column, message, suggestion: `Write "{${name}}".` }];
}

/** The path of each parameter in a mapping of them, and of each property and item within those. */
export function describedIn(data: unknown, at: Path): Path[] {
  const within = (path: Path): Path[] =>
    isMapping(valueAt(data, path))
      ? [path, ...within([...path, "items"]), ...describedIn(data, [...path, "properties"])]
      : [];
  const named = valueAt(data, at);
  return Object.keys(mappingOf(named)).flatMap((name) => within([...at, name]));
}

/** The keys that have nothing after them, such as a `parameters:` with only a comment. */
function blanksIn(value: unknown, path: Path): Path[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => blanksIn(item, [...path, index]));
  return Object.entries(mappingOf(value)).flatMap(([key, inner]) => {
    if (inner === null) return [[...path, key]];
    return DATA.includes(key) ? [] : blanksIn(inner, [...path, key]);
  });
}
