// A template as text, as a value or as pieces. Liquid is loaded only for one that is not plain.
import { isMapping, type Mapping } from "../../../base/document/document.ts";
import { isHidden } from "../../../formats/visor/variables.ts";
import { textOf } from "../../../language/liquid/filters.ts";
import type { Piece } from "../../../language/pieces.ts";
import type { Frame } from "../frame.ts";
import { environmentOf, variable } from "../variables.ts";
import { settled, viewOf } from "../view.ts";
import type { Rendered, Way } from "./full.ts";
import { hasHoles } from "../../load/values.ts";
import { type PlainHole, plainParts } from "./plain.ts";

type Full = typeof import("./full.ts");

let full: Promise<Full> | undefined;

export async function renderText(frame: Frame, source: string): Promise<string> {
  if (!hasHoles(source)) return source;
  const pieces = plainPieces(frame, source);
  if (!pieces) return await withLiquid(frame, source, "text");
  return pieces.map((piece) => typeof piece === "string" ? piece : textOf(piece.value)).join("");
}

/** Each text in some data, at any depth. Keys stay as they are. */
export async function renderData(frame: Frame, data: unknown): Promise<unknown> {
  if (typeof data === "string") return await renderValue(frame, data);
  if (Array.isArray(data)) return await Promise.all(data.map((item) => renderData(frame, item)));
  if (!isMapping(data)) return data;
  const values = await renderData(frame, Object.values(data)) as unknown[];
  return Object.fromEntries(Object.keys(data).map((key, index) => [key, values[index]]));
}

/** One hole keeps its value's type. Blanks around it count only if that is text. */
async function renderValue(frame: Frame, source: string): Promise<unknown> {
  const trimmed = source.trim();
  if (!trimmed.startsWith("{{") || !trimmed.endsWith("}}")) return await renderText(frame, source);
  const parts = plainParts(trimmed);
  if (parts && parts.length > 1) return await renderText(frame, source);
  if (!parts) return settled(await withLiquid(frame, source, "value"));
  const value = valueOf(frame, parts[0] as PlainHole, source);
  return typeof value === "string" ? source.replace(trimmed, () => value) : value;
}

export async function renderPieces(frame: Frame, source: string): Promise<Piece[]> {
  const isTrusted = frame.settings.formats?.trustTemplates;
  const pieces = plainPieces(frame, source) ??
    await withLiquid(frame, source, isTrusted ? "trustedPieces" : "pieces");
  return pieces.map((piece) => {
    if (typeof piece === "string") return piece;
    return isTrusted
      ? { ...piece, value: textOf(piece.value), mode: "raw" }
      : { ...piece, value: settled(piece.value) };
  });
}

async function withLiquid<Chosen extends Way>(
  frame: Frame,
  source: string,
  way: Chosen,
): Promise<Rendered<Chosen>> {
  const { renderFully } = await (full ??= import("./full.ts"));
  return await renderFully({ frame, source, read: (name) => shown(frame, name, source) }, way);
}

function plainPieces(frame: Frame, source: string): Piece[] | undefined {
  return plainParts(source)?.map((part) =>
    typeof part === "string" ? part : { value: valueOf(frame, part, source), name: part.name }
  );
}

function valueOf(frame: Frame, { path: [name, ...keys] }: PlainHole, source: string): unknown {
  let value = shown(frame, name, source);
  for (const key of keys) {
    if (value === undefined || value === null) break;
    value = Object.hasOwn(Object(value), key) ? (value as Mapping)[key] : undefined;
  }
  return settled(value);
}

/** A variable as a template sees it. What a template prints may go to a model, so secrets are left out. */
function shown(frame: Frame, name: string, source: string): unknown {
  if (name !== "env") return variable(frame, name, source);
  const env = environmentOf(frame);
  const has = (name: string): boolean => Object.hasOwn(env, name) && !isHidden(name);
  return viewOf({ names: () => Object.keys(env).filter(has), has, get: (name) => env[name] });
}
