// Rendered templates as URLs, JSON and forms. What a hole holds fills its own place, and no more.
import { BadValue } from "../../action/input/mistakes.ts";
import { isMapping } from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { pathSegment } from "../../kinds/http/address.ts";
import type { Hole, Piece } from "../../language/pieces.ts";
import { jsonIn } from "./json.ts";

const IN_AUTHORITY = /^[^/?#]*\/\/[^/?#]*$/;
const HOST = /^[\w.-]+(?::\d+)?$/;

export function plainText(pieces: readonly Piece[]): string {
  return filled(pieces, textOf);
}

/** Inside a string a hole is escaped. Elsewhere it is one value, and JSON is not escaped again. */
export function jsonText(pieces: readonly Piece[]): string {
  let isQuoted = false;
  return pieces.map((piece) => {
    if (isWritten(piece)) {
      const text = plainText([piece]);
      for (const [mark] of text.matchAll(/\\.|"/gs)) isQuoted = isQuoted !== (mark === '"');
      return text;
    }
    const text = textOf(piece);
    if (isQuoted) {
      const isEscaped = endsWith(piece, "json_escape");
      return isEscaped ? text : JSON.stringify(text).slice(1, -1);
    }
    if (typeof piece.value === "string" && jsonIn(text.trim()) !== undefined) return text;
    return JSON.stringify(endsWith(piece, "join") ? text : piece.value ?? null);
  }).join("");
}

/** A hole at the very start is an address. Any other is a host, a segment of the path or a value. */
export function urlText(pieces: readonly Piece[]): string {
  return filled(pieces, (hole, before) => {
    try {
      return inUrl(hole, before.trimStart());
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      const message = `Cannot build the URL: ${show(hole.name ?? "a value")} ${error.message}`;
      throw new ValidationError("invalid_parameters", message);
    }
  }).trim();
}

export function formText(pieces: readonly Piece[]): string {
  return filled(pieces, encoded).trim();
}

export function markupText(pieces: readonly Piece[]): string {
  return filled(
    pieces,
    (hole) =>
      endsWith(hole, "escape", "xml_escape", "escape_once")
        ? textOf(hole)
        : textOf(hole).replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`),
  );
}

function inUrl(hole: Hole, before: string): string {
  const text = textOf(hole);
  if (before === "") return text;
  if (/[?#]/.test(before)) return encoded(hole);
  if (!IN_AUTHORITY.test(before)) return inPath(hole, before);
  const isHost = /[/.:@-]$/.test(before);
  if (isHost && HOST.test(text)) return text;
  if (isHost) throw new BadValue("is not a host's name, a part of one, or a port.");
  // After a whole host, anything but a path would change where the request goes.
  if (text !== "" && !text.startsWith("/")) throw new BadValue('must start with "/".');
  return segments(text);
}

function inPath(hole: Hole, before: string): string {
  const text = textOf(hole);
  // A variable such as `${HOOK_PATH}` is a setting, and may hold several segments.
  if (text && hole.name?.startsWith("${")) return segments(text);
  const isAlone = /\/\.?$/.test(before);
  return isAlone && /^\.{0,2}$/.test(text) ? pathSegment(text) : encoded(hole);
}

function segments(path: string): string {
  return path.split("/").map((segment) => segment && pathSegment(segment)).join("/");
}

function encoded(hole: Hole): string {
  return isEncoded(hole) ? textOf(hole) : encodeURIComponent(textOf(hole).toWellFormed());
}

function isEncoded(hole: Hole): boolean {
  return endsWith(hole, "url_encode", "cgi_escape");
}

function filled(pieces: readonly Piece[], fill: (hole: Hole, before: string) => string): string {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string") text += piece;
    else text += piece.mode === "raw" ? textOf(piece) : fill(piece, text);
  }
  return text;
}

function isWritten(piece: Piece): piece is string | Hole & { mode: "raw" } {
  return typeof piece === "string" || piece.mode === "raw";
}

function textOf({ value }: Hole): string {
  if (Array.isArray(value)) return value.map((item) => textOf({ value: item })).join(" ");
  return isMapping(value) ? JSON.stringify(value) : String(value ?? "");
}

/** Whether its last filter is one of these. */
function endsWith({ name = "" }: Hole, ...filters: string[]): boolean {
  const unquoted = name.replace(/"[^"]*"|'[^']*'/g, "");
  return filters.includes(/\|\s*(\w+)[^|]*$/.exec(unquoted)?.[1] ?? "");
}
