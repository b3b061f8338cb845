import { Workflow } from "../../workflow.ts";
import { assert, failure, test } from "../support.ts";

const CHAIN = `steps:
  a: { type: command, exec: "echo a$WORD >> trace" }
  b: { type: command, exec: "cat ready", depends_on: a }`;

test("a run takes a folder, variables, a selection and a listener", ["unix"], async (dir) => {
  const workflow = await Workflow.loadFromString(CHAIN);
  const heard = [];
  const onEvent = ({ type }) => heard.push(type);
  const options = { cwd: dir.path, env: { WORD: "!" }, steps: ["a"], journal: false, onEvent };
  const { success, id, steps } = await workflow.run({}, options);
  assert.deepEqual([success, id, dir.read("trace")], [true, undefined, "a!\n"]);
  assert.deepEqual(steps.map(({ status }) => status), ["succeeded", "not_run"]);
  assert.deepEqual(heard, ["run_started", "task_started", "task_ended", "run_ended"]);
});

test("a faulty file loads, tells its faults, and does not run", ["unix"], async (dir) => {
  const workflow = await Workflow.load(dir.write({ "w.yaml": CHAIN.replace("on: a", "on: z") }));
  assert.deepEqual((await workflow.check()).map(({ line }) => line), [3]);
  const error = await failure(workflow.run({}, { cwd: dir.path, journal: false }));
  assert.deepEqual([error.code, dir.has("trace")], ["definition_invalid", false]);
});

test("a failed run is resumed by its id", ["unix"], async (dir) => {
  dir.write({ "w.yaml": CHAIN });
  const { json, stderr } = await dir.script(`
    import fs from "node:fs";
    import { Workflow } from "${new URL("../../workflow.ts", import.meta.url)}";
    const workflow = await Workflow.load("w.yaml");
    const first = await workflow.run();
    fs.writeFileSync("ready", "yes");
    const second = await workflow.run({}, { resume: first.id });
    console.log(JSON.stringify([first.status, second.status]));`);
  assert.deepEqual([json, dir.read("trace")], [["failed", "succeeded"], "a\n"], stderr);
});
