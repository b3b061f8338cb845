import fs from "node:fs";
import { Validator } from "@cfworker/json-schema";
import * as fc from "fast-check";
import { lintFile } from "../../lib/authoring/lint/lint.ts";
import { validateFile } from "../../lib/authoring/validate.ts";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { COMMON_KEYS } from "../../lib/workflow/load/keys/common.ts";
import { FILE } from "../../lib/workflow/load/keys/file.ts";
import { FOREIGN_TYPES, OWN_KEYS } from "../../lib/workflow/load/keys/types.ts";
import { definitionOf, readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { STEP_TYPES } from "../../lib/workflow/steps/table.ts";
import { assert, failure, join, ROOT, SEED, test } from "../support.ts";

/** With `run`, as before a run with those settings. */
async function check(dir, yaml, { files = {}, run } = {}) {
  const definition = await readDefinition(dir.write({ ...files, "flow.yaml": yaml }));
  return await checkDefinition(definition, run && settingsFor({ cwd: dir.path, ...run }));
}

const brief = (findings) =>
  findings.map(({ file, line, column, severity, rule }) =>
    `${file.split(/[\\/]/).at(-1)}:${line}:${column} ${severity} ${rule}`
  );

const of = (data) => definitionOf({ file: "<string>", text: "", data });

test("every fault of a file is found at once, in its place", async (dir) => {
  const findings = await check(
    dir,
    `max_paralelism: 2
steps:
  build: { type: comand, exec: x }
  test: { type: command, depends_on: [biuld] }
  ship:
    type: command
    exec: x
    timeout: soon
    cache: true
    triggers: daily
    on_fail: { goto: nowhere }
  bare: { exec: x }
  empty: null
x-anchors: {}
`,
  );
  assert.deepEqual(brief(findings), [
    "flow.yaml:1:1 warning unknown-key",
    "flow.yaml:3:18 error unknown-type",
    "flow.yaml:4:3 error missing-key",
    "flow.yaml:4:39 error unknown-step",
    "flow.yaml:8:14 error wrong-value",
    "flow.yaml:9:5 error misplaced-key",
    "flow.yaml:10:5 warning ignored-key",
    "flow.yaml:11:22 error unknown-step",
    "flow.yaml:12:3 error missing-key",
    "flow.yaml:13:3 error wrong-value",
  ]);
  const suggestions = [0, 1, 3, 8].map((index) => findings[index].suggestion);
  assert.match(suggestions.join(), /"max_parallelism".*"command".*"build".*type: command/);
});

test("a fault in a block of text has its own line, in the file that wrote it", async (dir) => {
  const files = {
    "base.yaml": `checks:
  a:
    type: command
    exec: |
      echo fine
      echo {{ inputs.x | upcaes }}
`,
    "part.yaml": `steps:
  s:
    type: script
    content: |
      const a = 1;
      const b = ;
      return a;
`,
  };
  const yaml = "extends: base.yaml\nimports: [part.yaml]\nsteps: { a: { timeout: 5 } }";
  const findings = await check(dir, yaml, { files });
  assert.deepEqual(brief(findings).map((line) => line.replace(/:\d+ /, " ")).sort(), [
    "base.yaml:6 error bad-template",
    "part.yaml:6 error bad-code",
  ]);
});

test("a schema that cannot be used is found where it is written", async (dir) => {
  const files = { "own.yaml": "properties:\n  a: { pattern: '(' }\n  b: { required: true }" };
  const findings = await check(
    dir,
    `inputs: [{ name: n, schema: { type: int } }]
steps:
  typo:
    type: noop
    schema:
      items: { type: numbr }
  file: { type: noop, schema: own.yaml }
  text: { type: noop, output_schema: '{ "enum": 1 }' }
  lost: { type: noop, schema: { $ref: "#/$defs/a" } }
  loop: { type: noop, schema: { $ref: "#" } }
  mild: { type: noop, schema: { type: [string, null], required: true } }
  tree:
    type: noop
    schema: { properties: { type: { $ref: "#" }, b: { $ref: "#b" }, c: { $anchor: b }, d: true } }
`,
    { files, run: {} },
  );
  assert.deepEqual(brief(findings).map((line) => line.replace(/:\d+ (\w+) bad-schema/, " $1")), [
    "flow.yaml:1 warning",
    ...[6, 8, 9, 10].map((line) => `flow.yaml:${line} error`),
    ...["flow.yaml:11 warning", "flow.yaml:11 warning", "own.yaml:2 error", "own.yaml:3 error"],
  ]);
  assert.match(findings[1].message, /"items.type" is "numbr"/);
  assert.equal(findings[1].suggestion, 'Did you mean "number"?');
});

test("a broken import is told of first, and not the names that it would have given", async (dir) => {
  const files = { "part.yaml": "id: part\nsteps:\n  a: [1\n  b: 2\n" };
  const yaml = `imports: [part.yaml]
tools: { wrapped: { type: workflow, workflow: part } }
steps:
  a: { type: workflow, workflow: part }
  b: { type: noop, on_init: { run: [{ tool: its }] } }
  c: { type: noop, on_init: { run: [{ tool: wrapped }] } }
  d: { type: workflow, config: absent.yaml }
`;
  assert.deepEqual(brief(await check(dir, yaml, { files, run: {} })), [
    "part.yaml:4:3 error syntax",
    "flow.yaml:7:32 error unknown-workflow",
  ]);
});

test("a template is warned of for an unknown step, and for a hole in code", async (dir) => {
  const findings = await check(
    dir,
    `steps:
  list: { type: noop, on_init: { run: [{ step: other, as: early }] } }
  other: { type: noop }
  use:
    type: command
    exec: |
      echo outputs.prose {{ outputs.list }} {{ outputs.early }} {{ outputs.history.list }}
      echo {% raw %}{{ outputs.raw }}{% endraw %} {{ outputs["lsit"].a }}
      sh -c "echo {{ outputs.list }}"
`,
  );
  assert.deepEqual(brief(findings), [
    "flow.yaml:8:54 warning unknown-output",
    "flow.yaml:9:19 warning exposed-hole",
  ]);
  assert.equal(findings[0].suggestion, 'Did you mean "list"?');
});

test("faults that Visor's examples have are valid, and still refuse a run", async (dir) => {
  const yaml = `steps:
  a: { type: log, message: "{{ inputs.ok ? 'yes' : 'no' }}" }
  b: { type: script, depends_on: [added], content: "return outputs['added']?.x" }
`;
  const verdicts = async (run) => (await check(dir, yaml, { run })).map(({ severity }) => severity);
  assert.deepEqual(await verdicts(undefined), ["warning", "warning"]);
  assert.deepEqual(await verdicts({}), ["error", "error"]);
});

test("a run is refused a step that we cannot run or confine, if it could reach it", async (dir) => {
  const files = { "inner.yaml": "steps: { agent: { type: claude-code, prompt: x } }" };
  const yaml = `steps:
  fine: { type: noop }
  boxed: { type: command, exec: echo, sandbox: small }
  outer: { type: workflow, config: inner.yaml }
`;
  const errors = async (run) =>
    brief(await check(dir, yaml, { files, run })).filter((line) => line.includes("error"));
  assert.deepEqual(await errors({}), [
    "flow.yaml:3:39 error cannot-run",
    "inner.yaml:1:25 error cannot-run",
  ]);
  assert.deepEqual(await errors({ steps: ["fine"] }), []);
  assert.deepEqual(await errors({ rehearsal: {} }), []);
  assert.deepEqual(await errors(undefined), []);
  const whole = await check(
    dir,
    "sandbox: small\nsteps: { a: { type: noop }, b: { type: noop } }",
    { run: {} },
  );
  assert.deepEqual(brief(whole), ["flow.yaml:1:1 error cannot-run"]);
});

test("a file with no steps is valid, and cannot be run", async (dir) => {
  const yaml = "tools: { t: { exec: x } }";
  assert.deepEqual(await check(dir, yaml), []);
  assert.deepEqual(brief(await check(dir, yaml, { run: {} })), ["flow.yaml:1:1 error cannot-run"]);
});

test("a workflow that calls itself is checked once", async (dir) => {
  const yaml = "steps: { again: { type: workflow, config: flow.yaml, if: 'false', tiemout: 1 } }";
  assert.deepEqual(brief(await check(dir, yaml, { run: {} })), [
    "flow.yaml:1:67 warning unknown-key",
  ]);
});

test("a circle is named, and only a circle", async () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 2 }), {
    minLength: 6,
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(graphs, async (needs) => {
      const entries = needs.map((
        list,
        n,
      ) => [`s${n}`, { type: "noop", depends_on: list.map((m) => `s${m}`) }]);
      const { findings } = await of({ steps: Object.fromEntries(entries) });
      const done = new Set();
      for (const _ of needs) {
        needs.forEach((list, n) => list.every((m) => done.has(m)) && done.add(n));
      }
      assert.equal(findings.length > 0, done.size < needs.length);
      for (const { message } of findings) {
        const circle = message.match(/\d/g).map(Number);
        assert.equal(circle[0], circle.at(-1));
        assert.ok(circle.slice(1).every((next, index) => needs[circle[index]].includes(next)));
      }
    }),
    SEED,
  );
});

test("the longest chain is checked, and one more step is refused", async () => {
  const ring = (length) => ({
    steps: Object.fromEntries(
      Array.from(
        { length },
        (_, n) => [`s${n}`, { type: "noop", depends_on: `s${(n + 1) % length}` }],
      ),
    ),
  });
  const [finding, ...rest] = await checkDefinition(await of(ring(10_000)));
  assert.match(finding.message, /s0 -> s1 .* \(9989 more\) -> s0$/);
  assert.deepEqual(rest, []);
  assert.match((await failure(() => of(ring(10_001)))).message, /over the limit of 10000/);
});

test("no number of warnings hides an error", async () => {
  const steps = Array.from({ length: 150 }, (_, n) => [`s${n}`, { type: "noop", [`odd${n}`]: 1 }]);
  const findings = await checkDefinition(
    await of({ steps: { ...Object.fromEntries(steps), z: { type: "x" } } }),
  );
  assert.equal(findings.length, 100);
  assert.ok(findings.some(({ rule }) => rule === "unknown-type"));
});

test("any value under any key gives findings, and never a crash", async () => {
  const value = fc.jsonValue({ maxDepth: 2 });
  const keysOf = (keys) =>
    fc.dictionary(fc.constantFrom(...Object.keys(keys)), value, { maxKeys: 4 });
  const step = fc.constantFrom(...Object.keys(OWN_KEYS)).chain((type) =>
    keysOf({ ...COMMON_KEYS, ...OWN_KEYS[type].keys }).map((keys) => ({ type, ...keys }))
  );
  const { extends: _, include: __, imports: ___, ...local } = FILE.keys;
  await fc.assert(
    fc.asyncProperty(keysOf(local), step, async (file, a) => {
      const findings = await checkDefinition(await of({ steps: { a }, ...file }));
      assert.ok(findings.every(({ message, line }) => message && line >= 1));
    }),
    SEED,
  );
});

test("the table has keys for just the types that run, and those that we only know", () => {
  const written = Object.keys(OWN_KEYS).filter((type) =>
    ![...FOREIGN_TYPES, "logger"].includes(type)
  );
  assert.deepEqual([...written, "items"].sort(), Object.keys(STEP_TYPES).sort());
});

test("validate fails on a workflow's errors, and lint on its warnings too", async (dir) => {
  const warned = dir.write({ "warned.yaml": "steps: { a: { type: noop, tgas: [x] } }" });
  const wrong = dir.write({ "wrong.yaml": "steps: { a: { type: log, message: '{% if x %}' } }" });
  const reports = [await validateFile(warned), await lintFile(warned), await validateFile(wrong)];
  assert.deepEqual(
    reports.map(({ valid, findings }) => [valid, findings.map(({ rule }) => rule)]),
    [
      [true, ["unknown-key"]],
      [false, ["unknown-key"]],
      [false, ["bad-template"]],
    ],
  );
});

test("the JSON Schema knows which keys go with which type", () => {
  const schema = JSON.parse(fs.readFileSync(join(ROOT, "schemas", "workflow.schema.json"), "utf8"));
  const validator = new Validator(schema, "7");
  const fits = (a) => validator.validate({ steps: { a } }).valid;
  assert.ok(fits({ type: "tool", tool: "jq", cache: true, on_fail: [{ type: "noop" }] }));
  assert.ok(!fits({ type: "command", exec: "x", cache: true }));
  assert.ok(!fits({ type: "command", exec: "x", on_fail: [{ type: "noop", exec: "x" }] }));
  assert.ok(!fits({ type: "noop", timeout: "soon" }));
  const isListed = (step) => validator.validate({ steps: [step] }).valid;
  assert.deepEqual([{ id: "a", type: "noop" }, { type: "noop" }].map(isListed), [true, false]);
});
