import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { assert, definition, shellDefinition, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const SH = shellDefinition();
const sh = (script, args = [], keys = {}) => ({
  type: "tool",
  tool: "sh.yaml",
  params: { script, args: ["sh", ...args] },
  ...keys,
});

test("tool step: a hole keeps its type, and a list in a list is spliced", ["unix"], async () => {
  const run = await runYaml({
    steps: {
      list: { type: "command", exec: `echo '["a b", "$(id)"]'` },
      it: sh(`printf '<%s>' "$@"`, ["{{ outputs.list }}", "n={{ outputs.list.size }}"], {
        depends_on: ["list"],
      }),
    },
  }, { files: { "sh.yaml": SH } });
  assert.equal(run.step("it").output, "<a b><$(id)><n=2>");
});

test("tool step: a number that is meant as text stays as it was typed", ["unix"], async () => {
  const yaml =
    `steps:\n  it: { type: tool, tool: sh.yaml, params: { script: 'echo $0 $1', args: [1.10, 010] } }`;
  assert.equal((await runYaml(yaml, { files: { "sh.yaml": SH } })).output, "1.10 010");
});

test("tool step: the output is data, or stdout, or the files written", ["wc", "cp"], async () => {
  const run = await runYaml({
    steps: {
      data: { type: "tool", tool: "wc", params: { lines: true }, stdin: "a\nb\n" },
      text: sh("cat", [], { stdin: "{{ 1 | plus: 1 }}\n" }),
      files: { type: "tool", tool: "cp", params: { inputs: "sh.yaml", output: "copy" } },
      exact: sh("echo ' a '", [], { transform_js: "[stdout, written]" }),
    },
  }, { files: { "sh.yaml": SH } });
  assert.equal(typeof run.output.data, "object");
  assert.equal(run.output.text, "2");
  assert.deepEqual(run.output.files, [`${run.folder}/copy`]);
  assert.deepEqual(run.output.exact, [" a \n", []]);
});

test("tool step: a file is found from the workflow's own, in any format", ["unix"], async () => {
  const files = {
    "sub/inner.yaml": JSON.stringify({
      steps: { it: { type: "tool", tool: "greet.yaml", params: { who: "a; b" } } },
    }),
    "sub/greet.yaml": JSON.stringify({ tools: { greet: { exec: "echo hi {{ args.who }}" } } }),
  };
  const run = await runYaml({
    tools: { own: { exec: "echo own {{ args.n }}" } },
    steps: {
      far: { type: "workflow", config: "sub/inner.yaml", criticality: "info" },
      near: { type: "tool", tool: "own", params: { n: 1 } },
    },
  }, { files });
  assert.deepEqual(run.output, { far: "hi a; b", near: "own 1" });
});

test("tool step: under a policy, no value may pick a tool's file", ["unix"], async (dir) => {
  const steps = { it: sh("echo ran > trace.txt", [], { tool: "{{ 'sh.yaml' }}" }) };
  const policy = { roots: [dir.path], allow: ["execute"] };
  const run = await runYaml({ steps }, { files: { "sh.yaml": SH }, cwd: dir.path, policy });
  assert.deepEqual([run.step("it").error.code, run.trace], ["policy_refused", []]);
});

test("tool step: every mistake is found before the run, at its line", ["unix"], async (dir) => {
  const options = [
    { name: "count", type: "integer", cli: "-n", range: [1, 9] },
    { name: "size", type: "integer", cli: "-s", required: true },
  ];
  dir.write({
    "t.yaml": definition({ name: "run", options }, { name: "sh" }),
    "absent.yaml": definition({ name: "run" }, { name: "absent-here" }),
  });
  const file = dir.write({
    "w.yaml": `defaults: { type: tool }
steps:
  a: { tool: imagemagik }
  b:
    tool: t.yaml
    command: rum
  c:
    tool: t.yaml
    params:
      cuont: "{{ outputs.a }}"
      count: 12
  d: { tool: absent.yaml }
  e: { tool: t.yaml, params: { size: "{{ 1 }}", count: "{{ 2 }}" } }
  f:
    tool: t.yaml
    params: { size: 1 }
    cache: true
`,
  });
  const findings = await checkDefinition(
    await readDefinition(file),
    settingsFor({ cwd: dir.path }),
  );
  assert.deepEqual(findings.map(({ line, rule }) => `${line} ${rule}`).sort(), [
    "10 unknown-parameter",
    "11 wrong-value",
    "12 missing-program",
    "17 invalid-option",
    "3 tool-not-found",
    "6 unknown-command",
    "9 missing-parameter",
  ]);
});
