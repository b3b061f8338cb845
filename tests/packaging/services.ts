// The parts that bring a server, a page or a helper program, which a build can lose.
import { assert, until } from "../support.ts";
import { startRedis } from "../support/redis.ts";
import { isOldNode } from "./every_kind.ts";

export const SERVICE_NEEDS = ["linux", "bwrap", "redis-server"];

const ADDRESS = /http:\/\/127\.0\.0\.1:\d+\//;

export async function assertServicesWork(dir, launcher, options) {
  await assertSandboxHolds(dir, launcher, options);
  await assertWorkerAnswers(dir, launcher, options);
  await assertViewIsServed(dir, launcher, options);
  await assertWebhookRuns(dir, launcher, options);
}

async function assertSandboxHolds(dir, launcher, options) {
  dir.write({ "root/in.txt": "inside\n", "out.txt": "outside\n" });
  const script = 'script=read a < in.txt; read b < ../out.txt; echo "$a,$b"';
  const args = ["exec", "sh.yaml", script, "--root", "root", "--allow", "execute", "--raw"];
  const free = await dir.run(launcher, args, options);
  const held = await dir.run(launcher, [...args, "--sandbox"], options);
  assert.deepEqual([free.stdout, held.stdout], ["inside,outside\n", "inside,\n"], held.stderr);
}

async function assertWorkerAnswers(dir, launcher, options) {
  await using redis = await startRedis(dir);
  const queue = ["--queue", redis.url];
  const args = ["worker", ...queue, "--name", "one", "--tools", "sort"];
  await using _worker = await start(dir, launcher, args, options, /is ready/);
  const stdin = '{"tool": "sort", "stdin": "b\\na"}';
  const sent = await dir.run(launcher, ["batch", ...queue], { ...options, stdin });
  assert.equal(sent.code, 0, sent.stdout + sent.stderr);
  assert.deepEqual([sent.json.worker, sent.json.output.stdout], ["one", "a\nb\n"]);
}

async function assertViewIsServed(dir, launcher, options) {
  dir.write({ "seen.yaml": "steps: { hello: { type: command, exec: echo hi } }" });
  const args = ["run", "seen.yaml", "--debug-server", "--debug-port", "0", "--trace", "t.ndjson"];
  {
    await using view = await start(dir, launcher, args, options, ADDRESS);
    const get = async (path, init?) => {
      const response = await fetch(new URL(path, view.found), init);
      assert.equal(response.status, 200, path);
      return await response.text();
    };
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await get("/"));
    assert.match(await get(script), /api\//);
    await get("/api/start", { method: "POST" });
    const results = await until(async () => JSON.parse(await get("/api/results")).results);
    assert.equal(results.hello.output, "hi");
  }
  assert.match(dir.read("t.ndjson"), /"spanId".*hello/);
}

async function assertWebhookRuns(dir, launcher, options) {
  const steps = {
    hook: { type: "http_input", endpoint: "/hook" },
    note: { type: "command", depends_on: "hook", exec: "echo {{ outputs.hook.n }} > noted" },
    yearly: { type: "command", schedule: "0 0 1 1 *", exec: "true" },
  };
  dir.write({ "hook.json": JSON.stringify({ steps }) });
  const args = ["serve", "hook.json", "--port", "0"];
  if (await isOldNode(dir, launcher, options)) {
    return assert.match((await dir.run(launcher, args, options)).stderr, /`serve`.*22\.13/);
  }
  await using server = await start(dir, launcher, args, options, ADDRESS);
  const response = await fetch(new URL("/hook", server.found), { method: "POST", body: '{"n":7}' });
  assert.equal(response.status, 200, await response.text());
  await until(() => dir.has("noted") && dir.read("noted") === "7\n");
}

/** Starts a command that stays, and waits for a sign in what it prints. */
async function start(dir, launcher, args, options, sign) {
  const log = `${args[0]}.log`;
  dir.write({ [log]: "" });
  const child = dir.spawn(
    "sh",
    ["-c", `exec "$@" > ${log} 2>&1`, "sh", launcher, ...args],
    options,
  );
  let isOver = false;
  const ended = child.output().finally(() => isOver = true);
  await until(() => isOver || sign.test(dir.read(log)));
  assert.equal(isOver, false, dir.read(log));
  return {
    found: sign.exec(dir.read(log))[0],
    async [Symbol.asyncDispose]() {
      if (!isOver) child.kill("SIGTERM");
      await ended;
    },
  };
}
