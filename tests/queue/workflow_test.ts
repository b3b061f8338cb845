import fs from "node:fs";
import { Workflow } from "../../workflow.ts";
import { assert, test, until } from "../support.ts";
import { make, say, startFleet } from "../support/fleet.ts";
import { runYaml } from "../support/workflow.ts";

const PASSWORD = "hunter2-of-redis";
const step = (call, keys = {}) => ({ type: "tool", ...call, ...keys });
const callsOf = (events, name) =>
  events.filter(({ type, task }) => type === "task_ended" && task.step === name)
    .flatMap(({ outcome }) => outcome.calls ?? []);

// The parts share one fleet, as to start it takes longer than they do.
test("queue: a workflow's tool steps go to workers", ["unix", "redis-server"], async (dir) => {
  await using fleet = await startFleet(dir, { password: PASSWORD });
  for (const part of [isChecked, isShared, isCached, isResumed]) await part(fleet, dir);
});

async function isChecked({ queue, cwd, tool }, dir) {
  const lacking = dir.write({
    "lacking.yaml": dir.read("errand.yaml").replace("errand", "lacking"),
  });
  const steps = {
    sound: step(say("x")),
    typo: step({ ...say("x"), params: { text: "x", txet: "y" } }),
    lacked: step({ ...say("x"), tool: "lacking" }),
  };
  const definitions = [tool, lacking];
  const workflow = await Workflow.loadFromString(JSON.stringify({ steps }), { definitions });
  const findings = await workflow.check({ queue, cwd });
  assert.deepEqual(findings.map(({ rule }) => rule), ["unknown-parameter", "missing-program"]);
  assert.match(findings[1].message, /No worker has "lacking"/);
}

async function isShared({ queue, cwd, tool }, dir) {
  const waits = [0, 1, 2, 3].map((index) => `wait${index}`);
  const steps = {
    list: { type: "script", content: `return ${JSON.stringify(waits)}`, forEach: true },
    each: step(say("{{ outputs.list }}"), { depends_on: "list" }),
    inner: { type: "workflow", config: "inner.yaml" },
    here: { type: "command", exec: "echo here" },
    secret: step(say("token"), { env: { SOME_TOKEN: "of-the-sender" } }),
  };
  const files = { "inner.yaml": JSON.stringify({ steps: { deep: step(say("deep")) } }) };
  const settings = { queue, cwd, files, definitions: [tool], maxParallelism: undefined };
  const running = runYaml({ steps }, settings);
  // More than the three that run at once without a queue.
  await until(() => waits.every((name) => dir.has(`work/pid-${name}`)));
  dir.write({ "work/go": "" });
  const { success, error, events, step: named } = await running;
  assert.ok(success, error?.message);
  assert.deepEqual(named("each").output, waits);
  assert.deepEqual(callsOf(events, "each").map(({ worker }) => worker).sort(), [..."aabb"]);
  assert.match(callsOf(events, "inner.deep")[0].worker, /^[ab]$/);
  assert.equal(callsOf(events, "here")[0].worker, undefined);
  assert.equal(named("secret").output, "0", "a secret is not sent");
}

async function isCached({ queue, cwd, tool }, dir) {
  const steps = {
    once: step(make("once"), { cache: true }),
    flaky: step(make("flaky"), { on_fail: { retry: { max: 1 } } }),
  };
  const run = () => runYaml({ steps }, { queue, cwd, definitions: [tool] });
  const [first, second] = [await run(), await run()];
  assert.ok(first.success, first.error?.message);
  assert.deepEqual([first.step("once").cached, second.step("once").cached], [0, 1]);
  assert.deepEqual(second.step("once").output, [dir.at("work/once.txt")]);
  assert.deepEqual(dir.read("work/made.log").trim().split("\n").sort(), [
    ...["flaky", "flaky", "flaky", "once"],
  ]);
}

async function isResumed({ redis, cwd, tool }, dir) {
  const steps = { one: step(make("one")), two: step(make("flaky-strict"), { depends_on: "one" }) };
  dir.write({ "work/flow.yaml": JSON.stringify({ steps }), "work/made.log": "" });
  const env = { XDG_STATE_HOME: dir.at("state") };
  const args = ["run", "flow.yaml", "-d", tool, "--queue", redis.url];
  const failed = await dir.ukiryu(args, { cwd, env });
  assert.equal(failed.code, 1, failed.stderr);
  const resumed = await dir.ukiryu("run --resume --debug", {
    cwd,
    env: { ...env, UKIRYU_QUEUE_PASSWORD: PASSWORD },
  });
  assert.equal(resumed.code, 0, resumed.stderr);
  assert.match(resumed.stderr, /two called .* on [ab]$/m);
  assert.equal(dir.read("work/made.log"), "one\nflaky-strict\nflaky-strict\n");
  const stored = fs.readdirSync(dir.at("state"), { recursive: true })
    .filter((name) => fs.statSync(dir.at("state", name)).isFile())
    .map((name) => dir.read(`state/${name}`)).join();
  assert.ok(stored.includes(new URL(redis.url).host));
  assert.ok(!(stored + failed.stderr + failed.stdout).includes(PASSWORD));
}
