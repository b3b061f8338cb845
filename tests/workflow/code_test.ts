import { associationOf } from "../../lib/workflow/scope/permissions.ts";
import { runYaml } from "../support/workflow.ts";
import * as fc from "fast-check";
import fs from "node:fs";
import { evaluate } from "../../lib/language/javascript/evaluate.ts";
import { memoryUses } from "../../lib/workflow/scope/code/memory_copy.ts";
import { reached, reachOf } from "../../lib/workflow/scope/code/reach.ts";
import { simpleExpression } from "../../lib/workflow/scope/code/simple.ts";
import { codeProblem } from "../../lib/workflow/scope/syntax.ts";
import { assert, failure, join, SEED, test } from "../support.ts";
import { scopeWith } from "../support/scope.ts";

const OUTPUTS = { a: { n: 1, s: "1", none: null, list: [0, { n: 2 }], empty: "" }, "b-c": "text" };

test("code gives the same with a part of the outputs, or with no sandbox, as with all", async () => {
  const { scope } = await scopeWith(OUTPUTS);
  const paths = [
    "",
    ".a",
    ".a.n",
    "?.a.s",
    ".a.none",
    ".a.none?.x.y",
    ".a.list",
    ".a.list.length",
    ".a.list[1].n",
    ".a?.['empty']",
    "['b-c']",
    '["b-c"].length',
    ".gone",
    ".gone.x",
    ".a.list.at(-1)",
    ".a.list.map.length",
  ];
  const atom = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...paths).map((path) => `outputs${path}`) },
    fc.constantFrom("1", "0", "'1'", '""', "null", "undefined", "true", "'object'"),
  );
  const operator = fc.constantFrom(
    "===",
    "!==",
    "==",
    "!=",
    "<",
    ">=",
    "&&",
    "&&",
    "||",
    "??",
    "+",
  );
  const { code } = fc.letrec((tie) => ({
    code: fc.oneof(
      { maxDepth: 3 },
      atom,
      fc.tuple(tie("code"), operator, tie("code")).map((parts) => parts.join(" ")),
      fc.tuple(fc.constantFrom("", "!", "typeof "), tie("code")).map(([mark, inner]) =>
        `${mark}(${inner})`
      ),
    ),
  }));
  let simple = 0;
  await fc.assert(
    fc.asyncProperty(code, async (source) => {
      if (simpleExpression(source)) simple++;
      const whole = await evaluate(source, { outputs: OUTPUTS }).catch(() => "thrown");
      assert.deepEqual(await scope.evaluate(source).catch(() => "thrown"), whole);
    }),
    SEED,
  );
  assert.ok(simple > 50 && simple < SEED.numRuns);
});

test("code is sent only what it can reach", async () => {
  const sent = (code) => reached(OUTPUTS, reachOf(code).get("outputs"));
  assert.deepEqual(sent("outputs && outputs.a && outputs.a.list.length + 1"), {
    a: { list: { length: 2 } },
  });
  assert.deepEqual(sent("// all outputs\noutputs['b-c'].trim()"), { "b-c": "text" });
  assert.deepEqual(sent("outputs[name]"), OUTPUTS);
  assert.deepEqual(sent("({ ...outputs })"), OUTPUTS);
  const { scope, read } = await scopeWith(OUTPUTS);
  assert.equal(await scope.evaluate("return `${outputs.a.n + outputs.history.a.length}`"), "2");
  assert.deepEqual([...new Set(read)], ["a"]);
});

test("code that takes all the outputs finds their history, though not among their keys", async () => {
  const { scope } = await scopeWith({ a: 1 });
  assert.deepEqual(
    await scope.evaluate("const o = outputs; return [Object.keys(o), o.history.a]"),
    [["a"], [1]],
  );
  assert.deepEqual(await scope.evaluate("globalThis['out' + 'puts']"), { a: 1 });
});

test("a condition's last statement is its answer", async () => {
  const { scope, logged } = await scopeWith({ a: 2 });
  assert.equal(
    await scope.holds('log("a is", outputs.a);\nconst output = outputs.a\noutput > 1'),
    true,
  );
  assert.equal(await scope.holds("const n = outputs.a; n > 2; // no"), false);
  assert.equal(await scope.holds("if (outputs.a) return 'yes'; return ''"), true);
  assert.deepEqual(logged, ["a is 2"]);
});

test("the helpers for text, lists and issues", async () => {
  const issues = [{ severity: "critical", file: "src/auth.ts" }, { severity: "info" }, {
    severity: "info",
  }];
  const scope = (await scopeWith()).scope.with({ issues });
  const expected = {
    "[contains('Hello', 'ELL'), contains(null, 'a'), startsWith('Ab', 'a'), endsWith('Ab', 'a')]": [
      true,
      false,
      true,
      false,
    ],
    "[length('abc'), length([1]), length({ a: 1, b: 2 }), length(null)]": [3, 1, 2, 0],
    "[always(), success(), failure()]": [true, true, false],
    "[any([0, 1]), all([0, 1]), none(undefined), count([1, 2, 3], (n) => n > 1)]": [
      true,
      false,
      true,
      2,
    ],
    "[hasIssue(issues, 'severity', 'error'), countIssues(issues, 'severity', 'info'), hasFileWith(issues, 'auth')]":
      [false, 2, true],
    "[criticalIssues, errorIssues, infoIssues, metadata.totalIssues, metadata.checkName, debug]": [
      1,
      0,
      2,
      3,
      "here",
      null,
    ],
    "escapeXml('<a b=\"&\">')": "&lt;a b=&quot;&amp;&quot;&gt;",
    "const all = 5, count = 2; return all + count": 7,
  };
  for (const [code, value] of Object.entries(expected)) {
    assert.deepEqual(await scope.evaluate(code), value, code);
  }
});

test("base64 goes there and back", async () => {
  const texts = await fc.sample(fc.string({ unit: "grapheme" }), { ...SEED, numRuns: 50 });
  const { scope } = await scopeWith({ texts });
  const code =
    "outputs.texts.map((t) => [btoa(t), atob(btoa(t)), Buffer.from(Buffer.from(t).toString('base64'), 'base64').toString()])";
  const encoded = (text) => btoa(String.fromCharCode(...new TextEncoder().encode(text)));
  assert.deepEqual(await scope.evaluate(code), texts.map((text) => [encoded(text), text, text]));
  assert.match((await failure(scope.evaluate("atob('*')"))).message, /not base64/);
});

test("permissions are the commenter's, then the author's, and all of them in a local run", async () => {
  const ranks = async (context) =>
    (await scopeWith({}, { settings: { context } })).scope.evaluate(
      "[isOwner(), isMember(), hasMinPermission('CONTRIBUTOR'), isFirstTimer()]",
    );
  const pr = { authorAssociation: "MEMBER" };
  assert.deepEqual(await ranks(undefined), [true, true, true, false]);
  assert.deepEqual(await ranks({ pr }), [false, true, true, false]);
  assert.deepEqual(await ranks({ pr, event: { comment: { author_association: "FIRST_TIMER" } } }), [
    false,
    false,
    false,
    true,
  ]);
  assert.deepEqual(await ranks({ pr: {} }), [false, false, false, false]);
});

test("whoever acts on what an owner wrote is not taken for the owner", () => {
  const by = (login, author_association) => ({ user: { login }, author_association });
  const [owners, strangers] = [by("ada", "OWNER"), by("eve", "CONTRIBUTOR")];
  const cases = [
    ["ada", { pull_request: owners }, "OWNER"],
    ["eve", { pull_request: owners, review: strangers }, "CONTRIBUTOR"],
    ["eve", { pull_request: owners, review: by("eve") }, "NONE"],
    ["eve", { pull_request: owners, comment: strangers }, "CONTRIBUTOR"],
    ["eve", { pull_request: owners, label: {} }, "NONE"],
    ["eve", { issue: owners }, "NONE"],
    ["eve", { issue: strangers, comment: owners }, "NONE"],
    ["ada", { issue: owners, comment: strangers }, "NONE"],
    ["ada", { pull_request: owners, thread: {} }, "NONE"],
    ["eve", { discussion: strangers }, "CONTRIBUTOR"],
  ];
  for (const [login, payload, rank] of cases) {
    const context = {
      pr: { authorAssociation: "OWNER" },
      event: { ...payload, sender: { login } },
    };
    assert.equal(associationOf({ settings: { context } }), rank, JSON.stringify(context));
  }
});

test("a workflow that is called as a tool has its caller's rank", async () => {
  const calling = (tool) => ({ steps: { a: { type: "tool", tool } } });
  const files = {
    "middle.json": JSON.stringify(calling("./inner.yaml")),
    "inner.yaml": "steps: { a: { type: script, content: 'return [isOwner(), isMember()]' } }",
  };
  const ranks = async (context) =>
    JSON.stringify((await runYaml(calling("./middle.json"), { files, context })).output);
  assert.match(await ranks(undefined), /\[true,true\]/);
  assert.match(await ranks({ pr: { authorAssociation: "MEMBER" } }), /\[false,true\]/);
  assert.match(await ranks({ event: { name: "webhook_received" } }), /\[false,false\]/);
});

test("the memory answers at once in code, and its changes are kept as operations", async () => {
  const { scope } = await scopeWith();
  const code = `
    memory.set("n", 1); memory.set("gone", 0, "other"); memory.append("list", "a");
    const values = [memory.increment("n", 2), memory.append("list", "b"), memory.delete("gone", "other")];
    return [...values, memory.has("gone", "other"), memory.list(), memory.getAll()];`;
  assert.deepEqual(await scope.with({}).evaluate(code), [
    3,
    ["a", "b"],
    true,
    false,
    ["n", "list"],
    { n: 3, list: ["a", "b"] },
  ]);
  assert.deepEqual(scope.changes.map(({ operation }) => operation), [
    "set",
    "set",
    "append",
    "increment",
    "append",
    "delete",
  ]);
  assert.deepEqual(await scope.evaluate("memory.append('list', 'c')"), ["a", "b", "c"]);
  assert.deepEqual(await scope.evaluate("memory.clear(); return memory.list()"), []);
});

test("code that runs at the same time loses no change", async () => {
  const { scope } = await scopeWith();
  const code = "memory.set('a', (memory.get('a') ?? 0) + 1); return memory.increment('b')";
  const seen = await Promise.all(Array.from({ length: 10 }, () => scope.evaluate(code)));
  assert.deepEqual(seen, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  assert.equal(scope.memory.get("default", "a"), 10);
});

test("code that throws changes nothing, and its error names the key and the line", async () => {
  const code = "memory.set('a', 'x');\nmemory.increment('a');\n";
  const yaml = `steps:\n  here:\n    type: script\n    content: |\n      ${
    code.replace("\n", "\n      ")
  }`;
  const { scope } = await scopeWith({}, { yaml });
  const { message } = await failure(scope.evaluate(code));
  assert.match(
    message,
    /^The code "content" at \/flows\/a\.yaml:5 failed with TypeError on line 2: cannot add 1 to a/,
  );
  assert.deepEqual(scope.changes, []);
});

test("a list that code only adds to is not copied for it", () => {
  const keys = (code) => memoryUses(code).keys && [...memoryUses(code).keys];
  assert.deepEqual(
    keys("memory.append('seen', item); memory.set('k' + item, 1); return memory.get('n')"),
    ["n"],
  );
  assert.deepEqual(keys("const all = memory.append('seen', item); return all"), ["seen"]);
  assert.equal(keys("memory.get('k' + item)"), undefined);
});

test("loadConfig reads a file beside the workflow, with its templates", async ({ path }) => {
  fs.mkdirSync(join(path, "flow"));
  fs.writeFileSync(
    join(path, "flow", "skills.yaml"),
    `- id: a\n  knowledge: '{% readfile "a.md" %}'\n`,
  );
  fs.writeFileSync(join(path, "flow", "a.md"), "Line: one\n{{ two }}");
  fs.writeFileSync(join(path, "outer.yaml"), "a: 1");
  const { scope } = await scopeWith({}, { file: join(path, "flow", "a.yaml") });
  assert.deepEqual(await scope.evaluate("loadConfig('skills.yaml')"), [{
    id: "a",
    knowledge: "Line: one\n{{ two }}",
  }]);
  assert.equal(await scope.evaluate("false && loadConfig('gone.yaml')"), false);
  assert.match(
    (await failure(scope.evaluate("loadConfig('../outer.yaml')"))).message,
    /it is outside/,
  );
  assert.match(
    (await failure(scope.evaluate("loadConfig('skills' + '.yaml')"))).message,
    /written out in quotes/,
  );
});

test("a fault in code is found before it is run", async () => {
  assert.equal(await codeProblem("log(1);\noutputs.a > 1"), undefined);
  for (
    const code of ["outputs.a >", "outputs.a ?? 1 || 2", "outputs.a and true", "'open", "outputs.1"]
  ) {
    assert.match(await codeProblem(code), /^SyntaxError/, code);
  }
});
