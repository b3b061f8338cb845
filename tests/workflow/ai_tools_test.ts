// The tools that a step gives its model.
import { calling, listed, modelOf, provider, step } from "../chat/support.ts";
import { denoVariables, test } from "../mcp_client/support.ts";
import { assert, DENO, DENO_RUN, join, ROOT } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const asking = (keys, rest = {}) => ({ ...rest, steps: { ask: { prompt: "Go", ...keys } } });
const offered = (model) => model.requests[0].tools.map(({ name }) => name);
const answersIn = ({ messages }) => messages.filter(({ role }) => role === "tool");
const answers = (model) => answersIn(model.requests.at(-1));
const NOTE = {
  description: "Writes a note",
  inputSchema: { type: "object", properties: { text: { type: "string" } }, required: ["text"] },
  exec: "echo {{ args.text }} | tee -a trace.txt",
};
const GREET = `
id: greet
description: Greets someone
inputs:
  - { name: who, required: true, schema: { type: string } }
  - { name: word, schema: { type: string } }
steps:
  say: { type: log, message: "{{ inputs.who }}" }
outputs:
  - { name: line, value: "{{ inputs.word }} {{ inputs.who }}" }`;

test(
  "a model mends a call that was refused, and then answers by the schema",
  ["unix"],
  async () => {
    const text = "$(touch made); 'a'";
    await using mock = await provider([
      step(0, calling("note", { txt: "a" })),
      step(1, calling("note", { text })),
      step(2, { content: '{"done":true}' }),
    ]);
    const schema = { type: "object", required: ["done"] };
    for (const ai_model of ["anthropic/a", "compatible/b"]) {
      const file = asking({ ai_model, schema, ai_custom_tools: ["note"] }, {
        tools: { note: NOTE },
      });
      const run = await runYaml(file, { env: mock.env });
      assert.equal(run.step("ask").output.done, true);
      assert.deepEqual(run.trace, [text]);
      const { body } = mock.requests().at(-1);
      assert.deepEqual(body.tools.map((tool) => tool.function.description), ["Writes a note"]);
      const [refused, done] = answersIn(body).map(({ content }) => JSON.parse(content));
      assert.equal(refused.error_code, "invalid_parameters");
      assert.equal(done.stdout.trim(), text);
    }
  },
);

test("a real MCP server offers the methods that are allowed, and no other", async (dir) => {
  const everything = {
    command: DENO,
    args: [...DENO_RUN, join(ROOT, "tests/mcp_client/everything.ts"), "stdio"],
    env: denoVariables(dir),
    allowedMethods: ["echo", "get-s*", "get-tiny-image"],
    blockedMethods: ["get-structured-*"],
  };
  const calls = [["get-sum", { a: 2, b: 3 }], ["get-env", {}], ["get-tiny-image", {}]];
  const model = listed(calls, "Five");
  const file = asking({}, { ai_mcp_servers: { everything } });
  await runYaml(file, { model, cwd: dir.path });
  assert.deepEqual(offered(model).sort(), ["echo", "get-sum", "get-tiny-image"]);
  const [sum, blocked, picture] = answers(model);
  assert.match(sum.content, /is 5/);
  assert.match(blocked.content, /There is no tool "get-env"/);
  assert.equal(picture.media[0].type, "image/png");
});

test("the policy holds for a model's calls, and for starting a server", ["unix"], async (dir) => {
  const options = { cwd: dir.path, policy: { roots: [dir.path] } };
  const model = listed([["note", { text: "a" }]], "I may not");
  const file = asking({ ai_custom_tools: ["note"] }, { tools: { note: NOTE } });
  const run = await runYaml(file, { ...options, model });
  assert.deepEqual([run.status, run.trace], ["succeeded", []]);
  assert.match(answers(model)[0].content, /policy_refused/);

  const mcpServers = { own: { command: dir.program("server", "touch started") } };
  const refused = await runYaml(asking({ ai: { mcpServers } }), { ...options, model });
  assert.equal(refused.step("ask").error.code, "policy_refused");
  assert.ok(!dir.has("started"));
});

test("with no policy, a tool of the catalog still stays in the folder", ["cat"], async (dir) => {
  dir.write({ "inside/a.txt": "Public", "b.txt": "Private" });
  const model = modelOf(({ tools: [{ name, inputSchema }] }, index) => {
    const [list] = Object.entries(inputSchema.properties).find(([, { type }]) => type === "array");
    return index > 0 ? "Read" : ["a.txt", "../b.txt"].map((path) => [name, { [list]: [path] }]);
  });
  await runYaml(asking({ ai_custom_tools: ["cat"] }), { model, cwd: dir.at("inside") });
  const [inside, outside] = answers(model).map(({ content }) => JSON.parse(content));
  assert.equal(inside.stdout, "Public");
  assert.deepEqual([outside.error_code, outside.stdout], ["policy_refused", ""]);
});

test("a workflow is a tool, whose preset inputs the model neither sees nor changes", async () => {
  const model = listed([["greet", {}], ["greet", { who: "{{ Ann }}", word: "Bye" }]], "Done");
  const ai_custom_tools = [{ workflow: "greet", args: { word: "{{ 'Hello' }}" } }];
  const file = asking({ ai_custom_tools }, { imports: ["./greet.yaml"] });
  await runYaml(file, { model, files: { "greet.yaml": GREET } });
  const [{ description, inputSchema }] = model.requests[0].tools;
  assert.deepEqual([description, Object.keys(inputSchema.properties)], ["Greets someone", ["who"]]);
  const [refused, greeted] = answers(model);
  assert.ok(refused.isError);
  assert.match(refused.content, /"who"/);
  assert.equal(JSON.parse(greeted.content).data.line, "Hello {{ Ann }}");
});

test("skills bring workflows, toolkits and bundles, and an unknown tool is a warning", async () => {
  await using api = await serve(() => ({ name: "Ann" }));
  const operation = (operationId) => ({ operationId, responses: { 200: { description: "OK" } } });
  const spec = {
    openapi: "3.0.0",
    servers: [{ url: api.url }],
    paths: { "/me": { get: operation("get_me"), delete: operation("drop_me") } },
  };
  const inline = { type: "workflow", steps: { one: { type: "script", content: "return 41 + 1" } } };
  const files = {
    "greet.yaml": GREET,
    "kit.yaml": JSON.stringify({ tools: { users: { type: "api", spec }, answer: inline } }),
  };
  const skills = {
    welcome: { workflow: "greet", inputs: { word: "{{ 'as text' }}" } },
    kit: { toolkit: "kit.yaml", blockedMethods: ["drop_*"] },
    note: { workflow: "note" },
    progress: { tool: "task_progress" },
  };
  const model = listed([["welcome", { who: "Bo" }], ["get_me", {}], ["answer", {}]], "Done");
  const keys = { ai_mcp_servers_js: "return inputs.skills" };
  const file = asking(keys, { imports: ["./greet.yaml"], tools: { note: NOTE } });
  const run = await runYaml(file, { model, files, inputs: { skills } });
  assert.equal(run.error, undefined);
  assert.deepEqual(offered(model).sort(), ["answer", "get_me", "note", "welcome"]);
  const data = answers(model).map(({ content }) => JSON.parse(content).data);
  assert.deepEqual(data, [{ line: "{{ 'as text' }} Bo" }, { name: "Ann" }, 42]);
  assert.match(run.events.find(({ level }) => level === "warn").text, /"task_progress"/);
});

test("allowedTools and disableTools narrow what is offered", async () => {
  const tools = { read_a: NOTE, read_b: NOTE, write: NOTE };
  const cases = [
    [{ ai_custom_tools_js: "['write', 'read_a']" }, ["read_a", "read_b", "write"]],
    [{ ai: { allowedTools: ["*_b"] } }, ["read_b"]],
    [{ ai: { allowedTools: ["mcp__own__*_a"] } }, ["read_a"]],
    [{ ai: { allowedTools: ["!read_a"] } }, ["read_b"]],
    [{ ai_allowed_tools_js: "return ['*', '!read_b']" }, ["read_a"]],
    [{ ai: { allowedTools: [] } }, []],
    [{ ai: { disableTools: true } }, []],
  ];
  for (const [keys, expected] of cases) {
    const model = listed("Done");
    const ai_mcp_servers = { own: { tools: ["read_a", "read_b"] } };
    await runYaml(asking({ ai_mcp_servers, ...keys }, { tools }), { model });
    assert.deepEqual(offered(model), expected);
  }
});

test("a model that only calls tools is stopped at max_iterations", ["unix"], async () => {
  const model = modelOf(() => [["note", { text: "again" }]]);
  const keys = { ai_custom_tools: ["note"], ai: { max_iterations: "{{ inputs.most }}" } };
  const run = await runYaml(asking(keys, { tools: { note: NOTE } }), {
    model,
    inputs: { most: 2 },
  });
  assert.deepEqual([run.step("ask").error.code, run.trace.length], ["call_limit", 2]);
});

test("ai.timeout also ends a workflow that the model has called", ["unix"], async () => {
  const slow = { type: "workflow", steps: { wait: { type: "command", exec: "sleep 300" } } };
  const keys = { ai_custom_tools: ["slow"], ai: { timeout: 100 } };
  const run = await runYaml(asking(keys, { tools: { slow } }), { model: listed([["slow", {}]]) });
  assert.equal(run.step("ask").error.code, "timeout");
  assert.match(run.step("ask").error.message, /had no answer/);
});
