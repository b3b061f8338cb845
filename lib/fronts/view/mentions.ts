// The words of a task that could be paths. A command declares no outputs, so this is all there is.
import type { TaskOutcome } from "../../workflow/events.ts";

const MOST_CHARACTERS = 100_000;
/** As a shell reads one, but `--out=a.png` is two. */
const WORD = /(?:[^\s'"\\=<>;|&()]|\\.|'[^']*'|"[^"]*")+/g;
const QUOTING = /\\(.)|'([^']*)'|"([^"]*)"/g;
/** In prose or in JSON: a whole line, a quoted text, or a word without its punctuation. */
const PIECES = [/[^\n]+/g, /(?<=")[^"\n]+(?=")/g, /(?<=')[^'\n]+(?=')/g, /[^\s"'`=,:;()<>[\]]+/g];

/** Those of its commands, and of what they printed. Nothing, if it ran no program. */
export function wordsOf({ calls = [], output }: TaskOutcome): string[] {
  const programs = calls.filter(({ exitCode }) => exitCode !== undefined);
  if (programs.length === 0) return [];
  const typed = programs.flatMap(({ line }) => line.match(WORD) ?? [])
    .map((word) => word.replace(QUOTING, "$1$2$3"));
  const text = typeof output === "string" ? output : JSON.stringify(output) ?? "";
  const printed = [text.slice(0, MOST_CHARACTERS), ...programs.map(({ stderr }) => stderr)];
  const pieces = PIECES.flatMap((piece) => printed.join("\n").match(piece) ?? []);
  return [...typed, ...pieces.map((piece) => piece.trim().replace(/\.$/, ""))];
}
