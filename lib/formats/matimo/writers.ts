// How a value becomes text.
import { textOf } from "../../action/describe/explain.ts";
import { BadValue, type Mistakes } from "../../action/input/mistakes.ts";
import type { Slot } from "./template.ts";

/** Writes a value as its place needs. Throws `BadValue`. */
export type Writer = (value: unknown, slot: Slot) => string;

/** Writes named values, and notes each that cannot be written. */
export function writeEach(
  values: Iterable<[string, unknown]>,
  write: (value: unknown) => string,
  mistakes: Mistakes,
): [string, string][] {
  return Array.from(
    values,
    ([name, value]) => [name, mistakes.attempt(name, () => write(value)) ?? ""],
  );
}

/** A list of scalars is its items with commas between them. Any other list or object is JSON. */
export function inProse(value: unknown): string {
  return isFlatList(value) ? value.join(",") : textOf(value);
}

/** The same where the far end splits a list at its commas, so that JSON would be misread. */
export function joined(value: unknown): string {
  if (!Array.isArray(value) || isFlatList(value)) return inProse(value);
  throw new BadValue("has an item that is an object, a list or null, where only text can go.");
}

function isFlatList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every((item) => typeof item !== "object");
}

/** For a query, or the login in an address. */
export function percentEncoded(value: unknown): string {
  return encodeURIComponent(joined(value).toWellFormed());
}

/** For a header. The refusal does not quote the text, which may be a secret. */
export function oneLine(value: unknown): string {
  const text = joined(value);
  if (!/(?!\t)\p{Cc}/u.test(text)) return text;
  throw new BadValue("has a line break or a control character, which a header cannot hold.");
}
