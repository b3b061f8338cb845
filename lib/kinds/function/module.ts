// A tool that is the default export of the user's own file. It gets a process, as a thread could
// not have its own folder or stdout.
import type { CheckedInput, Plan } from "../../action/action.ts";
import { sinkFor } from "../../action/answer.ts";
import { PolicyError, UkiryuError } from "../../base/errors.ts";
import { show, size } from "../../base/text/phrase.ts";
import { concatenate, toText } from "../../base/text/utf8.ts";
import { callModule, type ModuleReply } from "../../host/module/call.ts";
import { absolute } from "../../host/path.ts";
import type { Finished, ProcessOptions } from "../../host/process/types.ts";
import { optionalStat } from "../../host/read.ts";
import { sandboxIn } from "../../host/sandbox/types.ts";
import { TO_JSON } from "../../language/javascript/prelude.ts";
import { clipped } from "../../language/javascript/troubles.ts";
import { planFunction, type Problem, problemOf, type Returned } from "./returned.ts";

export interface ModuleCall {
  readonly title: string;
  readonly path: string;
  /** The function's one argument. */
  readonly params: Record<string, unknown>;
  /** Variables to set, on top of the call's. */
  readonly env?: Readonly<Record<string, string>>;
}

export function planModule(call: ModuleCall, input: CheckedInput): Plan {
  const { title, params, env } = call;
  const path = absolute(call.path);
  const invoke = (options: ProcessOptions): Promise<Returned> =>
    runModule({ title, params, path }, { ...options, env: { ...options.env, ...env } });
  const plan = planFunction({ title, params, callee: path, invoke }, input);
  return {
    ...plan,
    check(options) {
      plan.check?.(options);
      if (sandboxIn(options)) {
        const reason = 'a function runs with the rights of Ukiryu itself (rule "sandbox")';
        throw new PolicyError("policy_refused", `The policy refuses "${title}": ${reason}.`);
      }
      if (optionalStat(path)?.isFile) return;
      const message = `Cannot run "${title}": its code, ${show(path, 300)}, is not a file.`;
      throw new UkiryuError("cannot_start", message);
    },
  };
}

async function runModule({ path, params }: ModuleCall, options: ProcessOptions): Promise<Returned> {
  const hooks = addressOf(await import("./node_hooks.ts"));
  const { finished, reply, stray } = await callModule(
    { path, params, hooks, toJson: TO_JSON },
    options,
  );
  const printed = toText(concatenate([finished.stderr, await toStderr(stray, options)]));
  const problem = problemOf(finished.ending, options) ?? problemIn(reply, finished);
  return { value: reply?.value, printed, problem };
}

/** It takes the module whole, so that no bundler drops the names that only Node uses. */
function addressOf({ ADDRESS }: { readonly ADDRESS: string }): string | undefined {
  // In a bundle of one file, to import it would run the whole program again.
  return ADDRESS === import.meta.url ? undefined : ADDRESS;
}

/** Sends on what went past `console` to the module's stdout. Returns it, if stderr is captured. */
async function toStderr(stray: Uint8Array, options: ProcessOptions): Promise<Uint8Array> {
  if (stray.length === 0 || options.signal?.aborted) return new Uint8Array();
  const { stderr } = options;
  const isFile = typeof stderr === "object" && "file" in stderr;
  const sink = sinkFor(
    "stderr",
    isFile ? { ...options, stderr: { ...stderr, append: true } } : options,
  );
  await sink.write(stray);
  return sink.close();
}

function problemIn(
  reply: ModuleReply | undefined,
  { exitCode, signal }: Finished,
): Problem | undefined {
  if (reply?.limit) {
    const cause = `returned or printed more than the limit of ${
      size(reply.limit)
    }. Write it to a file, or raise maxOutputBytes`;
    return { code: "output_limit", cause, isPermanent: true };
  }
  if (reply?.problem) {
    return { code: "tool_error", cause: clipped(reply.problem), isPermanent: reply.isPermanent };
  }
  if (reply) return undefined;
  if (signal) return { code: "signal", cause: `was ended by ${signal} before it returned` };
  return { code: "tool_error", cause: `exited with code ${exitCode} before it returned` };
}
