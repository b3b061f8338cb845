// Sends a step's request as a call, so that the policy judges it by its method.
import type { Action, Plan } from "../../../action/action.ts";
import { errorOf } from "../../../action/failure.ts";
import { blankResult, NO_PROCESS, type Result } from "../../../action/result.ts";
import { paths } from "../../../host/path.ts";
import { statOf } from "../../../host/read.ts";
import { pause } from "../../../host/timer.ts";
import { makeFolder } from "../../../host/write.ts";
import { planRequest, traitsOf } from "../../../kinds/http/plan.ts";
import { LIMITS } from "../../limits.ts";
import { usualTimeout } from "../keys.ts";
import type { Work } from "../step_type.ts";
import type { StepRequest } from "./request.ts";

/** To wait longer would look like a hang. */
const LONGEST_WAIT_MS = 60_000;

export interface Sending {
  /** Takes the answer, in place of the result. */
  readonly download?: { readonly file: string; readonly keepsOld: boolean };
  /** Waits for the request's turn. */
  queue?(): Promise<void>;
  /** How long to wait after so many failed tries, if the failure is a rate limit. */
  waitAfter?(result: Result, tries: number): number | undefined;
}

/** A result with no `http` means that the file was there, and nothing was sent. */
export async function send(
  request: StepRequest,
  work: Work,
  { download, queue, waitAfter }: Sending = {},
): Promise<Result> {
  const action: Action = {
    name: work.step.name,
    title: request.title,
    parameters: [],
    ...traitsOf(request.method),
    timeoutMs: usualTimeout(work),
    plan(input) {
      request.secrets.forEach(input.hide);
      const plan = planRequest(request, input);
      return download ? downloading(plan, download) : plan;
    },
  };
  const output = download
    ? { stdout: { file: download.file } }
    : { maxOutputBytes: LIMITS.outputBytes };
  for (let tries = 1;; tries++) {
    await queue?.();
    const result = await work.call(action, {}, { ...output, allowFailure: true });
    if (!result.failure) return result;
    const wait = waitAfter?.(result, tries);
    if (wait === undefined || wait > LONGEST_WAIT_MS) throw errorOf(result);
    await pause(wait, work.signal);
  }
}

/** The file is looked at only once the policy has allowed the call. */
function downloading(plan: Plan, { file, keepsOld }: NonNullable<Sending["download"]>): Plan {
  return {
    ...plan,
    async run(options) {
      const path = paths.resolve(options.cwd ?? "", file);
      if (keepsOld && statOf(path)?.isFile) return { ...blankResult(NO_PROCESS), outputs: [path] };
      makeFolder(paths.dirname(path));
      const result = await plan.run(options);
      return result.success ? { ...result, outputs: [path] } : result;
    },
  };
}
