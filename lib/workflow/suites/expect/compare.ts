// Holds one value to the tests of an expectation.
import { type Path, valueAt } from "../../../base/document/document.ts";
import { show } from "../../../base/text/phrase.ts";
import { isSameJson } from "../../../model/checks/json_text.ts";
import type { Comparison } from "./schema.ts";

const PART = /\[\s*(?:'([^']*)'|"([^"]*)"|([^\]]*?))\s*\]|([^.[\]]+)/g;

const ORDERS = {
  gt: ["more than", (value: number, limit: number) => value > limit],
  gte: ["at least", (value: number, limit: number) => value >= limit],
  lt: ["less than", (value: number, limit: number) => value < limit],
  lte: ["at most", (value: number, limit: number) => value <= limit],
} as const;

/** What the value was expected to be and is not, as phrases that follow "expected". */
export function unmetBy(value: unknown, tests: Comparison): string[] {
  const unequal = [tests.equals, tests.equalsDeep]
    .filter((wanted) => wanted !== undefined && !isSameJson(value, wanted));
  return [
    ...unequal.map(shown),
    ...unmetText(value, tests),
    ...unmetItems(value, tests.contains_unordered),
    ...Object.entries(ORDERS).flatMap(([name, [words, holds]]) => {
      const limit = tests[name as keyof typeof ORDERS];
      const isMet = limit === undefined || typeof value === "number" && holds(value, limit);
      return isMet ? [] : [`a number that is ${words} ${limit}`];
    }),
  ];
}

/** The part of a value at a path such as `a.b[0]['c-d']`. A text and a list have a `length`. */
export function partOf(value: unknown, path = ""): unknown {
  return pathOf(path).reduce(
    (node, key) =>
      key === "length" && typeof node === "string" ? node.length : valueAt(node, [key]),
    value,
  );
}

export function pathOf(text: string): Path {
  return [...text.matchAll(PART)].map((match) => match[1] ?? match[2] ?? match[3] ?? match[4]);
}

/** JavaScript's, after any flags in the form `(?is)`. Throws if it is none. */
export function patternOf(source: string): RegExp {
  const [start = "", flags] = source.match(/^\(\?([imsu]+)\)/) ?? [];
  return new RegExp(source.slice(start.length), flags);
}

/** Whole, since a secret that is cut could no longer be masked. */
export function shown(value: unknown): string {
  return value === undefined ? "missing" : show(value, Infinity);
}

export function textsOf(given: Comparison["contains"]): string[] {
  return [given ?? []].flat().map(String);
}

function unmetText(value: unknown, { contains, not_contains, matches }: Comparison): string[] {
  // What is missing passes no test, or a misspelt path would pass `not_contains` for ever.
  const text = value === undefined ? undefined : textOf(value);
  const isMatch = matches === undefined || text !== undefined && patternOf(matches).test(text);
  return [
    ...textsOf(contains).filter((part) => !text?.includes(part))
      .map((part) => `it to contain ${shown(part)}`),
    ...textsOf(not_contains).filter((part) => text?.includes(part) ?? true)
      .map((part) =>
        `it ${text === undefined ? "to be there, and " : ""}not to contain ${shown(part)}`
      ),
    ...isMatch ? [] : [`it to match ${shown(matches)}`],
  ];
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(",");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

function unmetItems(value: unknown, wanted: readonly unknown[] | undefined): string[] {
  if (wanted === undefined) return [];
  if (!Array.isArray(value)) return [`a list with ${shown(wanted)}`];
  const left = [...value];
  const missing = wanted.filter((item) => {
    const index = left.findIndex((each) => isSameJson(each, item));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
  return missing.length > 0 ? [`it to have ${shown(missing)} too`] : [];
}
