// Where a template or a piece of code was written. It is looked for only when it is needed.
import { type Path, valueAt } from "../../base/document/document.ts";
import { isRemote } from "../../base/text/address.ts";
import { originOf } from "../../formats/visor/merge.ts";
import { locateInside } from "../../formats/visor/place.ts";
import type { Frame } from "./frame.ts";

/** Such as `The template "exec" at visor.yaml:7`. `offset` is a place in the source. */
export function subjectOf(frame: Frame, noun: string, source: string, offset = 0): string {
  const path = pathOf(frame, source);
  if (!path) return `The ${noun}`;
  const fault = { path, rule: "render", message: "" };
  const { file, line } = locateInside(frame.definition.document, fault, offset);
  return `The ${noun} "${path.findLast((key) => typeof key === "string")}" at ${file}:${line}`;
}

/** The path or the URL of the file that has the source. */
export function fileOf(frame: Frame, source: string): string {
  return originOf(frame.definition.document, pathOf(frame, source) ?? frame.step?.at ?? []).file;
}

export function isFromUrl(frame: Frame, source: string): boolean {
  return isRemote(frame.definition.document.file) || isRemote(fileOf(frame, source));
}

function pathOf(
  { definition: { document: { data } }, step }: Frame,
  source: string,
): Path | undefined {
  return step && search(valueAt(data, step.at), step.at) || search(data, []);

  function search(value: unknown, path: Path): Path | undefined {
    if (typeof value === "string") return value.trim() === source.trim() ? path : undefined;
    if (typeof value !== "object" || value === null) return undefined;
    for (const [key, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      const found = search(inner, [...path, key]);
      if (found) return found;
    }
  }
}
