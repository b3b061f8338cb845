// One parameter's value, checked against its declaration and converted to its type.
import { entriesAsWritten } from "../../base/text/json.ts";
import { matchesWhole } from "../../base/text/pattern.ts";
import { count, either, sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { absolute, expandHome, paths } from "../../host/path.ts";
import type { Bounds, ParameterSignature, ValueType } from "../signature.ts";
import { jsonOf } from "./json_value.ts";
import { BadValue } from "./mistakes.ts";
import type { Scalar, Value } from "./values.ts";

/** Where a path starts from. */
export interface Place {
  /** What a leading `~/` stands for. */
  readonly home?: string;
  readonly cwd?: string;
}

const EXPECTED: Readonly<Record<ValueType, string>> = {
  string: "text",
  symbol: "text",
  file: "a path",
  integer: "a whole number",
  float: "a number",
  boolean: "true or false",
  uri: "a URL with its scheme, such as https://example.com/",
  datetime: "a date such as 2024-01-17, or a time such as 2024-01-17T10:30:00Z",
  record: "an object",
  json: "JSON",
};

const READERS: Readonly<Record<ValueType, (text: string) => Scalar | undefined>> = {
  string: (text) => text,
  symbol: (text) => text,
  file: (text) => text || undefined,
  // To many tools `+2` is not 2, and a number cannot keep the sign.
  integer: (text) =>
    /^-?\d+(?:\.0+)?$/.test(text) && Number.isSafeInteger(+text) ? +text : undefined,
  float: (text) => isNumeric(text) && Number.isFinite(+text) ? +text : undefined,
  boolean: toBoolean,
  uri: (text) => URL.canParse(text) && /^\S/.test(text) ? text : undefined,
  datetime: (text) => isDateTime(text) ? text : undefined,
  record: () => undefined,
  json: (text) => text,
};

export function isNumeric(text: string): boolean {
  return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text);
}

/** Whether a text is the digits of a whole number that a `number` cannot hold. */
export function isLongInteger(text: unknown): text is string {
  return typeof text === "string" && /^-?[1-9]\d{15,}$/.test(text) && !Number.isSafeInteger(+text);
}

/** Reads the spellings of true and false that flags and settings take. */
export function toBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0|)$/i.test(text) ? false : undefined;
}

/** The converted value, or nothing for an empty list. Throws `BadValue`. */
export function convert(
  parameter: ParameterSignature,
  given: unknown,
  place: Place = {},
): Value | undefined {
  if (parameter.type === "json") return { json: jsonOf(given) };
  const item = (value: unknown): Scalar => convertItem(parameter, value, place);
  if (!parameter.shape) {
    const items = Array.isArray(given) ? given : [given];
    return items.length === 1 ? item(items[0]) : refuse(parameter, given, "one value, not a list");
  }
  const value = parameter.shape === "list"
    ? (Array.isArray(given) ? Array.from(given, item) : [item(given)])
    : new Map(entriesOf(parameter, given).map(([key, value]) => [key, item(value)]));
  const length = Array.isArray(value) ? value.length : value.size;
  if (length === 0) return undefined;
  checkLength(parameter, length);
  return value;
}

export function checkLength({ length: bounds }: ParameterSignature, length: number): void {
  if (isWithin(length, bounds)) return;
  throw new BadValue(`has ${count(length, "item")}, expected ${describeBounds(bounds!)}.`);
}

function entriesOf(parameter: ParameterSignature, given: unknown): [string, unknown][] {
  const entries = [given].flat().flatMap((part): [string, unknown][] => {
    if (part instanceof Map) return [...part];
    if (typeof part === "object" && part !== null) return entriesAsWritten(part);
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(String(part)) ?? [];
    return key ? [[key, value]] : refuse(parameter, part, "a mapping, or KEY=VALUE");
  });
  const seen = new Set<string>();
  return entries.map(([key, value]) => {
    if (seen.has(key)) throw new BadValue(`has the key ${show(key)} twice. Give each key once.`);
    seen.add(key);
    if (!/^[^\0]+$/.test(key)) {
      throw new BadValue(`has the key ${show(key)}, which is empty or holds a NUL.`);
    }
    const isJson = parameter.type === "string" && typeof value !== "string";
    return [key, isJson ? JSON.stringify(value) : value];
  });
}

function convertItem(
  parameter: ParameterSignature,
  given: unknown,
  place: Place,
): Scalar {
  const { type, values, range, pattern } = parameter;
  const text = textOf(given, type);
  if (parameter.keepsLongDigits && typeof given !== "number" && isLongInteger(text)) return text;
  const value = text === undefined ? undefined : READERS[type](text);
  if (value === undefined) {
    return refuse(parameter, given, values ? either(values) : EXPECTED[type]);
  }
  if (typeof value === "string" && (value.includes("\0") || !value.isWellFormed())) {
    return refuse(
      parameter,
      given,
      "text without a NUL or half of a surrogate pair, which no process can receive",
    );
  }
  if (typeof value === "number" && !isWithin(value, range)) {
    return refuse(parameter, value, describeBounds(range!));
  }
  if (pattern && !matchesWhole(pattern, String(value))) {
    const sample = parameter.example === undefined ? "" : `, such as ${show(parameter.example)}`;
    return refuse(parameter, given, `a match for /${pattern}/${sample}`);
  }
  if (values && type !== "boolean") return oneOf(parameter, values, value);
  return type === "file" ? pathOf(parameter, String(value), place) : value;
}

function pathOf(parameter: ParameterSignature, given: string, { home, cwd = "" }: Place): string {
  const path = expandHome(given, home);
  return parameter.absolute && path !== "-" ? absolute(paths.resolve(cwd, path)) : path;
}

function textOf(given: unknown, type: ValueType): string | undefined {
  if (typeof given === "string") return given;
  if (typeof given === "bigint" || Number.isFinite(given)) return String(given);
  if (typeof given === "boolean" && (type === "boolean" || type === "symbol")) return String(given);
  if (given instanceof URL && (type === "uri" || type === "string")) return given.href;
  return given instanceof Date && type === "datetime" ? given.toJSON() ?? undefined : undefined;
}

function oneOf(parameter: ParameterSignature, values: readonly string[], value: Scalar): Scalar {
  if (
    typeof value === "number" ? values.map(Number).includes(value) : values.includes(`${value}`)
  ) {
    return value;
  }
  const alike = values.filter((known) => known.toLowerCase() === String(value).toLowerCase());
  if (alike.length === 1 && parameter.type === "symbol") return alike[0];
  return refuse(parameter, value, either(values), didYouMean(String(value), values));
}

function isDateTime(text: string): boolean {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d\S*(?: ?[-+][\d:]+| UTC)?)?$/.exec(text) ?? [];
  // `Date` rolls 30 February over into March.
  return !Number.isNaN(Date.parse(text)) && new Date(day).toJSON()?.startsWith(day);
}

function isWithin(value: number, { min = -Infinity, max = Infinity }: Bounds = {}): boolean {
  return value >= min && value <= max;
}

export function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? String(min) : `${min} to ${max}`;
}

export function refuse(
  parameter: ParameterSignature,
  value: unknown,
  expected: string,
  hint?: string,
): never {
  const shown = parameter.secret ? "***" : show(value);
  throw new BadValue(sentences(`is ${shown}, expected ${expected}.`, hint));
}
