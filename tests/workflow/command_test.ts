import * as fc from "fast-check";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { jsonAfterLogs } from "../../lib/workflow/steps/json.ts";
import { assert, SEED, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

const command = (exec, keys = {}) => ({ type: "command", exec, ...keys });
const only = async (exec, keys = {}, options = {}) =>
  (await runYaml({ steps: { it: command(exec, keys) } }, options)).step("it");
const printing = (stdin, keys = {}) => only("cat", { stdin, ...keys });

test("command: what one step printed is never code in the next", ["unix"], async () => {
  const text = `a'b" $(echo ran >> trace.txt) \`echo ran >> trace.txt\`; *`;
  const run = await runYaml({
    steps: {
      a: command("cat", { stdin: text }),
      b: command(
        `printf '%s\\n' {{ outputs.a }} "{{ outputs.a }}" '{{ outputs.a }}' >> trace.txt`,
        {
          depends_on: ["a"],
        },
      ),
    },
  });
  assert.deepEqual(run.trace, [text, text, text]);
});

test("command: an echo into a file writes what bash would", ["unix", "bash"], async (dir) => {
  const values = ["a\\nb\\c", "-n", "-e", "", "é  *", "x\ny"];
  const lines = [
    "echo {{ outputs.v }}",
    'echo "<{{ outputs.v }}>" {a,b}',
    "echo -e '\\x41' $'\\t'",
  ];
  const steps = { v: command("cat", { stdin: JSON.stringify(values), forEach: true }) };
  lines.forEach((line, n) => {
    steps[`alone${n}`] = command(`${line} >> alone`, { depends_on: ["v"] });
    steps[`bash${n}`] = command(`[[ 1 ]] && ${line} >> bash`, { depends_on: ["v"] });
  });
  assert.equal((await runYaml({ steps }, { cwd: dir.path })).success, true);
  assert.equal(dir.read("alone"), dir.read("bash"));
});

test("command: output is trimmed, and is data if it ends in JSON", ["unix"], async () => {
  const cases = [
    [" hello \n", "hello"],
    ["12\n", 12],
    ["010", "010"],
    ["9007199254740993", "9007199254740993"],
    ['[INFO] starting {\r\n{\n "a": ["}\\"", 1]\n}\r\n', { a: ['}"', 1] }],
    ["found [1]", "found [1]"],
    ["log\n[not json]", "log\n[not json]"],
  ];
  for (const [printed, output] of cases) assert.deepEqual((await printing(printed)).output, output);
});

test("command: JSON is found after any log", () => {
  const data = fc.oneof(
    fc.array(fc.string()),
    fc.record({ a: fc.string(), b: fc.array(fc.nat()) }),
  );
  fc.assert(
    fc.property(fc.string(), data, fc.nat(2), (log, value, indent) => {
      const found = jsonAfterLogs(`log ${log}\n${JSON.stringify(value, null, indent)}`);
      assert.equal(JSON.stringify(found), JSON.stringify(value));
    }),
    SEED,
  );
});

test("command: output_format keeps text as text, and insists on JSON", ["unix"], async () => {
  assert.equal((await printing("1.10", { output_format: "text" })).output, "1.10");
  for (const keys of [{ output_format: "json" }, { parseJson: true }]) {
    assert.equal((await printing("oops", keys)).error.code, "output_unparsable");
  }
});

test("command: a transform can use the output as data or as text", ["unix"], async () => {
  const cases = [
    ['{"a":[1,2]}', { transform_js: "output.a.length + JSON.parse(output.trim()).a[1]" }, 4],
    ["[5]", { transform_js: "const list = JSON.parse(output);\nlist" }, [5]],
    ["[1,2]", { transform_js: "return Array.isArray(output) && output.map((n) => n * 2)" }, [2, 4]],
    ["123", { transform_js: "output.trim().split('\\n')" }, ["123"]],
    ['{"a":[1,2]}', { transform: "{{ output.a | json }}", transform_js: "output.at(-1)" }, 2],
    ['x", "b": "y', { transform: '{ "a": "{{ output }}" }' }, { a: 'x", "b": "y' }],
    ["hi", { transform: "[INFO] {{ output }}" }, "[INFO] hi"],
    ["1.10", { transform_js: "[stdout, exitCode]" }, ["1.10", 0]],
  ];
  for (const [printed, keys, output] of cases) {
    assert.deepEqual((await printing(printed, keys)).output, output, JSON.stringify(keys));
  }
});

test("command: a failure has the code and the end of stderr", ["unix"], async () => {
  const run = await runYaml({ steps: { it: command("echo half; echo boom >&2; exit 3") } });
  const { outcome } = run.events.find(({ type }) => type === "task_ended");
  assert.match(outcome.error.message, /code 3[^]*boom/);
  assert.deepEqual(outcome.output, { error: true, exit_code: 3, message: "boom", stdout: "half" });
  assert.equal((await only("sleep 30", { timeout: 50 })).error.code, "timeout");
});

test("command: it runs in its working_directory, with its variables", ["unix"], async () => {
  const keys = { working_directory: "{{ 'a b' }}", env: { WORD: "x y" } };
  const files = { "a b/here.txt": "here" };
  assert.equal((await only('cat here.txt; echo " $WORD"', keys, { files })).output, "here x y");
  assert.match((await only("pwd", keys)).error.message, /no such folder/);
});

test("command: a secret variable is masked, in disguise too", ["unix"], async () => {
  const exec = "echo $MY_TOKEN {{ env.SOME_API_KEY | base64 }} >&2; exit 1";
  const { events } = await runYaml(
    { steps: { it: command(exec, { env: { MY_TOKEN: "hunter2-own" } }) } },
    { env: { SOME_API_KEY: "hunter2-given" } },
  );
  const told = JSON.stringify(events);
  assert.match(told, /\*\*\* \*\*\*/);
  assert.ok(!told.includes("hunter2") && !told.includes(btoa("hunter2-given")), told);
});

test("command: a secret that is printed reaches the next step whole", ["unix"], async () => {
  assert.equal((await only("echo $MY_TOKEN", { env: { MY_TOKEN: "hunter2" } })).output, "hunter2");
});

test("command: a mock is stdout, an exit code, both, or the output", async () => {
  const cases = [
    ["hi\n", "succeeded", { value: "hi\n", exit_code: 0 }],
    [2, "failed", { value: "", exit_code: 2 }],
    [{ stdout: '{"a":1}' }, "succeeded", { a: 1, exit_code: 0 }],
    [{ stdout: "[1]", exit_code: 1 }, "failed", { value: [1], exit_code: 1 }],
    [{ count: 1 }, "succeeded", { count: 1 }],
  ];
  for (const [value, status, output] of cases) {
    const { events, trace } = await runYaml(
      { steps: { it: command("echo ran > trace.txt", { transform: "skipped" }) } },
      { rehearsal: { mock: () => ({ value }) } },
    );
    const { outcome } = events.find(({ type }) => type === "task_ended");
    assert.deepEqual([outcome.status, outcome.output, trace], [status, output, []]);
  }
});

test("command: only a program that is surely missing stops a run", ["unix"], async (dir) => {
  const severities = async (exec, keys = {}, first = "true") => {
    const steps = { first: command(first), it: command(exec, { depends_on: ["first"], ...keys }) };
    const definition = await readDefinition(dir.write({ "w.yaml": JSON.stringify({ steps }) }));
    const findings = await checkDefinition(definition, settingsFor({ cwd: dir.path }));
    return findings.filter(({ rule }) => rule === "missing-program").map(({ severity }) =>
      severity
    );
  };
  assert.deepEqual(await severities("absent-here {{ outputs.first }} | cat"), ["error"]);
  assert.deepEqual(await severities("absent-here", {}, "absent-here"), ["error", "error"]);
  assert.deepEqual(await severities("absent-here || true"), ["warning"]);
  assert.deepEqual(await severities("absent-here", { continue_on_failure: true }), ["warning"]);
  assert.deepEqual(await severities("absent-here", {}, "cp x ~/bin/absent-here"), ["warning"]);
  assert.deepEqual(await severities("command -v absent-here && absent-here"), []);
  assert.deepEqual(await severities("{{ open"), []);
  assert.deepEqual(await severities("./built-later"), []);
  assert.deepEqual(await severities("absent-{{ outputs.first }}"), []);
});
