// Pausing and stopping a run from outside.
import { Brake } from "../../lib/workflow/run/brake.ts";
import { assert, test, until } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const noop = (rest = {}) => ({ type: "noop", ...rest });
const script = (content, rest = {}) => ({ type: "script", content, ...rest });
const nesting = (keys = {}) => ({
  workflow: {
    imports: ["inner.yaml"],
    steps: { outer: { type: "workflow", workflow: "inner", ...keys } },
  },
  files: {
    "inner.yaml": JSON.stringify({
      id: "inner",
      steps: { a: noop(), b: noop({ depends_on: ["a"] }) },
    }),
  },
});

/** Each has a task, and another that is ready as soon as that one ends. */
const SUCCESSIONS = {
  step: { workflow: { steps: { a: noop(), b: noop({ depends_on: ["a"] }) } }, at: 1, all: 2 },
  item: {
    workflow: {
      steps: {
        a: script("return [1, 2]", { forEach: true }),
        b: noop({ depends_on: ["a"], fanout: "map" }),
      },
    },
    at: 2,
    all: 3,
  },
  retry: {
    workflow: { steps: { a: script("throw 1", { on_fail: { retry: { max: 1 } } }) } },
    at: 1,
    all: 2,
  },
  "nested step": { ...nesting(), at: 2, all: 3 },
};

/** Runs a workflow, and works the brake as its task number `at` starts. */
function braked({ workflow, at, ...settings }, verb) {
  const brake = new Brake();
  const seen = { started: 0, ended: 0 };
  const onEvent = ({ type }) => {
    if (type === "task_ended") seen.ended++;
    if (type === "task_started" && ++seen.started === at) brake[verb]();
  };
  return { brake, seen, result: runYaml(workflow, { ...settings, brake, onEvent }) };
}

for (const [name, { all, ...succession }] of Object.entries(SUCCESSIONS)) {
  test(`a pause lets work in flight end, and holds back the next ${name}`, async () => {
    const { brake, seen, result } = braked(succession, "pause");
    await until(() => seen.ended === (name === "item" ? 2 : 1));
    // Another run gets from start to end in the time that this one is given to go wrong.
    await runYaml(succession.workflow, { files: succession.files });
    assert.equal(seen.started, succession.at);
    brake.resume();
    assert.equal((await result).status, name === "retry" ? "failed" : "succeeded");
    assert.equal(seen.started, all);
  });

  test(`a stop never starts the next ${name}`, async () => {
    const { seen, result } = braked(succession, "stop");
    const { status, error } = await result;
    assert.deepEqual([status, error.message], ["aborted", "The run was stopped."]);
    assert.deepEqual(seen, { started: succession.at, ended: succession.at });
  });
}

/** Its inner workflow's first step leaves a mark, and then waits for leave to end. */
function callingAsTool(dir, brake) {
  const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
  const steps = {
    a: command("touch began; until [ -e go ]; do sleep 0.01; done; touch a"),
    b: command("touch b", { depends_on: "a" }),
  };
  const outer = { type: "tool", tool: "./inner.json", continue_on_failure: true };
  const files = { "inner.json": JSON.stringify({ steps }) };
  return runYaml({ steps: { outer } }, { files, brake, cwd: dir.path });
}

for (const [verb, status] of [["resume", "succeeded"], ["stop", "aborted"]]) {
  test(`a workflow called as a tool heeds a pause, and a ${verb}`, ["unix"], async (dir) => {
    const brake = new Brake();
    const result = callingAsTool(dir, brake);
    await until(() => dir.has("began"));
    brake.pause();
    dir.write({ go: "" });
    await until(() => dir.has("a"));
    await runYaml({ steps: { a: { type: "command", exec: "sleep 0.05" } } });
    assert.ok(!dir.has("b"));
    brake[verb]();
    const { status: ending, step } = await result;
    assert.deepEqual([ending, dir.has("b")], [status, verb === "resume"]);
    assert.ok(!step("outer").isHandled);
  });
}

test("a stop is heard among tasks that never wait", async () => {
  const brake = new Brake();
  const steps = {
    a: script("return Array(100000).fill(0)", { forEach: true }),
    b: noop({ depends_on: ["a"], fanout: "map" }),
  };
  const onEvent = ({ type, task }) => {
    if (type === "task_started" && task.item[0] === 10) setTimeout(() => brake.stop());
  };
  assert.equal((await runYaml({ steps }, { brake, onEvent })).status, "aborted");
});

test("a stop that leaves nothing undone spoils nothing", async () => {
  const { result } = braked({ ...SUCCESSIONS.step, at: 2 }, "stop");
  assert.equal((await result).status, "succeeded");
});

test("a stop does not wait for a retry's delay", async () => {
  const retry = { max: 1, backoff: { mode: "fixed", delay_ms: 3_600_000 } };
  const workflow = { steps: { a: script("throw 1", { on_fail: { retry } }) } };
  const { brake, seen, result } = braked({ workflow, at: 1 }, "resume");
  await until(() => seen.ended === 1);
  brake.stop();
  assert.equal((await result).status, "aborted");
});

test("a stop or an abort ends a run that is paused", async () => {
  for (const end of ["stop", "abort"]) {
    const controller = new AbortController();
    const { brake, seen, result } = braked(
      { ...nesting(), at: 2, signal: controller.signal },
      "pause",
    );
    await until(() => seen.ended === 1);
    (end === "stop" ? brake : controller)[end]();
    assert.deepEqual([(await result).status, seen.started], ["aborted", 2]);
  }
});

test("a nested workflow that was stopped is finished on resuming, though it may fail", async () => {
  const { workflow, files } = nesting({ continue_on_failure: true });
  const { events } = await braked({ workflow, files, at: 2 }, "stop").result;
  const recall = (id) => events.find((it) => it.outcome && it.task.id === id)?.outcome;
  const again = await runYaml(workflow, { files, recall });
  const started = again.events.filter(({ type }) => type === "task_started");
  assert.deepEqual(started.map(({ task }) => task.step), ["outer", "outer.b"]);
  assert.equal(again.status, "succeeded");
});
