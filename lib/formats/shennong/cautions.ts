// What is odd or harmful about one call, and can be told before it runs.
import { textsOf, type Values } from "../../action/input/values.ts";
import { ValidationError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { paths } from "../../host/path.ts";
import { identityOf } from "../../kinds/program/result/files.ts";
import type { Hole, Piece } from "../../language/pieces.ts";
import type { Command } from "./command.ts";
import { expectedExtensions } from "./datatypes.ts";
import { isMentioned } from "./judge.ts";
import { commentedIn } from "./named.ts";

export function oddExtensions({ entries }: Command, values: Values): string[] {
  return entries.flatMap(({ name, datatypes }) =>
    textsOf(values.get(name)).flatMap((path) => {
      const isStream = path === "-" || path.startsWith("/dev/");
      const expected = !isStream && expectedExtensions(path, [...datatypes.values()]);
      if (!expected) return [];
      const kinds = either([...datatypes.keys()]);
      return `${show(name)} is ${show(path, 300)}, but ${kinds} files usually end ` +
        `in ${either(expected)}.`;
    })
  );
}

/** The holes that follow a switch such as `--out`, each with that switch. */
export function afterSwitches(pieces: readonly Piece[]): [Hole, string][] {
  return holesAfter(pieces, /(?<=(?:^|\s))--?[a-z][\w-]*(?=\s+$)/i);
}

/** A switch whose value is unset takes the next argument in its place. */
export function bareSwitches({ entries }: Command, pieces: readonly Piece[]): string[] {
  return afterSwitches(pieces).flatMap(([{ name, value }, word]) => {
    const isBare = value === undefined &&
      entries.some((entry) => entry.name === name && !entry.isWords);
    return isBare ? `${show(name)} is not set, so ${word} has no value after it.` : [];
  });
}

/** The values that a call gives, and that its program will never see. */
export function lostValues(command: Command, values: Values, pieces: readonly Piece[]): string[] {
  const given = command.entries.filter(({ name, parameter }) =>
    values.has(name) && String(values.get(name)) !== String(parameter.default ?? "")
  );
  const commented = command.language === "shell" ? commentedIn(pieces) : [];
  return given.flatMap(({ name, section }) => {
    if (commented.some((hole) => hole.name === name)) {
      return `${show(name)} is not used: it follows a "#", and the template is one line.`;
    }
    const isUsed = section === "outputs" || isMentioned(command, name);
    return isUsed ? [] : `${show(name)} is not used: the template never names it.`;
  });
}

/** The shell would empty the file before the program had read it. */
export function refuseEmptyingInputs(
  call: { title: string; command: Command; values: Values; pieces: readonly Piece[] },
  cwd = "",
): void {
  const { title, command, values, pieces } = call;
  const fileAt = (path: string): string | undefined => identityOf(paths.resolve(cwd, path));
  for (const [{ name, value }] of holesAfter(pieces, /(?<!>)>\|? ?["']?$/)) {
    const target = typeof value === "string" && fileAt(value);
    const input = target &&
      command.entries.find((entry) =>
        entry.section === "inputs" && entry.name !== name &&
        textsOf(values.get(entry.name)).some((path) => fileAt(path) === target)
      );
    if (!input) continue;
    throw new ValidationError(
      "invalid_parameters",
      `Cannot run "${title}": ${show(name)} is ${show(value, 300)}, the same file as ` +
        `${show(input.name)}, which would be lost. Write to another file.`,
    );
  }
}

/** Only those that are a word of their own, or the end of one. */
function holesAfter(pieces: readonly Piece[], pattern: RegExp): [Hole, string][] {
  return pieces.flatMap((piece, at): [Hole, string][] => {
    const [before, after = ""] = [pieces[at - 1], pieces[at + 1]];
    if (typeof piece === "string" || typeof before !== "string") return [];
    const [found] = pattern.exec(before.slice(-100)) ?? [];
    const isWhole = typeof after === "string" && /^["']?(?:$|[\s;&|)])/.test(after);
    return found && isWhole ? [[piece, found]] : [];
  });
}
