// What a dry run prints.
import { count } from "../../base/text/phrase.ts";
import { type Preview, previewOf } from "../../workflow/plan/preview.ts";
import { exactly, printable } from "../chat/printable.ts";
import { misuse } from "../cli/command.ts";
import type { RunFlags } from "./flags.ts";
import { jsonText } from "./output.ts";
import type { Job } from "./prepare.ts";

export async function planText(
  { definition, settings, mask }: Job,
  { output = "table" }: RunFlags,
): Promise<string> {
  const steps = (await previewOf(definition, settings))
    .map((step) => ({ ...step, action: mask(step.action), notes: mask(step.notes) }));
  if (output === "json") return jsonText({ workflow: definition.name, steps });
  if (output !== "table") throw misuse(`--dry-run prints a table or JSON, and not ${output}.`);
  const others = definition.steps.size - steps.length;
  const ending = `${count(steps.length, "step")} could run${
    others > 0 ? `, and ${others} not` : ""
  }. Nothing was run.`;
  return [...steps.flatMap(linesOf), "", ending, ""].join("\n");
}

function linesOf({ name, type, needs, action, notes }: Preview): string[] {
  const after = needs.map((group) => group.join(" or ")).join(", ");
  const below = [...action ? [action] : [], ...notes].flatMap((text) =>
    printable(text.trimEnd()).split("\n")
  );
  return [
    exactly(`${name} (${type})${after && `, after ${after}`}`),
    ...below.map((line) => `    ${line}`),
  ];
}
