import { serving } from "../agents/support.ts";
import { modelOf } from "../chat/support.ts";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const TOKEN = "a-token-of-some-length";
const echo = () => modelOf(({ system, messages }) => `${system}: ${messages.at(-1).content}`);

async function runStep(keys, settings = {}) {
  const steps = { a: { type: "a2a", message: "On {{ pr.title }}", ...keys } };
  const context = { pr: { title: "rain", number: 3 } };
  const result = await runYaml({ steps }, { context, env: { KEY: TOKEN }, ...settings });
  return { ...result, ...result.step("a") };
}

test("our own server is asked by its address or by a card, with a token", async () => {
  await using server = await serving(echo(), undefined, { token: TOKEN });
  const auth = { scheme: "bearer", token_env: "KEY" };
  const { output } = await runStep({ agent_url: server.url, auth, data: { n: "{{ pr.number }}" } });
  assert.match(output.text, /^front: On rain\s*\{"n":3\}$/);
  assert.equal(output.state, "completed");
  const agent_card = `${server.url}agents/back/.well-known/agent-card.json`;
  const transform_js = "output.text";
  assert.equal((await runStep({ agent_card, auth, transform_js })).output, "back: On rain");
  assert.equal(
    (await runStep({ agent_url: `${server.url}a2a`, auth, transform_js })).output,
    "front: On rain",
  );
  assert.match((await runStep({ agent_url: server.url })).error.message, /401/);
  const refused = await runStep({ agent_url: server.url, auth }, { policy: { roots: ["/"] } });
  assert.equal(refused.error.code, "policy_refused");
});

/** An agent that speaks REST. `answer` gets each request but that for the card. */
async function restful(answer) {
  const server = await serve((request) => {
    if (!request.url.includes(".well-known")) return answer(request);
    const supportedInterfaces = [
      { url: server.url, protocolBinding: "HTTP+JSON", protocolVersion: "1.0" },
    ];
    return { name: "rest", skills: [], capabilities: {}, supportedInterfaces };
  });
  return server;
}

test("a task need not be waited for, and is cancelled with its run", async () => {
  const stop = new AbortController();
  const task = { id: "t", contextId: "c", status: { state: "TASK_STATE_WORKING" } };
  await using server = await restful(({ method, url }) => {
    if (method === "GET") stop.abort();
    return url.includes("message:send") ? { task } : task;
  });
  const auth = { scheme: "api_key", param_name: "k", token_env: "KEY" };
  const { output } = await runStep({ agent_url: server.url, blocking: false });
  assert.deepEqual([output.state, output.task_id], ["working", "t"]);
  await runStep({ agent_url: server.url, auth }, { signal: stop.signal });
  assert.equal(server.requests.at(-1).url, `/tasks/t:cancel?k=${TOKEN}`);
});

/** It asks for more twice, and then gives data. */
async function inquisitive() {
  const said = [];
  const server = await restful(({ body, headers }) => {
    const { message } = JSON.parse(body);
    said.push([message.taskId, message.parts[0].text, headers["x-key"]]);
    const task = { id: "t", contextId: "c" };
    const question = { messageId: "m", role: "ROLE_AGENT", parts: [{ text: `Which, ${TOKEN}?` }] };
    if (said.length < 3) {
      const status = { state: "TASK_STATE_INPUT_REQUIRED", message: question };
      return { task: { ...task, status } };
    }
    const parts = [{ text: "Done" }, { data: { issues: [{ message: "Wet" }] } }];
    return { task: { ...task, status: { state: "TASK_STATE_COMPLETED" }, artifacts: [{ parts }] } };
  });
  return { ...server, said };
}

test("an agent's questions are answered up to max_turns", async () => {
  await using server = await inquisitive();
  const auth = { scheme: "api_key", header_name: "x-key", token_env: "KEY" };
  const keys = { agent_url: server.url, auth, on_input_required: "No. {{ pr.number }}" };
  const { output, issues } = await runStep({ ...keys, max_turns: 3 });
  assert.deepEqual([output.text, issues[0].message], ["Done", "Wet"]);
  assert.deepEqual(server.said.splice(0), [
    [undefined, "On rain", TOKEN],
    ["t", "No. 3", TOKEN],
    ["t", "No. 3", TOKEN],
  ]);
  const { error } = await runStep({ ...keys, max_turns: 2 });
  assert.match(error.message, /input_required: Which, \*\*\*\?/);
});

test("a mock stands for the agent's answer", async () => {
  await using server = await serve();
  const rehearsal = { mock: () => ({ value: { text: "hi" } }) };
  const { output } = await runStep({ agent_url: server.url, transform_js: "output.text" }, {
    rehearsal,
  });
  assert.deepEqual([output, server.requests], ["hi", []]);
});
