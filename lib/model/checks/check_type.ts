// What an entry of the table of checks is, and the parts that entries are made from.
import { z } from "zod";
import type { Mapping } from "../../base/document/document.ts";
import { mapping } from "../../base/document/keys.ts";
import { either, show } from "../../base/text/phrase.ts";
import { patternFault } from "./pattern.ts";
import type { Subject } from "./subject.ts";

const MOST_LISTED = 12;

/** What a check saw. Its message reads "Expected `expected`, but `found`." */
export interface Measure {
  readonly score: number;
  readonly expected: string;
  readonly found: string;
  /** The least score that passes when the check gives no threshold. 1 by default. */
  readonly enough?: number;
  /** A judge's own verdict. */
  readonly verdict?: boolean;
}

export type Outcome = Measure | { readonly skipped: string };

interface Entry<Params> {
  /** Other names of the type. */
  readonly aliases?: readonly string[];
  /** Other names of its parameters. */
  readonly spellings?: Readonly<Record<string, string>>;
  /** Parameters of which it needs one, to have anything to check. */
  readonly needsOneOf?: readonly string[];
  /** Why it is always skipped. */
  readonly unsupported?: string;
  /** Throws if it cannot run. */
  measure(params: Params, subject: Subject): Outcome | Promise<Outcome>;
  /** How a validator makes a reply fit. Without this, it blocks the reply. */
  truncate?(params: Params, text: string): string;
}

export interface CheckType extends Entry<Mapping> {
  readonly params: z.ZodType<Mapping>;
}

export type CheckTypes = Readonly<Record<string, CheckType>>;

export function checkType<Shape extends z.ZodRawShape>(
  shape: Shape,
  entry: Entry<z.output<z.ZodObject<Shape>>>,
): CheckType {
  // No other key is allowed, so that a misspelt one cannot weaken a check.
  return { ...entry as Entry<Mapping>, params: mapping(shape) as z.ZodType<Mapping> };
}

export const TEXT = z.string().min(1);
/** One item may stand for its list, and YAML reads `404` as a number. */
export const TEXTS = z.preprocess(
  (value) =>
    value === undefined
      ? value
      : [value].flat().map((item) => typeof item === "number" ? String(item) : item),
  z.array(TEXT).min(1),
);
export const AMOUNT = z.number().refine((value) => value >= 0, "0 or more");
export const COUNT = z.number().refine(
  (value) => Number.isInteger(value) && value >= 0,
  "a whole number, 0 or more",
);
export const POSITIVE = z.number().refine(
  (value) => Number.isInteger(value) && value > 0,
  "a whole number, 1 or more",
);
export const SHARE = z.number().refine((value) => value >= 0 && value <= 1, "0 to 1");
export const PATTERN = TEXT.superRefine((pattern, context) => {
  const fault = patternFault(pattern);
  if (fault) context.addIssue({ code: "custom", message: `an RE2 pattern (${fault})` });
});

/** A mapping that is not empty. */
export function mappingOf<Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> {
  return z.record(z.string(), value)
    .refine((mapping) => Object.keys(mapping).length > 0, "at least one key");
}

/** All or nothing. */
export function holds(isSo: boolean, expected: string, found: string): Measure {
  return { score: isSo ? 1 : 0, expected, found };
}

/** `"a", "b" and "c"`, or `none`. */
export function listed(items: readonly unknown[], conjunction = "and"): string {
  const shown = items.slice(0, MOST_LISTED).map((item) => show(item));
  if (items.length > MOST_LISTED) shown.push(`${items.length - MOST_LISTED} more`);
  return either(shown, conjunction) || "none";
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export function isWithin(value: number, { min = -Infinity, max = Infinity }: Bounds): boolean {
  return value >= min && value <= max;
}

/** "at least 1", "2 to 3". */
export function range({ min, max }: Bounds): string {
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}

/** "at least 1 call", "2 to 3 calls". */
export function soMany(bounds: Bounds, noun: string): string {
  return `${range(bounds)} ${noun}${(bounds.max ?? bounds.min) === 1 ? "" : "s"}`;
}

/** How many of the wanted names come in that order, with any others between. A step may have several. */
export function stepsTaken(
  wanted: readonly string[],
  seen: readonly (readonly string[])[],
): number {
  return seen.reduce((taken, names) => names.includes(wanted[taken]) ? taken + 1 : taken, 0);
}
