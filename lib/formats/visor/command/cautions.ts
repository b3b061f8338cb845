// What a call would otherwise lose in silence.
import type { CheckedInput } from "../../../action/action.ts";
import { show } from "../../../base/text/phrase.ts";
import type { Piece } from "../../../language/pieces.ts";
import { isHidden } from "../variables.ts";
import type { Command } from "./command.ts";
import { isParameterUse, unusedIn } from "./parameters.ts";

/** `pieces` are those of `exec`, for this call. */
export function cautionsOf(
  command: Command,
  pieces: readonly Piece[],
  { input, context }: { input: CheckedInput; context: object },
): string[] {
  const unused = unusedIn(command).filter((name) => input.values.has(name))
    .map((name) => `${show(name)} is not used: no template or transform names it.`);
  const blanks = pieces.filter((piece) => typeof piece !== "string")
    .filter(({ value }) => value === undefined).map(({ name = "" }) => name);
  if (blanks.length === 0) return unused;
  const empty = command.templates.exec.uses()
    .filter((use) => !isParameterUse(use) && !Object.hasOwn(context, use.path[0]))
    .filter(({ path }) => blanks.some((name) => name.split(/[\s|]/)[0] === path.join(".")))
    .flatMap(({ path }) => {
      const reason = whyEmpty(path, input);
      return reason ? `{{ ${path.join(".")} }} is empty: ${reason}.` : [];
    });
  return [...unused, ...new Set(empty)];
}

/** An ordinary variable that is not set is no news. */
function whyEmpty([root, name = ""]: readonly string[], input: CheckedInput): string | undefined {
  if (root !== "env") return "a call sets only args and env";
  const isKeptBack = isHidden(name) && Object.hasOwn(input.variables(), name);
  return isKeptBack ? `Liquid does not see a secret, so write "$${name}"` : undefined;
}
