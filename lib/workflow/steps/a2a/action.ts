// A whole conversation with an agent, as one call.
import type { Action, CheckedInput } from "../../../action/action.ts";
import { deadlineOf, explainCut } from "../../../action/answer.ts";
import { failed } from "../../../action/failure.ts";
import { blankResult, NO_PROCESS, type Result } from "../../../action/result.ts";
import { maskedData } from "../../../action/secrets.ts";
import { messageOf } from "../../../base/errors.ts";
import { shorten } from "../../../base/text/phrase.ts";
import type { ProcessOptions } from "../../../host/process/types.ts";
import { usualTimeout } from "../keys.ts";
import type { Work } from "../step_type.ts";
import { converse } from "./converse.ts";
import type { Errand } from "./errand.ts";

const USUAL_TIMEOUT_MS = 300_000;
const LONGEST_REASON = 1000;

export function actionOf(errand: Errand, work: Work): Action {
  const { step, task } = work;
  const line = `ask ${errand.url.origin}${errand.url.pathname}`;

  async function run(options: ProcessOptions, { mask }: CheckedInput): Promise<Result> {
    using deadline = deadlineOf(options);
    const { signal } = deadline;
    const start = performance.now();
    const ended = (): Result => ({
      ...blankResult(NO_PROCESS),
      durationMs: performance.now() - start,
    });
    try {
      const data = maskedData(await converse(errand, step.keys, signal), mask);
      return { ...ended(), data };
    } catch (error) {
      const reason = shorten(mask(messageOf(error)), LONGEST_REASON).replace(/\.$/, "");
      const what = signal.aborted
        ? explainCut(signal.reason, options)
        : `got no answer from its agent: ${reason}`;
      const code = signal.reason ?? "connection_failed";
      return failed(ended(), { code, cause: `"${task.step}" ${what}`, line: mask(line) });
    }
  }

  return {
    name: step.name,
    title: task.step,
    parameters: [],
    effect: "write",
    network: true,
    isUnrepeatable: true,
    timeoutMs: usualTimeout(work, USUAL_TIMEOUT_MS),
    plan(input) {
      errand.secrets.forEach(input.hide);
      return {
        invocation: NO_PROCESS,
        writes: () => [],
        line: () => input.mask(line),
        run: (options) => run(options, input),
      };
    },
  };
}
