// The JSON Schema that a step's `schema` means: written out, in a file, or one of our own.
import { type Document, isMapping, type Mapping, type Path } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { isFile } from "../../formats/scripts.ts";
import { folderAt } from "../../formats/visor/references.ts";
import { readData } from "../../host/document.ts";
import { absolute, paths } from "../../host/path.ts";
import type { Definition } from "../workflow.ts";
import { BUILT_IN_SCHEMAS } from "./built_in_schemas.ts";
import { hasHoles } from "./values.ts";

/** Nothing for a name that is only a label, and for a file that holds no schema. */
export function schemaNamed(name: string, { document }: Definition): Mapping | undefined {
  if (Object.hasOwn(BUILT_IN_SCHEMAS, name)) return BUILT_IN_SCHEMAS[name];
  const step = Object.entries(Object(document.data.steps) as Mapping)
    .find(([, keys]) => isMapping(keys) && keys.schema === name);
  return stated(name, document, step ? ["steps", step[0], "schema"] : []);
}

/** What the step's output is held to. A name of ours only tells a model what to write. */
export function contractOf(document: Document, keys: Mapping, at: Path): Mapping | undefined {
  const key = contractKey(keys);
  const written = keys[key];
  if (typeof written === "string") return stated(written, document, [...at, key]);
  return isMapping(written) ? written : undefined;
}

export function contractKey(keys: Mapping): string {
  return keys.output_schema === undefined ? "schema" : "output_schema";
}

/** Whether a text should give a schema now. One with holes gives it when its step runs. */
export function statesSchema(text: string): boolean {
  return !hasHoles(text) && (isJson(text) || /\.(?:json|ya?ml)$/.test(text));
}

/** Beside the file that names it, or else in the current folder, where Visor looks. */
export function schemaFile(text: string, document: Document, at: Path): string | undefined {
  if (!statesSchema(text) || isJson(text)) return undefined;
  const folder = folderAt(document, at);
  return isRemote(folder) ? undefined : [paths.resolve(folder, text), absolute(text)].find(isFile);
}

/** What is wrong in the file that a text names, if it is there and cannot be read. */
export function whyUnread(text: string, document: Document, at: Path): string | undefined {
  const file = schemaFile(text, document, at);
  try {
    if (file) readData(file);
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    // The lines after the first quote the file.
    return error.message.split("\n")[0];
  }
}

function stated(text: string, document: Document, at: Path): Mapping | undefined {
  try {
    const file = schemaFile(text, document, at);
    const schema = file ? readData(file).data : isJson(text) && !hasHoles(text) && JSON.parse(text);
    return isMapping(schema) ? schema : undefined;
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof UkiryuError) return undefined;
    throw error;
  }
}

function isJson(text: string): boolean {
  return text.trimStart().startsWith("{");
}
