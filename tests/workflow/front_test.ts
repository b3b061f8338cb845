// The parts of `ukiryu run` that need no process of their own.
import * as fc from "fast-check";
import { widthOf } from "../../lib/fronts/cli/report.ts";
import { settingsFrom } from "../../lib/fronts/run/flags.ts";
import { frameOf } from "../../lib/fronts/run/frame.ts";
import { needsOf } from "../../lib/fronts/run/network.ts";
import { Tally } from "../../lib/fronts/run/tally.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { assert, failure, SEED, test } from "../support.ts";

const settingsOf = (flags) => settingsFrom(flags, new AbortController().signal);

test("a timeout has a unit, and a small bare number is not guessed at", async () => {
  for (const [timeout, ms] of [["250ms", 250], ["1.5s", 1500], ["20m", 1_200_000]]) {
    assert.equal((await settingsOf({ timeout })).timeoutMs, ms);
  }
  assert.match((await failure(settingsOf({ timeout: "30" }))).message, /30s or 30ms/);
  for (const timeout of ["0s", "-1s", "1d", ""]) {
    assert.match((await failure(settingsOf({ timeout }))).message, /expected a time/);
  }
});

test("there is no policy unless one of its flags is given", async () => {
  assert.equal((await settingsOf({ root: [], "read-only": false })).policy, undefined);
  assert.deepEqual((await settingsOf({ allow: ["execute"] })).policy.allow, ["execute"]);
});

test("the network is kept only for a step that could use it", async (dir) => {
  const call = (workflow) => ({ type: "workflow", workflow, criticality: "info" });
  const steps = {
    command: { type: "command", exec: "true" },
    script: { type: "script", content: "return 1" },
    local: call("local"),
    scriptWithTools: { type: "script", content: "return 1", tools: ["x"] },
    prepared: { type: "noop", on_init: { run: ["ai"] } },
    asking: call("asking"),
    unknown: call("{{ inputs.which }}"),
    ai: { prompt: "?" },
  };
  dir.write({
    "local.yaml": JSON.stringify({ id: "local", steps: { a: steps.command } }),
    "asking.yaml": JSON.stringify({ id: "asking", steps: { a: steps.ai } }),
    "flow.yaml": JSON.stringify({ imports: ["local.yaml", "asking.yaml"], steps }),
  });
  const definition = await readDefinition(dir.at("flow.yaml"));
  const offline = Object.keys(steps).filter((name) => !needsOf(definition, [name]).has("network"));
  assert.deepEqual(offline, ["command", "script", "local"]);
});

function busyTally(names) {
  const tally = new Tally();
  const steps = names.map((name) => ({ name, isSelected: true }));
  tally.hear({ type: "run_started", workflow: "demo", steps });
  for (const step of names) {
    const task = { id: step, step, item: [0], items: 4, pass: 1, attempt: 1 };
    tally.hear({ type: "task_started", task, at: 0 });
    tally.hear({ type: "task_ended", task, at: 0, outcome: { status: "succeeded" } });
  }
  return tally;
}

const framing = { recent: [], startedAt: 0, now: 3000, paint: (_, text) => text };

test("the live view of 1,000 steps is a few lines", () => {
  const tally = busyTally(Array.from({ length: 1000 }, (_, index) => `step${index}`));
  assert.deepEqual(frameOf(tally, { ...framing, width: 48, height: 4 }), [
    "⠋ step0     ━━──────── 1/4, 3s",
    "⠋ step1     ━━──────── 1/4, 3s",
    "  998 more  ",
    "  demo      ────────── 0/1000 steps, 3s",
  ]);
});

test("the live view fits any window, whatever the steps are called", () => {
  const name = fc.string({ unit: fc.constantFrom("a", "漢", "🙂", "\x1B", "\n"), maxLength: 60 });
  const size = (max) => fc.integer({ min: 1, max });
  fc.assert(
    fc.property(fc.array(name, { maxLength: 20 }), size(90), size(20), (names, width, height) => {
      const lines = frameOf(busyTally(names), { ...framing, width, height });
      assert.ok(lines.length <= height);
      assert.deepEqual(lines.filter((line) => widthOf(line) > width || /\p{Cc}/u.test(line)), []);
    }),
    SEED,
  );
});
