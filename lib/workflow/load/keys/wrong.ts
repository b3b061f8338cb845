// Whether a value is of the kind that its key takes, and the words for one that is not.
import { type Fault, isMapping, type Path } from "../../../base/document/document.ts";
import { either, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { numberOf, textOf } from "../values.ts";
import type { Shape } from "./shape.ts";

type Kind = readonly [noun: string, test: (value: unknown) => boolean];

const KINDS: Readonly<Record<NonNullable<Shape["kind"]>, Kind>> = {
  text: ["text", (value) => textOf(value) !== undefined],
  number: ["a number, 0 or more", (value) => numberOf(value) !== undefined],
  whole: ["a whole number, 0 or more", (value) => Number.isInteger(numberOf(value))],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  list: ["a list", Array.isArray],
  mapping: ["a mapping", isMapping],
  step: ["a mapping of a step's keys", isMapping],
  file: ["a mapping of a workflow's keys", isMapping],
};

/** It looks at the value itself, and not at what is inside it. */
export function fits(value: unknown, shape: Shape): boolean {
  if (shape.either) return shape.either.some((each) => fits(value, each));
  if (shape.choices) return shape.choices.some((choice) => choice === value);
  return shape.kind === undefined || KINDS[shape.kind][1](value);
}

export function wrongValue(value: unknown, shape: Shape, path: Path): Fault {
  const key = show(path.findLast((part) => typeof part === "string"));
  const subject = typeof path.at(-1) === "number" ? `An item of ${key}` : key;
  const shapes = shape.either ?? [shape];
  const expected = shapes.flatMap(({ choices, kind }) => choices ?? (kind ? KINDS[kind][0] : []));
  return {
    path,
    rule: "wrong-value",
    message: `${subject} is ${show(value, 40)}, expected ${either(expected)}`,
    suggestion: adviceOn(value, shapes.flatMap(({ choices = [] }) => choices)),
  };
}

function adviceOn(value: unknown, choices: readonly string[]): string | undefined {
  if (typeof value === "string" && /^(?:\d+|true|false)$/.test(value) && choices.length === 0) {
    return "In quotes, it is text.";
  }
  if (!isMapping(value)) return didYouMean(textOf(value) ?? "", choices) || undefined;
  return "Text that starts with a brace, or has a colon and a space in it, needs quotes.";
}
