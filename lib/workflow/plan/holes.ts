// The holes of a step's command whose values could be run as code. It brings Liquid.
import { holeNotes, type Note } from "../../formats/visor/holes.ts";
import { LiquidTemplate } from "../../language/liquid/template.ts";
import { withQuotedOptions } from "../scope/liquid/chat_history.ts";
import { FILTERS } from "../scope/liquid/filters.ts";

/** The template is known to parse. */
export function holesIn(source: string): Note[] {
  return holeNotes(new LiquidTemplate(withQuotedOptions(source), { filters: FILTERS }).outlines());
}
