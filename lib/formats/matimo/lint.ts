// What Matimo allows, but is likely a mistake.
import { checkParameters } from "../../action/input/check.ts";
import { Mistakes } from "../../action/input/mistakes.ts";
import { type Fault, warning } from "../../base/document/document.ts";
import { show } from "../../base/text/phrase.ts";
import type { Hole, Piece } from "../../language/pieces.ts";
import { exposedHoles } from "../../language/shell/lint.ts";
import { openSlots } from "./address.ts";
import { argumentsOf, type Layout } from "./layout.ts";
import { inputOf } from "./parameters.ts";
import { type Slot, soleSlot } from "./template.ts";

export function lint(layout: Layout): Fault[] {
  return [holesInCode, strandedOptions, openAddresses, brokenExamples].flatMap((check) =>
    check(layout)
  );
}

/** The words are written as a shell line, since the shell's lint knows the interpreters. */
function holesInCode(layout: Layout): Fault[] {
  const { execution } = layout.definition;
  if (execution.type !== "command") return [];
  const indexes = new Map<Hole, number>();
  const words = [execution.command, ...argumentsOf(execution)];
  const pieces = words.flatMap((word, index): Piece[] => {
    const parts = layout.parse(word, "argument").map((part) => {
      if (typeof part === "string") return part.replaceAll("'", "'\\''");
      if (isTame(part, layout)) return "x";
      const hole = { value: "", name: part.name };
      indexes.set(hole, index - 1);
      return hole;
    });
    return ["'", ...parts, "' "];
  });
  return exposedHoles(pieces).map(({ hole, language }) =>
    warning(
      ["execution", "args", indexes.get(hole)!],
      "hole-in-code",
      `{${hole.name}} is inside the code of \`${language}\`, so its value can be code`,
      "Pass it as an argument of its own, or in a variable, and read it there.",
    )
  );
}

/** Whether no value of it is text of the caller's own. */
function isTame({ name, kind }: Slot, { definition }: Layout): boolean {
  const { type = "", enum: values } = definition.parameters?.[name] ?? {};
  return kind === "declared" && (!!values || ["number", "integer", "boolean"].includes(type));
}

function strandedOptions({ definition: { execution, parameters = {} }, parse }: Layout): Fault[] {
  const words = execution.type === "command" ? argumentsOf(execution) : [];
  return words.flatMap((word, index) => {
    const slot = soleSlot(parse(word, "argument"));
    const option = words[index - 1] ?? "";
    if (slot?.kind !== "declared" || slot.expression || !/^--?\w[\w-]*$/.test(option)) return [];
    const { required, default: usual } = parameters[slot.name];
    if (required === true || usual !== undefined) return [];
    return warning(
      ["execution", "args", index],
      "stranded-option",
      `A call without ${show(slot.name)} leaves ${option} with no value`,
      `If ${option} takes it, write the two as one word, or give it a default.`,
    );
  });
}

function openAddresses({ definition: { execution, parameters }, parse }: Layout): Fault[] {
  if (execution.type !== "http") return [];
  return openSlots(parse(execution.url, "url"))
    .filter(({ name, kind, expression }) =>
      kind !== "credential" && !expression && !parameters?.[name]?.enum
    )
    .map(({ name }) =>
      warning(
        ["execution", "url"],
        "open-address",
        `{${name}} lets a caller pick the site that is asked`,
        "List the addresses that may be, as the parameter's enum.",
      )
    );
}

function brokenExamples(layout: Layout): Fault[] {
  const action = inputOf(layout);
  return (layout.definition.examples ?? []).flatMap(({ params = {} }, index) => {
    const mistakes = new Mistakes();
    const given = Object.entries(params).filter(([name]) =>
      !action.credentials.includes(name) || action.parameters.some((each) => each.name === name)
    );
    checkParameters(Object.fromEntries(given), { action, place: {}, mistakes });
    return mistakes.all.map(({ parameter, message }) =>
      warning(
        ["examples", index, "params", parameter],
        "bad-example",
        `This example would be refused: ${message.replace(/\.$/, "")}`,
      )
    );
  });
}
