import type { Condition } from "../../../../action/signature.ts";
import type { RawCondition } from "../schema/example.ts";
import type { Versioned } from "../types.ts";
import { guardsOf, isOn, some, texts, versionsOf } from "./values.ts";

export function foldCondition(raw: RawCondition): Versioned<Condition> {
  const { check, message, severity, path, pattern, name, tool, matches, equals, command } = raw;
  return {
    versions: versionsOf(raw),
    ...{ check, message, severity, path, pattern, name, tool, matches, equals },
    ...guardsOf(raw),
    maxMs: raw.max_ms === undefined ? undefined : Number(raw.max_ms),
    command: some(typeof command === "string" ? splitAtBlanks(command) : texts(command)),
    exitCode: raw.exit_code,
    effect: raw.effect,
    urlPattern: raw.url_pattern,
    notEmpty: isOn(raw.not_empty) || undefined,
    greaterThan: raw.greater_than === undefined ? undefined : Number(raw.greater_than),
  };
}

/** Quotes keep blanks inside a word. Nothing else is syntax. */
function splitAtBlanks(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/(["'])(.*?)\1/g, "$2"));
}
