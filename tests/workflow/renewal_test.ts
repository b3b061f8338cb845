import { assert, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const chat = (ask = {}) => ({
  routing: { max_loops: 2 },
  steps: {
    ask: { type: "human-input", prompt: "More?", ...ask },
    reply: { type: "noop", depends_on: "ask", max_runs: 3, on_success: { goto: "ask" } },
  },
});

test("a person's answer renews max_loops and max_runs", async () => {
  const answers = Array(60).fill("yes");
  const run = await runYaml(chat(), { ask: () => Promise.resolve(answers.pop()) });
  assert.deepEqual([run.status, run.step("reply").runs], ["waiting", 60]);
});

test("a default is no answer, so a loop that lives on one still ends", async () => {
  const run = await runYaml(chat({ default: "yes" }));
  assert.deepEqual([run.status, run.step("reply").runs], ["failed", 3]);
  const patient = await runYaml(chat({ default: "yes" }), { awaitsAnswers: true });
  assert.deepEqual([patient.status, patient.step("reply").runs], ["waiting", 0]);
});
