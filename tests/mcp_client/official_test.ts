// Against servers that are built on the protocol's own packages.
import { createMcpHandler, McpServer } from "@modelcontextprotocol/server";
import { z } from "zod";
import { finishUp } from "../../lib/host/farewell.ts";
import { readLines } from "../../lib/base/text/utf8.ts";
import { assert, CLI, DENO, DENO_RUN, failure, join, ROOT } from "../support.ts";
import { serve } from "../support/server.ts";
import { denoVariables, open, test } from "./support.ts";

const EVERYTHING = [...DENO_RUN, join(ROOT, "tests/mcp_client/everything.ts")];

async function listening(dir, transport) {
  const child = dir.spawn(DENO, [...EVERYTHING, transport], { stderr: "null" });
  const { promise, resolve } = Promise.withResolvers();
  const read = (async () => {
    for await (const line of readLines(child.stdout)) if (/^\d+$/.test(line)) resolve(line);
    resolve(undefined);
  })();
  const port = await promise;
  assert.ok(port, "The server did not start");
  return {
    url: `http://127.0.0.1:${port}`,
    async [Symbol.asyncDispose]() {
      await finishUp();
      child.kill();
      await Promise.all([child.status, read]);
    },
  };
}

async function exercise(everything) {
  assert.equal((await everything.execute("echo", { message: "né $x" })).stdout, "Echo: né $x");
  assert.match((await everything.execute("get-sum", { a: "2", b: 3.5 })).stdout, /is 5\.5/);
  const weather = await everything.execute("get-structured-content", { location: "Chicago" });
  assert.deepEqual(Object.keys(weather.data), ["temperature", "conditions", "humidity"]);
  assert.deepEqual(weather.warnings, []);
  const [picture] = (await everything.execute("get-tiny-image")).content;
  assert.equal(picture.mimeType, "image/png");
  assert.match(atob(picture.data), /^.PNG/s);

  const refused = await failure(everything.execute("get-structured-content", { location: "Oz" }));
  assert.equal(refused.code, "invalid_parameters");
  const slow = { duration: 600, steps: 1 };
  const late = everything.execute("trigger-long-running-operation", slow, { timeoutMs: 50 });
  assert.equal((await failure(late)).code, "timeout");

  assert.match((await everything.execute("toggle-simulated-logging")).stdout, /^Started/);
  assert.match((await everything.execute("toggle-simulated-logging")).stdout, /^Stopped/);
}

test("the example server works over stdio", async (dir) => {
  await exercise(await open(dir, { command: DENO, args: EVERYTHING, env: denoVariables(dir) }));
});

test("the example server works over streamable HTTP", async (dir) => {
  await using server = await listening(dir, "streamableHttp");
  await exercise(await open(dir, { type: "http", url: `${server.url}/mcp` }));
});

test("the example server works over SSE, whether or not the entry says so", async (dir) => {
  await using server = await listening(dir, "sse");
  await exercise(await open(dir, { type: "sse", url: `${server.url}/sse` }));
  await exercise(await open(dir, { url: `${server.url}/sse` }));
});

test("our own server can be a tool", ["unix", "sort"], async (dir) => {
  dir.write({ "fruit.txt": "pear\napple\n" });
  const args = [...CLI, "mcp", "--tools", "sort"];
  const env = { ...dir.env, ...denoVariables(dir) };
  const ours = await open(dir, { command: DENO, args, env, cwd: dir.path });
  const { data } = await ours.execute("sort_sort", { inputs: ["fruit.txt"] });
  assert.equal(data.stdout, "apple\npear\n");
  const refused = await failure(ours.execute("sort_sort", { inputs: [join(ROOT, "LICENSE")] }));
  assert.equal(refused.code, "tool_error");
  assert.match(refused.message, /The policy refuses/);
});

test("a server that speaks only the revision with no handshake is reached", async (dir) => {
  const handler = createMcpHandler(() => {
    const mcp = new McpServer({ name: "modern", version: "1.0" });
    const inputSchema = z.object({ word: z.string() });
    mcp.registerTool("shout", { inputSchema }, ({ word }) => ({
      content: [{ type: "text", text: word.toUpperCase() }],
    }));
    return mcp;
  }, { legacy: "reject" });
  await using server = await serve(async ({ method, headers, body }, response) => {
    const answer = await handler.fetch(new Request(server.url, { method, headers, body }));
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text());
  });
  const modern = await open(dir, { url: server.url });
  assert.equal((await modern.execute("shout", { word: "hey" })).stdout, "HEY");
});
