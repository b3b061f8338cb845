// Workers, senders and Redis that die. Each wait for a lease takes seconds, so only CI runs these:
// deno task test tests/queue/faults.ts
import { pause } from "../../lib/host/timer.ts";
import { openQueue } from "../../queue.ts";
import { assert, isAlive, SLEEPER, sleeperIn, test, until } from "../support.ts";
import {
  call,
  jsonLines,
  startUkiryu,
  untilWaiting,
  workerHere,
  workerProcess,
} from "../support/queue.ts";
import { startRedis } from "../support/redis.ts";

const NEEDS = ["unix", "redis-server"];
/** Notes that it ran, and waits until it is let go or its folder has gone. */
const gated = (name, gate = "go") =>
  `echo ran >> ${name}; while [ ! -e ${gate} -a -e ${name} ]; do sleep 0.05; done`;
const runsOf = (dir, name) => dir.has(name) ? dir.read(name).split("\n").length - 1 : 0;
const started = (dir, ...names) => until(() => names.every((name) => dir.has(name)));

function startBatch(dir, url, scripts) {
  const calls = scripts.map((script) => ({ tool: "sh", command: "write", params: { script } }));
  const file = dir.write({ "calls.jsonl": jsonLines(calls) });
  return startUkiryu(dir, ["batch", file, "--queue", url]);
}

for (const [fate, signal] of [["killed", "SIGKILL"], ["stalled", "SIGSTOP"]]) {
  test(
    `a ${fate} worker's reads run elsewhere, and its writes only if asked`,
    NEEDS,
    async (dir) => {
      await using redis = await startRedis(dir);
      await using first = await workerProcess(dir, redis.url, "first");
      await using queue = await openQueue(redis.url);
      const outcomes = Promise.all([
        queue.attempt(call(dir, "read", gated("read"))),
        queue.attempt(call(dir, "write", gated("write"))),
        queue.attempt(call(dir, "write", gated("again"), {}, { mayRepeat: true })),
      ]);
      await started(dir, "read", "write", "again");
      await using _second = await workerHere(dir, redis.url, { name: "second" });
      first.kill(signal);
      await until(() => runsOf(dir, "read") === 2 && runsOf(dir, "again") === 2);
      if (fate === "stalled") first.kill("SIGCONT");
      dir.write({ go: "" });
      const [read, write, again] = await outcomes;
      assert.deepEqual([read.result.worker, read.result.warnings], ["second", []]);
      assert.deepEqual([write.error.code, runsOf(dir, "write")], ["call_lost", 1]);
      assert.match(again.result.warnings[0], /may have run twice/);
    },
  );
}

test("when the last worker goes, waiting calls are told so", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using only = await workerProcess(dir, redis.url, "only", { flags: ["--jobs", "1"] });
  await using queue = await openQueue(redis.url);
  const running = queue.attempt(call(dir, "write", gated("write")));
  await started(dir, "write");
  const waiting = queue.attempt(call(dir, "write", "touch late"));
  only.kill("SIGKILL");
  assert.equal((await running).error.code, "call_lost");
  assert.equal((await waiting).error.code, "no_worker");
});

for (const data of ["lost", "kept", "stale"]) {
  test(`a restart of Redis whose data is ${data} loses no request`, NEEDS, async (dir) => {
    await using redis = await startRedis(dir, { persistent: data === "kept" });
    await using _worker = await workerHere(dir, redis.url, { jobs: 2 });
    await using queue = await openQueue(redis.url);
    const long = queue.attempt(call(dir, "write", gated("long")));
    await started(dir, "long");
    // Once both commands have been asked about, calls are sent in order.
    await queue.attempt(call(dir, "read", "true"));
    // Two calls hold the other place in turn, so that the test sets the pace.
    const gates = { 3: "saved", 12: "restarted" };
    const names = Array.from({ length: 60 }, (_, index) => `call${index}`);
    const outcomes = Promise.all(names.map((name, index) => {
      const script = index in gates ? gated(name, gates[index]) : `echo ran >> ${name}`;
      return queue.attempt(call(dir, index % 2 ? "read" : "write", script));
    }));
    await started(dir, "call3");
    // This snapshot will say that calls are waiting which have run by then.
    if (data === "stale") await redis.command("save");
    dir.write({ saved: "" });
    await started(dir, "call12");
    await untilWaiting(redis, 49);
    await redis.restart();
    dir.write({ restarted: "" });
    assert.deepEqual((await outcomes).flatMap(({ error }) => error?.message ?? []), []);
    assert.deepEqual(names.filter((name) => runsOf(dir, name) !== 1), []);
    dir.write({ go: "" });
    assert.ok((await long).result, "a write that ran through the restart is answered");
    assert.ok((await queue.attempt(call(dir, "write", "true"))).result);
  });
}

for (const forgotten of ["its result", "its worker"]) {
  test(`a write does not run twice if a restart takes ${forgotten}`, NEEDS, async (dir) => {
    await using redis = await startRedis(dir);
    await using first = await workerProcess(dir, redis.url, "first");
    await using sender = startBatch(dir, redis.url, [gated("write")]);
    await started(dir, "write");
    await using _second = await workerHere(dir, redis.url, { name: "second" });
    // The sender hears nothing more from this run of Redis.
    sender.kill("SIGSTOP");
    redis.cut();
    if (forgotten === "its worker") first.kill("SIGKILL");
    else {
      const [key] = await redis.command("keys", "ukiryu:owners:*");
      dir.write({ go: "" });
      await until(async () => await redis.command("xlen", key.replace("owners", "replies")) > 0);
      // Until it hears that the reply is stored, the worker would send it again.
      const [id] = (await redis.command("hget", key, "1")).split("/");
      const lastBeat = () => redis.command("zscore", "ukiryu:workers", id);
      for (let beats = 0; beats < 2; beats++) {
        const before = await lastBeat();
        await until(async () => await lastBeat() !== before);
      }
    }
    await redis.restart();
    dir.write({ go: "" });
    sender.kill("SIGCONT");
    const { error_code } = JSON.parse((await sender.ended).stdout);
    assert.deepEqual([error_code, runsOf(dir, "write")], ["call_lost", 1]);
  });
}

test("a Redis that has gone is not waited for", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url);
  await using queue = await openQueue(redis.url, { patienceMs: 4000 });
  const running = queue.attempt(call(dir, "write", gated("write")));
  await started(dir, "write");
  await redis.stop();
  dir.write({ go: "" });
  assert.equal((await running).error.code, "call_lost");
  assert.equal((await queue.attempt(call(dir, "read", "true"))).error.code, "connection_failed");
});

test(
  "a worker that is closed while Redis is away does not come back with it",
  NEEDS,
  async (dir) => {
    await using redis = await startRedis(dir);
    const worker = await workerHere(dir, redis.url);
    await until(async () => /cmd=bzpopmin/.test(await redis.command("client", "list")));
    await redis.stop();
    // Long enough for BullMQ to give its blocking read up, and to start reconnecting.
    await pause(7000);
    await worker.close();
    await redis.restart();
    await pause(1500);
    assert.match(await redis.command("info", "clients"), /connected_clients:1\s/);
  },
);

test("a killed sender's waiting calls are dropped, and its keys expire", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using _worker = await workerHere(dir, redis.url, { jobs: 1 });
  await using sender = startBatch(dir, redis.url, [gated("first"), "touch late"]);
  await started(dir, "first");
  await untilWaiting(redis, 2);
  sender.kill("SIGKILL");
  await sender.ended;
  const [key] = await redis.command("keys", "ukiryu:owners:*");
  await until(async () => await redis.command("pttl", key) < 25_000);
  dir.write({ go: "" });
  const isLeft = (name) => /:(?:calls|owners|replies):|:\d+$/.test(name);
  await until(async () => !(await redis.command("keys", "*")).some(isLeft));
  assert.ok(!dir.has("late"));
});

test("Ctrl-C lets a worker finish its calls, and a second ends them", NEEDS, async (dir) => {
  await using redis = await startRedis(dir, { password: "hunter2" });
  const [url, env] = [redis.url.replace(":hunter2@", ""), { UKIRYU_QUEUE_PASSWORD: "hunter2" }];
  await using worker = await workerProcess(dir, url, "tired", { env });
  const listed = await dir.ukiryu(["worker", "--list", "--queue", url], { env });
  assert.match(listed.stdout, /^tired .* 8 +sh /m);
  await using queue = await openQueue(redis.url);
  const short = queue.attempt(call(dir, "write", gated("short")));
  const long = queue.attempt(call(dir, "write", SLEEPER));
  const [pid] = await Promise.all([sleeperIn(dir), started(dir, "short")]);
  worker.kill("SIGINT");
  await worker.said("Finishing");
  dir.write({ go: "" });
  assert.ok((await short).result.success && isAlive(pid));
  worker.kill("SIGINT");
  assert.equal((await worker.ended).code, 0);
  assert.equal((await long).error.code, "call_lost");
  assert.ok(!isAlive(pid));
  assert.deepEqual(await queue.workers(), []);
});

test("a worker's spans nest under the sender's", NEEDS, async (dir) => {
  await using redis = await startRedis(dir);
  await using worker = await workerProcess(dir, redis.url, "traced", {
    flags: ["--trace", "worker.ndjson"],
  });
  const file = dir.write({
    "calls.jsonl": '{"tool":"sh","command":"read","params":{"script":":"}}',
  });
  await dir.ukiryu(["batch", file, "--queue", redis.url, "--trace", "sender.ndjson"]);
  worker.kill("SIGINT");
  await worker.ended;
  const spans = ["sender.ndjson", "worker.ndjson"]
    .flatMap((name) => dir.read(name).trim().split("\n")).map((line) => JSON.parse(line));
  const parentOf = (name) => {
    const { parentSpanId } = spans.find((span) => span.name === name);
    return spans.find(({ spanId }) => spanId === parentSpanId).name;
  };
  assert.deepEqual(["call sh read", "worker traced"].map(parentOf), ["worker traced", "send sh"]);
});
