// A prompt's variables: their defaults, types and limits.
import { isMapping, valueAt } from "../../base/document/document.ts";
import { type Mistake, ValidationError } from "../../base/errors.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { either, show } from "../../base/text/phrase.ts";
import { matches } from "../checks/pattern.ts";
import { missingError } from "./template.ts";
import type { PackVariable } from "./types.ts";

type Values = Readonly<Record<string, unknown>>;

const TYPES = {
  string: { noun: "text", holds: (value: unknown) => typeof value === "string" },
  number: { noun: "a number", holds: Number.isFinite },
  boolean: { noun: "true or false", holds: (value: unknown) => typeof value === "boolean" },
  object: { noun: "a JSON object", holds: isMapping },
  array: { noun: "a JSON list", holds: Array.isArray },
};

/** The values with their defaults, each of its type. One that is not declared passes as it is. */
export function valuesFor(variables: readonly PackVariable[], given: Values): Values {
  const values = new Map(Object.entries(given));
  const missing: string[] = [];
  const mistakes: Mistake[] = [];
  for (const variable of variables) {
    const { name, required } = variable;
    const stated = valueAt(given, [name]) ?? (required ? undefined : variable.default) ?? undefined;
    if (stated === undefined) {
      if (required) missing.push(name);
      continue;
    }
    const message = problemWith(variable, stated);
    if (message) mistakes.push({ parameter: name, message });
    values.set(name, typed(variable, stated));
  }
  if (missing.length > 0) throw missingError(missing, given);
  if (mistakes.length === 0) return Object.fromEntries(values);
  const lines = mistakes.map(({ parameter, message }) => `The variable "${parameter}" ${message}.`);
  throw new ValidationError("invalid_parameters", lines.join(" "), mistakes);
}

/** The end of a sentence about the variable, or nothing if the value fits. */
export function problemWith(variable: PackVariable, stated: unknown): string | undefined {
  const expected = expectation(variable, typed(variable, stated));
  return expected && `is ${show(stated)}, expected ${expected}`;
}

/** A command line has only text, and YAML makes a number of what was meant as text. */
function typed({ type = "string" }: PackVariable, value: unknown): unknown {
  if (type === "string") return typeof value === "object" ? value : String(value);
  return typeof value === "string" ? parseJsonOr(value, value) : value;
}

function expectation(variable: PackVariable, value: unknown): string | undefined {
  const { noun, holds } = TYPES[variable.type ?? "string"];
  if (!holds(value)) return noun;
  const { pattern, min_length = 0, max_length = Infinity, enum: allowed } = variable.validation ??
    {};
  const { minimum = -Infinity, maximum = Infinity } = variable.validation ?? {};
  const isSame = (other: unknown): boolean =>
    JSON.stringify(typed(variable, other)) === JSON.stringify(value);
  if (allowed && !allowed.some(isSame)) return either(allowed.map((each) => show(each)));
  if (typeof value === "number" && value < minimum) return `at least ${minimum}`;
  if (typeof value === "number" && value > maximum) return `at most ${maximum}`;
  if (typeof value !== "string" && !Array.isArray(value)) return undefined;
  const { length } = [...value];
  const unit = typeof value === "string" ? "characters" : "items";
  if (length < min_length) return `at least ${min_length} ${unit}`;
  if (length > max_length) return `at most ${max_length} ${unit}`;
  const isMatch = !pattern || typeof value !== "string" || matches(pattern, value);
  return isMatch ? undefined : `text that matches ${pattern}`;
}
