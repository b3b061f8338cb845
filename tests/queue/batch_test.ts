import fs from "node:fs";
import { batch } from "../../mod.ts";
import { assert, failure, isAlive, test, until } from "../support.ts";
import { make, say, startFleet } from "../support/fleet.ts";
import { jsonLines, parseLines, startUkiryu } from "../support/queue.ts";

// The parts share one fleet, as to start it takes longer than they do.
test(
  "queue: a batch on workers behaves as one here does",
  ["unix", "redis-server", "ps"],
  async (dir) => {
    await using fleet = await startFleet(dir);
    for (const part of [answersAlike, retriesAndStops, keepsLimits, isInterrupted]) {
      await part(fleet, dir);
    }
  },
);

async function answersAlike({ redis, cwd, tool }, dir) {
  // One worker has only two places, so these three need both.
  const waits = ["wait-x", "wait-y", "wait-z"];
  const texts = [...waits, ...Array.from({ length: 30 }, (_, index) => `é ${index} $(x)`)];
  const requests = [...texts.map(say), say("fail"), { ...say("x"), params: { txet: "x" } }];
  dir.write({ "work/calls.jsonl": `${jsonLines(requests)}{oops\n` });
  const args = ["batch", "calls.jsonl", "--queue", redis.url, "--trace", "spans.jsonl"];
  await using sender = startUkiryu(dir, args, { cwd });
  await until(() => waits.every((name) => dir.has(`work/pid-${name}`)));
  dir.write({ "work/go": "" });
  const [there, here] = await Promise.all([
    sender.ended,
    dir.ukiryu(["batch", "calls.jsonl", "-d", tool], { cwd, env: dir.first("bin") }),
  ]);
  fs.rmSync(dir.at("work/go"));
  const [remote, local] = [parseLines(there.stdout), parseLines(here.stdout)];
  const alike = ({ metadata: _time, worker: _worker, ...rest }) => rest;
  assert.deepEqual(remote.map(alike), local.map(alike));
  assert.deepEqual(remote.slice(0, -3).map(({ output }) => output.stdout.trim()), texts);
  assert.deepEqual([there.code, here.code], [1, 1]);
  assert.deepEqual(new Set(remote.slice(0, -1).map(({ worker }) => worker)), new Set(["a", "b"]));
  assert.equal(dir.read("work/spans.jsonl").match(/"send errand/g).length, requests.length);
  assert.ok(local.every((line) => !("worker" in line)));
}

async function retriesAndStops({ queue, cwd }, dir) {
  const run = (requests, options) =>
    Array.fromAsync(
      batch(requests.map((each) => ({ ...each, options: { cwd } })), { queue, ...options }),
    );
  const [flaky, refused] = await run([make("flaky"), { ...say("x"), params: {} }], {
    retries: 2,
    backoffMs: 1,
  });
  assert.deepEqual([flaky.attempts, flaky.error], [2, undefined]);
  assert.deepEqual([refused.attempts, refused.error.code], [1, "invalid_parameters"]);
  assert.match(flaky.result.worker + refused.worker, /^[ab]{2}$/);

  // The calls that hold every place are let go only once the failure is out.
  const names = ["fail", ...Array.from({ length: 40 }, (_, index) => `wait-held${index}`)];
  const requests = names.map((name) => ({ ...make(name), options: { cwd } }));
  dir.write({ "work/made.log": "" });
  const reported = [];
  for await (const { request, error } of batch(requests, { queue, failFast: true })) {
    reported.push(request.params.text);
    assert.equal(error?.code, reported.length === 1 ? "exit_code" : undefined);
    await queue.workers();
    dir.write({ "work/go": "" });
  }
  fs.rmSync(dir.at("work/go"));
  assert.ok(reported.length <= 4, `more than one for each place: ${reported}`);
  assert.deepEqual(dir.read("work/made.log").trim().split("\n").sort(), reported.sort());

  const [dry] = await run([make("dry")], { dryRun: true });
  assert.deepEqual([dry.result.dryRun, dir.has("work/dry.txt")], [true, false]);
}

async function keepsLimits({ queue, cwd, tool }, dir) {
  const error = await failure(Array.fromAsync(batch([say("x")], { queue, definitions: [tool] })));
  assert.match(error.message, /Cannot use "definitions" with a queue/);
  const policy = { roots: [cwd], readOnly: true };
  const [read, written] = await Array.fromAsync(batch([say("x"), make("x")], { queue, policy }));
  assert.deepEqual([read.error, written.error.code], [undefined, "policy_refused"]);
  assert.ok(!dir.has("work/x.txt"));
}

async function isInterrupted({ redis, cwd }, dir) {
  const names = ["first", ...Array.from({ length: 8 }, (_, index) => `wait${index}`)];
  dir.write({ "work/long.jsonl": jsonLines(names.map(make)), "work/made.log": "" });
  const args = ["batch", "long.jsonl", "--queue", redis.url, "-o", "out.jsonl"];
  await using child = startUkiryu(dir, args, { cwd });
  const started = () => names.filter((name) => dir.has(`work/pid-${name}`));
  const pidsOf = () => started().map((name) => Number(dir.read(`work/pid-${name}`)));
  await until(() => pidsOf().filter(Boolean).length === 4);
  await until(() => dir.read("work/out.jsonl").includes("first"));
  child.kill("SIGINT");
  const { code, stderr } = await child.ended;
  assert.equal(code, 130, stderr);
  await until(() => !pidsOf().some(isAlive));
  assert.equal(started().length, 4, "the waiting calls were withdrawn");

  dir.write({ "work/go": "", "work/made.log": "" });
  const resumed = await dir.ukiryu([...args, "--resume", "out.jsonl"], { cwd });
  assert.equal(resumed.code, 0, resumed.stderr);
  assert.deepEqual(dir.read("work/made.log").trim().split("\n").sort(), names.slice(1));
}
