// What Visor's own suites need of the engine, and its manual does not say.
import { assert, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const gives = (value, rest = {}) => ({
  type: "script",
  content: `return ${JSON.stringify(value)}`,
  ...rest,
});
const runsOf = ({ steps }) => Object.fromEntries(steps.map(({ name, runs }) => [name, runs]));

test("in a condition, output is the item", async () => {
  const each = gives(1, { depends_on: "list", fanout: "map", assume: "output !== 'b'" });
  const run = await runYaml({ steps: { list: gives(["a", "b", "c"], { forEach: true }), each } });
  assert.equal(run.step("each").runs, 2);
});

test("a skipped step with continue_on_failure does not skip its dependents", async () => {
  const a = gives(1, { if: "false", continue_on_failure: true });
  const run = await runYaml({ steps: { a, b: gives(2, { depends_on: "a" }) } });
  assert.deepEqual(runsOf(run), { a: 0, b: 1 });
});

test("a goto is taken in place of the dependents that its target does not need", async () => {
  const run = await runYaml({
    steps: {
      check: gives(1, { on_success: { goto: "ship" }, on_fail: { run: ["mend"] } }),
      mend: gives(2, { depends_on: "check", on_success: { goto: "check" } }),
      pack: gives(3, { depends_on: "check" }),
      ship: gives(4, { depends_on: "pack" }),
    },
  });
  assert.deepEqual(runsOf(run), { check: 1, mend: 0, pack: 1, ship: 1 });
  assert.equal(run.step("mend").reason, '"check" sent the run elsewhere');
});

test("a step that sums up waits for an on_finish that may go round again", async () => {
  const on_finish = { transitions: [{ when: "outputs_history.each.length < 4", to: "start" }] };
  const run = await runYaml({
    steps: {
      start: gives(0),
      list: gives([1, 2], { depends_on: "start", forEach: true, on_finish }),
      each: gives(1, { depends_on: "list", fanout: "map" }),
      sum: gives(2, { depends_on: "each", assume: "outputs.each?.forEachItems?.length === 2" }),
    },
  }, { maxParallelism: 4 });
  assert.deepEqual(runsOf(run), { start: 2, list: 2, each: 4, sum: 1 });
});

test("a goto_js that counts attempts can go back, and is told that it cannot repeat its step", async () => {
  const to = (name) => ({
    steps: {
      a: gives(1),
      b: gives(2, { depends_on: "a", on_success: { goto_js: `attempt < 2 ? "${name}" : null` } }),
    },
  });
  assert.deepEqual(runsOf(await runYaml(to("a"))), { a: 2, b: 2 });
  const own = await runYaml(to("b"));
  assert.deepEqual([own.step("b").runs, own.issues[0].ruleId], [1, "routing/ignored"]);
});

test("a command's mock is held to the schema only where it is data", async () => {
  const steps = { a: { type: "command", exec: "true", schema: { required: ["size"] } } };
  const statusWith = async (value) =>
    (await runYaml({ steps }, { rehearsal: { mock: () => ({ value }) } })).status;
  assert.deepEqual([await statusWith("text"), await statusWith("{}")], ["succeeded", "failed"]);
});
