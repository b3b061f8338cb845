// A list of records as words, in the caller's order.
import { isNumeric, refuse } from "../../../action/input/convert.ts";
import { BadValue } from "../../../action/input/mistakes.ts";
import type { Value, Values } from "../../../action/input/values.ts";
import type { Parameter } from "../definition/types.ts";
import { isBare, render, replacedIn } from "./render.ts";

/** The words of any value. `siblings` are the fields of the record that it is in. */
export function renderAny(
  parameter: Parameter,
  value: Value,
  siblings: readonly Parameter[] = [],
): string[] {
  if (parameter.type !== "record") return render(parameter, value);
  const { fields = siblings, template, separator } = parameter;
  const records = (value as readonly Values[])
    .map((record, index) => renderRecord(record, fields, index + 1));
  const joined = (groups: readonly string[][]): string[] =>
    groups.flatMap((words, index) => index > 0 && separator ? [separator, ...words] : words);
  const fill = (slot: string, words: string[]): string[] =>
    template.flatMap((word) => word === slot ? words : word);
  if (!template.includes("{values}")) return joined(records.map((words) => fill("{value}", words)));
  return fill("{values}", joined(records));
}

function renderRecord(record: Values, fields: readonly Parameter[], item: number): string[] {
  const replaced = replacedIn(fields, record);
  const all = fields.flatMap((field) => {
    const value = record.get(field.name);
    if (value === undefined || replaced.includes(field.name)) return [];
    try {
      const words = renderAny(field, value, fields);
      const risky = isBare(field) && words.find((word) => /^-./s.test(word) && !isNumeric(word));
      return risky ? refuse(field, risky, 'no "-" at its start, as a switch has') : words;
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      throw new BadValue(`has a mistake in item ${item}: "${field.name}" ${error.message}`);
    }
  });
  // Left out in silence, an empty test would let through everything that it was meant to stop.
  if (all.length === 0) {
    throw new BadValue(`has an item ${item} that asks for nothing. Leave it out.`);
  }
  return all;
}
