// Calls through a real Redis, with nothing going wrong on the way. See faults.ts for the rest.
import { ExecutionError, PolicyError, TimeoutError } from "../../mod.ts";
import { openQueue } from "../../queue.ts";
import { assert, failure, isAlive, SLEEPER, sleeperIn, test, until } from "../support.ts";
import { call, untilWaiting, workerHere } from "../support/queue.ts";
import { startRedis } from "../support/redis.ts";

const NEEDS = ["unix", "redis-server"];

test("a result comes back whole, and an error as its own class", NEEDS, async (dir) => {
  await using redis = await startRedis(dir, { password: "p@ss/wörd" });
  await using _worker = await workerHere(dir, redis.url, { name: "one" });
  await using queue = await openQueue(redis.url);
  const stdin = Uint8Array.of(0xEF, 0xBB, 0xBF, 0, 0xFF, 0x41);
  const { result } = await queue.attempt(call(dir, "read", "cat; pwd >&2", { stdin }));
  assert.deepEqual([result.bytes, result.stderr, result.worker], [stdin, `${dir.path}\n`, "one"]);

  const failed = await queue.attempt(call(dir, "read", "echo no; exit 3"));
  assert.ok(failed.error instanceof ExecutionError);
  assert.deepEqual([failed.error.result.exitCode, failed.error.result.stdout], [3, "no\n"]);
  const late = await queue.attempt(call(dir, "read", "sleep 300", { timeoutMs: 30 }));
  assert.ok(late.error instanceof TimeoutError);
  const large = await queue.attempt(call(dir, "read", "true", { stdin: "x".repeat(2 ** 24) }));
  assert.match(large.error.message, /larger than 16 MiB/);
  const wrong = await queue.attempt({ ...call(dir, "read"), params: { scrip: "true" } });
  assert.deepEqual(wrong.error.mistakes.map(({ parameter }) => parameter), ["scrip", "script"]);
});

test("a call cannot widen the worker's policy, and can narrow it", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  const inside = dir.write({ "in/file": "" }).replace(/\/file$/, "");
  await using _worker = await workerHere(dir, redis.url, { policy: { roots: [inside] } });
  await using queue = await openQueue(redis.url);
  const touch = (command, options) => call(dir, command, "touch ran", { cwd: inside, ...options });
  for (
    const request of [
      touch("run"),
      touch("run", { policy: { roots: [inside], allow: ["execute"] } }),
      touch("write", { policy: { roots: [inside], readOnly: true } }),
      touch("write", { cwd: dir.path }),
      touch("write", { policy: { roots: [dir.path] }, stdout: { file: "../ran" } }),
      ...["LD_PRELOAD", "PATH", "BASH_ENV"].map((name) => touch("write", { env: { [name]: "x" } })),
    ]
  ) {
    const { error } = await queue.attempt(request);
    assert.ok(error instanceof PolicyError, JSON.stringify(request));
  }
  const byFile = await queue.attempt({ ...touch("write"), tool: dir.at(".tools/sh.yaml") });
  assert.equal(byFile.error.code, "no_worker");
  assert.ok(!dir.has("ran") && !dir.has("in/ran"));
  assert.ok((await queue.attempt(touch("write", { env: { TZ: "Asia/Tokyo" } }))).result.success);
});

test("a call goes to a worker whose policy allows it", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  const start = (name, jobs, policy) => workerHere(dir, redis.url, { name, jobs, policy });
  // It has far more room, so it is always the least busy.
  await using _strict = await start("strict", 64, { readOnly: true, audit: dir.at("audit") });
  await using _lax = await start("lax", 1, { allow: ["execute"] });
  await using queue = await openQueue(redis.url);
  const send = (command, options) => queue.attempt(call(dir, command, "echo >> log", options));
  const allowed = async (...asked) => {
    const { error, worker } = await send(...asked);
    assert.deepEqual([error, worker], [undefined, "lax"]);
  };
  await allowed("run");
  await allowed("write");
  assert.equal(dir.read("audit"), "", "what a command needs is known beforehand");
  await allowed("read", { env: { MODE: "x" } });
  await allowed("read", { stdout: { file: "out" } });
  const online = { tool: "sh", command: "read", params: { script: "echo >> log", online: true } };
  const { error } = await queue.attempt({ ...online, options: { cwd: dir.path } });
  assert.match(error.message, /that needs --allow network/);
  assert.equal(dir.read("log").length, 4);
});

test("a secret is refused before it reaches Redis", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url, { policy: { allow: ["execute"] } });
  await using queue = await openQueue(redis.url);
  await redis.command("config", "set", "slowlog-log-slower-than", "0", "slowlog-max-len", "9999");
  const read = call(dir, "read", "true");
  for (
    const request of [
      { ...read, params: { code: "hunter2" } },
      { ...read, params: { optional_parameters: [{ name: "pin", value: "hunter2" }] } },
      call(dir, "read", "true", { env: { API_TOKEN: "hunter2" } }),
    ]
  ) {
    const { error, worker } = await queue.attempt(request);
    assert.match(error.message, /is a secret/);
    assert.equal(worker, undefined);
  }
  const heard = JSON.stringify(await redis.command("slowlog", "get", "-1"));
  assert.ok(heard.includes("questions") && !heard.includes("hunter2"));
});

test("calls go only to workers that have the tool, and spread over them", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using queue = await openQueue(redis.url);
  assert.match((await queue.attempt(call(dir, "read", "true"))).error.message, /none is there/);
  await using _none = await workerHere(dir, redis.url, { name: "none", tools: [] });
  assert.equal((await queue.attempt(call(dir, "read", "true"))).error.code, "no_worker");
  await using _a = await workerHere(dir, redis.url, { name: "a", jobs: 1 });
  await using _b = await workerHere(dir, redis.url, { name: "b", jobs: 1 });
  const policy = { allow: ["network"] };
  await using _c = await workerHere(dir, redis.url, { name: "c", jobs: 1, policy });
  assert.deepEqual((await queue.workers()).map(({ name }) => name), ["a", "b", "c", "none"]);
  // A crew gets no calls until it has said that it can run them.
  const heard = new Set();
  await until(async () => {
    const quick = [1, 2, 3].map(() => queue.attempt(call(dir, "write", "true")));
    for (const { worker } of await Promise.all(quick)) heard.add(worker === "c");
    return heard.size === 2;
  });
  // Each waits for the others, so they end only if all three run at once.
  const meet = (id) => `touch ${id}; until [ -e 1 -a -e 2 -a -e 3 ]; do sleep 0.02; done`;
  const all = await Promise.all([1, 2, 3].map((id) => queue.attempt(call(dir, "write", meet(id)))));
  assert.deepEqual(all.map(({ worker }) => worker).sort(), ["a", "b", "c"]);
});

test("an abort ends a running call, and withdraws a waiting one", [...NEEDS, "ps"], async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url, { jobs: 1 });
  await using queue = await openQueue(redis.url);
  const stop = new AbortController();
  const running = queue.attempt(call(dir, "write", SLEEPER, { signal: stop.signal }));
  const pid = await sleeperIn(dir);
  const waiting = queue.attempt(call(dir, "write", "touch late", { signal: stop.signal }));
  await untilWaiting(redis, 2);
  stop.abort();
  assert.deepEqual([(await running).error.code, (await waiting).error.code], [
    "aborted",
    "aborted",
  ]);
  await queue.attempt(call(dir, "read", "true"));
  assert.ok(!isAlive(pid) && !dir.has("late"));
});

test(
  "many writes each run once, though connections are cut, and leave nothing",
  NEEDS,
  async (dir) => {
    await using redis = await startRedis(dir);
    await using _worker = await workerHere(dir, redis.url, { jobs: 2 });
    {
      await using queue = await openQueue(redis.url);
      const send = (id) => queue.attempt(call(dir, "write", `echo ${id} >> log; echo ${id}`));
      await send(0);
      const ids = Array.from({ length: 99 }, (_, index) => index + 1);
      const outcomes = Promise.all(ids.map(send));
      await until(() => dir.read("log").length > 30);
      redis.cut();
      assert.deepEqual((await outcomes).map(({ result }) => Number(result.stdout)), ids);
      assert.equal(dir.read("log").trim().split("\n").length, 100);
    }
    const isLeft = (key) => /:(?:calls|owners|replies):|:\d+$/.test(key);
    await until(async () => !(await redis.command("keys", "*")).some(isLeft));
  },
);

test(
  "TLS needs the right authority, and no error shows the password",
  [...NEEDS, "openssl"],
  async (dir) => {
    await using redis = await startRedis(dir, { password: "hunter2", tls: true });
    const { url, caFile } = redis;
    await using _worker = await workerHere(dir, url, { caFile });
    await using queue = await openQueue(url.replace(":hunter2@", ""), {
      caFile,
      password: "hunter2",
    });
    assert.equal((await queue.attempt(call(dir, "read", "echo hi"))).result.stdout, "hi\n");
    for (
      const [bad, options, expected] of [
        [url, {}, /certificate/i],
        [url.replace("hunter2", "hunter22"), { caFile }, /WRONGPASS/],
        [url.replace("rediss", "https"), {}, /not of the form/],
      ]
    ) {
      const { message } = await failure(openQueue(bad, options));
      assert.match(message, expected);
      assert.doesNotMatch(message, /hunter2/);
    }
  },
);
