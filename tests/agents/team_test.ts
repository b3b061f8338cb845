// Agents that call each other, in one process and across servers.
import { remoteTools, withAgents } from "../../lib/model/agents/team.ts";
import { Conversation } from "../../lib/model/pack/conversation.ts";
import { modelOf } from "../chat/support.ts";
import { assert, failure, test, until } from "../support.ts";
import { serve } from "../support/server.ts";
import { clientAt, hanging, saying, serving, summary, teamOf } from "./support.ts";

const TOKEN = "a-token-of-some-length";

/** Hands each question on to its first tool, and repeats the answer after its own name. */
const relay = () =>
  modelOf(({ system, messages, tools }) => {
    const { role, content } = messages.at(-1);
    if (role === "user" && tools.length > 0) return [[tools[0].name, { query: content }]];
    return `${system}>${content}`;
  });

const send = (options, team?) => new Conversation(withAgents(options, team)).send("hi");

test("a member is a tool, by its key or with the prefix, and sees only the question", async () => {
  const model = relay();
  const { text } = await send({ model, pack: teamOf({ a: ["b"], b: ["a2a__c"], c: [] }) });
  assert.equal(text, "a>b>c>hi");
  assert.deepEqual(model.requests[0].tools.map(({ name, description }) => [name, description]), [
    ["a2a__b", "The b."],
  ]);
  assert.deepEqual(model.requests[2].messages, [{ role: "user", content: "hi" }]);
});

test("members that call each other stop at the limit on depth", async () => {
  const pack = teamOf({ a: ["b"], b: ["a"] });
  assert.match((await send({ model: relay(), pack })).text, /^a>b>a>b>Agents may .* 3 deep/);
  assert.match((await send({ model: relay(), pack }, { maxDepth: 0 })).text, /^a>Agents may/);
});

test("the limit holds across servers", async () => {
  const remotes = [];
  await using one = await serving(relay(), teamOf({ a: ["a2a__two__b"] }), { remotes });
  await using two = await serving(relay(), teamOf({ b: ["a2a__one"] }), { remotes });
  remotes.push({ name: "one", url: one.url }, { name: "two", url: two.url });
  const task = await (await clientAt(one.url)).sendMessage(saying("hi"));
  assert.match(summary(task).join(), /^COMPLETED,a>b>a>b>Agents may .* 3 deep/);
});

test("each skill of a remote card is a tool, which carries the token", async () => {
  await using server = await serving(relay(), undefined, { token: TOKEN });
  const remote = { name: "far", url: server.url };
  const tools = await remoteTools({ remotes: [{ ...remote, token: TOKEN }] });
  assert.deepEqual(tools.map(({ name }) => name), ["a2a__far__front", "a2a__far__back"]);
  assert.deepEqual(await tools[1].run({ query: "hi" }, {}), { content: "back>hi" });
  assert.equal((await tools[1].run({ qeury: "hi" }, {})).isError, true);
  assert.match((await failure(remoteTools({ remotes: [remote] }))).message, /"far".*401/);
});

test("a remote task is cancelled when its caller gives up", async () => {
  for (const moment of ["message/send", "tasks/get"]) {
    const leaving = new AbortController();
    const cancelled = [];
    await using far = await serve(({ url, body }, response) => {
      if (url === "/.well-known/agent.json") return olderCard(`${far.url}/a2a`);
      if (url !== "/a2a") return void response.writeHead(404).end();
      const { id, method, params } = JSON.parse(body);
      if (method === moment) leaving.abort();
      if (method === "tasks/cancel") cancelled.push(params.id);
      const result = { kind: "task", id: "t", contextId: "c", status: { state: "working" } };
      return { jsonrpc: "2.0", id, result };
    });
    const [tool] = await remoteTools({ remotes: [{ name: "far", url: far.url }] });
    await failure(tool.run({ query: "hi" }, { signal: leaving.signal }));
    assert.deepEqual(cancelled, ["t"], moment);
  }
});

test("the model of a remote task is stopped with it", async () => {
  const model = modelOf(hanging);
  await using server = await serving(model);
  const [tool] = await remoteTools({ remotes: [{ name: "far", url: server.url }] });
  const leaving = new AbortController();
  const asked = failure(tool.run({ query: "hi" }, { signal: leaving.signal }));
  await until(() => model.requests.length > 0);
  leaving.abort();
  await asked;
  await until(() => model.requests[0].signal.aborted);
});

test("a remote agent that never answers is given up on", async () => {
  await using server = await serving(modelOf(hanging));
  const [tool] = await remoteTools({ remotes: [{ name: "far", url: server.url, timeoutMs: 50 }] });
  assert.match((await failure(tool.run({ query: "hi" }, {}))).message, /no answer came in 50ms/);
});

function olderCard(url) {
  const skills = [{ id: "Find Papers", name: "Find", description: "Finds.", tags: [] }];
  const modes = { defaultInputModes: [], defaultOutputModes: [] };
  return { name: "Old", description: "", version: "1", url, capabilities: {}, skills, ...modes };
}

test("a server with only the older card and methods can be called", async () => {
  await using old = await serve(({ url, body }, response) => {
    if (url === "/.well-known/agent.json") return olderCard(`${old.url}/a2a`);
    if (url !== "/a2a") return void response.writeHead(404).end();
    const { id, method, params } = JSON.parse(body);
    const parts = [{ kind: "text", text: `${method} ${params.message.parts[0].text}` }];
    return {
      jsonrpc: "2.0",
      id,
      result: { kind: "message", messageId: "1", role: "agent", parts },
    };
  });
  const [tool] = await remoteTools({ remotes: [{ name: "old", url: old.url }] });
  assert.equal(tool.name, "a2a__old__find_papers");
  assert.deepEqual(await tool.run({ query: "hi" }, {}), { content: "message/send hi" });
});

test("so can one that names no kind and no address, as PromptKit's does", async () => {
  await using old = await serve(({ url, body }, response) => {
    if (url === "/.well-known/agent.json") return { name: "Old", skills: [{ id: "s", name: "S" }] };
    if (url !== "/a2a") return void response.writeHead(404).end();
    const { id, method } = JSON.parse(body);
    const state = method === "tasks/get" ? "completed" : "working";
    const artifacts = [{ artifactId: "1", parts: [{ text: "Found " }, { data: { n: 1 } }] }];
    const history = [{ messageId: "", role: "user", parts: [{ text: "hi" }] }];
    const result = { id: "t", contextId: "c", status: { state }, artifacts, history };
    return { jsonrpc: "2.0", id, result };
  });
  const [tool] = await remoteTools({ remotes: [{ name: "old", url: old.url }] });
  assert.deepEqual(await tool.run({ query: "hi" }, {}), { content: 'Found {"n":1}' });
});

test("neither a card nor a redirect takes a token to another origin", async () => {
  await using other = await serve();
  await using server = await serve(({ url }, response) => {
    if (url.startsWith("/card/")) return olderCard(other.url);
    if (url.startsWith("/junk/")) return { skills: 1 };
    response.writeHead(307, { location: other.url }).end();
  });
  const toolsAt = (path) =>
    remoteTools({ remotes: [{ name: "far", url: `${server.url}/${path}`, token: TOKEN }] });
  const [tool] = await toolsAt("card");
  assert.match((await failure(tool.run({ query: "hi" }, {}))).message, /its card leads to/);
  assert.match((await failure(toolsAt("moved"))).message, /307/);
  assert.match((await failure(toolsAt("junk"))).message, /does not list its skills/);
  assert.deepEqual(other.requests, []);
});
