// The secret variables that a command can get hold of, and what its templates make of them.
import type { Piece } from "../../language/pieces.ts";
import { isSecret } from "./variables.ts";

type Variables = Readonly<Record<string, string>>;

/** To mask a shorter text that nothing names would spoil more than it hides. */
const SHORTEST_UNNAMED = 8;
/** The same for a part of a secret. */
const SHORTEST_PART = 4;

/** Those that are its own, those that its text names, and all if it may list them. */
export function secretsIn(text: string, variables: Variables, own: object): string[] {
  const words = new Set(text.match(/\w+/g));
  const listsAll = /(?<![\w./-])(?:print)?env\b(?!\??\.\w)/.test(text);
  return Object.entries(variables).filter(([name, value]) =>
    (words.has(name) || Object.hasOwn(own, name) || listsAll && value.length >= SHORTEST_UNNAMED) &&
    isSecret(name)
  ).map(([, value]) => value);
}

/** A harmless value for each variable that holds one of these secrets. */
export function decoysFor(secrets: Iterable<string>, variables: Variables): Variables {
  const known = new Set(secrets);
  return Object.fromEntries(
    Object.entries(variables).filter(([name, text]) => known.has(text) && isSecret(name))
      .map(([name, text]) => [name, "A".repeat(text.length)]),
  );
}

/** A filter such as `base64` disguises a secret, but what it gives changes when the secret does. */
export function disguisesIn(pieces: readonly Piece[], withDecoys: readonly Piece[]): string[] {
  const harmless = new Set(textsIn(withDecoys));
  return textsIn(pieces).filter((text) => !harmless.has(text) && text.length >= SHORTEST_PART);
}

function textsIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => typeof piece === "string" ? [] : piece.value)
    .filter((value) => typeof value === "string");
}
