import * as fc from "fast-check";
import fs from "node:fs";
import { LiquidTemplate } from "../../lib/language/liquid/template.ts";
import { plainParts } from "../../lib/workflow/scope/liquid/plain.ts";
import { templateProblem } from "../../lib/workflow/scope/syntax.ts";
import { assert, failure, join, SEED, test } from "../support.ts";
import { scopeWith } from "../support/scope.ts";
import { runYaml } from "../support/workflow.ts";

const OUTPUTS = { a: { n: 1, list: ["x", { y: null }], size: 7 }, "b-c": "two words", no: false };

test("a plain template gives what Liquid would", async () => {
  const { scope } = await scopeWith(OUTPUTS);
  const keys = [
    ".a",
    ".n",
    ".list",
    "[0]",
    "[1]",
    ".y",
    "['b-c']",
    ".b-c",
    ".no",
    ".length",
    ".size",
    ".first",
    ".constructor",
    ".gone",
  ];
  const hole = fc.array(fc.constantFrom(...keys), { minLength: 1, maxLength: 4 }).map((path) =>
    `{{ outputs${path.join("")} }}`
  );
  const text = fc.constantFrom(
    "",
    " ",
    "}",
    "}}",
    "{ ",
    "%}",
    "\n",
    "$",
    "{{ nil }}",
    "{{ unknown.x }}",
  );
  let plain = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(hole, text), { maxLength: 4 }), async (parts) => {
      const source = parts.join("");
      if (plainParts(source)) plain++;
      const liquid = new LiquidTemplate(source);
      assert.equal(await scope.text(source), liquid.text({ outputs: OUTPUTS }));
      assert.deepEqual(await scope.pieces(source), liquid.pieces({ outputs: OUTPUTS }));
    }),
    SEED,
  );
  assert.ok(plain > 50);
});

test("one hole keeps its value's type, at any depth", async () => {
  const { scope } = await scopeWith(OUTPUTS);
  const data = {
    list: "{{ outputs.a.list }}",
    deep: [{ sum: "{{ outputs.a.n | plus: 1 }}\n", no: "{{ outputs.no }}" }, 5],
    text: [
      "n={{ outputs.a.n }}",
      "{{ outputs.b-c }}\n",
      "{{ outputs.a.n }}{{ outputs.a.n | abs }}",
    ],
    gone: "{{ outputs.gone }}",
    all: "{{ outputs }}",
  };
  assert.deepEqual(structuredClone(await scope.value(data)), {
    list: OUTPUTS.a.list,
    deep: [{ sum: 2, no: false }, 5],
    text: ["n=1", "two words\n", "11"],
    gone: undefined,
    all: OUTPUTS,
  });
});

test("a value that looks like a template stays as it is", async () => {
  const value = "{{ inputs.x }} {% readfile 'a' %} $& $'";
  const { scope } = await scopeWith({ value }, { inputs: { x: "no" } });
  assert.equal(await scope.value(" {{ outputs.value }}"), ` ${value}`);
  assert.equal(await scope.text("{{ outputs.value | strip }}"), value);
});

test("a template reads only the outputs that it names", async () => {
  const { scope, read } = await scopeWith(OUTPUTS, { inputs: { which: "no" } });
  assert.equal(
    await scope.text("{% if outputs %}{{ outputs[inputs.which] | json }}{% endif %}"),
    "false",
  );
  assert.deepEqual([...new Set(read)], ["no"]);
});

test("the outputs can be listed, and their history is not among them", async () => {
  const { scope } = await scopeWith({ a: 1, b: 2 });
  const source =
    "{{ outputs | json }} {% for each in outputs %}{{ each[0] }}{% endfor %} {{ outputs.history.a | json }} {{ outputs_history.here | json }}";
  assert.equal(
    await scope.with({ outputs: { c: 3 } }).text(source),
    '{"a":1,"b":2,"c":3} abc [1] []',
  );
});

test("a step's output is both steps.x and steps.x.output", async () => {
  const { scope } = await scopeWith({ a: { n: 1 }, b: "text", c: { output: "own" } });
  assert.equal(
    await scope.text("{{ steps.a.n }} {{ steps.a.output.n }} {{ steps.b }} {{ steps.c.output }}"),
    "1 1 text own",
  );
  assert.equal(
    await scope.text("{{ steps['b'].output | upcase }} {{ steps.a | json }}"),
    'TEXT {"n":1}',
  );
  assert.deepEqual(await scope.evaluate("const s = steps.a; return [s.n, s.output.n]"), [1, 1]);
});

test("secrets are hidden from Liquid, and not from code", async () => {
  const { scope } = await scopeWith({}, {
    settings: { env: { MY_TOKEN: "hush", MY_NAME: "ann" } },
  });
  const seen = scope.with({ env: { DB_PASSWORD: "hush" } });
  assert.equal(
    await seen.text("{{ env.MY_NAME }}{{ env.MY_TOKEN }}{{ env.DB_PASSWORD | upcase }}"),
    "ann",
  );
  assert.doesNotMatch(await seen.text("{{ env }}{{ env | json }}"), /hush/);
  assert.equal(await seen.evaluate("env.MY_TOKEN + env.DB_PASSWORD"), "hushhush");
});

test("under a policy, env has only what the policy passes", async () => {
  const { scope } = await scopeWith({}, { settings: { policy: {} } });
  const names = await scope.evaluate("Object.keys(env)");
  assert.ok(names.includes("PATH"));
  assert.ok(names.length < Object.keys(process.env).length);
  assert.deepEqual(names, Object.keys(scope.variables()));
});

test("a local run has an empty pull request, and a context fills it", async () => {
  const source =
    "{{ pr.number }} {{ branch }}>{{ baseBranch }} {{ fileCount }} {{ filesChanged | join }} {{ pr.totalAdditions }} {{ event.name }} {{ event.action }} {{ utils.filesByExtension.ts | size }} {{ checkName }}";
  assert.equal(await (await scopeWith()).scope.text(source), "0 >main 0  0 manual  0 here");
  const files = [{ filename: "a.ts", additions: 2 }, { filename: "b.ts", additions: 3 }];
  const context = {
    pr: { number: 4, head: "fix", files },
    event: { name: "pr_opened", action: "opened" },
  };
  const { scope } = await scopeWith({}, { settings: { context }, event: "pr_updated" });
  assert.equal(await scope.text(source), "4 fix>main 2 a.ts b.ts 5 pr_updated opened 2 here");
});

test("the filters of permissions rank an author", async () => {
  const { scope } = await scopeWith();
  const source = (who) =>
    [
      "is_owner",
      "is_member",
      "is_collaborator",
      "is_contributor",
      "is_first_timer",
      "has_min_permission: 'member'",
    ].map((filter) => `{{ '${who}' | ${filter} }}`).join(" ");
  assert.equal(await scope.text(source("COLLABORATOR")), "false false true true false false");
  assert.equal(await scope.text(source("FIRST_TIMER")), "false false false false true false");
  assert.match(
    (await failure(scope.text("{{ 'OWNER' | has_min_permission: 'BOSS' }}"))).message,
    /"BOSS", expected NONE/,
  );
});

test("the filters of the memory read any namespace", async () => {
  const { scope } = await scopeWith({}, {
    yaml: "memory: { namespace: mine }\nsteps: { here: { type: noop } }",
  });
  scope.change({ operation: "set", key: "k", value: 1 });
  scope.change({ operation: "set", key: "other", value: 2, namespace: "theirs" });
  const source =
    "{{ 'k' | memory_get }} {{ 'k' | memory_get: 'mine' }} {{ 'k' | memory_has: 'theirs' }} {{ '' | memory_list }} {{ 'theirs' | memory_list }}";
  assert.equal(await scope.text(source), "1 1 false k other");
});

test("chat_history merges steps in order, with each of its options", async () => {
  const answers = ["hi", "bye"];
  const history = (options) =>
    `{% assign h = '' | chat_history: 'ask', 'reply'${options} %}{% for m in h %}{{ m.role }}:{{ m.text }};{% endfor %}`;
  const message = [
    history(""),
    history(", direction: 'desc', limit: 3"),
    history(", role_map: 'ask=me, reply=you', limit: 2"),
    history(
      `,\n text: { default_field: 'gone', by_step: { 'reply': "deep.words", }},\n roles: { by_type: { human-input: 'person' }, default: 'bot' }, limit: 2`,
    ),
  ].join("\n");
  const run = await runYaml({
    steps: {
      ask: { type: "human-input", prompt: "?" },
      reply: {
        type: "script",
        depends_on: ["ask"],
        content: "({ text: 're ' + outputs.ask.text, deep: { words: 'w' } })",
        on_success: { goto_js: "outputs.ask.text === 'hi' ? 'ask' : null" },
      },
      show: { type: "log", depends_on: ["reply"], if: "outputs.ask.text === 'bye'", message },
    },
  }, { ask: () => Promise.resolve(answers.shift()) });
  assert.deepEqual(run.step("show").output.text.split("\n"), [
    "user:hi;assistant:re hi;user:bye;assistant:re bye;",
    "assistant:re bye;user:bye;assistant:re hi;",
    "me:bye;you:re bye;",
    "person:bye;bot:w;",
  ]);
});

test("readfile reads in the run's folder, inside the policy's roots, and never for a URL", async ({ path }) => {
  fs.mkdirSync(join(path, "root"));
  fs.writeFileSync(join(path, "a.txt"), "outer");
  fs.writeFileSync(join(path, "root", "b.txt"), "inner");
  const read = async (name, { policy, file, cwd = path } = {}) =>
    (await scopeWith({}, { file, settings: { cwd, policy } })).scope.text(
      `{% readfile "${name}" %}`,
    );
  const policy = { roots: [join(path, "root")] };
  assert.equal(await read("a.txt"), "outer");
  assert.equal(await read("root/b.txt", { policy }), "inner");
  assert.match((await failure(read("a.txt", { policy }))).message, /rule "root"/);
  assert.match(
    (await failure(read("../a.txt", { cwd: join(path, "root") }))).message,
    /it is outside/,
  );
  assert.match(
    (await failure(read("a.txt", { file: "http://127.0.0.1/a.yaml" }))).message,
    /may read no file/,
  );
});

test("a template's error names its key, its file and its line", async () => {
  const message = "one\n{{ 1 | has_min_permission: 'x' }}\n";
  const yaml = `steps:\n  here:\n    type: log\n    message: |\n      ${
    message.replace("\n", "\n      ")
  }`;
  const error = await failure((await scopeWith({}, { yaml })).scope.text(message));
  assert.equal(error.code, "step_failed");
  assert.match(error.message, /^The template "message" at \/flows\/a\.yaml:6 failed: /);
});

test("a template's fault is found before it is rendered", async () => {
  assert.equal(await templateProblem("{{ a.b }} {{ 'k' | memory_get }}"), undefined);
  const { message, offset } = await templateProblem("ab {{ a | memory_gt }}");
  assert.match(message, /no filter "memory_gt".*memory_get/);
  assert.equal(offset, 3);
  assert.ok(await templateProblem("{{ a"));
});

test("a trusted template makes every hole code", async () => {
  const { scope } = await scopeWith({ a: "x y" }, {
    settings: { formats: { trustTemplates: true } },
  });
  const values = async (source) =>
    (await scope.pieces(source)).map(({ value, mode }) => [value, mode]);
  assert.deepEqual(await values("{{ outputs.a }}"), [["x y", "raw"]]);
  assert.deepEqual(await values("{{ outputs.a | shell_escape }}"), [["'x y'", "raw"]]);
});
