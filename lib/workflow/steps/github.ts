// A step that labels a pull request or an issue, or comments on it.
import { UkiryuError } from "../../base/errors.ts";
import { StepFailure } from "./failure.ts";
import { lacking, notAmong } from "./faults.ts";
import { issueOf } from "./github/issue.ts";
import { OPERATIONS } from "./github/operations.ts";
import { valuesOf } from "./github/values.ts";
import { written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, StepType, Work } from "./step_type.ts";

export default {
  check: (site) => [...lacking(site, "op"), ...notAmong(site, ["op"], Object.keys(OPERATIONS))],
  preview: (site) => [written(site, "op"), site.step.keys.values ?? []].flat().join(" "),
  run,
} satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  const op = written(work, "op") ?? "";
  const values = await valuesOf(work);
  const issue = await under("github/missing_context", () => issueOf(work));
  return { output: await under("github/op_failed", () => OPERATIONS[op](values, issue, work)) };
}

/** Files written for Visor look for these rules among a failed step's issues. */
async function under<T>(ruleId: string, action: () => Promise<T> | T): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof UkiryuError) || error.code === "aborted") throw error;
    const { code, message } = error;
    const issues = [{ ruleId, severity: "error", message }];
    throw new StepFailure(code, `${ruleId}: ${message}`, { issues });
  }
}
