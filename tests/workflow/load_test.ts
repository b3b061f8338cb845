import { readDefinition, withFileKeys, withOverrides } from "../../lib/workflow/load/read.ts";
import { schemaNamed } from "../../lib/workflow/load/schemas.ts";
import { assert, failure, test } from "../support.ts";

async function load(dir, yaml, files = {}) {
  const definition = await readDefinition(dir.write({ ...files, "flow.yaml": yaml }));
  assert.deepEqual(definition.findings, []);
  return definition;
}

test("a step's spellings are folded into one", async (dir) => {
  const { name, steps } = await load(
    dir,
    `
checks:
  a: { prompt: hi }
  b: { type: logger, message: hi, depends_on: a, on: manual, if: true, assume: [x, y] }
  c: { type: tool, tool: jq, depends_on: ["a | b", a], timeout: 250 }
  d: { type: human-input, timeout: 3, fanout: map }
  1.10: { type: command, exec: true, reduce: true, env: { V: 1.10 } }
`,
  );
  const [a, b, c, d, e] = steps.values();
  assert.deepEqual([name, a.type, b.type], ["flow", "ai", "log"]);
  assert.deepEqual([b.needs, c.needs], [[["a"]], [["a", "b"], ["a"]]]);
  assert.deepEqual([a.on, b.on], [undefined, ["manual"]]);
  assert.deepEqual(b.gates.map(({ code }) => code), ["true", "x", "y"]);
  assert.deepEqual([a, b, c, d, e].map(({ fanout }) => fanout), [
    undefined,
    "reduce",
    "map",
    "map",
    "reduce",
  ]);
  assert.deepEqual([c.timeoutMs, d.timeoutMs, e.env], [250, 3000, { V: "1.10" }]);
});

test("the file's settings reach each step, under its own", async (dir) => {
  const { steps, maxLoops, tagFilter } = await load(
    dir,
    `
defaults: { type: command, timeout: 5 }
env: { A: file, B: file }
fail_if: output.bad
failure_conditions: { slow: { condition: output.slow, severity: warning, halt_execution: true } }
limits: { max_runs_per_check: 3 }
tag_filter: { include: fast }
routing:
  max_loops: 0
  defaults: { on_fail: { retry: { max: 2, backoff: { mode: fixed, delay_ms: 7 } } } }
steps:
  a: { exec: x }
  b:
    exec: y
    timeout: 9
    env: { B: own }
    fail_if: output.worse
    failure_conditions: { slow: "false" }
    max_runs: 0
    on_fail: { goto: a, retry: { max: 0 } }
`,
  );
  const [a, b] = steps.values();
  assert.deepEqual([maxLoops, tagFilter], [0, { tags: ["fast"], excludeTags: [] }]);
  assert.deepEqual([a.type, a.timeoutMs, a.maxRuns], ["command", 5, 3]);
  assert.deepEqual([a.retry, a.onFail], [
    { retries: 2, backoff: "constant", delayMs: 7 },
    undefined,
  ]);
  assert.deepEqual(a.failures.map(({ code, halts }) => [code, halts]), [["output.bad", false], [
    "output.slow",
    true,
  ]]);
  assert.deepEqual([b.timeoutMs, b.maxRuns, b.retry, b.onFail.goto], [
    9,
    undefined,
    undefined,
    "a",
  ]);
  assert.deepEqual(b.env, { A: "file", B: "own" });
  assert.deepEqual(b.failures.map(({ code }) => code), ["output.worse", "false"]);
});

test("steps are made for a forEach template and for a route's list", async (dir) => {
  const { steps } = await load(
    dir,
    `
steps:
  a: { type: noop }
  b:
    type: log
    message: "{{ item }}"
    forEach: "{{ outputs.a }}"
    depends_on: a
    tags: [t]
    on_success: [a, { type: log, message: done }]
`,
  );
  assert.deepEqual([...steps.keys()], ["a", "b.on_success.2", "b.items", "b"]);
  const [, routed, items, b] = steps.values();
  assert.deepEqual([routed.madeFor, routed.at], ["route", ["steps", "b", "on_success", 1]]);
  assert.deepEqual([items.forEach, items.needs, items.tags, items.keys.list], [
    true,
    [["a"]],
    ["t"],
    "{{ outputs.a }}",
  ]);
  assert.deepEqual([b.forEach, b.fanout, b.needs], [false, "map", [["b.items"]]]);
  assert.deepEqual(b.onSuccess.run, ["a", "b.on_success.2"]);
});

test("an input's mapping becomes a constant, or code in which a name stays a name", async (dir) => {
  const { steps, inputs } = await load(
    dir,
    `
inputs: [{ name: a }, { name: b, default: false }, { name: c, required: false }]
steps:
  first: { type: noop }
  next:
    type: noop
    inputs:
      p: { source: param, value: 'a"] + 1' }
      s: { source: step, stepId: first, outputParam: x }
      c: { source: constant, value: [1] }
      e: { source: expression, expression: 1 + 1 }
      bare: 5
`,
  );
  assert.deepEqual(inputs.map(({ isRequired }) => isRequired), [true, false, false]);
  assert.deepEqual(steps.get("next").inputs, {
    p: { code: 'inputs["a\\"] + 1"]' },
    s: { code: 'outputs["first"]?.["x"]' },
    c: { value: [1] },
    e: { code: "1 + 1" },
    bare: { value: 5 },
  });
});

test("an output is held to a stated schema, and not to a name", async (dir) => {
  const definition = await load(dir, "extends: base/base.yaml", {
    "base/shape.json": '{ "type": "array" }',
    "base/base.yaml": `
steps:
  mapping: { prompt: x, schema: { type: object } }
  text: { prompt: x, schema: '{ "type": "string" }' }
  file: { prompt: x, schema: shape.json }
  name: { prompt: x, schema: code-review }
  later: { prompt: x, schema: '{ "enum": {{ inputs.all | json }} }' }
`,
  });
  const types = [...definition.steps.values()].map(({ schema }) => schema?.type);
  assert.deepEqual(types, ["object", "string", "array", undefined, undefined]);
  assert.ok(definition.files.includes(dir.at("base", "shape.json")));
  assert.deepEqual(schemaNamed("code-review", definition).required, ["issues"]);
  assert.deepEqual(schemaNamed("shape.json", definition), { type: "array" });
  assert.equal(schemaNamed("constructor", definition), undefined);
});

test("a file changes, appends to and takes out the steps that it inherits", async (dir) => {
  const { steps } = await load(
    dir,
    `
include: [base.yaml, more.yaml]
steps:
  a: { appendPrompt: three }
  b: { on: [] }
  c: null
  d: { appendPrompt: alone }
`,
    {
      "base.yaml": "checks: { a: { prompt: say one }, b: { type: noop }, c: { type: noop } }",
      "more.yaml": "steps: { a: { appendPrompt: two, timeout: 4 } }",
    },
  );
  assert.deepEqual([...steps.keys()], ["a", "d"]);
  assert.deepEqual([...steps.values()].map(({ keys }) => keys.prompt), [
    "say one\n\ntwo\n\nthree",
    "alone",
  ]);
  assert.equal(steps.get("a").timeoutMs, 4);
});

test("what is appended to a prompt's file stays apart from its path", async (dir) => {
  const { steps } = await load(dir, "extends: base.yaml\nsteps: { a: { appendPrompt: two } }", {
    "base.yaml": "steps: { a: { prompt: say/a.liquid, appendPrompt: one } }",
  });
  assert.deepEqual(steps.get("a").keys, { prompt: "say/a.liquid", appendPrompt: "one\n\ntwo" });
});

test("overrides make another definition, and leave the first as it was", async (dir) => {
  const plain = await load(dir, "steps: { greet: { type: command, exec: a, env: { A: a } } }");
  const { keys, env } = withOverrides(plain, { greet: { exec: "b", env: { B: "b" } } }).steps.get(
    "greet",
  );
  assert.deepEqual([keys.exec, env], ["b", { A: "a", B: "b" }]);
  assert.equal(plain.steps.get("greet").keys.exec, "a");
  assert.equal(withFileKeys(plain, { routing: { max_loops: 1 } }).maxLoops, 1);
  assert.equal(
    withOverrides(plain, { greet: { timeout: "soon" } }).findings[0].rule,
    "wrong-value",
  );
  const error = await failure(() => withOverrides(plain, { gret: {} }));
  assert.match(error.message, /no such step\. Did you mean "greet"/);
});

test("a step can have the name of a property of every object", async (dir) => {
  const { steps } = await load(
    dir,
    `
steps:
  __proto__: { type: noop }
  constructor: { type: noop, depends_on: __proto__ }
`,
  );
  assert.deepEqual([...steps.keys()], ["__proto__", "constructor"]);
});
