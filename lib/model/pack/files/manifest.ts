// PromptKit's YAML files: `apiVersion`, `kind`, `metadata` and `spec`.
import {
  type Document,
  isMapping,
  locate,
  type Mapping,
  valueAt,
} from "../../../base/document/document.ts";
import { invalidError } from "../../../base/document/invalid.ts";
import { missingKey } from "../../../base/document/shape.ts";
import { show } from "../../../base/text/phrase.ts";
import { readData } from "../../../host/document.ts";
import { paths } from "../../../host/path.ts";

export interface Manifest {
  readonly document: Document;
  /** `metadata.name`, or else the spec's own, or else the file's. */
  readonly name: string;
  /** Not yet checked. */
  readonly spec: Mapping;
}

/** Throws a `DefinitionError` if the file is no manifest, or one of another kind. */
export function readManifest(file: string, kind: string): Manifest {
  return manifestOf(readData(file), kind);
}

export function manifestOf(document: Document, kind: string): Manifest {
  const { data, file } = document;
  const found = valueAt(data, ["kind"]);
  if (found !== kind) {
    const message = `"kind" is ${show(found)}, expected ${kind}`;
    const fault = found === undefined
      ? missingKey(["kind"], `kind: ${kind}`)
      : { path: ["kind"], rule: "wrong-value", message };
    throw invalidError([locate(document, fault)]);
  }
  const spec = valueAt(data, ["spec"]);
  if (!isMapping(spec)) {
    const message = `A ${kind} needs a mapping under "spec"`;
    throw invalidError([locate(document, { path: ["spec"], rule: "missing-key", message })]);
  }
  const stated = valueAt(data, ["metadata", "name"]) ?? spec.id ?? spec.name;
  return { document, spec, name: String(stated ?? stemOf(file)) };
}

export function stemOf(file: string): string {
  return paths.basename(file).split(".")[0];
}
