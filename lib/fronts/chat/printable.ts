// A model's text may come from a hostile page or file. None of it may steer a terminal.

// Unicode's classes take a millisecond to build, so plain text does without them.
const STEERING = "(?![\\n\\t])[\\p{Cc}\\p{Bidi_Control}]";
const UNSEEN = "[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Default_Ignorable_Code_Point}]";

/** Prose, with its lines and tabs, and with every other control character spelt out. */
export function printable(text: string): string {
  return /[^ -~\n\t]/.test(text) ? text.replace(RegExp(STEERING, "gu"), spelt) : text;
}

/** A text on one line, in which every character can be seen. */
export function exactly(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(RegExp(UNSEEN, "gu"), spelt) : text;
}

/** JSON leaves the upper control characters as they are. Its escapes mean the same to a reader. */
export function printableData(json: string): string {
  return json.replace(/[\x7F-\x9F]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
}

function spelt(mark: string): string {
  return mark === "\n" ? "\\n" : `\\u{${mark.codePointAt(0)!.toString(16)}}`;
}
