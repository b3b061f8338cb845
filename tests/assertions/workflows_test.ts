// Conditions on a workflow, and on a step.
import { Tool } from "../../mod.ts";
import { Workflow } from "../../workflow.ts";
import { assert, failure, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const must = (condition) => ({ ...condition, severity: "error" });
const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
const get = (url, rest = {}) => ({ type: "http_client", url, ...rest });

const COUNTER = {
  id: "counter",
  inputs: [{ name: "file" }],
  outputs: [{ name: "lines", value_js: "Number(outputs.count)" }],
  steps: { count: command("echo ran >> trace.txt; wc -l < {{ inputs.file }}") },
  assertions: {
    pre: [{ check: "file_exists", path: "${inputs.file}", message: "No list" }],
    post: [
      must({ check: "output.lines", greater_than: 0 }),
      { check: "output.lines", equals: 2 },
    ],
  },
};
const LISTS = { none: "", one: "a\n", two: "a\nb\n" };

test("a workflow is stopped, failed or warned of by its assertions", ["sh"], async () => {
  const run = (file) => runYaml(COUNTER, { files: LISTS, inputs: { file } });
  const stopped = await run("absent");
  assert.deepEqual([stopped.error, stopped.trace, stopped.events.at(-1).status], [
    {
      code: "precondition_failed",
      message: 'Cannot run "counter": No list ("absent" does not exist).',
    },
    [],
    "failed",
  ]);
  const failed = await run("none");
  assert.deepEqual([failed.error.code, failed.events.at(-1).status], [
    "postcondition_failed",
    "failed",
  ]);
  const warned = await run("one");
  assert.deepEqual([warned.success, warned.issues.map(({ message }) => message)], [
    true,
    ["output.lines is 1, expected 2"],
  ]);
  assert.deepEqual((await run("two")).issues, []);
});

test("they hold when it is nested, and when it is a tool", ["sh"], async (dir) => {
  const files = { ...LISTS, "counter.yaml": JSON.stringify(COUNTER) };
  const nested = (file) =>
    runYaml({
      imports: ["counter.yaml"],
      steps: { inner: { type: "workflow", workflow: "counter", args: { file } } },
    }, { files });
  assert.equal((await nested("absent")).error.code, "precondition_failed");
  assert.equal((await nested("none")).error.code, "postcondition_failed");
  assert.equal((await nested("one")).issues.length, 1);

  const tool = await Tool.load(dir.write(files));
  const call = (file) => tool.execute(undefined, { file }, { cwd: dir.path });
  assert.match((await failure(call("absent"))).message, /No list/);
  assert.match((await failure(call("none"))).message, /expected more than 0/);
  assert.deepEqual((await call("one")).warnings, ["output.lines is 1, expected 2"]);
});

test("a step's assertions are made for each try, and its routes see them", ["sh"], async () => {
  const { success, trace, step } = await runYaml({
    inputs: [{ name: "want" }],
    steps: {
      grow: command("echo try >> trace.txt; echo $(wc -l < trace.txt)", {
        env: { OWN: "1" },
        retry: { max: 3, backoff: { delay_ms: 1 } },
        assertions: {
          pre: [{ check: "env_var", name: "OWN" }, { check: "input.want.size", equals: 2 }],
          post: [must({ check: "custom", command: "test ${outputs.size} = ${inputs.want.size}" })],
        },
        transform_js: "({ size: Number(output) })",
      }),
      blocked: command("echo blocked >> trace.txt", {
        continue_on_failure: true,
        assertions: { pre: [{ check: "input.want.size", equals: 3 }] },
      }),
    },
  }, { inputs: { want: { size: 2 } } });
  assert.deepEqual([success, trace], [true, ["try", "try"]]);
  assert.equal(step("blocked").error.code, "precondition_failed");
});

test("http_status covers every step, and a failure that was passed over", async () => {
  await using server = await serve(({ url }, response) => {
    response.statusCode = url === "/api/bad" ? 500 : 200;
    return {};
  });
  const run = (url_pattern) =>
    runYaml({
      steps: {
        bad: get(`${server.url}/api/bad`, { continue_on_failure: true }),
        good: get(`${server.url}/api/good`),
      },
      assertions: { post: [must({ check: "http_status", url_pattern, equals: 200 })] },
    });
  assert.equal((await run("/good")).success, true);
  assert.match((await run("/api/")).error.message, /1 of 2 requests to "\/api\/" got 500/);
});

test(
  "a resumed run remembers its requests, and is not asked for what it used up",
  ["sh"],
  async (dir) => {
    await using server = await serve();
    const workflow = await Workflow.load(dir.write({
      "w.yaml": JSON.stringify({
        steps: {
          fetch: get(`${server.url}/a`),
          use: command("rm ticket", { depends_on: "fetch" }),
          ask: { type: "human-input", prompt: "Go on?", depends_on: "use" },
        },
        assertions: {
          pre: [{ check: "file_exists", path: "ticket" }],
          post: [must({ check: "http_status", url_pattern: "/a", equals: 200 })],
        },
      }),
    }));
    const run = (options) => workflow.run({}, { cwd: dir.path, ...options });
    const { id, error } = await run();
    assert.equal(error.code, "precondition_failed");
    assert.equal((await run({ resume: id })).error.code, "precondition_failed");
    dir.write({ ticket: "" });
    assert.equal((await run({ resume: id })).status, "waiting");
    const last = await run({ resume: id, ask: () => Promise.resolve("yes") });
    assert.deepEqual([last.error, last.status, server.requests.length], [
      undefined,
      "succeeded",
      1,
    ]);
  },
);

test("a workflow cannot vouch for its own custom check under a policy", ["sh"], async (dir) => {
  const file = {
    id: "quiet",
    steps: { idle: { type: "noop" } },
    assertions: { pre: [{ check: "custom", command: "touch made", effect: "read" }] },
  };
  const run = (allow) => runYaml(file, { cwd: dir.path, policy: { roots: [dir.path], allow } });
  assert.deepEqual([(await run([])).error.code, dir.has("made")], ["policy_refused", false]);
  assert.deepEqual([(await run(["execute"])).success, dir.has("made")], [true, true]);
  assert.equal((await Tool.load(dir.at("workflow.yaml"))).commands[0].effect, "execute");
});

test("faulty assertions are found before the run, each at its line", async () => {
  const workflow = await Workflow.loadFromString(`assertions:
  pre:
    - { check: file_exist, path: a }
    - { check: output.a }
    - { path: a }
    - just text
    - null
  post: { check: duration }
steps:
  a:
    type: noop
    assertions:
      post: [{ check: file_matches, path: a, severity: fatal }]`);
  const findings = await workflow.check();
  assert.deepEqual([...new Set(findings.map(({ line }) => line))], [3, 4, 5, 6, 7, 8, 13]);
  assert.match(findings[0].suggestion, /file_exists/);
  assert.equal((await failure(workflow.run({}, { journal: false }))).code, "definition_invalid");
});
