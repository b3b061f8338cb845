// A tool whose code is in its definition, and runs in the JavaScript sandbox.
import type { CheckedInput, Plan } from "../../action/action.ts";
import { sinkFor } from "../../action/answer.ts";
import { toBytes, toText } from "../../base/text/utf8.ts";
import type { Ending, ProcessOptions } from "../../host/process/types.ts";
import { evaluate, ScriptError } from "../../language/javascript/evaluate.ts";
import type { Language } from "../../language/javascript/job.ts";
import { planFunction, problemOf, type Returned } from "./returned.ts";

export interface ScriptCall {
  readonly title: string;
  readonly code: string;
  readonly language: Language;
  /** The script's global `params`. */
  readonly params: Record<string, unknown>;
}

export function planScript(call: ScriptCall, input: CheckedInput): Plan {
  const { title, params } = call;
  const invoke = (options: ProcessOptions): Promise<Returned> => runScript(call, options);
  return planFunction({ title, params, callee: "script", invoke }, input);
}

async function runScript(
  { code, language, params }: ScriptCall,
  options: ProcessOptions,
): Promise<Returned> {
  const { timeoutMs, signal } = options;
  const sink = sinkFor("stderr", options);
  let cut: Ending | undefined;
  const log = (line: string): void => {
    // The sandbox bounds its log, so there is no need to wait for a slow reader.
    const written = sink.write(toBytes(`${line}\n`));
    if (typeof written === "string") cut ??= written;
  };
  try {
    const value = await evaluate(code, { params }, { language, timeoutMs, signal, log });
    return { value, printed: toText(sink.close()), problem: problemOf(cut, options) };
  } catch (error) {
    const printed = toText(sink.close());
    if (!(error instanceof ScriptError)) throw error;
    // It can reach nothing that changes, so only a want of time might pass.
    const isPermanent = error.code !== "timeout";
    return { printed, problem: { code: error.code, cause: error.problem, isPermanent } };
  }
}
