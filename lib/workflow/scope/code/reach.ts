// How much of a variable some code can reach. Whatever goes to the sandbox is copied, so a
// condition on one item must not take the whole run with it. In doubt, more is sent.
import type { Mapping } from "../../../base/document/document.ts";
import { remembered } from "../remembered.ts";

/** The parts of a value that are read, by key. */
export interface Reach {
  isWhole: boolean;
  readonly parts: Map<string, Reach>;
}

/** A name that is not a property. Three dots are a spread. */
const NAME = /(?<![\w$]|[\w$)\]?]\.)[A-Za-z_$][\w$]*/g;
const KEY =
  /\s*(?:\??\.\s*([A-Za-z_$][\w$]*)|(?:\?\.)?\[(?:'([^'\\]*)'|"([^"\\]*)"|(0|[1-9]\d*))\])/y;
const CALL = /\s*(?:\?\.)?[(`]/y;
/** Where only the truth of a value counts, as in `outputs && outputs.x`. */
const TESTED = { before: /(?:^|[(!]|&&|\|\||\breturn)\s*$/, after: /\s*&&/y };
const COMMENT_LINE = /^[ \t]*\/\/(?:(?!\$\{|[`'"]|\*\/).)*$/gm;

/** By the name of the variable. Words in texts and the code's own names are among them. */
export const reachOf: (code: string) => ReadonlyMap<string, Reach> = remembered((source) => {
  const code = source.replace(COMMENT_LINE, "");
  const top = nothing();
  for (const { 0: name, index } of code.matchAll(NAME)) {
    const path = [name];
    let end = index + name.length;
    for (let key = matchAt(KEY, code, end); key; key = matchAt(KEY, code, end)) {
      path.push(key.slice(1).join(""));
      end += key[0].length;
    }
    // A method can read all of what it is called on.
    const isCalled = matchAt(CALL, code, end) !== null;
    if (isCalled && path.length > 1) path.pop();
    const isTested = matchAt(TESTED.after, code, end) !== null &&
      TESTED.before.test(code.slice(0, index).trimEnd().slice(-8));
    path.reduce(partOf, top).isWhole ||= !isTested;
  }
  return top.parts;
});

/** Whether the code could get at a variable through the sandbox's global object, or through a text. */
export function reachesAll(code: string): boolean {
  return /\b(?:globalThis|eval\s*\(|Function\s*\(|this(?:\.\w|\[))/.test(code);
}

/** A stand-in for a value, which such code cannot tell from it. */
export function reached(value: unknown, { isWhole, parts }: Reach): unknown {
  if (isWhole || typeof value !== "object" || value === null) return value;
  const keys = [...parts.keys()];
  if (keys.some((key) => key in value && !Object.hasOwn(value, key))) return value;
  if (Array.isArray(value) && parts.has("forEachItems")) return value;
  return Object.fromEntries(
    Array.from(parts, ([key, part]) => [key, reached((value as Mapping)[key], part)]),
  );
}

function partOf({ parts }: Reach, key: string): Reach {
  const part = parts.get(key) ?? nothing();
  parts.set(key, part);
  return part;
}

function nothing(): Reach {
  return { isWhole: false, parts: new Map() };
}

function matchAt(pattern: RegExp, code: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(code);
}
