// A step that asks a model. With a test's mock in its place, nothing of the model layer is loaded.
import { isMapping } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { fromMock } from "../mocked.ts";
import type { Done, StepType } from "../step_type.ts";
import { promptOf } from "./prompt.ts";

const ai: StepType = {
  async run(work) {
    const prompt = await promptOf(work);
    work.settings.rehearsal?.prompted(work.task.step, prompt);
    if (work.mock) return stamped(fromMock(work.mock.value));
    throw new UkiryuError("step_failed", "An ai step runs only with a test's mock.");
  },
};
export default ai;

/** Prompts put the turns of a chat in order by `ts`. */
function stamped(done: Done): Done {
  return isMapping(done.output) ? { ...done, output: { ts: Date.now(), ...done.output } } : done;
}
