// The journal, through the library. All of these tests share one state file, as real runs do.
import fs from "node:fs";
import * as fc from "fast-check";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { stateFile } from "../../lib/host/state/state.ts";
import { executeJournaled } from "../../lib/workflow/journal/journaled.ts";
import { References } from "../../lib/workflow/journal/references.ts";
import { findRun, listRuns, readRun } from "../../lib/workflow/journal/runs.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { assert, failure, SEED, test } from "../support.ts";
import { HAS_SQLITE, linesOf } from "./runs.ts";

const NEEDS = HAS_SQLITE ? ["unix"] : ["node:sqlite"];
const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
const script = (content) => ({ type: "script", content });
const gate = (rest = {}) => command("test -e open", rest);

async function run(dir, workflow, { inputs = {}, resume = undefined, ...settings } = {}) {
  if (workflow) dir.write({ "flow.yaml": JSON.stringify(workflow, null, 1) });
  const warnings = [];
  const result = await executeJournaled(
    await readDefinition(dir.at("flow.yaml")),
    inputs,
    settingsFor({ cwd: dir.path, maxParallelism: 1, ...settings }),
    { resume, onWarning: (message) => warnings.push(message) },
  );
  return { ...result, warnings };
}

function isStored(text) {
  return ["", "-wal"].map((end) => stateFile() + end).filter(fs.existsSync)
    .some((path) => fs.readFileSync(path).includes(text));
}

test("a resumed run has its own inputs, selection and folder", NEEDS, async (dir) => {
  const first = await run(dir, {
    inputs: [{ name: "word" }],
    steps: {
      a: command("echo a >> trace.txt"),
      b: gate({ depends_on: ["a"] }),
      c: command("echo {{ inputs.word }} >> trace.txt", { depends_on: ["b"] }),
      d: command("echo d >> trace.txt"),
    },
  }, { inputs: { word: "c" }, steps: ["c"] });
  assert.equal(first.status, "failed");
  dir.write({ open: "", "elsewhere/x": "" });
  const other = await failure(run(dir, null, { resume: true, inputs: { word: "x" } }));
  assert.match(other.message, /"word" is not what the run began with/);
  const second = await run(dir, null, { resume: first.id, cwd: dir.at("elsewhere") });
  assert.deepEqual([second.id, second.status, second.warnings], [first.id, "succeeded", []]);
  assert.deepEqual(linesOf(dir), ["a", "c"]);

  const third = await run(dir, null, { resume: true });
  assert.deepEqual(third.warnings, [`Run ${first.id} had already succeeded.`]);
  assert.deepEqual(linesOf(dir), ["a", "c"]);
  for (const asked of [{ resume: "0000" }, { resume: true, cwd: dir.at("elsewhere") }]) {
    assert.equal((await failure(run(dir, null, asked))).code, "run_not_found");
  }
});

test("a resumed run stays under the policy that it began with", NEEDS, async (dir) => {
  const workflow = { steps: { a: command("echo a >> trace.txt") } };
  const first = await run(dir, workflow, { policy: { roots: [dir.path], readOnly: true } });
  const second = await run(dir, null, { resume: true });
  assert.deepEqual([first.error.code, second.error.code], ["policy_refused", "policy_refused"]);
  assert.ok(!dir.has("trace.txt"));

  const { id } = await run(dir, null, { policy: {} });
  assert.deepEqual((await findRun(id)).request.policy, { roots: [fs.realpathSync(".")] });
});

test("a change to the file or to an import is told, with what is kept", NEEDS, async (dir) => {
  const part = (word) => JSON.stringify({ id: "part", steps: { say: command(`echo ${word}`) } });
  dir.write({ "part.yaml": part("old") });
  const steps = {
    a: { type: "workflow", workflow: "part", criticality: "info" },
    b: gate({ depends_on: ["a"] }),
  };
  await run(dir, { imports: ["part.yaml"], steps });
  dir.write({ "part.yaml": part("new") });
  const { warnings } = await run(dir, null, { resume: true });
  assert.match(warnings.join(), /^"[^"]*part\.yaml" has changed .* not repeated: a\.say and a\.$/);
  const both = await run(dir, { imports: ["part.yaml"], steps, version: "1.0" }, { resume: true });
  assert.match(both.warnings.join(), /flow\.yaml" and .*part\.yaml" have changed/);
});

test("secrets are not stored, and a resumed run gets them back", NEEDS, async (dir) => {
  const [token, password, pin] = ['t0k"en\\-of-the-env', "it's-of-the-input", "73310042"];
  const env = { API_TOKEN: token, CARD_SECRET: pin };
  const inputs = { db: { password }, url: `x?key=${token}`, word: "known-by-format" };
  const first = await run(dir, {
    inputs: [{ name: "db", schema: { type: "object" } }, { name: "url" }, {
      name: "word",
      schema: { type: "string", format: "password" },
    }],
    steps: {
      text: command('printf "%s %s" "$API_TOKEN" {{ inputs.db.password }}'),
      data: script("return [{ [inputs.db.password]: Number(env.CARD_SECRET) }]"),
      call: command("echo {{ inputs.db.password }} >&2"),
      keep: { type: "memory", operation: "set", key: "k", value: "{{ inputs.url }}" },
      log: {
        type: "log",
        message: "{{ outputs.text }}",
        depends_on: ["text", "data", "call", "keep"],
      },
      gate: gate({ depends_on: ["log"] }),
      kept: { type: "memory", operation: "get", key: "k", depends_on: ["gate"] },
    },
  }, { env, inputs });
  assert.deepEqual(
    ["en\\\\-of-the-env", "-of-the-env", "-of-the-input", "-by-format", pin].filter(isStored),
    [],
  );
  const outputs = [];
  const shown = await readRun(first.id, ({ outcome }) => outputs.push(outcome?.output));
  assert.deepEqual(shown.inputs, { db: { password: "***" }, url: "x?key=***", word: "***" });
  assert.deepEqual(outputs.filter(Boolean).slice(0, 2), ["*** ***", [{ "***": "***" }]]);

  dir.write({ open: "" });
  const missing = await failure(run(dir, null, { resume: true, env }));
  assert.deepEqual(missing.mistakes.map(({ parameter }) => parameter), ["db", "word"]);
  const started = [];
  const { output } = await run(dir, null, {
    ...{ resume: true, env, inputs: { db: inputs.db, word: inputs.word } },
    onEvent: ({ type, task }) => type === "task_started" && started.push(task.step),
  });
  assert.deepEqual(started, ["gate", "kept"]);
  assert.deepEqual(
    [output.text, output.data, output.kept],
    [`${token} ${password}`, [{ [password]: Number(pin) }], inputs.url],
  );
});

test("a task whose secret is no longer set is run again", NEEDS, async (dir) => {
  const steps = {
    a: script("return `is ${env.API_TOKEN}`"),
    b: command('echo b >> trace.txt; echo "$API_TOKEN" >&2'),
    gate: gate({ depends_on: ["a", "b"] }),
  };
  await run(dir, { steps }, { env: { API_TOKEN: "gone-by-then" } });
  const { steps: [a], warnings } = await run(dir, null, { resume: true });
  assert.deepEqual([a.output, linesOf(dir)], ["is undefined", ["b"]]);
  assert.match(warnings.join(), /no longer set: a\.$/);
});

test("references give back any data, and hold none of its secrets", () => {
  const secret = fc.oneof(fc.string({ minLength: 1 }), fc.nat(99).map(String));
  fc.assert(
    fc.property(fc.array(secret, { maxLength: 3 }), fc.jsonValue(), (texts, other) => {
      const secrets = new Map(texts.map((text, index) => [`s${index}`, text]));
      const data = JSON.parse(JSON.stringify([other, texts, JSON.stringify(texts), 1234567890]));
      const stored = JSON.stringify(new References("§0a", secrets).conceal(data));
      assert.deepEqual(new References("§0a", secrets).reveal(JSON.parse(stored)), data);
      const masked = new References("§0a", new Map()).mask(JSON.parse(stored));
      assert.deepEqual(masked[1], texts.map(() => "***"));
    }),
    SEED,
  );
});

test("runs at once keep apart, and one that is alive cannot be resumed", NEEDS, async (dir) => {
  const [asked, answer] = [Promise.withResolvers(), Promise.withResolvers()];
  const ask = () => {
    asked.resolve();
    return answer.promise;
  };
  const alive = run(dir, { steps: { q: { type: "human-input", prompt: "?" } } }, { ask });
  await asked.promise;
  const refusal = await failure(run(dir, null, { resume: true }));
  assert.match(refusal.message, /is still running/);
  const others = await Promise.all(
    ["x", "y"].map((text) => run(dir, null, { ask: () => Promise.resolve(text) })),
  );
  const statuses = async () =>
    (await listRuns()).filter(({ folder }) => folder === dir.path).map(({ status }) => status);
  assert.deepEqual(await statuses(), ["succeeded", "succeeded", "running"]);
  answer.resolve("z");
  for (const [index, { id }] of [...others, await alive].entries()) {
    assert.equal((await run(dir, null, { resume: id })).output.text, "xyz"[index]);
  }
});
