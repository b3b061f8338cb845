// A workflow's file, with all that it extends and imports, as a definition.
import type { Document, Mapping } from "../../base/document/document.ts";
import { summarise } from "../../base/document/finding.ts";
import { DefinitionValidationError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { isFile } from "../../formats/scripts.ts";
import { Loader } from "../../formats/visor/extends.ts";
import { readData } from "../../host/document.ts";
import { absolute } from "../../host/path.ts";
import type { Definition } from "../workflow.ts";
import { build } from "./build.ts";
import { Imports } from "./imports.ts";
import { inherit } from "./inherit.ts";

/** Throws a `DefinitionError` only if nothing can be made of the file. It runs nothing. */
export async function readDefinition(
  path: string,
  options: FormatOptions = {},
): Promise<Definition> {
  const document = isRemote(path)
    ? await (await import("../../kinds/http/remote.ts")).fetchDocument(path, options)
    : readData(absolute(path));
  return await definitionOf(document, options);
}

/** The same for a file that is parsed already. Its relative paths start beside `document.file`. */
export async function definitionOf(
  written: Document,
  options: FormatOptions = {},
): Promise<Definition> {
  const isLocal = !isRemote(written.file) && isFile(written.file);
  const file = isLocal ? absolute(written.file) : written.file;
  const loader = new Loader({ ...options, combine: inherit });
  const { text, data } = await loader.extend({ ...written, file });
  const imports = new Imports(options);
  const definition = build({ file, text, data }, imports.byName);
  await imports.gather(definition.document);
  const files = [...isLocal ? [file] : [], ...loader.needs, ...definition.files, ...imports.files];
  return {
    ...definition,
    files: [...new Set(files)],
    findings: [...definition.findings, ...imports.findings],
  };
}

/** A workflow with other keys for some of its steps. `overrides` has them by the steps' names. */
export function withOverrides(definition: Definition, overrides: Mapping): Definition {
  const unknown = Object.keys(overrides).find((name) => !definition.steps.has(name));
  if (unknown === undefined) return withFileKeys(definition, { steps: overrides });
  const message = `Cannot override ${show(unknown)}: ${show(definition.name)} has no such step.`;
  throw new DefinitionValidationError(
    "definition_invalid",
    sentences(message, didYouMean(unknown, definition.steps.keys())),
  );
}

/** A workflow with some keys laid over its file. What it imports stays as it is. */
export function withFileKeys(definition: Definition, keys: Mapping): Definition {
  const { document, imports, name, files } = definition;
  // The copy forgets where it was written, which may have been in another file.
  const data = inherit(document.data, structuredClone(keys));
  const changed = build({ ...document, data }, imports, name);
  // Those of its imports would be lost otherwise.
  const own = new Set(build(document, imports).findings.map(summarise));
  const others = definition.findings.filter((finding) => !own.has(summarise(finding)));
  return { ...changed, files, findings: [...changed.findings, ...others] };
}
