// What the page makes of a run's events, with no browser.
import { Run } from "../../page/run.ts";
import { summary, tryName } from "../../page/words.ts";
import { assert, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const eventsOf = async (steps, files) => (await runYaml({ steps }, { files })).events;

function heard(events, status = "succeeded") {
  const news = { run: { status }, steps: [], questions: [], more: false, events };
  const run = new Run(news);
  run.hear(news);
  return run;
}

const told = (run, name) => `${run.steps.get(name).state}: ${summary(run.steps.get(name))}`;
const script = (content, rest = {}) => ({ type: "script", content, ...rest });
const ITEMS = {
  list: script("return [1, 2, 3]", { forEach: true }),
  each: script("return outputs.list", { depends_on: ["list"], fanout: "map" }),
};

test("page: a step that a loop mends has succeeded, and keeps its failed passes", async () => {
  const run = heard(
    await eventsOf({
      make: script("return 1"),
      judge: script("return outputs.history.make.length", {
        depends_on: ["make"],
        fail_if: "output < 3",
        on_fail: { goto: "make" },
      }),
    }),
  );
  assert.equal(told(run, "judge"), "succeeded: 3 passes");
  assert.deepEqual(
    run.steps.get("judge").tries.map((one) => `${tryName(one)} ${one.state}`),
    ["pass 1 handled", "pass 2 handled", "pass 3 succeeded"],
  );
});

test("page: items are counted once, while they run, after a kill and on resuming", async () => {
  const events = await eventsOf(ITEMS);
  const cut = events.findIndex(({ type, task }) => type === "task_started" && task.item[0] === 1);
  const early = events.slice(0, cut + 1);
  assert.equal(told(heard(early, "running"), "each"), "running: 1 of 3 items");
  assert.equal(told(heard(early, "killed"), "each"), "stopped: 1 of 3 items");
  const resumed = heard([...early, ...events]);
  assert.equal(told(resumed, "each"), "succeeded: 3 items");
  assert.equal(resumed.steps.get("each").tries.length, 3);
});

test("page: a workflow that is called for each item has its steps once, with items", async () => {
  const inner = { id: "inner", name: "inner", steps: { deep: script("return 1") } };
  const files = { "inner.yaml": JSON.stringify(inner) };
  const each = { type: "workflow", config: "inner.yaml", depends_on: ["list"], fanout: "map" };
  const run = heard(await eventsOf({ ...ITEMS, each }, files));
  assert.deepEqual(run.top.map(({ name }) => name), ["list", "each"]);
  assert.equal(told(run, "each.deep"), "succeeded: 3 items");
  assert.deepEqual(run.steps.get("each.deep").tries.map(tryName).sort(), [
    "item 1",
    "item 2",
    "item 3",
  ]);
});
