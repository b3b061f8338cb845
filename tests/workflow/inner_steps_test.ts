import fs from "node:fs";
import { assert, failure, join, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

/** Steps that run one after another. */
function chain(steps, rest = {}) {
  const names = Object.keys(steps);
  const entries = names.map((
    name,
    at,
  ) => [name, { depends_on: names.slice(Math.max(at - 1, 0), at), ...steps[name] }]);
  return { ...rest, steps: Object.fromEntries(entries) };
}

const memory = (operation, keys = {}) => ({ type: "memory", operation, ...keys });
const mocking = (value, prompts = []) => ({
  mock: () => ({ value }),
  prompted: (_, prompt) => prompts.push(prompt),
});

test("a script's mapping gains ts, and any other value stays as it is", async () => {
  const run = await runYaml(chain({
    a: { type: "script", content: "log('hello'); return { n: 2 }" },
    b: { type: "script", content: "[outputs.a.n, typeof outputs.a.ts]" },
  }));
  assert.deepEqual(run.step("b").output, [2, "number"]);
  assert.deepEqual(
    run.events.filter(({ type }) => type === "task_logged").map(({ text }) => text),
    ["hello"],
  );
});

test("a script that throws or loops fails its step, and a mock takes its place", async () => {
  const steps = {
    a: { type: "script", content: "throw new Error('no luck')" },
    b: { type: "script", content: "for (;;);", timeout: 50 },
  };
  const run = await runYaml({ steps });
  assert.match(
    run.step("a").error.message,
    /"content" at .*workflow\.yaml:1 failed with Error on line 1: no luck/,
  );
  assert.equal(run.step("b").error.code, "timeout");
  assert.deepEqual(
    (await runYaml({ steps }, { rehearsal: mocking({ output: 1 }) })).step("a").output,
    { output: 1 },
  );
});

test("a script calls the tools that it lists, and no other", ["unix"], async () => {
  const inputSchema = { type: "object", properties: { text: { type: "string" } } };
  const tools = {
    "say-it": { exec: "echo {{ args.text }}", inputSchema },
    other: { exec: "echo other" },
  };
  const content = `
    let refusal;
    try { callTool("other"); } catch ({ message }) { refusal = message; }
    memory.set("said", say_it({ text: "a; $(b)" }));
    return [memory.get("said"), await callTool("say-it", { text: "[1]" }), refusal];`;
  const workflow = { tools, steps: { a: { type: "script", tools: ["say-it"], content } } };
  assert.deepEqual((await runYaml(workflow)).output, [
    "a; $(b)",
    [1],
    'There is no tool "other": the step lists say-it.',
  ]);
  assert.match(
    (await runYaml(workflow, { policy: { readOnly: true } })).step("a").error.message,
    /policy refuses/,
  );
});

test("each operation of a memory step gives its output", async () => {
  const run = await runYaml(chain({
    set: memory("set", { key: "n", value: 5 }),
    add: memory("increment", { key: "n", value: "{{ outputs.set }}0" }),
    one: memory("increment", { key: "n" }),
    first: memory("append", {
      key: "l{{ outputs.set }}",
      value_js: "outputs.one + 1",
      transform_js: "value * 2",
    }),
    second: memory("append", { key: "l5", value: { at: "{{ outputs.set }}" } }),
    apart: memory("set", { key: "n", value: "x", namespace: "other" }),
    list: memory("list"),
    code: memory("exec_js", { memory_js: "memory.listNamespaces()" }),
    gone: memory("delete", { key: "n" }),
    again: memory("delete", { key: "n" }),
    clear: memory("clear"),
    left: memory("list"),
    get: memory("get", { key: "n", namespace: "other" }),
  }));
  assert.deepEqual(run.output, {
    ...{ set: 5, add: 55, one: 56, first: [114], second: [114, { at: 5 }], apart: "x" },
    ...{
      list: ["n", "l5"],
      code: ["default", "other"],
      gone: true,
      again: false,
      clear: null,
      left: [],
      get: "x",
    },
  });
});

test("to increment what is no number fails, and says what it is", async () => {
  const run = await runYaml(
    chain({ a: memory("set", { key: "k", value: "x" }), b: memory("increment", { key: "k" }) }),
  );
  assert.match(
    run.step("b").error.message,
    /Cannot increment "k" in the memory: it is "x", expected a number/,
  );
});

test("items that run at the same time lose no change to the memory", async () => {
  const each = memory("set", {
    key: "sum",
    value_js: "(memory.get('sum') ?? 0) + item",
    forEach: "{{ inputs.list }}",
  });
  const total = memory("get", { key: "sum", depends_on: "each" });
  const run = await runYaml({ steps: { each, total } }, {
    inputs: { list: [1, 2, 3, 4] },
    maxParallelism: 4,
  });
  assert.equal(run.step("total").output, 10);
});

test("a memory in a file lasts from one successful run to the next", async ({ path }) => {
  const workflow = chain(
    { a: memory("increment", { key: "runs" }), b: { type: "noop", fail_if: "inputs.fails" } },
    { memory: { storage: "file", file: "data/memory.json" } },
  );
  const file = join(path, "data", "memory.json");
  for (const fails of [false, true, false]) {
    await runYaml(workflow, { cwd: path, inputs: { fails } });
  }
  assert.deepEqual(JSON.parse(fs.readFileSync(file, "utf8")), { default: { runs: 2 } });
  const refused = await failure(
    runYaml(workflow, { cwd: path, policy: { roots: [path], readOnly: true } }),
  );
  assert.equal(refused.code, "policy_refused");
  fs.writeFileSync(file, "[1]");
  assert.match(
    (await failure(runYaml(workflow, { cwd: path }))).message,
    /expected a mapping for each namespace/,
  );
});

test("a log step writes its message at its level, mock or no mock", async () => {
  const steps = { a: { type: "log", level: "warn", message: "For {{ inputs.who }}\n" } };
  const { events } = await runYaml({ steps }, { inputs: { who: "you" }, rehearsal: mocking("no") });
  const { level, text } = events.find(({ type }) => type === "task_logged");
  assert.deepEqual([level, text], ["warn", "For you"]);
});

test("a forEach template gives a list, or its JSON, and nothing else", async () => {
  const steps = {
    each: {
      type: "log",
      forEach: "{{ inputs.list }}",
      message: "{{ forEach.index }}/{{ forEach.total }} {{ item }}",
    },
  };
  const run = (list) => runYaml({ steps }, { inputs: { list } });
  assert.deepEqual((await run('["a", "b"]')).step("each").output, [{ text: "0/2 a" }, {
    text: "1/2 b",
  }]);
  assert.match((await run("a b")).step("each.items").error.message, /gave "a b", expected a list/);
});

test("human-input takes the answer, then the default, and otherwise waits", async () => {
  const answered = async (answer, keys = {}) => {
    const steps = { ask: { type: "human-input", prompt: "Name?", ...keys } };
    const { status, output, reason } =
      (await runYaml({ steps }, { ask: () => Promise.resolve(answer) })).step("ask");
    return status === "waiting" ? `waits: ${reason}` : output.text;
  };
  assert.equal(await answered(" a\u001b\0\tb\r\nc\n"), "a\tb\nc");
  assert.equal(await answered("", { default: "ann" }), "ann");
  assert.equal(await answered(undefined, { default: "ann" }), "ann");
  assert.equal(await answered("", { allow_empty: true }), "");
  assert.equal(await answered(undefined, { allow_empty: true }), "waits: Name?");
  assert.equal(await answered(" "), "waits: Name?");
});

test("human-input takes a mock, and tells a test its prompt", async () => {
  const prompts = [];
  const steps = { ask: { type: "human-input", prompt: "{{ checkName }}?" } };
  assert.equal(
    (await runYaml({ steps }, { rehearsal: mocking("yes", prompts) })).output.text,
    "yes",
  );
  assert.deepEqual(prompts, ["ask?"]);
});

test("a log step's level may be spelt warning", async () => {
  const run = await runYaml({ steps: { say: { type: "log", level: "warning", message: "Odd" } } });
  assert.equal(run.events.find(({ type }) => type === "task_logged").level, "warn");
});
