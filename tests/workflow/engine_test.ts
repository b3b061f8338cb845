import { wordsOf } from "../../lib/workflow/suites/posts/post.ts";
import { assert, failure, isAlive, SLEEPER, sleeperIn, test } from "../support.ts";
import { gives, run, says } from "./sketches.ts";

const ROUTED = { on: ["issue_comment"] };
const statuses = ({ steps }) => Object.fromEntries(steps.map(({ name, status }) => [name, status]));

test("a failure fails the run, and says why its dependents were skipped", ["unix"], async () => {
  const result = await run({
    a: says("a", {}, "echo broken >&2; exit 3"),
    b: says("b", { depends_on: "a" }),
    c: says("c", { depends_on: "b" }),
    other: says("other"),
  });
  assert.deepEqual(result.trace, ["a", "other"]);
  assert.deepEqual([result.status, result.error.code], ["failed", "exit_code"]);
  assert.match(result.error.message, /^The step "a" failed with exit code 3[^]*broken$/);
  assert.deepEqual([result.step("b").reason, result.step("c").reason], [
    '"a" failed',
    '"b" was skipped',
  ]);
});

test("only what handles a failure leaves the run a success", ["unix"], async () => {
  const succeeds = async (rest) =>
    (await run({ a: says("a", rest, "exit 1"), mend: says("mend", ROUTED) })).success;
  assert.equal(await succeeds({ continue_on_failure: true }), true);
  assert.equal(await succeeds({ on_fail: { run: ["mend"] } }), true);
  assert.equal(await succeeds({ on_fail: { run: ["mend"], retry: { max: 1 } } }), false);
  assert.equal(await succeeds({ on_fail: { retry: { max: 1 } } }), false);
  assert.equal(await succeeds({ on_fail: { run_js: "return []" } }), false);
  assert.equal(await succeeds({ on_fail: { goto: "a" } }), false);
});

test("a broken contract fails the step, and stops its dependents", async () => {
  const contracts = [
    [{ guarantee: "output.n > 1" }, /guarantee does not hold: output\.n > 1/],
    [{ guarantee: "output.no.such" }, /guarantee cannot be evaluated/],
    [
      { schema: { type: "object", properties: { n: { type: "string" } } } },
      /does not fit its schema/,
    ],
    [{ fail_if: "output.n === 1" }, /fail_if holds/],
    [{ failure_conditions: { low: { condition: "output.n < 2", message: "Too low" } } }, /Too low/],
  ];
  for (const [contract, message] of contracts) {
    const result = await run({ a: gives({ n: 1 }, contract), b: gives(2, { depends_on: "a" }) });
    assert.deepEqual(statuses(result), { a: "failed", b: "skipped" });
    assert.match(result.error.message, message);
  }
});

test("a warning's condition, and the time that we add, fail nothing", async () => {
  const result = await run({
    a: gives({ n: 1 }, {
      schema: { type: "object", properties: { n: {} }, additionalProperties: false },
      failure_conditions: { low: { condition: "output.n < 2", severity: "warning" } },
    }),
  });
  assert.equal(result.success, true);
  assert.deepEqual(result.issues.map(({ severity, ruleId }) => [severity, ruleId]), [[
    "warning",
    "low",
  ]]);
});

test("a condition that throws does not hold, and is reported", async () => {
  const result = await run({ a: gives(1, { if: "outputs.none.x" }) });
  assert.equal(result.step("a").status, "skipped");
  assert.match(result.issues[0].message, /^Its if cannot be evaluated.*TypeError/);
});

test("a critical issue fails the run and not its step, unless a later pass is clean", async () => {
  const issues = [{ severity: "critical", message: "Leak" }];
  const once = await run({ a: gives({ issues }), b: gives(1, { depends_on: "a" }) });
  assert.deepEqual(statuses(once), { a: "succeeded", b: "succeeded" });
  assert.equal(once.error.code, "critical_issue");
  const mended = await run({
    a: {
      type: "script",
      content: `return { issues: memory.increment("n") > 1 ? [] : ${JSON.stringify(issues)} }`,
      on_success: { transitions: [{ when: "attempt === 1", to: "a" }] },
    },
  });
  assert.deepEqual([mended.success, mended.step("a").runs], [true, 2]);
});

test(
  "a step that matters is retried for a fault, and not for a wrong answer",
  ["unix"],
  async () => {
    const tries = async (rest, more) =>
      (await run({ a: says("a", { on_fail: { retry: { max: 2 } }, ...rest }, more) })).trace.length;
    assert.equal(await tries({ fail_if: "true" }), 3);
    assert.equal(await tries({ fail_if: "true", criticality: "external" }), 1);
    assert.equal(await tries({ criticality: "external" }, "exit 1"), 3);
  },
);

test("a loop that outlasts its budget fails the run, and says which limit", ["unix"], async () => {
  const looping = (rest) => ({
    a: says("a", rest),
    b: says("b", { depends_on: "a", on_success: { goto: "a" } }),
  });
  const loops = await run(looping(), { file: { routing: { max_loops: 1 } } });
  assert.deepEqual([loops.trace.join(""), loops.success], ["abab", false]);
  assert.match(loops.error.message, /routing\.max_loops/);
  const runs = await run(looping({ max_runs: 3 }));
  assert.deepEqual([runs.trace.join(""), runs.success], ["ababab", false]);
  assert.match(runs.error.message, /max_runs/);
});

test("a step's route sees the output that it has just given", async () => {
  const again =
    "return outputs_history.a.length < 3 && outputs.a === outputs_history.a.length ? 'a' : null";
  const a = {
    type: "script",
    content: "return (outputs_history.a?.length ?? 0) + 1",
    on_success: { goto_js: again },
  };
  assert.equal((await run({ a })).output, 3);
});

test("a step that asks for confinement does not run without it", ["unix"], async () => {
  const result = await run({
    a: gives(1, { on_success: { run_js: "return ['boxed']" } }),
    boxed: says("boxed", { sandbox: "node", ...ROUTED }),
  });
  assert.deepEqual([result.trace, result.error.code], [[], "policy_refused"]);
});

test("a secret input reaches its step, and not the audit log", ["unix"], async (dir) => {
  const policy = { roots: [dir.path], allow: ["execute"], audit: dir.at("audit.jsonl") };
  const { trace } = await run({ a: says("{{ inputs.api_token }}") }, {
    file: { inputs: [{ name: "api_token" }] },
    inputs: { api_token: "hunter2-hunter2" },
    cwd: dir.path,
    policy,
  });
  assert.deepEqual(trace, ["hunter2-hunter2"]);
  assert.match(dir.read("audit.jsonl"), /\*\*\*/);
  assert.doesNotMatch(dir.read("audit.jsonl"), /hunter2/);
});

test("a step's template makes its text, and one that fails only warns", async () => {
  const files = { "item.liquid": "Item {{ output.n }}\n" };
  const result = await run({
    a: gives([{ n: "{{ x }}" }, { n: 2 }], { forEach: true, template: "{{ output.size }} items" }),
    b: {
      type: "script",
      depends_on: "a",
      fanout: "map",
      content: "return outputs.a",
      template: { file: "item.liquid" },
    },
    c: gives(1, { template: { file: "none.liquid" } }),
  }, { files });
  assert.deepEqual(result.steps.map(({ text }) => text), [
    "2 items",
    "Item {{ x }}\n\nItem 2",
    undefined,
  ]);
  assert.deepEqual([result.success, result.issues.length], [true, 1]);
  assert.match(result.issues[0].message, /Its template cannot be evaluated.*none\.liquid/);
  assert.equal(wordsOf(result.step("a"), result), "2 items");
});

test("a route to no step is an error, with a suggestion", async () => {
  const result = await run({ build: gives(1, { on_success: { goto_js: "return 'biuld'" } }) });
  assert.match(
    result.error.message,
    /goto_js gave "biuld", which is not a step\. Did you mean "build"/,
  );
});

test("on_finish chooses its goto from what its steps found", ["unix"], async () => {
  const { trace, success } = await run({
    list: says("list", {
      forEach: true,
      on_finish: {
        run: ["sum"],
        goto_js: "return memory.get('sums') < 2 && forEach.failed === 1 ? 'list' : null",
      },
    }, "echo '[1,2]'"),
    each: says(
      "{{ outputs.list }}",
      { depends_on: "list", continue_on_failure: true },
      "test {{ outputs.list }} = 1",
    ),
    sum: { type: "memory", operation: "increment", key: "sums", ...ROUTED },
  });
  assert.deepEqual([trace.join(" "), success], ["list 1 2 list 1 2", true]);
});

test("a step that gathers sees the items that succeeded, in order", ["unix"], async () => {
  const result = await run({
    list: gives([3, 1, 2, 0], { forEach: true }),
    each: {
      type: "command",
      depends_on: "list",
      exec:
        "test {{ outputs.list }} != 1 && sleep 0.0{{ outputs.list }} && echo n{{ outputs.list }}",
    },
    all: { type: "script", depends_on: "each", content: "return outputs.each" },
  }, { maxParallelism: 4 });
  assert.deepEqual(result.step("all").output, ["n3", "n2", "n0"]);
  assert.deepEqual(result.step("each").items, { succeeded: 3, failed: 1, skipped: 0 });
  assert.match(result.error.message, /"each" failed, for item 2, with exit code/);
});

test(
  "a timeout, a halt and an abort each end the step's whole tree",
  ["unix", "ps"],
  async (dir) => {
    const sleeper = { type: "command", exec: SLEEPER };
    const afterSleeper = { type: "command", exec: "until test -f pid; do sleep 0.01; done" };
    const halts = {
      ...afterSleeper,
      failure_conditions: { stop: { condition: "true", halt_execution: true } },
    };
    const halted = await run({ sleeper, halts, later: says("later", { depends_on: "halts" }) }, {
      cwd: dir.path,
      maxParallelism: 2,
    });
    assert.match(halted.error.message, /^The step "halts" failed/);
    assert.equal(halted.step("later").status, "not_run");
    assert.equal(isAlive(await sleeperIn(dir)), false);

    const late = await run({ sleeper: { ...sleeper, timeout: 200 } });
    assert.match(late.error.message, /"sleeper" timed out after 200 ?ms/);
    assert.equal(late.error.code, "timeout");

    const stop = new AbortController();
    const onEvent = ({ type }) => type === "task_ended" && stop.abort();
    const aborted = await run({ sleeper, a: says("a"), b: says("b", { depends_on: "a" }) }, {
      maxParallelism: 2,
      signal: stop.signal,
      onEvent,
    });
    assert.deepEqual([aborted.status, aborted.trace], ["aborted", ["a"]]);
  },
);

test("fail-fast starts nothing more", ["unix"], async () => {
  const result = await run({ a: says("a", {}, "exit 1"), b: says("b") }, { failFast: true });
  assert.deepEqual(statuses(result), { a: "failed", b: "not_run" });
});

test("nested workflows share the limit on tasks at once", async () => {
  let [working, most] = [0, 0];
  const onEvent = ({ type, task }) => {
    if (!task?.step.includes(".")) return;
    working += type === "task_started" ? 1 : -1;
    most = Math.max(most, working);
  };
  const files = {
    "child.yaml": JSON.stringify({ steps: { a: gives(1), b: gives(2), c: gives(3) } }),
  };
  const nests = { type: "workflow", config: "child.yaml" };
  const result = await run({ x: nests, y: nests }, { files, onEvent, maxParallelism: 2 });
  assert.deepEqual([result.step("y").output, most], [{ a: 1, b: 2, c: 3 }, 2]);
});

test("tags, events and names choose the steps", async () => {
  const steps = {
    plain: gives(1),
    fast: gives(1, { tags: ["fast"] }),
    slow: gives(1, { tags: ["slow"], depends_on: "plain" }),
    report: gives(1, { depends_on: ["fast", "slow"] }),
    push: gives(1, { on: ["pr_opened"] }),
  };
  const ran = async (selection) => Object.keys((await run(steps, selection)).output).join(" ");
  assert.equal(await ran({}), "plain report");
  assert.equal(await ran({ tags: ["fast"], event: "pr_opened" }), "plain fast report push");
  assert.equal(await ran({ steps: ["slow"] }), "plain slow");
  assert.match(
    (await failure(() => ran({ steps: ["slwo"] }))).message,
    /no step "slwo"\. Did you mean "slow"/,
  );
});

test("an output or a list past its limit fails the step", async () => {
  const large = await run({
    a: { type: "script", content: "return 'x'.repeat(17 * 1024 * 1024)" },
  });
  assert.match(large.error.message, /over the limit of 16 MiB/);
  const long = await run({
    a: { type: "script", content: "return Array(100001).fill(0)", forEach: true },
    b: says("b", { depends_on: "a" }),
  });
  assert.match(long.error.message, /100001 items, which is over the limit of 100000/);
});
