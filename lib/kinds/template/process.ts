// A program and its arguments, with no definition of their own and no shell in between.
import type { CheckedInput, Plan } from "../../action/action.ts";
import { show } from "../../base/text/phrase.ts";
import { planJob } from "./plan.ts";
import { type Setting, Surroundings, unbuildable } from "./surroundings.ts";

export interface ProcessCall extends Setting {
  /** A name to look for on PATH, or a path from the folder that the call runs in. */
  readonly program: string;
  readonly argv: readonly string[];
  /** Inherited variables to drop. */
  readonly unset?: readonly string[];
}

export function planProcess(call: ProcessCall, input: CheckedInput): Plan {
  const { title, program, argv, unset } = call;
  const unfit = [program, ...argv].find((word) => word.includes("\0"));
  if (unfit !== undefined) {
    throw unbuildable(title, `${show(unfit)} holds a NUL character, which no argument can`, input);
  }
  const surroundings = new Surroundings(call, input);
  const executable = surroundings.find(program) ?? program;
  return planJob({
    ...call,
    surroundings,
    mask: input.mask,
    invocation: { executable, argv, env: surroundings.env, ...unset && { unset } },
    programs: [{ name: program, isNeeded: true }],
  });
}
