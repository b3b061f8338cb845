import type { Fault } from "../../../base/document/document.ts";
import { isPath } from "../../../kinds/template/surroundings.ts";
import type { Piece } from "../../../language/pieces.ts";
import { type Named, programsIn } from "../../../language/shell/plain.ts";
import { readTemplate, TemplateFault } from "../../../language/shell/template.ts";
import { written } from "../keys.ts";
import { missingFault } from "../missing.ts";
import type { Site } from "../step_type.ts";

/** A script with one of these looks for its programs itself, or changes where they are found. */
const SEES_TO_IT = /\b(?:command +-v|which|type|hash|source|eval|alias)\s|\bPATH=|(?:^|[\s;&])\. /;
/** Stands for a value, which can be any part of a program's name. */
const UNKNOWN = "\u{FFFD}";

/** The programs that a command names, and that this machine lacks. A path may be made by then. */
export function missingPrograms(site: Site): Fault[] {
  const exec = written(site, "exec") ?? "";
  if (exec.includes("{%") || SEES_TO_IT.test(exec)) return [];
  const named = programsOf(exec).filter(({ name }) => !isPath(name) && !name.includes(UNKNOWN));
  return [...new Map(named.map((program) => [program.name, program])).values()]
    .flatMap((program) => missingFault(program, "exec", site) ?? []);
}

function programsOf(exec: string): Named[] {
  const texts = exec.split(/\{\{[^]*?\}\}/);
  // A hole that is not closed has a finding of its own.
  if (texts.some((text) => text.includes("{{"))) return [];
  const pieces = texts
    .flatMap((text, index): Piece[] => index === 0 ? [text] : [{ value: UNKNOWN }, text]);
  try {
    const { scan } = readTemplate(pieces);
    return scan ? programsIn(scan) : [];
  } catch (error) {
    // A `raw` value may complete it. If not, the run says what is wrong.
    if (error instanceof TemplateFault) return [];
    throw error;
  }
}
