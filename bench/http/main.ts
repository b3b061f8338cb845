// An HTTP tool beside bare `fetch`, on loopback. The server is a process of its own.
import assert from "node:assert/strict";
import { readLines } from "../../lib/base/text/utf8.ts";
import { Tool } from "../../mod.ts";
import { printTimes, race } from "../measure.ts";

const ROUNDS = 20_000;
const DECODER = new TextDecoder();
const TOKEN = "ghp_0123456789abcdefghijABCDEFGHIJ012345";
Deno.env.set("BENCH_TOKEN", TOKEN);

const server = new Deno.Command(Deno.execPath(), {
  args: ["run", "--allow-net", import.meta.resolve("./server.ts")],
  stdin: "piped",
  stdout: "piped",
}).spawn();
const { value: port } = await readLines(server.stdout).next();
const origin = `http://127.0.0.1:${port}`;

const CALLS = {
  "A GET of one record": { method: "GET", path: "/1" },
  "A POST of one record": { method: "POST", body: { title: "Found a bug" } },
  "A GET of 100 records": { method: "GET", path: "?per_page=100" },
  "A GET from a server that waits 1 ms": { method: "GET", path: "?slow" },
};

for (const [title, call] of Object.entries(CALLS)) {
  const { method, path = "", body }: { method: string; path?: string; body?: object } = call;
  const params = { owner: "octocat", repo: "hello", ...body };
  const tool = await Tool.loadFromString(JSON.stringify({
    name: "issues",
    version: "1.0.0",
    description: title,
    parameters: Object.fromEntries(
      Object.keys(params).map((name) => [name, { type: "string", description: name }]),
    ),
    execution: {
      type: "http",
      method,
      url: `${origin}/repos/{owner}/{repo}/issues${path}`,
      headers: { Accept: "application/json", Authorization: "Bearer {BENCH_TOKEN}" },
      body: body && { title: "{title}" },
    },
  }));
  const send = (more?: RequestInit): Promise<Response> =>
    fetch(`${origin}/repos/${params.owner}/${params.repo}/issues${path}`, {
      method,
      headers: {
        accept: "application/json",
        authorization: `Bearer ${TOKEN}`,
        ...body && { "content-type": "application/json" },
      },
      body: body && JSON.stringify(body),
      ...more,
    });
  const bare = async (): Promise<unknown> => await (await send()).json();
  // What a call must ask of Deno: a timeout, a POST that is never sent twice, and the answer's headers.
  const least = async (): Promise<unknown> => {
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), 30_000);
    const response = await send({
      signal: late.signal,
      redirect: "manual",
      body: body && new Blob([JSON.stringify(body)]),
    });
    const text = DECODER.decode(await response.arrayBuffer());
    clearTimeout(timer);
    return [Object.fromEntries(response.headers), JSON.parse(text)];
  };
  const ours = async (): Promise<unknown> => (await tool.execute("issues", params)).data;
  assert.deepEqual(await ours(), await bare());
  const contenders = {
    "`fetch` and `json()`": bare,
    "The least that a call does": least,
    "`tool.execute`": ours,
  };
  printTimes(title, await race(contenders, path.startsWith("?") ? ROUNDS / 10 : ROUNDS));
}
await server.stdin.close();
