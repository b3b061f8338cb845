// The files that people have, as each program writes them.
import { readFileSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import process from "node:process";
import { validateFile } from "../../authoring.ts";
import { entryOf } from "../../lib/formats/mcp/entry.ts";
import { serverOf } from "../../lib/formats/mcp/resolve.ts";
import { Tool } from "../../mod.ts";
import { assert, DENO, DENO_RUN, failure, join, ROOT } from "../support.ts";
import { fileWith, open, remote, test, tool } from "./support.ts";

/** What an entry comes to, without starting it. */
function resolved(dir, written, inputs = {}) {
  const place = { name: "demo", workspace: dir.path, inputs: new Map(Object.entries(inputs)) };
  return serverOf(entryOf(written), place);
}

const local = (dir, rest, inputs) => resolved(dir, { command: process.execPath, ...rest }, inputs);

async function findingsIn(file) {
  const { findings } = await validateFile(file);
  return findings.map(({ severity, line, message }) => `${severity} ${line}: ${message}`);
}

test("each program's file is read, and its other settings are left alone", async (dir) => {
  await using server = await remote();
  const { url } = server;
  const files = {
    "desktop.json": JSON.stringify({ globalShortcut: "", mcpServers: { a: { url } } }),
    "code.json": JSON.stringify({
      projects: { "/x": {} },
      mcpServers: { a: { type: "http", url } },
    }),
    "windsurf.json": JSON.stringify({ mcpServers: { "//": "A note", a: { serverUrl: url } } }),
    "gemini.json": JSON.stringify({ tools: {}, mcpServers: { a: { httpUrl: url, trust: false } } }),
    "cline.json": JSON.stringify({
      mcpServers: {
        a: { type: "streamableHttp", url, autoApprove: [], disabled: false, timeout: 60 },
      },
    }),
    ".vscode/mcp.json":
      `\uFEFF{\r\n  // Ours\r\n  "inputs": [],\r\n  "servers": { "a": { "url": "${url}", }, },\r\n}`,
    "plain.yaml": `mcp_servers:\n  a:\n    transport: http\n    url: ${url}\n    headers:\n`,
  };
  for (const [name, text] of Object.entries(files)) {
    const file = dir.write({ [name]: text });
    const sent = server.requests.length;
    assert.deepEqual(await findingsIn(file), [], name);
    assert.equal(server.requests.length, sent);
    assert.equal((await (await Tool.load(file)).execute("run")).stdout, "ran", name);
  }
});

test("a fault is reported at its line, and spoils no other server", async (dir) => {
  await using server = await remote();
  const file = dir.write({
    "servers.json": `{ "mcpServers": {
      "good": { "url": "${server.url}" },
      "typo": { "comand": "x" },
      "text": { "command": "x", "args": "-y" },
      "both": { "command": "x", "url": "${server.url}", "alwaysAllow": ["a"] },
      "socket": { "type": "ws", "url": "ws://127.0.0.1" },
      "bare": { "url": "127.0.0.1/mcp" },
      "nothing": null,
      "off": { "disabled": true, "args": 5 }
    } }`,
  });
  const expected = [
    /^warning 3: Unknown key "comand"/,
    /^error 3: The server "typo" needs "command" or "url"/,
    /^error 4: "args" is "-y", expected a list/,
    /^warning 5: "alwaysAllow" has no effect/,
    /^warning 5: "url" has no effect/,
    /^error 6: "type" is "ws", expected stdio/,
    /^error 7: "url" is no URL/,
    /^error 8: "nothing" is null, expected a mapping/,
  ];
  const found = await findingsIn(file);
  assert.deepEqual(
    expected.filter((each) => !found.some((line) => each.test(line))),
    [],
    found.join("\n"),
  );
  assert.equal(found.length, expected.length);
  assert.equal((await Tool.load(file, { tool: "good" })).available, true);
  assert.equal((await failure(Tool.load(file, { tool: "text" }))).code, "definition_invalid");
  assert.match((await failure(Tool.load(file, { tool: "off" }))).message, /is disabled/);
});

test("variables are filled in once, in each form", (dir, set) => {
  set({ MCP_A: "${MCP_B}", MCP_B: "b", MCP_EMPTY: "", MY_KEY: "asked" });
  const forms = [
    ["${MCP_A}/${env:MCP_B}/${{ env.MCP_B }}", "${MCP_B}/b/b"],
    ["${MCP_UNSET:-a:-b} ${MCP_EMPTY:-c} ${MCP_UNSET:-${MCP_B}}", "a:-b c b"],
    ["${MCP_EMPTY}${MCP_UNSET:-}", ""],
    ["${workspaceFolder}${/}x", join(dir.path, "x")],
    ["${input:myKey} ${input:region}", "asked north"],
    ["${OWN}", "own"],
    ["$MCP_B ${1} ${x.y} $& ${", "$MCP_B ${1} ${x.y} $& ${"],
  ];
  const env = { OWN: "own", BARE: "$MCP_B", WORD: "pa$MCP_B", GONE: null };
  const server = local(dir, { command_args: forms.map(([text]) => text), env }, {
    region: "north",
  });
  assert.deepEqual(server.args, forms.map(([, filled]) => filled));
  assert.deepEqual([server.env.BARE, server.env.WORD, "GONE" in server.env], [
    "b",
    "pa$MCP_B",
    false,
  ]);
});

test("a variable that is not set is named, when its server is opened", async (dir) => {
  const entry = { command: "x", args: ["${MCP_ONE}"], env: { A: "${input:mcp-two}" } };
  assert.deepEqual(await findingsIn(fileWith(dir, entry)), []);
  const error = await failure(open(dir, entry));
  assert.equal(error.code, "credential_missing");
  assert.match(error.message, /needs MCP_TWO and MCP_ONE, which are not set/);
  const editors = await failure(open(dir, { command: "${command:pick}" }));
  assert.match(editors.message, /only its editor/);
});

test("a file of variables is read as people write it", (dir) => {
  dir.write({
    ".env":
      `\uFEFF# Keys\r\nexport A=one # why\r\nB = "two\\nlines # kept"\r\nC='$x\r\ny'\r\nD=\r\nE=a#b\r\nF=old`,
  });
  const { env } = local(dir, { envFile: ".env", env: { F: "${A}" } });
  assert.deepEqual([..."ABCDEF"].map((name) => env[name]), [
    "one",
    "two\nlines # kept",
    "$x\ny",
    "",
    "a#b",
    "one",
  ]);
  assert.throws(() => local(dir, { envFile: "lost.env" }), /lost\.env/);
});

test("a command may be a path with a space, a whole line, or on its own PATH", ["unix"], (dir) => {
  const path = dir.program("my tools/serve", "");
  assert.equal(resolved(dir, { command: path }).executable, path);
  assert.equal(resolved(dir, { command: "./my tools/serve" }).executable, path);
  const env = { PATH: "${workspaceFolder}/my tools" };
  const line = resolved(dir, { command: "serve -y 'a b' ${workspaceFolder} ; $(x)", env });
  assert.deepEqual([line.executable, ...line.args], [path, "-y", "a b", dir.path, ";", "$(x)"]);
});

test("secrets are told from settings", (dir) => {
  const { secrets, label } = local(dir, {
    args: [
      "--token",
      "flag-one",
      "--password=flag-two",
      "postgres://me:in-url@db/x",
      "--root",
      "/srv/data",
    ],
    env: {
      GITHUB_PAT: "by-name",
      apiKey: "camel-case",
      OTHER: "ab12cd34ef56ab12cd34",
      ...{ KEY_FILE: "/etc/key", MAX_TOKENS: "4096", USE_AUTH: "true", REGION: "us-east-1" },
    },
  });
  for (
    const each of [
      "flag-one",
      "flag-two",
      "in-url",
      "by-name",
      "camel-case",
      "ab12cd34ef56ab12cd34",
    ]
  ) {
    assert.ok(secrets.includes(each), each);
  }
  for (const each of ["/srv/data", "/etc/key", "4096", "true", "us-east-1"]) {
    assert.ok(!secrets.includes(each), each);
  }
  assert.doesNotMatch(label, /flag-|in-url/);
});

test("a timeout is in seconds up to an hour's worth, and in milliseconds beyond", (dir) => {
  const limits = [0, 0.5, 3600, 30000].map((timeout) => local(dir, { timeout }).timeoutMs);
  assert.deepEqual(limits, [0, 500, 3_600_000, 30_000]);
});

test("an entry can leave tools out", async (dir) => {
  const tools = ["get_a", "get_b", "put.a", "put_b"].map((name) => tool(name));
  await using server = await remote({ "tools/list": () => ({ tools }) });
  const lists = [
    [{ allowedMethods: ["get_*"], blockedMethods: ["*_b"] }, ["get_a"]],
    [{ includeTools: "put.a, get_b" }, ["get_b", "put.a"]],
    [{ excludeTools: ["put.?"], disabledTools: ["get_a"] }, ["get_b", "put.a", "put_b"]],
    [{ allowedMethods: [] }, []],
  ];
  for (const [keys, names] of lists) {
    const demo = await open(dir, { url: server.url, ...keys });
    assert.deepEqual(demo.commands.map(({ name }) => name), names);
  }
  const demo = await open(dir, { url: server.url, blockedMethods: ["get_a"] });
  assert.match((await failure(demo.execute("get_a"))).message, /its entry leaves that tool out/);
  assert.deepEqual(server.messages("tools/call"), []);
});

test("the manual's example runs", async (dir) => {
  const [, code] = /^```js\n(.*?)^```/ms.exec(
    readFileSync(join(ROOT, "docs/mcp-servers.md"), "utf8"),
  );
  const args = [...DENO_RUN, dir.write({ "example.js": code })];
  const env = { PATH: [dirname(DENO), process.env.PATH].join(delimiter), NO_COLOR: "1" };
  const { stdout, stderr } = await dir.run(DENO, args, { cwd: ROOT, env });
  assert.equal(stdout, '{ items: [ "plate" ] }\n', stderr);
  assert.deepEqual(await findingsIn(join(ROOT, "examples/mcp/servers.json")), []);
});
