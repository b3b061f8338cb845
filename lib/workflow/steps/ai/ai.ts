// A step that asks a model. With a test's mock in its place, nothing of the model layer is loaded.
import { isMapping } from "../../../base/document/document.ts";
import { either } from "../../../base/text/phrase.ts";
import { fromMock } from "../mocked.ts";
import type { Done, StepType } from "../step_type.ts";
import { writtenValues } from "./options.ts";
import { promptOf } from "./prompt.ts";
import { listedTools } from "./tools/listed.ts";

const ai: StepType = {
  check: async (site) => await (await import("./check.ts")).check(site),
  preview(site) {
    const [provider, model] = (["provider", "model"] as const)
      .map((name) => writtenValues(name, site).at(0));
    const stated = site.settings.model?.name ?? [provider, model].filter(Boolean).join("/");
    const tools = Object.keys(listedTools(site));
    return `ask ${stated || "a model"}${tools.length > 0 ? `, with ${either(tools, "and")}` : ""}`;
  },
  async run(work) {
    const prompt = await promptOf(work);
    work.settings.rehearsal?.prompted(work.task.step, prompt);
    if (work.mock) return stamped(fromMock(work.mock.value));
    return stamped(await (await import("./ask.ts")).ask(prompt, work));
  },
};
export default ai;

/** Prompts put the turns of a chat in order by `ts`. */
function stamped(done: Done): Done {
  return isMapping(done.output) ? { ...done, output: { ts: Date.now(), ...done.output } } : done;
}
