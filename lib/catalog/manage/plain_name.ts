import { ValidationError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { isPlainName } from "../register/files.ts";

/** The text, if something can be stored under it. `noun` says what it is, for the error. */
export function plainName(noun: string, text: string, advice?: string): string {
  if (isPlainName(text)) return text;
  const problem = `The ${noun} ${show(text)} must be letters, digits and . _ + - only.`;
  throw new ValidationError("invalid_option", sentences(problem, advice));
}
