// Go's built-in functions, and a few that templates for prompts and mocks commonly add.
import { valueAt } from "../../base/document/document.ts";
import { toBytes } from "../../base/text/utf8.ts";
import { entriesOf, fail, isTrue, kindOf, printed } from "./values.ts";

type Builtin = (...args: unknown[]) => unknown;

/** `and` and `or` are not here, since they decide which of their arguments are evaluated. */
export const FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(Object.entries<Builtin>({
  not: (value) => !isTrue(value),
  eq: (first, ...others) => others.some((other) => isSame(first, other)),
  ne: (a, b) => !isSame(a, b),
  lt: (a, b) => order(a, b) < 0,
  le: (a, b) => order(a, b) <= 0,
  gt: (a, b) => order(a, b) > 0,
  ge: (a, b) => order(a, b) >= 0,
  len: lengthOf,
  index: (value, ...keys) => keys.reduce(itemOf, value),
  print: (...values) => values.map((value, at) => gapAt(values, at) + printed(value)).join(""),
  println: (...values) => `${values.map(printed).join(" ")}\n`,
  printf: (format, ...values) => formatted(printed(format), values),
  urlquery: (value) => new URLSearchParams({ q: printed(value) }).toString().slice(2),
  json: (value) => JSON.stringify(value ?? null),
  upper: (value) => printed(value).toUpperCase(),
  lower: (value) => printed(value).toLowerCase(),
  trim: (value) => printed(value).trim(),
  default: (fallback, value) => isTrue(value) ? value : fallback,
  join: (a, b) => Array.isArray(a) ? joined(a, b) : joined(b, a),
}));

function isSame(a: unknown, b: unknown): boolean {
  if ((a ?? null) === null || (b ?? null) === null) return (a ?? null) === (b ?? null);
  return order(a, b) === 0;
}

function order(a: unknown, b: unknown): number {
  if (typeof a !== typeof b || typeof a === "object" || a === undefined) {
    fail(`${kindOf(a)} cannot be compared with ${kindOf(b)}`);
  }
  if (a === b) return 0;
  return (a as string) < (b as string) ? -1 : 1;
}

function itemOf(value: unknown, key: unknown): unknown {
  if (!Array.isArray(value)) return valueAt(value, [String(key)]);
  if (typeof key === "number" && key in value) return value[key];
  return fail(`a list of ${value.length} has no item ${printed(key)}`);
}

function lengthOf(value: unknown): number {
  if (typeof value === "string") return toBytes(value).length;
  if (typeof value === "object" && value !== null) return Object.keys(value).length;
  return fail(`${kindOf(value)} has no length`);
}

function joined(list: unknown, separator: unknown): string {
  return entriesOf(list).map(([, item]) => printed(item)).join(printed(separator));
}

/** Go puts a space between two operands when neither is a text. */
function gapAt(values: readonly unknown[], at: number): string {
  return at > 0 && typeof values[at] !== "string" && typeof values[at - 1] !== "string" ? " " : "";
}

function formatted(format: string, values: unknown[]): string {
  const verbs = /%([-0]?)(\d{0,3})(?:\.(\d{1,2}))?([^])/g;
  return format.replace(verbs, (whole, flag: string, width: string, digits, verb: string) => {
    if (verb === "%") return "%";
    if (!"vsdtqf".includes(verb)) fail(`"printf" has ${whole}, expected %v, %s, %d, %t, %q or %f`);
    if (values.length === 0) fail(`"printf" has no value for ${whole}`);
    const text = converted(values.shift(), verb, digits);
    if (flag === "-") return text.padEnd(Number(width));
    const sign = flag === "0" && text.startsWith("-") ? "-" : "";
    return sign + text.slice(sign.length).padStart(Number(width) - sign.length, flag || " ");
  });
}

function converted(value: unknown, verb: string, digits?: string): string {
  if (verb === "q") return JSON.stringify(printed(value));
  if (verb === "f") return Number(value).toFixed(Number(digits ?? 6));
  return digits === undefined ? printed(value) : [...printed(value)].slice(0, +digits).join("");
}
