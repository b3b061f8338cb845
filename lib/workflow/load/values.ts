// Reads a value as the kind that its key should have. A wrong one counts as absent here, since
// the table of keys reports it.
import { isMapping, listOf } from "../../base/document/document.ts";

/** YAML reads `if: true` and `goto: 2` as other kinds than the text that is meant. */
export function textOf(value: unknown): string | undefined {
  return ["string", "number", "boolean"].includes(typeof value) ? String(value) : undefined;
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => textOf(item) ?? []);
}

export function numberOf(value: unknown): number | undefined {
  return typeof value === "number" && Number.isFinite(value) && value >= 0 ? value : undefined;
}

export function choiceOf<Choice>(value: unknown, choices: readonly Choice[]): Choice | undefined {
  return choices.find((choice) => choice === value);
}

export function hasHoles(text: string): boolean {
  return text.includes("{{") || text.includes("{%");
}

/** The entry of a file's `frontends` that has this name. */
export function frontNamed(name: string, frontends: unknown): unknown {
  return listOf(frontends).find((front) => (isMapping(front) ? front.name : front) === name);
}
