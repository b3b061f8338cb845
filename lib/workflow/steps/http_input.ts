// A step whose output is the webhook's payload that the run was given.
import { mappingsIn, valueAt } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, StepType, Work } from "./step_type.ts";
import { filledIn, transformed } from "./transform.ts";

export default {
  preview: (site) => `the payload of ${written(site, "endpoint") ?? "a webhook"}`,
  run,
} satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  const payload = work.settings.context?.webhook;
  if (payload === undefined) {
    const message = `"${work.task.step}" reads a webhook's payload, and this run was given none. ` +
      'Pass it as "webhook" in the run\'s context, or mock the step in a test.';
    throw new UkiryuError("step_failed", message);
  }
  const webhook = await asEndpointHasIt(payload, work);
  return { output: await transformed(webhook, work, { webhook }) };
}

/** An entry of `http_server.endpoints` may have a transform, which comes before the step's. */
async function asEndpointHasIt(payload: unknown, work: Work): Promise<unknown> {
  const endpoints = mappingsIn(
    valueAt(work.definition.document.data, ["http_server", "endpoints"]),
  );
  const transform = endpoints.find(({ path }) => path === work.step.keys.endpoint)?.transform;
  return typeof transform === "string" ? await filledIn(transform, work.scope) : payload;
}
