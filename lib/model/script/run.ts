// Runs a script, and has a model repair it for as long as that is safe.
import { inSpan } from "../../action/trace/span.ts";
import { UkiryuError } from "../../base/errors.ts";
import { count, sentences } from "../../base/text/phrase.ts";
import { ScriptError } from "../../language/javascript/evaluate.ts";
import type { Model } from "../model.ts";
import { textFor } from "./arguments.ts";
import { Budget } from "./budget.ts";
import type { Caller } from "./call.ts";
import { repaired } from "./repair.ts";
import type { ScriptRepair, ScriptResult, ScriptSettings } from "./settings.ts";
import { Trial } from "./trial.ts";

const MOST_REPAIRS = 2;

export async function runScriptWith(
  caller: Caller,
  code: string,
  settings: ScriptSettings,
): Promise<ScriptResult> {
  using budget = new Budget(settings);
  const repairs: ScriptRepair[] = [];
  // A first line that names the program is no JavaScript inside a function.
  const original = textFor("The script", code).replace(/^#!.*/, "");
  for (;;) {
    const current = repairs.at(-1)?.code ?? original;
    const trial = new Trial(caller, settings, budget);
    let repair: ScriptRepair | undefined;
    try {
      const value = await inSpan("script", () => ({}), () => trial.run(current));
      return { value, output: trial.output, calls: budget.calls, usage: budget.usage, repairs };
    } catch (error) {
      budget.signal.throwIfAborted();
      const isOwnFault = error instanceof ScriptError && error.code === "tool_error";
      if (!isOwnFault || !settings.model) throw error;
      const failure = { code: current, error, hasWritten: trial.hasWritten, repairs };
      repair = await repairFor(failure, settings.model, budget);
    } finally {
      if (!repair) trial.store.keep();
    }
    repairs.push(repair);
    settings.onRepair?.(repair);
  }
}

interface Failure {
  readonly code: string;
  readonly error: ScriptError;
  readonly hasWritten: boolean;
  readonly repairs: readonly ScriptRepair[];
}

/** Throws the script's own error, with the reason, if there is to be no repair. */
async function repairFor(
  { code, error, hasWritten, repairs }: Failure,
  model: Model,
  budget: Budget,
): Promise<ScriptRepair> {
  // The first error is about the script that its author knows.
  const story = repairs.length === 0
    ? error.message
    : `${repairs[0].error}\nAfter ${count(repairs.length, "repair")}: ${error.message}`;
  const final = (reason?: string): UkiryuError =>
    new UkiryuError(error.code, sentences(story, reason), { cause: error });
  if (hasWritten) throw final("It is not repaired, since it may already have written something.");
  if (repairs.length >= MOST_REPAIRS) throw final();
  const mended = await repaired({ code, error: error.message }, model, budget).catch((trouble) => {
    budget.signal.throwIfAborted();
    throw trouble instanceof UkiryuError ? final(`No repair came: ${trouble.message}`) : trouble;
  });
  if (mended === undefined) throw final("The model gave no whole script to repair it with.");
  return { error: error.message, code: mended };
}
