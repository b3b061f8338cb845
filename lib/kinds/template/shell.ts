// Shell text with holes, as a plan: a program if that is all it is, and otherwise a shell.
import type { CheckedInput, Plan } from "../../action/action.ts";
import type { Piece } from "../../language/pieces.ts";
import { TWINS } from "../../language/shell/builtins.ts";
import { isOnlyEcho, plainCommand, programsIn } from "../../language/shell/plain.ts";
import { noteRefusals } from "../../language/shell/refusals.ts";
import { scriptOf } from "../../language/shell/script.ts";
import { readTemplate, type Template, TemplateFault } from "../../language/shell/template.ts";
import { textOf, wordsOf } from "../../language/shell/values.ts";
import { planJob } from "./plan.ts";
import { type Setting, Surroundings, unbuildable } from "./surroundings.ts";

export interface ShellCall extends Setting {
  readonly pieces: readonly Piece[];
  /** Whether every hole is code, as if it were `raw`. */
  readonly trustsHoles?: boolean;
}

/** bash comes first, as it runs what was written for either. */
const SHELLS = ["bash", "sh", "/bin/bash", "/bin/sh"];

export function planShell(call: ShellCall, input: CheckedInput): Plan {
  hideSplitSecrets(call, input);
  const template = checkedTemplate(call, input);
  const surroundings = new Surroundings(call, input);
  const { env } = surroundings;
  const programs = template.scan ? programsIn(template.scan) : [];
  const job = { ...call, surroundings, mask: input.mask, programs };

  const plain = template.scan && plainCommand(template.scan);
  if (plain) {
    const { words: [name, ...argv], ...files } = plain;
    const executable = surroundings.find(name);
    if (executable || !TWINS.has(name)) {
      return planJob({
        ...job,
        invocation: { executable: executable ?? name, argv, env, ...files },
      });
    }
  }
  // bash takes twice as long to start as dash, which adds up over a series.
  const isSmall = call.series && template.scan && isOnlyEcho(template.text, template.scan);
  const shell = (isSmall ? ["sh", ...SHELLS] : SHELLS).find((name) => surroundings.find(name)) ??
    "bash";
  const { argv, brief } = scriptOf(template, shell.endsWith("bash") ? "bash" : "sh");
  return planJob({
    ...job,
    invocation: { executable: surroundings.find(shell) ?? shell, argv, env },
    programs: [{ name: shell, isNeeded: true }, ...programs],
    brief,
  });
}

function checkedTemplate({ title, pieces, trustsHoles }: ShellCall, input: CheckedInput): Template {
  const refuse = (problem: string): never => {
    throw unbuildable(title, problem, input);
  };
  try {
    const template = readTemplate(pieces, { trustsHoles });
    const { scan } = template;
    if (!scan) return template;
    noteRefusals(scan, input);
    // The caller reports the mistakes themselves.
    if (input.mistakes.all.length > 0) refuse("a value cannot be used");
    const unset = scan.outermost.length === 0 && scan.slots.find(({ role }) => role === "nothing");
    if (unset) refuse(`there is no command, as "${unset.hole.name ?? "value"}" is unset`);
    return template;
  } catch (error) {
    if (!(error instanceof TemplateFault)) throw error;
    return refuse(error.message);
  }
}

/** A secret that is split into words is no longer the text that the mask looks for. */
function hideSplitSecrets({ pieces, trustsHoles }: ShellCall, { mask, hide }: CheckedInput): void {
  for (const piece of pieces) {
    if (typeof piece === "string" || !piece.mode && !trustsHoles) continue;
    const text = textOf(piece);
    const masked = mask(text);
    if (masked === text) continue;
    for (const word of wordsOf({ value: text, mode: "words" })) {
      if (mask(word) === word && !masked.includes(word)) hide(word);
    }
  }
}
