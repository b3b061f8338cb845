// A step that labels a pull request or an issue, or comments on it.
import type { Fault } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { asIssue } from "./failure.ts";
import { lacking, notAmong } from "./faults.ts";
import { issueOf } from "./github/issue.ts";
import { OPERATIONS } from "./github/operations.ts";
import { valuesOf } from "./github/values.ts";
import { written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, Site, StepType, Work } from "./step_type.ts";

export default {
  check,
  preview: (site) => [written(site, "op"), site.step.keys.values ?? []].flat().join(" "),
  run,
} satisfies StepType;

function check(site: Site): Fault[] {
  return notAmong(site, ["op"], Object.keys(OPERATIONS));
}

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  // A step that is made up on the spot has not been checked.
  const [fault] = [...lacking(work, "op"), ...check(work)];
  if (fault) throw new UkiryuError("invalid_parameters", `${fault.message}.`);
  const op = written(work, "op")!;
  const values = await valuesOf(work);
  const issue = await under("github/missing_context", () => issueOf(work));
  return { output: await under("github/op_failed", () => OPERATIONS[op](values, issue, work)) };
}

async function under<T>(ruleId: string, action: () => Promise<T> | T): Promise<T> {
  try {
    return await action();
  } catch (error) {
    asIssue(error, ruleId, `${ruleId}: `);
  }
}
