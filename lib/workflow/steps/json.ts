// The data in what a step printed.
import { UkiryuError } from "../../base/errors.ts";
import { parseJsonData } from "../../base/text/json_data.ts";

/** A failed parse is slow, and most text can be told from JSON by how it starts. */
const JSON_START = /^(?:[[{"]|-?\d|true$|false$|null$)/;

/** Nothing, if the text is not JSON. */
export function jsonIn(text: string): unknown {
  if (!JSON_START.test(text)) return undefined;
  try {
    return parseJsonData(text);
  } catch (error) {
    if (!(error instanceof RangeError)) return undefined;
    throw new UkiryuError("output_unparsable", `The step's JSON ${error.message}.`);
  }
}

/** The same, or else the object or the list that starts a line and ends the text. */
export function jsonAfterLogs(text: string): unknown {
  const whole = jsonIn(text);
  if (whole !== undefined || !/[\]}]/.test(text.at(-1) ?? "")) return whole;
  const start = openingOfLast(text);
  const before = text.slice(text.lastIndexOf("\n", start) + 1, start);
  return start > 0 && before.trim() === "" ? jsonIn(text.slice(start)) : undefined;
}

/** Where the bracket opens that the text ends with, or else -1. */
function openingOfLast(text: string): number {
  let depth = 0;
  let isQuoted = false;
  for (let at = text.length - 1; at >= 0; at--) {
    const char = text[at];
    if (char === '"' && !isEscaped(text, at)) isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (char === "}" || char === "]") depth++;
    if (char === "{" || char === "[") depth--;
    if (depth === 0) return at;
  }
  return -1;
}

function isEscaped(text: string, at: number): boolean {
  let backslashes = 0;
  while (text[at - backslashes - 1] === "\\") backslashes++;
  return backslashes % 2 === 1;
}
