// The filters that we add to Liquid's own.
import { isMapping, valueAt } from "../../base/document/document.ts";
import { toBase64 } from "../../base/text/bytes.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { toBytes } from "../../base/text/utf8.ts";

/** The variables of a render. They are plain data. */
export type Scope = Readonly<Record<string, unknown>>;
export type Filter = (value: unknown, args: readonly unknown[], scope: Scope) => unknown;
export type Filters = Readonly<Record<string, Filter>>;

const ESCAPED: Readonly<Record<string, string>> = { "\\n": "\n", "\\r": "\r", "\\t": "\t" };

export const FILTERS: Filters = {
  parse_json: parseJson,
  json_escape: (value) => JSON.stringify(textOf(value)).slice(1, -1),
  base64: (value) => toBase64(toBytes(textOf(value))),
  safe_label: safeLabel,
  safe_label_list: (value) => Array.isArray(value) ? value.map(safeLabel).filter(Boolean) : [],
  unescape_newlines: (value) => textOf(value).replace(/\\[nrt]/g, (escape) => ESCAPED[escape]),
  get: (value, [path]) => valueAt(value, textOf(path).split(".").filter(Boolean)),
  not_empty: isFilled,
  flatten: (value) => Array.isArray(value) ? value.flat(Infinity) : value,
  coalesce: (value, others) => [value, ...others].find(isFilled) ?? value,
};

/** The filters that quote for a shell. */
export const QUOTING: Readonly<Record<string, (value: unknown) => string>> = {
  shell_escape: inSingleQuotes,
  escape_shell: inSingleQuotes,
  // A script has no history, and a backslash before `!` would stay in the value.
  shell_escape_double: (value) => `"${textOf(value).replace(/[\\$`"]/g, "\\$&")}"`,
};

/** A value as Liquid prints it, except that a mapping is JSON and not `[object Object]`. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("");
  return isMapping(value) ? JSON.stringify(value) : String(value ?? "");
}

function inSingleQuotes(value: unknown): string {
  return `'${textOf(value).replaceAll("'", "'\\''")}'`;
}

/** Templates test the result to learn whether it was JSON. */
function parseJson(value: unknown): unknown {
  return typeof value === "string" ? parseJsonOr(value, value) : value;
}

function safeLabel(value: unknown): string {
  return textOf(value).replace(/[^a-z\d:/ -]/gi, "").replace(/\/+/g, "/").trim();
}

/** Text, a list or a mapping, with something in it. */
function isFilled(value: unknown): boolean {
  if (typeof value === "string") return value !== "";
  return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}
