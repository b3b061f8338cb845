// A step that gives a task to an agent of another server.
import type { Fault } from "../../base/document/document.ts";
import { withoutLogin } from "../../kinds/http/address.ts";
import { errandOf } from "./a2a/errand.ts";
import { atLeast, notAmong, unfit } from "./faults.ts";
import { written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, Site, StepType, Work } from "./step_type.ts";
import { transformed } from "./transform.ts";

export default { check, preview, run } satisfies StepType;

function check(site: Site): Fault[] {
  const { agent_card: card, agent_url: url, auth } = site.step.keys;
  const message = 'An a2a step takes "agent_card" or "agent_url", and not both';
  return [
    ...card && url ? [{ path: ["agent_url"], rule: "wrong-value", message }] : [],
    ...unfit(site, ["auth"], ['a mapping with "token_env"', () => "token_env" in Object(auth)]),
    ...notAmong(site, ["auth", "scheme"], ["bearer", "api_key"]),
    ...unfit(site, ["max_turns"], atLeast(1)),
    ...unfit(site, ["poll_interval"], atLeast(1)),
  ];
}

function preview(site: Site): string {
  return `ask ${withoutLogin(written(site, "agent_card") ?? written(site, "agent_url") ?? "")}`;
}

async function run(work: Work): Promise<Done> {
  // A mock stands for the agent's answer, so a test also tries the step's transforms.
  if (work.mock) return { output: await transformed(fromMock(work.mock.value).output, work) };
  const errand = await errandOf(work);
  const { actionOf } = await import("./a2a/action.ts");
  const { data } = await work.call(actionOf(errand, work));
  return { output: await transformed(data, work) };
}
