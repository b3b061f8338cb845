import { UkiryuError } from "../errors.ts";
import { either, show } from "../text/phrase.ts";
import { toExactText } from "../text/utf8.ts";
import { decodeAs, UNDECODED } from "./code_page.ts";
import { type Doubt, doubtUtf8, doubtWindows1252 } from "./doubt.ts";
import { cleanText, decodeLoosely, decodeMixed, utf16Order } from "./loosely.ts";

export interface Decoding {
  /** The encoding that the user named. A byte-order mark outranks it. */
  readonly encoding?: string;
  /** The flag that names one, for a refusal to offer. */
  readonly flag?: string;
  /** An encoding that text nearby was found to be in. */
  readonly suspect?: string;
}

export interface Decoded {
  readonly text: string;
  /** Why the text cannot be trusted, if it cannot. */
  readonly misread?: Misread;
}

export interface Misread {
  readonly line: number;
  /** What is wrong, as the end of a sentence that starts with the line. */
  readonly problem: string;
  /** How to mend it, as a sentence. */
  readonly fix: string;
  /** The encodings that it looks like, the likeliest first. */
  readonly likely: readonly string[];
}

/**
 * The text of a file however an editor saved it: UTF-8, UTF-16 or Windows-1252, any line ends.
 * Throws if it looks like another encoding, and none was named.
 */
export function decodeFile(bytes: Uint8Array, file: string, decoding: Decoding = {}): string {
  const { text, misread } = decode(bytes, decoding);
  if (!misread) return text;
  const { line, problem, fix } = misread;
  throw new UkiryuError(
    "file_error",
    `Cannot read ${show(file, 300)}: line ${line} ${problem}. ${fix}`,
  );
}

/** For a file that a program may have written: whatever is valid UTF-8 is taken as that. */
export function preferringUtf8(bytes: Uint8Array): Decoding {
  return toExactText(bytes) === undefined ? {} : { encoding: "utf-8" };
}

/** The text and the judgement, for a caller that words its own refusal. */
export function decode(bytes: Uint8Array, { encoding, flag, suspect }: Decoding = {}): Decoded {
  if (utf16Order(bytes)) return { text: decodeLoosely(bytes) };
  const isMarked = hasUtf8Mark(bytes);
  if (encoding && !isMarked) return decodeNamed(bytes, encoding);
  const exact = toExactText(bytes);
  const text = cleanText(exact ?? decodeMixed(bytes));
  if (exact !== undefined && isMarked) return { text };
  const doubt = exact === undefined ? doubtWindows1252(bytes, suspect) : doubtUtf8(bytes, exact);
  if (!doubt) return { text };
  const line = lineAtEnd(decodeLoosely(bytes.subarray(0, doubt.offset)));
  const words = exact === undefined
    ? notUtf8(doubt, isMarked ? undefined : flag)
    : byChance(doubt, flag);
  return { text, misread: { line, likely: doubt.likely, ...words } };
}

function decodeNamed(bytes: Uint8Array, encoding: string): Decoded {
  const exact = encoding === "utf-8" ? toExactText(bytes) : undefined;
  const text = cleanText(exact ?? decodeAs(encoding, bytes));
  const at = exact === undefined ? text.search(UNDECODED) : -1;
  if (at < 0) return { text };
  const fix = "Name the encoding that it was saved in, or save it as UTF-8.";
  const line = lineAtEnd(text.slice(0, at));
  return { text, misread: { line, problem: `cannot be read as ${encoding}`, fix, likely: [] } };
}

function notUtf8({ likely }: Doubt, flag: string | undefined): Pick<Misread, "problem" | "fix"> {
  const problem = likely.length > 0
    ? `is not UTF-8, and looks like ${either(likely)}`
    : "is neither UTF-8 nor Windows-1252";
  const naming = flag ? `, or name its encoding with ${flag} ${likely[0] ?? "NAME"}` : "";
  return { problem, fix: `Save the file as UTF-8${naming}.` };
}

function byChance({ likely }: Doubt, flag: string | undefined): Pick<Misread, "problem" | "fix"> {
  return {
    problem: `makes no sense as UTF-8, and looks like ${either(likely)}`,
    fix: flag
      ? `Name its encoding with ${flag} ${likely[0]} or ${flag} UTF-8.`
      : "Save the file as UTF-8 with a byte-order mark.",
  };
}

function lineAtEnd(text: string): number {
  return text.split("\n").length;
}

export function hasUtf8Mark([first, second, third]: Uint8Array): boolean {
  return first === 0xEF && second === 0xBB && third === 0xBF;
}
