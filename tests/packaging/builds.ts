// Each of these builds the command, which is too slow for the usual tests. CI runs them.
import { cpSync } from "node:fs";
import { RUN_FLAGS } from "../../scripts/deno.ts";
import {
  assert,
  bytes,
  definition,
  DENO,
  isAlive,
  join,
  ROOT,
  shellDefinition,
  SLEEPER,
  sleeperIn,
  test,
} from "../support.ts";
import { assertEveryKindWorks } from "./every_kind.ts";

const task = (dir, args, options) =>
  dir.run(DENO, ["task", "--quiet", "--config", join(ROOT, "deno.json"), ...args], options);

test("a copy of dist runs with an empty cache and only the binary's permissions", [
  "unix",
  "sort",
  "ps",
], async (dir) => {
  assert.equal((await task(dir, ["build", dir.at("built")])).code, 0);
  cpSync(dir.at("built"), dir.at("elsewhere"), { recursive: true });
  Deno.removeSync(dir.at("built"), { recursive: true });
  const command = ["run", ...RUN_FLAGS, "--no-remote", dir.at("elsewhere/ukiryu.js")];
  const env = { DENO_DIR: dir.at("empty") };
  const ukiryu = async (line, stdin?) => {
    const ran = await dir.run(DENO, [...command, ...line.split(" ")], { env, stdin });
    assert.equal(ran.code, 0, `${line}: ${ran.stderr}`);
    return ran.stdout;
  };
  dir.write({
    "a.txt": "b\na\n",
    "demo.yaml": definition({ name: "run" }),
    "sh.yaml": shellDefinition(),
    "s.json": "{}",
  });
  assert.equal(await ukiryu("exec sort inputs=a.txt --raw"), "a\nb\n");
  assert.equal(
    await ukiryu("exec sort inputs=/dev/stdin output=/dev/stdout --stdin --raw", "d\nc\n"),
    "c\nd\n",
  );
  const entry = Deno.readTextFileSync(dir.at("elsewhere/ukiryu.js"));
  for (const [name] of entry.matchAll(/chunk-\w+\.js/g)) {
    // One such character doubles the size of the start-up code in memory.
    assert.equal(
      Deno.readTextFileSync(dir.at(`elsewhere/${name}`)).match(/[^ -~\s]/)?.[0],
      undefined,
    );
  }
  assert.match(await ukiryu("batch", '{"tool":"sort","stdin":"x"}'), /"stdout":"x\\n"/);
  const others = [
    "--help",
    "exec --help",
    "list -r . --help",
    "validate demo.yaml --schema s.json",
    "lint all",
    "init a",
    "extract sort",
    "docs generate tar",
    "types demo.yaml",
    "test sort --no-probes",
    "alias add s sort",
    "config set debug false",
    "schema tar",
  ];
  for (const line of others) await ukiryu(line);

  const server = dir.spawn(DENO, [...command, "mcp"], { env, stdin: "piped", stderr: "null" });
  const [writer, reader] = [server.stdin.getWriter(), server.stdout.getReader()];
  const ask = async (method, params) => {
    await writer.write(
      bytes(`${JSON.stringify({ jsonrpc: "2.0", id: method, method, params })}\n`),
    );
    return JSON.parse(new TextDecoder().decode((await reader.read()).value)).result;
  };
  await ask("initialize", {
    protocolVersion: "2025-06-18",
    capabilities: {},
    clientInfo: { name: "t", version: "1" },
  });
  const reply = await ask("tools/call", {
    name: "run_command",
    arguments: { tool: "sort", params: { inputs: ["a.txt"] } },
  });
  assert.equal(reply.structuredContent.stdout, "a\nb\n");
  await writer.close();
  await Promise.all([server.status, reader.cancel()]);

  const child = dir.spawn(DENO, [...command, "exec", "sh.yaml", `script=${SLEEPER}`], { env });
  const pid = await sleeperIn(dir);
  child.kill("SIGTERM");
  assert.deepEqual([(await child.output()).code, isAlive(pid)], [143, false]);
});

test("the install task puts ukiryu on PATH, and leaves another program of that name alone", [
  "unix",
  "sort",
], async (dir) => {
  const env = dir.first(".home/.local/bin");
  dir.program(".home/.local/bin/ukiryu", "echo other");
  assert.match((await task(dir, ["install"], { env })).stderr, /is another program/);
  assert.equal((await task(dir, ["install", "--force"], { env })).code, 0);
  assert.equal(
    (await dir.run("sh", ["-c", "ukiryu exec sort stdin=x --raw"], { env })).stdout,
    "x\n",
  );
  await assertEveryKindWorks(dir, dir.at(".home/.local/bin/ukiryu"), { env });
});

test("a compile without the real runtime fails, and leaves no binary", ["unix"], async (dir) => {
  const { code, stderr } = await task(dir, ["compile", "linux-arm64"], {
    env: { DENORT_BIN: "/bin/true" },
  });
  assert.deepEqual([code, /No binary was made/.test(stderr)], [1, true]);
  assert.throws(() => Deno.statSync(join(ROOT, "binaries/ukiryu-linux-arm64")));
});

test("the built command searches, with its packages bundled", ["unix"], async (dir) => {
  const build = ["task", "--quiet", "--config", join(ROOT, "deno.json"), "build", dir.at("built")];
  assert.equal((await dir.run(DENO, build)).code, 0);
  const ran = await dir.run(DENO, ["run", ...RUN_FLAGS, "built/ukiryu.js", "search", "query JSON"]);
  assert.match(ran.stdout, /^jq +process /, ran.stderr);
});
