import process from "node:process";
import { assert, failure, isAlive, SLEEPER, sleeperIn, test, until } from "../support.ts";
import { failuresIn, testIn } from "../support/suites.ts";

const LENIENT = { strict: false };
const says = (word) => ({ exec: `echo ${word} >> trace` });
const traceIn = (dir) => dir.read("trace").trim().split("\n").join(" ");
const equal = (step, path, equals, rest = {}) => ({ step, path, equals, ...rest });

test("hooks run in order, and those that clean up always run", ["unix"], async (dir) => {
  const hooks = Object.fromEntries(
    ["before_all", "after_all", "before_each", "after_each"].map((name) => [name, says(name)]),
  );
  const cases = [
    { name: "a", hooks: { before: says("'{{before}}'"), after: says("after") } },
    { name: "b", skip: true },
    { name: "c", hooks: { before: { exec: "sleep 60", timeout: 50 }, after: says("after") } },
  ];
  const steps = { step: { type: "command", ...says("step") } };
  const report = await testIn(dir, { steps, tests: { defaults: LENIENT, hooks, cases } });
  assert.equal(
    traceIn(dir),
    "before_all before_each {{before}} step after after_each before_each after after_each after_all",
  );
  assert.deepEqual(report.cases.map(({ status }) => status), ["passed", "skipped", "failed"]);
  assert.match(failuresIn(report).c, /hook before failed.*timed out/);
});

test(
  "a failed before_all fails every case, and a failed after_all is told",
  ["unix"],
  async (dir) => {
    const hooks = {
      before_all: { exec: "echo no seed >&2; exit 1" },
      after_all: { exec: "exit 2" },
    };
    const steps = { step: { type: "command", ...says("step") } };
    const failures = failuresIn(
      await testIn(dir, { steps, tests: { hooks, cases: [{ name: "a" }] } }),
    );
    assert.deepEqual([Object.keys(failures), dir.has("trace")], [["a", "after_all"], false]);
    assert.match(failures.a, /no seed/);
  },
);

test("a hook can leave a server running for the cases", ["unix", "ps"], async (dir) => {
  const hooks = {
    before_all: { exec: "sleep 60 >/dev/null 2>&1 & echo $! > pid" },
    after_all: { exec: "kill $(cat pid)" },
  };
  const steps = { ping: { type: "command", exec: "ps -o stat= -p $(cat pid) | grep -c '^[^Z]'" } };
  const cases = [{ name: "a", ...LENIENT, expect: { outputs: [{ step: "ping", equals: 1 }] } }];
  assert.deepEqual(failuresIn(await testIn(dir, { steps, tests: { hooks, cases } })), {});
});

test("an interruption ends the step, and still cleans up", ["unix", "ps"], async (dir) => {
  const hooks = { after_each: says("after_each"), after_all: says("after_all") };
  const steps = { slow: { type: "command", exec: SLEEPER } };
  const stop = new AbortController();
  const file = { steps, tests: { hooks, cases: [{ name: "a" }, { name: "b" }] } };
  const ended = failure(testIn(dir, file, { signal: stop.signal }));
  const pid = await sleeperIn(dir);
  stop.abort();
  assert.equal((await ended).code, "aborted");
  assert.equal(traceIn(dir), "after_each after_all");
  await until(() => !isAlive(pid));
});

test("cases that run at once each have their own variables", ["unix"], async (dir) => {
  const steps = { say: { type: "command", exec: 'echo "$SUITE_WORD {{ env.SUITE_WORD }}"' } };
  const cases = ["a", 2, true].map((word) => ({
    name: word,
    env: { SUITE_WORD: word },
    expect: { calls: [{ step: "say" }], outputs: [{ step: "say", equals: `${word} ${word}` }] },
  }));
  assert.deepEqual(failuresIn(await testIn(dir, { steps, tests: { cases } }, { jobs: 3 })), {});
  assert.equal(process.env.SUITE_WORD, undefined);
});

test("a fixture chooses the event, and can be changed or made anew", async (dir) => {
  const message = "{{ event.name }}|{{ pr.number }}|{{ pr.title }}|{{ pr.head }}|" +
    "{{ files[0].filename }}|{{ event.comment.body }}|{{ slack.event.text }}";
  const fixtures = [
    { name: "mine", builtin: "gh.pr_sync.minimal", git: { branch: "fix" }, files: [{ path: "a" }] },
  ];
  const overrides = { "pr.title": "T", "webhook.payload.pull_request.number": 42 };
  const cases = Object.entries({
    "pr_opened|42|T|feature/test|src/search.ts||": {
      fixture: { builtin: "gh.pr_open.minimal", overrides },
    },
    "pr_opened|1|feat: add user search|feature/test|src/search.ts||": {
      fixture: "gh.pr_open.minimal",
    },
    "pr_updated|1|feat: add user search (update)|fix|a||": { fixture: "mine" },
    "issue_comment|1||feature/test||/visor help|": { fixture: "gh.issue_comment.visor_help" },
    "slack_message|1||feature/test|||Hi": { event: "slack_message", slack_message: { text: "Hi" } },
    "manual|1||feature/test|||": {},
  }).map(([name, rest]) => ({
    name,
    ...rest,
    expect: { workflow_output: [{ path: "seen", equals: name }] },
  }));
  const file = { outputs: [{ name: "seen", value: message }], steps: { a: { type: "noop" } } };
  const report = await testIn(dir, { ...file, tests: { defaults: LENIENT, fixtures, cases } });
  assert.deepEqual(failuresIn(report), {});
});

test("a nested step takes its caller's mock before the common one", async (dir) => {
  dir.write({ "inner.yaml": "id: inner\nsteps: { ask: { type: ai, prompt: Ask. } }" });
  const call = { type: "workflow", workflow: "inner" };
  const mocks = { "one.ask": { n: 1 }, ask: { n: 0 }, "ask[]": [{ n: 2 }, { n: 3 }] };
  const outputs = ["one", "two", "three", "four"]
    .map((name, index) => equal(`${name}.ask`, "n", [1, 2, 3, 3][index]));
  const report = await testIn(dir, {
    imports: ["./inner.yaml"],
    max_parallelism: 1,
    steps: { one: call, two: call, three: call, four: call },
    tests: { cases: [{ name: "a", ...LENIENT, mocks, expect: { outputs } }] },
  });
  assert.deepEqual(failuresIn(report), {});
});

test("a model with no mock gives a sample of its schema, and a person answers once", async (dir) => {
  const schema = { type: "object", required: ["kind"], properties: { kind: { enum: ["x"] } } };
  const steps = {
    ask: { type: "human-input", prompt: "What?" },
    sort: { type: "ai", prompt: "Sort.", schema, depends_on: "ask", on_success: { goto: "ask" } },
  };
  const calls = [{ step: "ask", exactly: 1 }, { step: "sort", exactly: 1 }];
  const expect = { calls, outputs: [equal("sort", "kind", "x")] };
  const cases = [{ name: "a", mocks: { ask: "Hello" }, expect }];
  assert.deepEqual(failuresIn(await testIn(dir, { steps, tests: { cases } })), {});
});

test("a flow's stages inherit from their case, and are each checked alone", async (dir) => {
  const steps = {
    count: { type: "memory", operation: "increment", key: "n", tags: ["x"] },
    say: { type: "ai", prompt: "Say {{ inputs.word }}." },
  };
  const stage = (name, text, rest) => ({
    name,
    ...rest,
    expect: { outputs: [equal("say", "text", text), { step: "count", equals: 1 }] },
  });
  const flow = [
    stage("Open", "usual"),
    stage("reply", "own", { mocks: { say: { text: "own" } } }),
    stage("close", "usual", { exclude_tags: "y, x" }),
  ];
  const cases = [{
    name: "Life",
    ...LENIENT,
    tags: "x",
    mocks: { "say[]": [{ text: "usual" }] },
    flow,
  }];
  const run = async (only) => (await testIn(dir, { steps, tests: { cases } }, { only })).cases[0];
  assert.deepEqual((await run()).failures.map(({ stage }) => stage), ["close"]);
  for (const only of ["life#open", "if#1"]) {
    assert.deepEqual((await run(only)).stages.map(({ name }) => name), ["Open"]);
  }
  assert.match((await failure(run("Life#clsoe"))).message, /Did you mean "Life#close"/);
});

test("a conversation grows by each message and reply, and can look back at a turn", async (dir) => {
  const prompt = "{% for m in conversation.messages %}{{ m.role }}={{ m.text }};{% endfor %}" +
    "{{ conversation.current.user }}.";
  const turn = (text, reply, rest) => ({
    role: "user",
    text,
    mocks: { chat: { text: reply } },
    ...rest,
  });
  const conversation = [
    turn("a", "A"),
    turn("b", "B"),
    { role: "assistant", text: "b!" },
    turn("c", "C", {
      user: "ann",
      expect: {
        prompts: [{ step: "chat", contains: "user=a;assistant=A;user=b;assistant=b!;user=c;ann." }],
        outputs: [
          equal("chat", "text", "A", { turn: 1 }),
          equal("chat", "text", "B", { index: 1 }),
          equal("chat", "text", "C", { turn: "current" }),
          equal("chat", "text", "C", { turn: 4 }),
        ],
      },
    }),
  ];
  const steps = { chat: { type: "ai", prompt, on_success: { goto: "chat" } } };
  const file = { steps, tests: { cases: [{ name: "talk", ...LENIENT, conversation }] } };
  const report = await testIn(dir, file, { only: "talk#3" });
  assert.deepEqual(failuresIn(report), { talk: "Turn 4 has not been run." });
});

test("a wrong input fails the case, unless it expects that", async (dir) => {
  const inputs = [{ name: "size", schema: { type: "number" } }];
  const cases = [
    { name: "plain", workflow_input: { size: "big" } },
    { name: "foreseen", expect: { fail: { message_contains: "size" } } },
    { name: "never run" },
  ];
  const file = { inputs, steps: { a: { type: "noop" } }, tests: { cases } };
  assert.deepEqual(Object.keys(failuresIn(await testIn(dir, file))), ["plain", "never run"]);
  assert.equal((await testIn(dir, file, { bail: true })).cases.length, 1);
});

test("a secret is in no failure and no suggested mock", ["unix"], async (dir) => {
  const steps = { a: { type: "script", content: "return env.API_TOKEN.repeat(400)" } };
  const expect = { outputs: [{ step: "a", equals: 1 }] };
  const cases = [{ name: "a", env: { API_TOKEN: "hunter2hunter2!" }, expect }];
  const report = await testIn(dir, { steps, tests: { cases } }, { noMocks: true });
  assert.match(failuresIn(report).a, /\*\*\*.*more characters.*expected 1/);
  assert.doesNotMatch(JSON.stringify(report), /hunt/);
});

test("no mock is suggested for a step whose work failed", ["unix"], async (dir) => {
  const steps = {
    broken: { type: "command", exec: "exit 3" },
    judged: { type: "script", content: "return [2]", fail_if: "output[0] > 1" },
  };
  const { cases } = await testIn(dir, { steps, tests: { cases: [{ name: "a" }] } }, {
    noMocks: true,
  });
  assert.deepEqual(cases[0].stages[0].suggestedMocks, { judged: [2] });
});

test("a policy holds for hooks as it does for steps", ["unix"], async (dir) => {
  const tests = { hooks: { before_all: says("hook") }, cases: [{ name: "a" }] };
  const policy = { roots: [dir.path], readOnly: true };
  const report = await testIn(dir, { steps: { a: { type: "noop" } }, tests }, { policy });
  assert.deepEqual([report.success, dir.has("trace")], [false, false]);
});
