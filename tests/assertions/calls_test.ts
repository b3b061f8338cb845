// Conditions on a call, of each kind of tool.
import { startTracing } from "../../lib/action/trace/start.ts";
import { Tool } from "../../mod.ts";
import { open, remote, said, test as mcpTest } from "../mcp_client/support.ts";
import { assert, failure, shell, test, toolWith } from "../support.ts";
import { serve } from "../support/server.ts";

const must = (condition) => ({ ...condition, severity: "error" });
const status = (url_pattern, equals) => must({ check: "http_status", url_pattern, equals });

function requester(url, post, execution = {}, rest = {}) {
  return Tool.loadFromString(JSON.stringify({
    name: "fetcher",
    parameters: { id: { type: "string" } },
    execution: { type: "http", method: "GET", url, ...execution },
    assertions: { post },
    ...rest,
  }));
}

/** What the checks said against a call. */
async function complaints(tool, params = {}, options = {}) {
  const { failure, warnings } = await (await tool).execute(undefined, params, {
    allowFailure: true,
    ...options,
  });
  return [failure?.message.split("\n")[0], ...warnings].filter(Boolean).join("\n");
}

test("http_status holds the request to its status, and never passes for want of one", async () => {
  await using server = await serve((_, response) => void response.writeHead(202).end());
  const saidOf = (check) =>
    complaints(requester(`${server.url}/jobs?id={id}`, [check]), { id: "a.b" });
  for (const fitting of ["/jobs?id=", "^http.*/j\\w+s", "=${inputs.id}$", undefined]) {
    assert.equal(await saidOf(status(fitting, 202)), "");
  }
  assert.match(await saidOf(status("/jobs", 200)), /a request to "\/jobs" got 202, expected 200/);
  assert.match(await saidOf(status("/other(", 202)), /no request to "\/other\(" was made/);
});

test("of redirects and retries, the last answer that fits the pattern counts", async () => {
  let tries = 0;
  await using server = await serve(({ url }, response) => {
    if (url === "/old") return void response.writeHead(302, { location: "/new#top" }).end();
    response.statusCode = tries++ % 2 ? 200 : 503;
    return {};
  });
  const patient = { error_handling: { retry: 1, initial_delay_ms: 1 } };
  const saidOf = (...post) => complaints(requester(`${server.url}/old`, post, {}, patient));
  const all = [status("127.0.0.1", 200), status("/old", 302), status("/new", 200)];
  assert.equal(await saidOf(...all), "It was tried 2 times.");
  assert.match(await saidOf(status("/old", 200)), /got 302, expected 200/);
});

test("calls at the same time do not see each other's requests", async () => {
  const both = Promise.withResolvers();
  await using server = await serve(async ({ url }, response) => {
    if (server.requests.length === 2) both.resolve();
    await both.promise;
    response.statusCode = Number(url.slice(1));
    return {};
  });
  const tool = await requester(`${server.url}/{id}`, [status("127.0.0.1", 200)]);
  const [good, bad] = await Promise.all(["200", "201"].map((id) => complaints(tool, { id })));
  assert.equal(good, "");
  assert.match(bad, /a request to "127.0.0.1" got 201/);
});

test("http_status works on an OpenAPI operation", async (dir) => {
  await using server = await serve();
  const operation = (operationId, code) => ({
    get: { operationId, responses: {}, "x-assertions": { post: [status("/pets", code)] } },
  });
  const api = await Tool.load(dir.write({
    "pets.json": JSON.stringify({
      openapi: "3.0.0",
      info: { title: "Pets", version: "1" },
      servers: [{ url: server.url }],
      paths: { "/pets": operation("list", 200), "/pets/new": operation("make", 201) },
    }),
  }));
  assert.equal((await api.execute("list")).success, true);
  assert.equal((await failure(api.execute("make"))).code, "postcondition_failed");
});

mcpTest("http_status sees each call to a remote MCP server", async (dir) => {
  await using server = await remote({ "tools/call": () => said("{}") });
  const post = [status("127.0.0.1", 200), { check: "http_status", equals: 201 }];
  const demo = await open(dir, { url: server.url, assertions: { run: { post } } });
  for (const _ of [1, 2]) {
    assert.deepEqual((await demo.execute("run")).warnings, ["a request got 200, expected 201"]);
  }
});

test("a check does not pass on what is absent, null or empty", ["sh"], async (dir) => {
  dir.write({ "full/a": "a" });
  const post = [
    { check: "output.none", greater_than: -1 },
    { check: "file_exists", path: "${outputs.report}" },
    { check: "file_not_empty", path: "made" },
    { check: "http_status", equals: 200 },
    { check: "output.inner", matches: '"a":1' },
    { check: "file_not_empty", path: "full" },
    { check: "tool_available", tool: "exec" },
  ];
  const sh = await shell({ assertions: { post }, parse_output: { type: "json" } });
  const script = `mkdir made; echo '{"none": null, "inner": {"a": 1}}'`;
  assert.deepEqual((await sh.execute("run", { script }, { cwd: dir.path })).warnings, [
    "output.none is null, expected more than -1",
    "the run gave no outputs.report",
    '"made" is empty',
    "no request was made",
  ]);
});

test("a condition that could mean nothing is refused with its file", async () => {
  const faulty = [
    ["post", { check: "file_exists" }, /file_exists that has "path"/],
    ["post", { check: "http_status", equals: "ok" }, /a status, such as 200/],
    ["post", { check: "output.a", matches: "(" }, /regular expression/],
    ["pre", { check: "duration", max_ms: 5 }, /belongs under "post"/],
    ["pre", { check: "file_exists", path: "${outputs.a}" }, /belongs under "post"/],
  ];
  for (const [side, condition, message] of faulty) {
    const assertions = { [side]: [condition] };
    assert.match((await failure(toolWith({ assertions }))).message, message);
    const other = requester("http://127.0.0.1/", [], {}, { assertions });
    assert.match((await failure(other)).message, message);
  }
});

test("a policy keeps a check from running a command, or looking outside", ["sh"], async (dir) => {
  dir.write({ "in/.keep": "", "outside": "x" });
  const custom = { check: "custom", command: "touch checked" };
  const run = async (condition, allow = []) =>
    (await shell({ effect: "write", assertions: { post: [condition] } }))
      .execute("run", { script: "touch ran" }, { policy: { roots: [dir.at("in")], allow } });

  for (const condition of [custom, { check: "file_matches", path: "../outside", pattern: "x" }]) {
    assert.equal((await failure(run(must(condition)))).code, "policy_refused");
  }
  assert.equal(dir.has("in/ran"), false);
  assert.match((await run(custom)).warnings[0], /was not made, as a custom check can run code/);
  assert.equal(dir.has("in/checked"), false);
  await run({ ...custom, command: "touch declared", effect: "write" });
  await run(must(custom), ["execute"]);
  assert.deepEqual([dir.has("in/declared"), dir.has("in/checked")], [true, true]);
});

test("each side's checks are a span inside the call's, with secrets masked", ["sh"], async () => {
  const secret = `hunter${"2".repeat(300)}`;
  const sh = await shell({
    arguments: [{ name: "word", secret: true }],
    assertions: {
      pre: [{ check: "input.word", matches: "^hunter" }],
      post: [{ check: "output.exit_code", equals: 0 }, must({ check: "input.word", equals: "x" })],
    },
  });
  const spans = [];
  {
    await using _ = await startTracing({ onSpan: (span) => spans.push(span) });
    await failure(sh.execute("run", { script: "true", word: secret }));
  }
  const [pre, post] = spans.filter(({ name }) => name === "assertion.check");
  assert.deepEqual([pre.attributes["assertions.name"], pre.status], ["pre-conditions", "ok"]);
  const { "assertions.results": results, "error.message": _, ...counts } = post.attributes;
  assert.deepEqual([post.status, counts], ["error", {
    "assertions.name": "post-conditions",
    "assertions.total": 2,
    "assertions.passed": 1,
    "assertions.failed": 1,
  }]);
  assert.deepEqual(JSON.parse(results), [
    { check: "output.exit_code", status: "pass", value: 0 },
    { check: "input.word", status: "fail", value: "***" },
  ]);
  assert.equal(post.parentSpanId, spans.at(-1).spanId);
  assert.doesNotMatch(JSON.stringify(spans), /hunter2/);
});
