// Finds the records in a tool's JSON.
import { valueAt } from "../../../base/document/document.ts";
import { isJsonText, parseJsonKeeping } from "../../../base/text/json.ts";
import { parseJsonData } from "../../../base/text/json_data.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Parser } from "../definition/types.ts";
import { type Found, Misfit } from "./fields.ts";

/** The value at the parser's path. */
export function oneInJson(text: string, parser: Parser): Found {
  const [found] = partsAt({ value: parseJson(text, parser) }, parser.path?.split(".") ?? []);
  if (!found) throw new Misfit(`has nothing at "${parser.path}"`);
  return found;
}

export function manyInJson(text: string, parser: Parser): Found[] {
  if (text.trim() === "") return [];
  if (parser.path?.split(".").includes("*")) return recordsIn(parseJson(text, parser), parser.path);
  const list = oneInJson(text, parser);
  if (!Array.isArray(list.value)) throw new Misfit(`is ${show(list.value)}, which is no list`);
  return itemsOf(list);
}

export function inJsonLines(
  text: string,
  parser: Parser,
  keep: (json: string) => boolean,
): Found[] {
  const texts = parser.sparse ? text.split("\n").filter(isJsonLine) : jsonTexts(text);
  return texts.filter(keep).map((json) => parseJson(json, parser))
    .flatMap((value) => parser.path ? recordsIn(value, parser.path) : [{ value }]);
}

function parseJson(text: string, { bareText }: Parser): unknown {
  try {
    if (bareText) return parseJsonKeeping(text, (spelt) => spelt !== String(+spelt));
    return parseJsonData(text);
  } catch (error) {
    if (error instanceof RangeError) throw new Misfit(error.message);
    throw new Misfit(`is not JSON: ${show(text.trim())}`);
  }
}

function isJsonLine(line: string): boolean {
  return /^\s*[[{]/.test(line) && isJsonText(line);
}

/** All that a path leads to, with each list at its end taken apart. */
function recordsIn(value: unknown, path: string): Found[] {
  return partsAt({ value }, path.split(".")).filter(({ value }) => value !== null)
    .flatMap((part) => Array.isArray(part.value) ? itemsOf(part) : [part]);
}

function itemsOf(list: Found): Found[] {
  return (list.value as unknown[]).map((value) => ({ ...list, value }));
}

function partsAt(found: Found, [step, ...rest]: readonly string[]): Found[] {
  if (step === undefined) return found.value === undefined ? [] : [found];
  const { value, outer = [] } = found;
  if (typeof value !== "object" || value === null) return [];
  const around = Array.isArray(value) ? outer : [value, ...outer];
  return (step === "*" ? Object.keys(value) : [step]).flatMap((name) =>
    partsAt(
      { value: valueAt(value, [name]), outer: around, key: step === "*" ? name : found.key },
      rest,
    )
  );
}

/** Each JSON value in a text, whether it is on one line or indented over several. */
function jsonTexts(text: string): string[] {
  const texts: string[] = [];
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at <= text.length; at++) {
    const mark = text[at];
    if (inString && mark === "\\") at++;
    else if (mark === '"') inString = !inString;
    else if (!inString && (mark === "{" || mark === "[")) depth++;
    else if (!inString && (mark === "}" || mark === "]")) depth--;
    if (at >= text.length || mark === "\n" && depth <= 0 && !inString) {
      texts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return texts.filter((json) => json.trim() !== "");
}
