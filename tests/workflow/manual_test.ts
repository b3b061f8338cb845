// What Visor's manual promises, and its sample runs do not show.
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { assert, join, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const says = (mark, rest = {}) => ({
  type: "command",
  exec: `echo "${mark}" >> trace.txt`,
  ...rest,
});
const script = (content, rest = {}) => ({ type: "script", content, ...rest });
const ROUTED = { tags: ["routed"] };

test("env may refer to variables, secret or not, and reads no value twice", ["unix"], async () => {
  const env = { B: "${A}/${NONE_SUCH}/${NONE_SUCH:-else}/{{ 1 | plus: 1 }}", C: "${{ env.ODD }}" };
  const { trace } = await runYaml(
    { env: { A: "${{ env.MY_TOKEN }}" }, steps: { a: says("$B $C", { env }) } },
    { env: { MY_TOKEN: "hush-hush", ODD: "{{ 3 }}${A}" } },
  );
  assert.deepEqual(trace, ["hush-hush//else/2 {{ 3 }}${A}"]);
});

test("conditions and routes see the file's env, laid on once", ["unix"], async () => {
  const holds = "env.A === 'x+'";
  const on_success = { transitions: [{ when: holds, to: "b" }] };
  const steps = {
    a: says("$A", { if: holds, guarantee: holds, on_success }),
    b: says("b", ROUTED),
  };
  const { trace } = await runYaml({ env: { A: "${A}+" }, steps }, { env: { A: "x" } });
  assert.deepEqual(trace, ["x+", "b"]);
});

test("a forEach step may give JSON text or null, and fails if it gives nothing", async () => {
  const after = async (content) => {
    const each = script("return outputs.list", { depends_on: "list", fanout: "map" });
    const run = await runYaml({ steps: { list: script(content, { forEach: true }), each } });
    return [run.status, run.step("each").output];
  };
  assert.deepEqual(await after(`return ' ["a", "b"]'`), ["succeeded", ["a", "b"]]);
  assert.deepEqual(await after(`return '[a]'`), ["succeeded", ["[a]"]]);
  assert.deepEqual(await after("return null"), ["succeeded", []]);
  assert.deepEqual(await after("const forgotten = [1];"), ["failed", undefined]);
});

test(
  "a route's steps run in order, and its goto last, however many may run",
  ["unix"],
  async () => {
    const { trace } = await runYaml({
      steps: {
        a: {
          type: "command",
          exec: "echo a >> trace.txt; grep -q second trace.txt",
          on_fail: { run: ["first", "second"], goto: "a" },
        },
        second: says("second", ROUTED),
        first: { type: "command", exec: "sleep 0.05; echo first >> trace.txt", ...ROUTED },
      },
    }, { maxParallelism: 4 });
    assert.deepEqual(trace, ["a", "first", "second", "a"]);
  },
);

test("depends_on wins over the order of a route", ["unix"], async () => {
  const { trace } = await runYaml({
    steps: {
      a: says("a", { on_success: { run: ["z", "y", "x"] } }),
      x: says("x", { on: "schedule" }),
      y: says("y", { on: "schedule" }),
      z: says("z", { on: "schedule", depends_on: "x" }),
    },
  }, { maxParallelism: 4, event: "manual" });
  assert.deepEqual(trace, ["a", "x", "z", "y"]);
});

test("a route may call a step or a tool with arguments", ["unix"], async () => {
  const run = [{ step: "b", with: { n: "{{ outputs.a }}" } }, { tool: "t", with: { n: 2 } }, "b"];
  const { trace } = await runYaml({
    tools: { t: { name: "t", exec: "echo t{{ args.n }} >> trace.txt" } },
    steps: { a: script("return 1", { on_success: { run } }), b: says("b{{ args.n }}", ROUTED) },
  });
  assert.deepEqual(trace, ["b1", "t2", "b"]);
});

test("an on_finish waits for a step that sums up, if it reads what that found", async () => {
  for (const when of ["outputs['sum-up']?.ok", "memory.get('ok')"]) {
    const on_finish = { transitions: [{ when, to: "last" }] };
    const run = await runYaml({
      steps: {
        list: script("return [1, 2]", { forEach: true, on_finish }),
        each: script("return 1", { depends_on: "list", fanout: "map" }),
        "sum-up": script("memory.set('ok', true); return { ok: true }", { depends_on: "each" }),
        last: script("return 1", ROUTED),
      },
    });
    assert.equal(run.step("last").runs, 1, when);
  }
});

test("code has foreach and GitHub's name for the event, and `all` chooses every step", async () => {
  const each = script("return `${foreach.index}/${foreach.total} ${event.event_name}`", {
    depends_on: "list",
    fanout: "map",
  });
  const steps = { list: script("return ['a']", { forEach: true }), each };
  const run = await runYaml({ steps }, { event: "pr_opened", steps: ["all"] });
  assert.deepEqual(run.step("each").output, ["0/1 pull_request"]);
});

test("a tool that on_init lacks is found before the run", async (dir) => {
  dir.write({ "w.yaml": "steps:\n  a:\n    type: noop\n    on_init: { run: [{ tool: nope }] }\n" });
  const definition = await readDefinition(join(dir.path, "w.yaml"));
  const findings = await checkDefinition(definition, settingsFor({ cwd: dir.path }));
  assert.deepEqual(findings.map(({ rule, line }) => [rule, line]), [["unknown-tool", 4]]);
});

test("a step with no keys is a fault, unless it is inherited", async (dir) => {
  dir.write({
    "base.yaml": "steps:\n  a: { type: noop }\n",
    "w.yaml": "extends: base.yaml\nsteps:\n  a:\n  b:\n",
  });
  const { steps, findings } = await readDefinition(join(dir.path, "w.yaml"));
  assert.equal(steps.get("a").type, "noop");
  assert.deepEqual(findings.map(({ severity, line }) => [severity, line]), [["error", 4]]);
});

test("visor:// is imported from the folder that UKIRYU_WORKFLOWS names", ["unix"], async (dir) => {
  dir.write({
    "bundled/greet.yaml": "id: greet\nsteps: { say: { type: command, exec: echo bundled } }",
    "w.yaml": "imports: [visor://greet.yaml]\nsteps: { a: { type: workflow, workflow: greet } }",
  });
  const env = { UKIRYU_WORKFLOWS: dir.at("bundled"), XDG_STATE_HOME: dir.path };
  const { stdout } = await dir.ukiryu("run w.yaml -o json", { env });
  assert.equal(JSON.parse(stdout).output, "bundled");
});
