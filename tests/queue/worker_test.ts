// What a worker brings to a call: its versions, its credentials, its sandbox, and its distrust.
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { bequestOf } from "../../lib/workflow/run/lineage.ts";
import { openQueue } from "../../queue.ts";
import { assert, definition, failure, test, text, until } from "../support.ts";
import { call, workerHere, workerProcess } from "../support/queue.ts";
import { startRedis } from "../support/redis.ts";
import { serve } from "../support/server.ts";

const NEEDS = ["unix", "redis-server"];

test("a call goes to the worker whose version fits", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  const start = (version) => {
    const demo = definition({ name: "run", effect: "read" }, {
      search_paths: { linux: [dir.program(`${version}/demo`, `echo ${version}`)] },
      version_detection: { command: "--version", pattern: "(\\d+\\.\\d+)" },
    });
    const definitions = [dir.write({ [`${version}/demo.yaml`]: demo })];
    return workerHere(dir, redis.url, { name: version, definitions, tools: ["demo"] });
  };
  await using _old = await start("1.5");
  await using _new = await start("2.5");
  await using queue = await openQueue(redis.url);
  const send = (version) => queue.attempt({ tool: "demo", version, options: { cwd: dir.path } });
  const outcomes = await Promise.all(["< 2", "< 2", ">= 2", ">= 2", ">= 3"].map(send));
  assert.deepEqual(outcomes.map(({ worker }) => worker), ["1.5", "1.5", "2.5", "2.5", undefined]);
  assert.match(outcomes[4].error.code, /^(?:tool_not_installed|profile_not_found)$/);
});

test("a credential is the worker's, and comes back masked", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using server = await serve(({ headers }) => ({ seen: headers.authorization }));
  const headers = { Authorization: "Bearer {ECHO_TOKEN}" };
  const execution = { type: "http", method: "GET", url: server.url, headers };
  const file = dir.write({ "echo.yaml": JSON.stringify({ name: "echo-api", execution }) });
  await using _worker = await workerProcess(dir, redis.url, "api", {
    tool: { name: "echo-api", file },
    flags: ["--allow", "network"],
    env: { ECHO_TOKEN: "hunter2" },
  });
  await using queue = await openQueue(redis.url);
  const request = { tool: "echo-api", options: { cwd: dir.path } };
  const outcome = await queue.attempt(request);
  assert.equal(server.requests[0].headers.authorization, "Bearer hunter2");
  assert.doesNotMatch(JSON.stringify(outcome) + text(outcome.result.bytes), /hunter2/);
  const { error } = await queue.attempt({ ...request, params: { ECHO_TOKEN: "mine" } });
  assert.match(error.message, /"ECHO_TOKEN" is a secret/);
});

test("a workflow on a worker has its caller's rank", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  const steps = { only: { type: "command", exec: "touch ran", if: "isOwner()" } };
  const definitions = [dir.write({ "guard.yaml": JSON.stringify({ id: "guard", steps }) })];
  const policy = { allow: ["execute"] };
  await using _worker = await workerHere(dir, redis.url, { definitions, tools: ["guard"], policy });
  await using queue = await openQueue(redis.url);
  for (const [association, isRun] of [["NONE", false], ["OWNER", true]]) {
    const options = { cwd: dir.path, ...bequestOf({ association }) };
    const { error } = await queue.attempt({ tool: "guard", options });
    assert.deepEqual([error, dir.has("ran")], [undefined, isRun]);
  }
});

test("a sender can ask for the sandbox", [...NEEDS, "linux", "bwrap"], async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url);
  await using queue = await openQueue(redis.url);
  const policy = { roots: [dir.path], sandbox: true };
  const { error } = await queue.attempt(call(dir, "read", "touch lie", { policy }));
  assert.match(error.message, /Read-only file system/);
});

test("a worker that cannot open all its connections does not start", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await redis.command("config", "set", "maxclients", "1");
  const { code } = await failure(async () => await (await workerHere(dir, redis.url)).close());
  assert.equal(code, "connection_failed");
});

test("calls that share a job go back if the first is slow", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url, { jobs: 2 });
  await using queue = await openQueue(redis.url);
  const send = (script) => queue.attempt(call(dir, "write", script));
  await send(":");
  const slow = send("until [ -e go ]; do sleep 0.02; done");
  await Promise.all(Array.from({ length: 9 }, () => send("echo >> log")));
  dir.write({ go: "" });
  assert.ok((await slow).result.success);
  assert.equal(dir.read("log").length, 9);
});

test(
  "a worker outlives jobs that it cannot read, and clears away idle queues",
  NEEDS,
  async (dir) => {
    await using redis = await startRedis(dir);
    const warnings = [];
    await using _worker = await workerHere(dir, redis.url, { onWarning: (w) => warnings.push(w) });
    const [name] = await redis.command("zrange", "ukiryu:queues", "0", "0");
    const connection = new Redis(redis.url, { disconnectTimeout: 0 });
    const [live, idle] = [name, "qidle"].map((name) =>
      new Queue(name, { connection, prefix: "ukiryu" })
    );
    for (const data of [null, "text", { format: 1 }, { format: 2 }]) await live.add("calls", data);
    await idle.add("calls", {});
    await Promise.all([live.close(), idle.close()]);
    connection.disconnect();
    await redis.command("zadd", "ukiryu:queues", "1", "qidle");
    await until(async () => (await redis.command("keys", "ukiryu:qidle:*")).length === 0);
    await until(() => warnings.includes("A job of format 2 was dropped."));
    await using queue = await openQueue(redis.url);
    assert.ok((await queue.attempt(call(dir, "read", ":"))).result.success);
  },
);
