// What the table of keys is written with. The checks, the JSON Schema and the manual all read it.

export type Language = "liquid" | "shell" | "javascript";
export type Keys = Readonly<Record<string, Shape>>;

export interface Shape {
  /** Absent: anything. The keys of a `step` depend on its type, and a `file` is a workflow. */
  readonly kind?: "text" | "number" | "whole" | "boolean" | "list" | "mapping" | "step" | "file";
  /** The first of these whose kind fits. */
  readonly either?: readonly Shape[];
  readonly choices?: readonly string[];
  /** Of each item of a list, or of each value of a mapping that `keys` does not have. */
  readonly each?: Shape;
  readonly keys?: Keys;
  /** It needs one key from each group. */
  readonly required?: readonly (readonly string[])[];
  /** What its text is written in. With no kind, that goes for text at any depth. */
  readonly language?: Language;
  /** Its text is the name of a step, or for a dependency several, as in `a|b`. */
  readonly names?: "step" | "dependency";
  readonly description?: string;
  /** Why we do not act on it: a sentence. */
  readonly ignored?: string;
  /** Values that ask for what we do anyway, though the key is ignored. */
  readonly harmless?: readonly unknown[];
  /** Why it may not be here: a sentence. */
  readonly refused?: string;
}

export const ANYTHING: Shape = {};
export const TEXT: Shape = { kind: "text" };
export const NUMBER: Shape = { kind: "number" };
export const WHOLE: Shape = { kind: "whole" };
export const BOOLEAN: Shape = { kind: "boolean" };
export const MAPPING: Shape = { kind: "mapping", each: ANYTHING };
export const TEMPLATE: Shape = { kind: "text", language: "liquid" };
export const TEMPLATES: Shape = { language: "liquid" };
export const CODE: Shape = { kind: "text", language: "javascript" };
export const STEP_NAME: Shape = { kind: "text", names: "step" };

export function choice(...choices: readonly string[]): Shape {
  return { kind: "text", choices };
}

export function list(each: Shape): Shape {
  return { kind: "list", each };
}

/** A mapping whose keys are the author's. */
export function byName(each: Shape): Shape {
  return { kind: "mapping", each };
}

/** Each of `required` is a key, or keys of which one will do, as in `a|b`. */
export function mapping(keys: Keys, ...required: readonly string[]): Shape {
  return { kind: "mapping", keys, required: required.map((group) => group.split("|")) };
}

export function anyOf(...either: readonly Shape[]): Shape {
  return { either };
}

export function oneOrMany(each: Shape): Shape {
  return anyOf(each, list(each));
}

export function about(shape: Shape, description: string): Shape {
  return { ...shape, description };
}

/** Keys of one shape, given as words. */
export function all(names: string, shape: Shape): Keys {
  return Object.fromEntries(names.trim().split(/\s+/).map((name) => [name, shape]));
}

export function ignored(names: string, reason: string): Keys {
  return all(names, { ignored: reason });
}
