// The holes of a shell template whose values could be run as code.
import { show } from "../../base/text/phrase.ts";
import type { Blank, Outline } from "../../language/liquid/outline.ts";
import { exposedHoles } from "../../language/shell/lint.ts";

/** A fault in a template. */
export interface Note {
  readonly offset: number;
  readonly rule: string;
  readonly message: string;
  readonly suggestion?: string;
}

export function holeNotes(outlines: readonly Outline[]): Note[] {
  const notes = new Map<number, Note>();
  for (const outline of outlines) {
    for (const { hole, language } of exposedHoles(outline)) {
      const { offset, name } = hole as Blank;
      notes.set(offset, {
        offset,
        rule: "exposed-hole",
        message: `${show(name)} is inside ${language}, where its value is read as code`,
        suggestion: "Pass it as an argument of its own, in a variable, or through `stdin`.",
      });
    }
    for (const { offset, name, mode } of outline.filter((piece) => typeof piece !== "string")) {
      if (mode !== "raw") continue;
      notes.set(offset, {
        offset,
        rule: "raw-hole",
        message: `${show(name)} is run as shell code`,
        suggestion: "Take out `raw`, unless each caller may run any command.",
      });
    }
  }
  return [...notes.values()];
}
