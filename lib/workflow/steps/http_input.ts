// A step whose output is the webhook's payload that the run was given.
import { UkiryuError } from "../../base/errors.ts";
import { written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, StepType, Work } from "./step_type.ts";
import { transformed } from "./transform.ts";

export default {
  preview: (site) => `the payload of ${written(site, "endpoint") ?? "a webhook"}`,
  run,
} satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  const webhook = work.settings.context?.webhook;
  if (webhook === undefined) {
    const message = `"${work.task.step}" reads a webhook's payload, and this run was given none. ` +
      'Pass it as "webhook" in the run\'s context, or mock the step in a test.';
    throw new UkiryuError("step_failed", message);
  }
  return { output: await transformed(webhook, work, { webhook }) };
}
