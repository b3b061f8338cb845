// examples/together: a program, a request, a template and an MCP tool, side by side.
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import fs from "node:fs";
import { quotePosix } from "../../lib/base/quote/posix.ts";
import { readLines } from "../../lib/base/text/utf8.ts";
import { assert, CLI, DENO, DENO_RUN, join, ROOT, test } from "../support.ts";

const FILES = ["notes.yaml", "tools.yaml", "servers.json"].flatMap((file) => ["-d", file]);

/** The example, with its API on a free port and its MCP server taken from Deno's cache. */
async function example(dir) {
  fs.cpSync(join(ROOT, "examples/together"), dir.path, { recursive: true });
  const api = dir.spawn(DENO, ["run", "-A", "notes_server.mjs", "0"], { stderr: "null" });
  const lines = readLines(api.stdout);
  const { value: url } = await lines.next();
  dir.write({ "notes.yaml": dir.read("notes.yaml").replace("http://127.0.0.1:8787", url) });
  const deno = [`DENO_DIR=${dir.env.DENO_DIR}`, DENO, ...DENO_RUN].map(quotePosix).join(
    " ",
  );
  dir.program("bin/npx", `exec env DENO_NO_UPDATE_CHECK=1 ${deno} --cached-only "npm:$2"`);
  return {
    env: { ...dir.first("bin"), NOTES_TOKEN: "demo-token" },
    async [Symbol.asyncDispose]() {
      api.kill();
      await Promise.all([api.status, lines.return()]);
    },
  };
}

test("one batch mixes all four kinds", ["unix", "sort", "wc"], async (dir) => {
  await using stage = await example(dir);
  const { code, stdout } = await dir.ukiryu(["batch", ...FILES, "calls.jsonl"], { env: stage.env });
  assert.equal(code, 0, stdout);
  const [sorted, note, words, sum] = stdout.trim().split("\n").map((line) => JSON.parse(line));
  assert.equal(sorted.output.stdout, "apple\npear\n");
  assert.deepEqual([note.data, note.http.status], [{ id: 1, text: "Buy milk" }, 201]);
  assert.equal(words.data, 3);
  assert.match(sum.output.stdout, /\b5\b/);
  assert.doesNotMatch(stdout, /demo-token/);
});

test("an agent calls all four under one policy", ["unix", "sort", "wc"], async (dir) => {
  await using stage = await example(dir);
  const calls = dir.read("calls.jsonl").trim().split("\n").map((line) => JSON.parse(line));
  const clear = { tool: "notes", command: "clearNotes" };
  const session = async (flags, work) => {
    const client = new Client({ name: "tests", version: "1" });
    const args = [...CLI, "mcp", ...FILES, ...flags];
    const env = { ...dir.env, ...stage.env };
    await client.connect(new StdioClientTransport({ command: DENO, args, cwd: dir.path, env }));
    await client.listTools();
    const call = async (name, args) =>
      (await client.callTool({ name, arguments: args })).structuredContent;
    const ends = async (all) =>
      (await Promise.all(all.map((each) => call("run_command", each))))
        .map(({ status, error }) => /rule "(.*?)"/.exec(error)?.[1] ?? error ?? status);
    await work(ends, call).finally(() => client.close());
  };
  await Promise.all([
    session([], async (ends) => {
      assert.deepEqual(await ends(calls), ["success", "network", "execute", "success"]);
      const [refusal] = await ends([{ ...calls[3], params: { a: [2 ** 60], b: 1 } }]);
      assert.match(refusal, /too large to arrive exactly/);
    }),
    session(["--allow", "network,execute", "--audit", "audit.log"], async (ends, call) => {
      assert.deepEqual(await ends([...calls, clear]), [
        ...calls.map(() => "success"),
        "destructive",
      ]);
      const { data } = await call("run_command", { tool: "notes", command: "listNotes" });
      assert.deepEqual(data, [{ id: 1, text: "Buy milk" }]);
      const { results } = await call("search_tools", { query: "get sum of two numbers" });
      assert.deepEqual([results[0].tool, results[0].command], ["everything", "get-sum"]);
    }),
  ]);
  assert.equal(dir.read("audit.log").trim().split("\n").length, 6);
  assert.doesNotMatch(dir.read("audit.log"), /demo-token/);
});
