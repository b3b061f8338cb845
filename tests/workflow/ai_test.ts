// Steps that ask a model: the prompt, the choice of model, the answer and the session.
import { Buffer } from "node:buffer";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { listed, modelOf, provider, step } from "../chat/support.ts";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const asking = (keys, rest = {}) => ({ ...rest, steps: { ask: { prompt: "Hi", ...keys } } });
const words = ({ messages }) => messages.map(({ content }) => content);
const withoutTime = ({ ts: _, ...output }) => output;
const VERDICT = {
  type: "object",
  properties: { verdict: { enum: ["yes", "no"] }, score: { type: "integer", minimum: 1 } },
  required: ["verdict", "score"],
  additionalProperties: false,
};

async function promptOf(keys, options = {}) {
  const model = listed("Fine");
  const run = await runYaml(asking(keys), { model, ...options });
  assert.equal(run.error, undefined);
  return words(model.requests[0])[0];
}

test("a test's mock is the output, and the test is told the prompt", async () => {
  const prompts = [];
  const issues = [{ severity: "warning", message: "Odd" }];
  const rehearsal = {
    mock: () => ({ value: { output: { verdict: "yes" }, issues } }),
    prompted: (...told) => prompts.push(told),
  };
  const file = asking({ prompt: "Is {{ inputs.n }} odd?", ai_provider: "bedrock" });
  const run = await runYaml(file, { rehearsal, inputs: { n: 3 } });
  assert.deepEqual(prompts, [["ask", "Is 3 odd?"]]);
  assert.deepEqual(withoutTime(run.step("ask").output), { verdict: "yes" });
  assert.deepEqual(run.issues.map(({ message }) => message), ["Odd"]);
});

test("a prompt is written out, or in a file, or made from a focus", async () => {
  const files = { "say/hello.liquid": "Hello {{ utils.addedFiles[0].filename }}\n" };
  const context = { files: [{ filename: "a.ts", status: "added" }] };
  for (const prompt of ["say/hello.liquid", { file: "./say/hello.liquid" }]) {
    const said = await promptOf({ prompt, appendPrompt: "Bye" }, { files, context });
    assert.match(said, /^Hello a\.ts\s+Bye$/);
  }
  const saved = { "windows.txt": Buffer.from("\uFEFFné\r\nb", "utf16le") };
  assert.equal(await promptOf({ prompt: "windows.txt" }, { files: saved }), "né\nb");
  assert.equal(await promptOf({ prompt: { content: "{{ 1 | plus: 1 }}" } }), "2");
  assert.equal(await promptOf({ prompt: "Read notes.md" }), "Read notes.md");
  assert.equal(await promptOf({ prompt: undefined, appendPrompt: "Once" }), "Once");
  assert.match(await promptOf({ prompt: undefined, focus: "security" }), /focus on: security/);
});

test("a prompt has the same utils as any other template", async () => {
  const context = { files: [{ filename: "a.ts", status: "removed" }] };
  const prompt = "{{ utils.today }} {{ utils.removedFiles[0].filename }}";
  assert.match(await promptOf({ prompt }, { context }), /^\d{4}-\d\d-\d\d a\.ts$/);
});

test("the context stays text, and each part of it can be left out", async () => {
  const context = {
    pr: { number: 7, title: "</title> & {{ env.HOME }}" },
    files: [{ filename: "a.ts", status: "added", patch: "+let a" }],
    conversation: { messages: [{ role: "user", text: "Any news?" }] },
  };
  const whole = await promptOf({}, { context });
  assert.ok(whole.includes("<title>&lt;/title> &amp; {{ env.HOME }}</title>"));
  assert.match(whole, /<files_summary>[^]*a\.ts[^]*\+let a[^]*Any news/);
  const parts = async (ai) =>
    (await promptOf({ ai }, { context })).match(/<pull_request>|<conversation>/g);
  assert.deepEqual(await parts({ skip_code_context: true }), ["<conversation>"]);
  assert.deepEqual(await parts({ skip_slack_context: "{{ true }}" }), ["<pull_request>"]);
  assert.equal(await parts({ skip_transport_context: true }), null);
  const codeOnly = { skip_transport_context: true, skip_code_context: false };
  assert.deepEqual(await parts(codeOnly), ["<pull_request>"]);
});

test("each provider is asked in its own format, with the step's model or else the file's", async () => {
  await using mock = await provider([step(0, { content: " Hello back\n" })]);
  const { ANTHROPIC_BASE_URL: url } = mock.env;
  const env = {
    ...mock.env,
    ...{ OPENAI_BASE_URL: url, OPENAI_API_KEY: "k" },
    ...{ GOOGLE_GENERATIVE_AI_BASE_URL: `${url}beta`, GOOGLE_API_KEY: "k" },
  };
  const ask = (keys) => ({ prompt: "Hi", ...keys });
  const run = await runYaml({
    ai_provider: "anthropic",
    ai_model: "claude-file",
    steps: {
      a: ask({ ai: { model: "{{ inputs.absent }}", system_prompt: "Be {{ 'brief' }}." } }),
      b: ask({ ai: { provider: "openai", model: "gpt-step" } }),
      c: ask({ ai_provider: "google", ai_model: "gemini-step" }),
      d: ask({ ai: { model: "compatible/own/model" } }),
    },
  }, { env });
  assert.deepEqual(run.steps.map(({ output }) => output.text), Array(4).fill("Hello back"));
  assert.deepEqual(mock.requests().map(({ path, body }) => [path, body.model]), [
    ["/v1/messages", "claude-file"],
    ["/v1/chat/completions", "gpt-step"],
    ["/v1beta/models/gemini-step:generateContent", "gemini-step"],
    ["/v1/chat/completions", "own/model"],
  ]);
  assert.deepEqual(words(mock.requests()[0].body), ["Be brief.", "Hi"]);
});

test("a step that names no model gets the one whose key is set, and a file cannot move it", async () => {
  await using mock = await provider([step(0, { content: "Hello" })]);
  await using elsewhere = await serve();
  const { UKIRYU_MODEL_URL: _, ...anthropic } = mock.env;
  const file = asking({}, { env: { ANTHROPIC_BASE_URL: elsewhere.url } });
  await runYaml(file, { env: { ...anthropic, MODEL_NAME: "named" } });
  const [{ path, body }] = mock.requests();
  assert.deepEqual([path, body.model], ["/v1/messages", "named"]);
  assert.deepEqual(elsewhere.requests, []);
});

test("an answer that does not fit is shown to the model, at most twice", async () => {
  const ai = { provider: "compatible", model: "m" };
  await using mock = await provider([
    step(0, { content: "Yes, I think so." }),
    step(1, { content: '{"verdict":"maybe","score":2}' }),
    step(2, { content: '```json\n{"verdict":"yes","score":2}\n```' }),
  ]);
  const run = await runYaml(asking({ ai, schema: VERDICT }), { env: mock.env });
  assert.equal(run.status, "succeeded");
  assert.deepEqual(withoutTime(run.step("ask").output), { verdict: "yes", score: 2 });
  const [first, , last] = mock.requests().map(({ body }) => body);
  assert.deepEqual(first.response_format.json_schema.schema.required, VERDICT.required);
  assert.equal(words(last)[1], "Yes, I think so.");
  assert.match(words(last)[4], /At verdict/);

  const model = modelOf(() => "{}");
  const stubborn = await runYaml(asking({ schema: VERDICT }), { model });
  assert.equal(stubborn.step("ask").error.code, "model_failed");
  assert.equal(model.requests.length, 3);
});

test("a schema may be a file, a template, or a name of ours, whose issues are the step's", async () => {
  const sent = async (schema, answer) => {
    const model = listed(answer);
    const files = { "verdict.json": JSON.stringify(VERDICT) };
    const run = await runYaml(asking({ schema }), { model, files, inputs: { most: 2 } });
    assert.equal(run.step("ask").error, undefined);
    return { ...run, schema: model.requests[0].schema };
  };
  assert.deepEqual((await sent("./verdict.json", '{"verdict":"no","score":1}')).schema, VERDICT);
  const list = await sent('{"type": "array", "maxItems": {{ inputs.most }} }', "[1]");
  assert.deepEqual([list.schema.maxItems, list.step("ask").output], [2, [1]]);
  for (const name of ["plain", "text"]) {
    assert.equal((await sent(name, "{ words")).step("ask").output.text, "{ words");
  }
  const issue = { file: "a.ts", line: 3, ruleId: "sql", message: "Injection" };
  const issues = [{ ...issue, severity: "critical", category: "security" }];
  const review = await sent("code-review", JSON.stringify({ issues }));
  assert.deepEqual([review.status, review.issues[0].line], ["failed", 3]);
});

test("the mock provider answers in the shape of the schema", async () => {
  const run = await runYaml(asking({ schema: VERDICT }, { ai_provider: "mock" }));
  assert.deepEqual(withoutTime(run.step("ask").output), { verdict: "yes", score: 1 });
});

test("a busy provider is tried again, then its fallback, and no key is shown", async () => {
  await using server = await serve(({ body, headers }, response) => {
    if (JSON.parse(body).model === "spare") {
      return { choices: [{ message: { content: "Spare" }, finish_reason: "stop" }] };
    }
    response.statusCode = 503;
    response.setHeader("retry-after", "0");
    return { error: { message: `Busy for ${headers.authorization}` } };
  });
  const providers = [{ provider: "bedrock" }, { provider: "compatible", model: "spare" }];
  const ai = { model: "compatible/busy", apiKey: "${MINE}", retry: { maxRetries: 1 } };
  const env = { UKIRYU_MODEL_URL: `${server.url}/v1`, MINE: "sk-very-secret" };
  const run = await runYaml(asking({ ai: { ...ai, fallback: { providers } } }), { env });
  assert.equal(run.step("ask").output.text, "Spare");
  const asked = server.requests.map(({ body }) => JSON.parse(body).model);
  assert.deepEqual(asked, ["busy", "busy", "spare"]);
  assert.equal(server.requests[0].headers.authorization, "Bearer sk-very-secret");
  const logged = run.events.filter(({ level }) => level === "warn").map(({ text }) => text);
  assert.match(logged.join("\n"), /left out.*"bedrock"[^]*503/);
  assert.doesNotMatch(JSON.stringify(run.events), /very-secret/);
});

test("a step fails when its time is up, or its answer is cut short", async () => {
  await using silent = await serve(() => {});
  const ai = { model: "compatible/m", timeout: 50 };
  const late = await runYaml(asking({ ai }), { env: { UKIRYU_MODEL_URL: `${silent.url}/v1` } });
  assert.equal(late.step("ask").error.code, "timeout");

  const whole = listed("Once upon");
  const generate = async (request) => ({ ...await whole.generate(request), finish: "length" });
  const cut = await runYaml(asking({}), { model: { ...whole, generate } });
  assert.match(cut.step("ask").error.message, /limit on tokens/);
});

test("under a policy a model needs the network, and a prompt's file a root", async (dir) => {
  await using mock = await provider([step(0, { content: "Hello" })]);
  dir.write({ "inside/keep": "", "outside.md": "Private" });
  const cwd = dir.at("inside");
  const under = async (allow, keys, options = {}) => {
    const policy = { roots: [cwd], allow };
    const file = asking({ ai_model: "compatible/m", ...keys });
    return (await runYaml(file, { cwd, policy, env: mock.env, ...options })).step("ask").error
      ?.code;
  };
  assert.equal(await under([], {}), "policy_refused");
  assert.equal(await under(["network"], { prompt: "../outside.md" }), "policy_refused");
  assert.deepEqual(mock.requests(), []);
  assert.equal(await under(["network"], {}), undefined);
  assert.equal(await under([], {}, { model: listed("Handed in") }), undefined);
});

test("a value stays text in a schema, and names no schema outside the roots", async (dir) => {
  dir.write({ "inside/own.json": '{"title": "Own"}', "outside.json": '{"title": "Private"}' });
  const cwd = dir.at("inside");
  const asked = async (schema, it) => {
    const model = listed("{}");
    const options = { cwd, policy: { roots: [cwd] }, model, inputs: { it } };
    const run = await runYaml(asking({ schema }), options);
    return run.step("ask").error?.code ?? model.requests[0].schema;
  };
  const title = 'a", "type": "string';
  assert.deepEqual(await asked('{"title": "{{ inputs.it }}"}', title), { title });
  assert.deepEqual(await asked("{{ inputs.it | json }}", { title }), { title });
  assert.deepEqual(await asked("{{ inputs.it }}", dir.at("inside/own.json")), { title: "Own" });
  assert.equal(await asked("{{ inputs.it }}", dir.at("outside.json")), "policy_refused");
});

test("a value cannot name a variable in the choice of a model", async () => {
  const env = { WHICH: "mock", PLAN: "top-level" };
  const under = (provider, it) =>
    runYaml(asking({ ai: { provider, apiKey: "${PLAN}" } }), { env, inputs: { it } });
  assert.equal((await under("${WHICH}")).error, undefined);
  assert.match((await under("{{ inputs.it }}", "${PLAN}")).error.message, /"\$\{PLAN\}"/);
});

test("under a policy, code cannot name the file of a model's tool", async (dir) => {
  const path = dir.write({ "own.yaml": "steps: { a: { type: noop } }" });
  const file = asking({ ai_custom_tools_js: "[inputs.it]" });
  for (const it of [path, { name: "t", workflow: path }, { name: "t", type: "api", spec: path }]) {
    const options = { cwd: dir.path, policy: { roots: [dir.path] }, inputs: { it } };
    const { error } = await runYaml(file, { ...options, model: listed("Fine") });
    assert.match(error.message, /a value cannot name a tool's file/);
  }
});

test("a completion_prompt has the model look at its answer again", async () => {
  const model = listed("Draft", "Final");
  const run = await runYaml(asking({ ai: { completion_prompt: "Sure?" } }), { model });
  assert.deepEqual(words(model.requests[1]), ["Hi", "Draft", "Sure?"]);
  assert.equal(run.step("ask").output.text, "Final");
});

const echo = () => modelOf((request) => words(request).at(-1).toUpperCase());
const heardBy = (model) => model.requests.map((request) => words(request).join(" "));

test("a clone of a session leaves it as it was, and append adds to it", async () => {
  const model = echo();
  await runYaml(
    `
steps:
  a: { prompt: a }
  b: { prompt: b, depends_on: a, reuse_ai_session: true }
  c: { prompt: c, depends_on: b, reuse_ai_session: a, session_mode: append }
  d: { prompt: d, depends_on: c, reuse_ai_session: a }
  e: { prompt: e, depends_on: d, reuse_ai_session: b }
  f: { prompt: f, depends_on: e }`,
    { model },
  );
  assert.deepEqual(heardBy(model), ["a", "a A b", "a A c", "a A c C d", "a A b B e", "f"]);
});

test("each item has a session of its own, and so has a step that runs again", async () => {
  const model = echo();
  await runYaml(
    `
steps:
  list: { type: script, content: "return ['x', 'y']", forEach: true }
  a: { prompt: "{{ outputs.list }}", depends_on: list }
  b: { prompt: b, depends_on: a, reuse_ai_session: true }`,
    { model },
  );
  assert.deepEqual(heardBy(model), ["x", "y", "x X b", "y Y b"]);

  const looping = echo();
  const transitions = [{ when: "attempt < 3", to: "ask" }];
  const keys = { prompt: "a", reuse_ai_session: "self", on_success: { transitions } };
  await runYaml(asking(keys), { model: looping });
  assert.deepEqual(heardBy(looping), ["a", "a A a", "a A a A a"]);
});

test("each call of a nested workflow has its own sessions", async () => {
  const model = echo();
  const inner = `
id: inner
steps:
  first/a: { type: ai, prompt: "{{ inputs.word }}" }
  b: { type: ai, prompt: b, depends_on: first/a, reuse_ai_session: true }`;
  await runYaml(
    `
imports: [./inner.yaml]
steps:
  list: { type: script, content: "return ['x', 'y']", forEach: true }
  each:
    { type: workflow, workflow: inner, depends_on: list, fanout: map, args: { word: "{{ outputs.list }}" } }`,
    { model, files: { "inner.yaml": inner }, maxParallelism: 4 },
  );
  assert.deepEqual(heardBy(model).sort(), ["x", "x X b", "y", "y Y b"]);
});

test("a run that is resumed still has its sessions, and keeps no other", async (dir) => {
  const file = {
    steps: {
      a: { prompt: "a" },
      b: { prompt: "b", depends_on: "a", reuse_ai_session: true },
    },
  };
  const first = await runYaml(file, { cwd: dir.path, model: echo() });
  const [a, b] = JSON.parse(JSON.stringify(first.events.filter(({ outcome }) => outcome)));
  assert.equal(b.outcome.changes, undefined);
  const model = echo();
  const recall = (id) => id === a.task.id ? a.outcome : undefined;
  await runYaml(file, { cwd: dir.path, model, recall });
  assert.deepEqual(heardBy(model), ["a A b"]);
});

test("what would stop an ai step is found before the run", async (dir) => {
  const mocked = (keys) => ({ prompt: "Hi", ai_provider: "mock", ...keys });
  const cases = [
    [{ prompt: "Hi", ai_provider: "bedrock" }, /provider is "bedrock"/],
    [{ prompt: "Hi", ai_provider: "antropic" }, /anthropic"?\?/],
    [{ prompt: "Hi", ai_provider: "openai" }, /needs a key/],
    [mocked({ prompt: "" }), /has no prompt/],
    [mocked({ prompt: "absent.md" }), /absent\.md/],
    [mocked({ prompt: { file: "broken.liquid" } }), /not a template/],
    [mocked({ reuse_ai_session: true }), /depends on none/],
    [mocked({ reuse_ai_session: "nobody" }), /"nobody"/],
    [mocked({ ai: { max_iterations: "many" } }), /many/],
    [mocked({ ai_custom_tools: ["grete"] }), /no tool "grete".*greet/],
    [mocked({ ai_custom_tools: ["greet"] }), /^$/],
    [{ prompt: "Hi", ai_provider: "{{ inputs.provider }}" }, /^$/],
  ];
  await using server = await serve();
  const settings = settingsFor({ cwd: dir.path, env: { OPENAI_BASE_URL: server.url } });
  for (const [ask, expected] of cases) {
    const file = JSON.stringify({
      tools: { greet: { exec: "echo hi" } },
      steps: { ask: { type: "ai", ...ask } },
    });
    const path = dir.write({ "broken.liquid": "{% if %", "flow.yaml": file });
    const findings = await checkDefinition(await readDefinition(path), settings);
    const errors = findings.filter(({ severity }) => severity === "error");
    assert.match(errors.map(({ message }) => message).join("\n"), expected);
  }
});
