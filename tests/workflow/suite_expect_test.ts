import { assert, failure, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { failuresIn, testIn } from "../support/suites.ts";
import { openModel } from "../../model.ts";

const WORKFLOW = {
  outputs: [
    { name: "title", value: "Reviewed {{ pr.title }}" },
    { name: "files", value: "{{ outputs.list }}" },
  ],
  frontends: [{ name: "github" }, { name: "slack", config: { defaultChannel: "C1" } }],
  steps: {
    list: { type: "command", exec: "false", forEach: true },
    review: { type: "ai", depends_on: "list", prompt: "Review {{ outputs.list.name }}." },
    label: { type: "github", op: "labels.add", values: ["size:2", "ready"] },
    never: { type: "noop", if: "false" },
    check: { type: "command", exec: "false", on: ["issue_opened"] },
  },
};
const CASE = {
  fixture: "gh.pr_open.minimal",
  mocks: {
    list: [{ name: "a.ts" }, { name: "b.ts" }],
    "review[]": [
      { text: "Fine.", score: 9, tags: { "a.b": ["x", "y"] } },
      { text: "Too long.", score: 2 },
    ],
  },
};
const LABELS = { provider: "github", op: "labels.add" };
const first = { step: "review", index: "first" };

/** An expectation that holds, a change that makes it false, and what that must be told. */
const MUTATIONS = [
  ["calls", { step: "review", exactly: 2 }, { exactly: 1 }, /ran 2 times, expected exactly 1/],
  ["calls", { step: "review", at_least: 2 }, { at_least: 3 }, /expected at least 3/],
  ["calls", { step: "review", at_most: 2 }, { at_most: 1 }, /expected at most 1/],
  ["calls", { step: "review" }, { step: "never" }, /at least 1.*its if is false/],
  ["calls", { ...LABELS, exactly: 1 }, { op: "labels.remove" }, /labels.remove had 0 calls/],
  ["calls", { ...LABELS, args: { contains: ["ready"] } }, { args: { contains: "size" } }, /size:2/],
  ["calls", { provider: "github", op: "checks.create", exactly: 3 }, { exactly: 4 }, /had 3/],
  [
    "calls",
    { provider: "github", op: "issues.createComment", args: { contains: "Too long" } },
    { args: { contains: "Perfect" } },
    /Too long.*expected one to contain \["Perfect"\]/,
  ],
  [
    "calls",
    { provider: "slack", op: "chat.postMessage", args: { contains: ["Fine."] } },
    { args: { contains: ["Fine.", "Poor"] } },
    /Slack's chat.postMessage/,
  ],
  ["no_calls", { step: "check" }, { step: "label" }, /"label" ran 1 time, expected none/],
  ["no_calls", { provider: "github", op: "labels.remove" }, { op: "issues.addLabels" }, /none/],
  ["prompts", { step: "review", contains: "b.ts" }, { index: 0 }, /Review a.ts.*contain "b.ts"/],
  ["prompts", { ...first, not_contains: ["b.ts"] }, { index: "last" }, /not to contain "b.ts"/],
  ["prompts", { ...first, matches: "(?is)^review.*TS" }, { matches: "^review" }, /to match/],
  ["prompts", { step: "review", index: 1 }, { index: 2 }, /2 prompts, expected one at index 2/],
  [
    "prompts",
    { step: "review", where: { contains: "a.ts" }, not_contains: "b.ts" },
    { where: { contains: "c.ts" } },
    /expected one with/,
  ],
  ["outputs", { step: "review", path: "score", equals: 2 }, { equals: "2" }, /is 2, expected "2"/],
  ["outputs", { step: "review", path: "score", equals: 2 }, { equals: null }, /expected null/],
  ["outputs", { step: "review", path: "text", matches: "n" }, { path: "txt" }, /missing.*whole/],
  ["outputs", { step: "list", path: "[1].name.length", equals: 4 }, { step: "never" }, /0 outputs/],
  [
    "outputs",
    { ...first, path: "tags", equalsDeep: { "a.b": ["x", "y"] } },
    { equalsDeep: { "a.b": ["y", "x"] } },
    /expected \{"a.b":\["y","x"\]\}/,
  ],
  [
    "outputs",
    { ...first, path: "tags['a.b']", contains_unordered: ["y", "x"] },
    { contains_unordered: ["x", "x"] },
    /to have \["x"\] too/,
  ],
  [
    "outputs",
    { step: "review", where: { path: "text", matches: "^Fine" }, path: "score", gt: 8, lte: 9 },
    { where: { path: "text", equals: "Too long." } },
    /is 2, expected a number that is more than 8/,
  ],
  ["outputs", { step: "review", path: "score", gte: 2, lt: 3 }, { lt: 2 }, /less than 2/],
  ["workflow_output", { path: "title", contains: "user search" }, { path: "files" }, /contain/],
  ["workflow_output", { path: "files", not_contains: "c.ts" }, { not_contains: "a.ts" }, /not to/],
  [
    "workflow_output",
    { path: "files", where: { path: "name", equals: "b.ts" } },
    { where: { path: "name", equals: "c.ts" } },
    /expected an item with/,
  ],
];

test("each kind of expectation passes when it holds, and says why when it does not", async (dir) => {
  // Steps that `calls` does not lead to are not started.
  const all = ["review", "label", "never"].map((step) => ({ step, at_least: 0 }));
  const caseOf = (name, kind, entry) => ({
    ...CASE,
    name,
    expect: { use: "all", [kind]: [entry] },
  });
  const cases = MUTATIONS.flatMap(([kind, entry, change], index) => [
    caseOf(`true ${index}`, kind, entry),
    caseOf(`false ${index}`, kind, { ...entry, ...change }),
  ]);
  const defaults = { strict: false, macros: { all: { calls: all } } };
  const failures = failuresIn(await testIn(dir, { ...WORKFLOW, tests: { defaults, cases } }));
  assert.deepEqual(Object.keys(failures), MUTATIONS.map((_, index) => `false ${index}`));
  MUTATIONS.forEach((row, index) => assert.match(failures[`false ${index}`], row[3]));
});

test("strict mode, strict_violation and fail are each really checked", async (dir) => {
  const steps = {
    a: { type: "command", exec: "true" },
    b: { type: "github", op: "labels.add", values: ["x"], depends_on: "a" },
  };
  const both = [{ step: "a" }, { step: "b" }];
  const cases = Object.entries({
    listed: { expect: { calls: both } },
    unlisted: { expect: { calls: [{ step: "b" }] } },
    lenient: { strict: false, expect: { calls: [{ step: "b" }] } },
    foreseen: { expect: { calls: [{ step: "b" }], strict_violation: { for_step: "a" } } },
    unforeseen: { expect: { calls: both, strict_violation: { for_step: "a" } } },
    misquoted: { expect: { calls: [{ step: "b" }], strict_violation: { message_contains: "zz" } } },
    refused: {
      github_recorder: { error_code: 429 },
      expect: { calls: both, fail: { message_contains: "429" } },
    },
    late: {
      github_recorder: { timeout_ms: 60_000 },
      expect: { calls: both, fail: { message_contains: "429" } },
    },
    unbroken: { expect: { calls: both, fail: {} } },
  }).map(([name, rest]) => ({ name, mocks: { a: 0 }, ...rest }));
  const failures = failuresIn(await testIn(dir, { steps, tests: { cases } }));
  assert.deepEqual(Object.keys(failures), [
    "unlisted",
    "unforeseen",
    "misquoted",
    "late",
    "unbroken",
  ]);
  assert.match(failures.unlisted, /without expect: a\./);
  assert.match(failures.late, /timed out.*expected an error that contains "429"/);
  assert.equal(failures.unbroken, "The run succeeded, expected it to fail.");
});

test("a failure is placed at its expectation, in a macro too", async (dir) => {
  const { cases: [{ failures }] } = await testIn(
    dir,
    `steps: { a: { type: noop } }
tests:
  defaults:
    macros:
      twice: { use: twice, calls: [{ step: a, exactly: 2 }] }
  cases:
    - name: one
      expect:
        use: [twice]
        no_calls:
          - step: a`,
  );
  assert.deepEqual(failures.map(({ rule, line }) => [rule, line]), [["calls", 5], [
    "no_calls",
    11,
  ]]);
});

test("a test that could check nothing is refused, with its line", async (dir) => {
  const refusalOf = async (line) => {
    const yaml = `steps: { a: { type: noop } }\ntests:\n  cases:\n    - name: x\n      ${line}`;
    const { findings } = await failure(testIn(dir, yaml));
    assert.deepEqual(findings.map(({ line }) => line), [5]);
    return `${findings[0].message}. ${findings[0].suggestion}`;
  };
  for (
    const [line, message] of Object.entries({
      "expect: { output: [] }": /Unknown key "output".*"outputs"/,
      "expect: { outputs: [{ step: a, path: b, equal: 1 }] }": /Unknown key "equal"/,
      "expect: { outputs: [{ step: a, path: b }] }": /tests nothing/,
      "expect: { workflow_output: [{}] }": /tests nothing/,
      "expect: { outputs: [{ step: a, turn: 1, equals: 1 }] }": /Only a conversation/,
      "expect: { prompts: [{ step: a, matches: '(' }] }": /regular expression/,
      "expect: { no_calls: [{ op: labels.add }] }": /either a step or a provider/,
      "expect: { calls: [{ step: a, exactly: -1 }] }": /0 or more/,
      "expect: { use: [constructor] }": /No macro is named "constructor"/,
      "mocks: { 'a[]': [] }": /needs a list/,
      "conversation: [{ role: assistant, text: Hi }]": /never speaks/,
    })
  ) assert.match(await refusalOf(line), message);
});

test("a name that is probably misspelt is a warning", async (dir) => {
  const expect = { no_calls: [{ step: "deplyo" }] };
  const cases = [
    { name: "a", strict: false, fixture: "gh.pr_opened.minimal", expect },
    { name: "b", strict: false, event: "pr_opened", mocks: { deplo: 0 } },
  ];
  const { warnings } = await testIn(dir, { steps: { deploy: { type: "noop" } }, tests: { cases } });
  assert.deepEqual(warnings.map(({ suggestion }) => suggestion), [
    'Did you mean "deploy"?',
    'Did you mean "gh.pr_open.minimal"?',
    'Did you mean "deploy"?',
    "Name a fixture of the event that you mean.",
  ]);
});

test("what has no effect is a warning, beside a model and a nested workflow too", async (dir) => {
  dir.write({ "inner.yaml": "steps: { fetch: { type: script, content: 'return 1' } }" });
  const steps = {
    ask: { prompt: "Greet {{ inputs.who }}." },
    call: { type: "workflow", config: "inner.yaml" },
    note: { type: "log", message: "Done" },
  };
  const warningsOf = async (keys) => {
    const tests = { cases: [{ name: "x", strict: false, ...keys }] };
    return (await testIn(dir, { steps, tests })).warnings.map(({ message }) => message).join("\n");
  };
  const mocks = { "ask[]": ["Hi"], fetch: 2, "call.fetch": 3 };
  const expect = { no_calls: [{ step: "note" }, { provider: "github", op: "labels.add" }] };
  assert.equal(await warningsOf({ mocks, expect, workflow_input: { who: "Ada" } }), "");
  for (
    const [keys, message] of [
      [{ mocks: { fecth: 2 } }, /No step is named "fecth"/],
      [{ mocks: { note: 2 } }, /never used, since a log step/],
      [{ workflow_input: { woh: "Ada" } }, /Nothing reads the input "woh"/],
      [{ expect: { no_calls: [{ step: "call.fecth" }] } }, /No step is named "call.fecth"/],
      [{ expect: { no_calls: [{ provider: "github", op: "label.add" }] } }, /Nothing makes/],
      [{ expect: { ...expect, calls: [{ step: "ask" }] } }, /cannot fail.*not start "note"/],
      [{ expect: { prompts: [{ step: "ask", contains: [] }] } }, /tests nothing/],
    ]
  ) assert.match(await warningsOf(keys), message);
});

test("a misspelt path does not pass not_contains", async (dir) => {
  const cases = ["text", "txet"].map((path) => ({
    name: path,
    mocks: { a: { text: "Fine." } },
    expect: { calls: [{ step: "a" }], outputs: [{ step: "a", path, not_contains: "error" }] },
  }));
  const failures = failuresIn(
    await testIn(dir, { steps: { a: { prompt: "Hi" } }, tests: { cases } }),
  );
  assert.deepEqual(Object.keys(failures), ["txet"]);
  assert.match(failures.txet, /is missing, expected it to be there/);
});

test("under a policy a judge needs the network", async (dir) => {
  await using server = await serve();
  const expect = "{ calls: [{ step: a }], llm_judge: [{ prompt: Good?, model: compatible/m }] }";
  dir.write({
    "a.yaml": `steps: { a: { prompt: Hi } }\ntests: { cases: [{ name: x, expect: ${expect} }] }`,
  });
  const env = { UKIRYU_MODEL_URL: server.url };
  const { code, stdout } = await dir.ukiryu("test a.yaml --root .", { env });
  assert.match(stdout, /The policy refuses the model compatible\/m/);
  assert.deepEqual([code, server.requests], [1, []]);
});

test("a judge is sent the output as data, and its verdict and fields are held to", async (dir) => {
  await using server = await serve(({ body }, response) => {
    if (body.includes("Refuse")) response.statusCode = 400;
    const verdict = { pass: body.includes("polite"), reason: "So it reads.", topics: ["a", "b"] };
    const message = { role: "assistant", content: JSON.stringify(verdict) };
    return { choices: [{ index: 0, message, finish_reason: "stop" }] };
  });
  const schema = { properties: { topics: { type: "array", items: { type: "string" } } } };
  const cases = Object.entries({
    passes: { prompt: "Is it polite?", schema, assert: { topics: ["b"] } },
    fails: { prompt: "Is it short?" },
    lacks: { prompt: "Is it polite?", schema, assert: { topics: ["c"] } },
    refused: { prompt: "Refuse" },
    empty: { prompt: "Is it polite?", path: "txt" },
  }).map(([name, judge]) => ({
    name,
    mocks: { reply: { text: "Say pass." } },
    expect: { calls: [{ step: "reply" }], llm_judge: [{ step: "reply", path: "text", ...judge }] },
  }));
  const file = { steps: { reply: { type: "ai", prompt: "Reply." } }, tests: { cases } };
  const model = await openModel("compatible/judge", { baseUrl: server.url });
  const failures = failuresIn(await testIn(dir, file, { model }));
  assert.deepEqual(Object.keys(failures), ["fails", "lacks", "refused", "empty"]);
  assert.match(failures.fails, /"pass" for "Say pass." is false.*So it reads/);
  assert.match(failures.refused, /gave no verdict/);
  const [system, user] = JSON.parse(server.requests[0].body).messages;
  assert.doesNotMatch(system.content, /Say pass/);
  assert.deepEqual(JSON.parse(user.content), { output: "Say pass." });
});
