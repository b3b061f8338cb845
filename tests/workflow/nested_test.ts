import { Workflow } from "../../workflow.ts";
import { assert, failure, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const CHILD = `
id: child
inputs:
  - { name: who, schema: { type: string }, default: world }
  - { name: sizes, schema: { type: array, items: { type: integer } }, required: false }
  - { name: mode, schema: { enum: [fast, slow] }, default: fast }
outputs:
  - { name: seen, value: "{{ inputs }}" }
  - { name: said, value: "{{ outputs.greet }}" }
steps:
  greet: { type: command, exec: "echo hi {{ inputs.who }}$MARK | tee -a trace.txt" }`;

const files = { "child.yaml": CHILD };
const calling = (keys, others = {}) => ({
  imports: ["./child.yaml"],
  steps: { ...others, call: { type: "workflow", workflow: "child", ...keys } },
});

test("a hole keeps its type, unless the input is text", ["unix"], async () => {
  const list = { type: "command", exec: "echo [1,2]" };
  const args = { who: "{{ outputs.list }}", sizes: "{{ outputs.list }}", mode: "{{ unset }}" };
  const run = await runYaml(calling({ args, depends_on: "list" }, { list }), { files });
  assert.deepEqual(run.step("call").output.seen, { who: "12", sizes: [1, 2], mode: "fast" });
});

test("workflow_inputs win over args, and what they give stays a value", ["unix"], async () => {
  const who = { expression: "'{' + '{ 1 }}; $HOME'" };
  const run = await runYaml(calling({ args: { who: "a" }, workflow_inputs: { who } }), { files });
  assert.deepEqual(run.trace, ["hi {{ 1 }}; $HOME"]);
});

test("overrides, env and output_mapping hold for one step alone", ["unix"], async () => {
  const first = {
    type: "workflow",
    config: "child.yaml",
    env: { MARK: "!" },
    overrides: { greet: { exec: "echo bye$MARK" } },
    output_mapping: { text: "said", name: "seen.who" },
  };
  const run = await runYaml(calling({ depends_on: "first" }, { first }), { files });
  assert.deepEqual(run.step("first").output, { text: "bye!", name: "world" });
  assert.deepEqual(run.trace, ["hi world"]);
});

test("a run can choose the workflow, and is told of a wrong choice", ["unix"], async () => {
  const yaml = calling({ workflow: "{{ inputs.which }}" });
  assert.deepEqual((await runYaml(yaml, { files, inputs: { which: "child" } })).trace, [
    "hi world",
  ]);
  const { error } = await runYaml(yaml, { files, inputs: { which: "chlid" } });
  assert.match(error.message, /no workflow "chlid". Did you mean "child"/);
});

test("a mocked workflow's inputs are still checked", async () => {
  const rehearsal = { mock: () => ({ value: { output: 7 } }) };
  assert.equal((await runYaml(calling({}), { files, rehearsal })).output, 7);
  const run = await runYaml(calling({ args: { mode: "odd" } }), { files, rehearsal });
  assert.match(run.error.message, /"mode" is "odd", expected fast or slow/);
});

test("a workflow that calls itself stops at the limit", async () => {
  const again = { type: "workflow", config: "workflow.yaml", overrides: { again: { tags: [] } } };
  assert.match((await runYaml({ steps: { again } })).error.message, /more than 10 deep/);
});

test("each mistake in a call is found before the run, on its line", async (dir) => {
  const path = dir.write({
    ...files,
    "main.yaml": `imports: [./child.yaml]
steps:
  a: { type: workflow, workflow: chilld }
  b: { type: workflow, config: gone.yaml }
  c:
    type: workflow
    workflow: child
    args:
      mode: odd
      sizes: "{{ inputs.later }}"
    overrides: { gret: { exec: ls } }
    output_mapping: { x: sayd }`,
  });
  const errors = (await (await Workflow.load(path)).check()).filter((f) => f.severity === "error");
  assert.deepEqual(errors.map(({ line }) => line), [3, 4, 9, 11, 12]);
  assert.equal(errors[3].suggestion, 'Did you mean "greet"?');
});

test("inputs are converted from text, and every mistake is listed", async () => {
  const yaml = `
    inputs: [{ name: n, default: 1 }, { name: must, schema: { type: boolean } }]
    steps: { all: { type: memory, operation: set, key: k, value: "{{ inputs.n }}{{ inputs.more }}" } }`;
  assert.equal((await runYaml(yaml, { inputs: { n: "2.0", must: "no", more: "x" } })).output, "2x");
  const { mistakes } = await failure(runYaml(yaml, { inputs: { n: "two", mroe: 1 } }));
  assert.deepEqual(mistakes.map(({ parameter }) => parameter), ["n", "mroe", "must"]);
});

const PREPARED = {
  imports: ["./child.yaml"],
  tools: { shout: { exec: "echo {{ args.word }}! | tee -a trace.txt" } },
};
const helper = { type: "command", exec: "echo {{ args.text }}?", on: ["schedule"] };
const preparing = (on_init, exec = "true") => ({
  ...PREPARED,
  steps: { helper, main: { type: "command", on_init, exec } },
});

test("on_init runs tools, workflows and steps in order", ["unix"], async () => {
  const run = [
    { tool: "shout", with: { word: "a" } },
    { workflow: "child", with: { who: "{{ outputs.shout }}" }, as: "w" },
    { step: "helper", with: { text: "{{ outputs.w.said }}" }, as: "s" },
  ];
  const yaml = preparing({ run }, "echo {{ outputs.s }} >> trace.txt");
  const { trace } = await runYaml(yaml, { files, steps: ["main"] });
  assert.deepEqual(trace, ["a!", "hi a!", "hi a!?"]);
});

test("what run_js computes is not read as a template", ["unix"], async () => {
  const yaml = preparing({ run_js: "return [{ tool: 'shout', with: { word: inputs.word } }]" });
  const inputs = { word: "{{ env.HOME }}" };
  assert.deepEqual((await runYaml(yaml, { files, inputs })).trace, ["{{ env.HOME }}!"]);
});

test("too many items, or a bad one, fail the step before any is run", ["unix"], async () => {
  const causes = {
    "return Array(51).fill({ tool: 'shout' })": /51 items, and the limit is 50/,
    "return [{ tool: 'shout' }, { tol: 'shout' }]": /expected one of "tool"/,
    "return ['helpr']": /Did you mean "helper"/,
  };
  for (const [run_js, cause] of Object.entries(causes)) {
    const { error, trace } = await runYaml(preparing({ run_js }), { files });
    assert.match(error.message, cause);
    assert.deepEqual(trace, []);
  }
});
