import { isNumeric } from "../../../action/input/convert.ts";
import type { Mistakes } from "../../../action/input/mistakes.ts";
import type { Values } from "../../../action/input/values.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Command } from "../definition/types.ts";
import { renderAny } from "./records.ts";
import { isBare, replacedIn } from "./render.ts";

export interface Filling {
  readonly values: Values;
  /** What stands in the `$words` and `$format` slots. */
  readonly fixed: Readonly<Record<string, readonly string[]>>;
  readonly mistakes: Mistakes;
}

/** Fills each slot of a command's layout. */
export function buildArguments(command: Command, { values, fixed, mistakes }: Filling): string[] {
  const given = command.parameters.filter(({ name }) => values.has(name));
  const replaced = replacedIn(given, values);
  const marker = command.endOfOptions ? command.layout.indexOf("--") : -1;
  let needsMarker = command.endOfOptions === "always";

  const filled = command.layout.map((slot, index): readonly string[] => {
    if (typeof slot !== "string") return slot;
    if (slot.startsWith("$")) return fixed[slot] ?? [];
    const parameter = given.find(({ name }) => name === slot);
    if (!parameter || replaced.includes(slot)) return [];
    const words = mistakes.attempt(slot, () => renderAny(parameter, values.get(slot)!)) ?? [];
    const dashed = isBare(parameter) ? words.filter((word) => /^-./s.test(word)) : [];
    const risky = dashed.find((word) => !isNumeric(word));
    if (marker >= 0 && index > marker) needsMarker ||= dashed.length > 0;
    else if (risky) {
      const shown = parameter.secret ? "***" : show(risky);
      mistakes.add(
        slot,
        `is ${shown}, which the tool would take for a switch. Give a value that does not start with "-".`,
      );
    }
    return words;
  });
  if (needsMarker && marker >= 0) filled[marker] = ["--"];
  return filled.flat();
}
