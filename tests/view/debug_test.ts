// `ukiryu run --debug-server` and `ukiryu view`, as processes.
import { assert, test, until } from "../support.ts";
import { linesOf } from "../workflow/runs.ts";
import { debugged, NEEDS, serving } from "./support.ts";

const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
const GATED = {
  first: command("echo first >> trace.txt; until test -e open; do sleep 0.02; done"),
  second: command("echo second >> trace.txt; echo 2", { depends_on: ["first"] }),
};

function standing(view, condition) {
  return until(async () => {
    const reply = await view.get("/api/run");
    return condition(reply) && reply;
  });
}

const ended = (view) => standing(view, ({ run }) => !["idle", "running"].includes(run.status));

test("a run is started, paused, resumed, reset and run again", NEEDS, async (dir) => {
  await using view = await debugged(dir, { steps: GATED }, { args: ["--output", "json"] });
  const { timestamp, ...status } = await view.get("/api/status");
  assert.equal(new Date(timestamp).toISOString(), timestamp);
  assert.deepEqual(status, {
    isRunning: true,
    executionState: "idle",
    isPaused: false,
    spanCount: 0,
  });
  assert.equal((await view.get("/api/results")).results, null);
  assert.deepEqual((await view.get("/api/config")).config, { steps: GATED });
  assert.equal((await view.post("/api/config", { yaml: "steps: {}" })).success, true);
  assert.equal((await view.send("POST", "/api/config", { body: "{" })).status, 400);
  assert.equal((await view.send("GET", "/api/start")).status, 405);
  assert.equal((await view.post("/api/resume")).success, false);
  const idle = await view.get("/api/run");
  assert.deepEqual(idle.steps.map(({ needs }) => needs), [[], ["first"]]);
  assert.equal(dir.has("trace.txt"), false);

  const poll = view.get(`/api/run?seen=${idle.seen}`);
  assert.deepEqual(await view.post("/api/start"), { success: true, executionState: "running" });
  assert.equal((await poll).executionState, "running");
  await until(() => dir.has("trace.txt"));
  await view.post("/api/pause");
  dir.write({ open: "" });
  await standing(view, ({ events }) => events.some(({ type }) => type === "task_ended"));
  assert.equal((await view.get("/api/status")).isPaused, true);
  assert.deepEqual(linesOf(dir), ["first"]);
  await view.post("/api/resume");
  const first = await ended(view);

  const { results, executionState } = await view.get("/api/results");
  assert.deepEqual([executionState, results.second.output], ["stopped", 2]);
  assert.equal(JSON.parse(dir.read("run.out")).run, first.run.id);
  const { spans, total } = await view.get("/api/spans");
  const span = spans.find(({ name }) => name === "visor.check.second");
  assert.deepEqual([total, span.attributes["visor.check.id"], span.status], [
    spans.length,
    "second",
    "ok",
  ]);
  assert.equal((await view.post("/api/start")).success, false);

  assert.equal((await view.post("/api/reset")).executionState, "idle");
  assert.deepEqual((await view.get("/api/spans")).spans, []);
  assert.equal((await view.get("/api/results")).results, null);
  const reset = await view.get("/api/run");
  assert.deepEqual([reset.events, reset.generation], [[], first.generation + 1]);
  await view.post("/api/start");
  assert.notEqual((await ended(view)).run.id, first.run.id);
  assert.deepEqual(linesOf(dir), ["first", "second", "first", "second"]);
  assert.equal(await view.end(), 0);
});

test("a run that another process follows is stopped, and resumed later", NEEDS, async (dir) => {
  await using live = await debugged(dir, { steps: GATED });
  await live.post("/api/start");
  await until(() => dir.has("trace.txt"));
  await using view = await serving(dir, ["view"]);
  const { run, next, seen, ...rest } = await standing(view, ({ next }) => next === 2);
  assert.deepEqual([run.status, rest.executionState], ["running", undefined]);
  assert.deepEqual((await view.get("/api/runs")).runs.map(({ id }) => id), [run.id]);
  assert.equal((await view.send("POST", "/api/stop")).status, 404);
  assert.equal((await view.send("GET", "/api/run?run=none")).status, 404);

  const poll = view.get(`/api/run?after=${next}&seen=${seen}`);
  assert.equal((await live.post("/api/stop")).executionState, "stopped");
  assert.equal((await live.post("/api/resume")).success, false);
  dir.write({ open: "" });
  assert.equal((await poll).events[0].outcome.status, "succeeded");
  assert.equal((await ended(view)).run.status, "aborted");
  await ended(live);
  assert.deepEqual([await live.end(), linesOf(dir)], [1, ["first"]]);

  // With nobody there, it starts by itself and leaves by itself.
  const env = { VISOR_DEBUG_START_TIMEOUT_MS: "1", UKIRYU_DEBUG_LINGER_MS: "0" };
  const again = await dir.ukiryu(`run --resume ${run.id} --debug-server --debug-port 0`, { env });
  assert.deepEqual([again.code, linesOf(dir)], [0, ["first", "second"]]);
  assert.equal((await ended(view)).run.status, "succeeded");
});

test("the page answers a question, and is shown no secret", NEEDS, async (dir) => {
  const env = { DEPLOY_TOKEN: "from-the-environment" };
  await using view = await debugged(dir, {
    inputs: [{ name: "api_key" }],
    steps: {
      ask: { type: "human-input", prompt: "Use {{ inputs.api_key }}?", default: "no" },
      say: command("echo {{ outputs.ask.text }} {{ inputs.api_key }} $DEPLOY_TOKEN $OWN_SECRET", {
        depends_on: ["ask"],
        env: { OWN_SECRET: "from-the-file" },
      }),
      unused: {
        type: "http_client",
        tags: ["never"],
        url: "http://me:from-the-address@127.0.0.1/?api_key=from-the-query",
        headers: { Authorization: "Bearer from-the-header" },
      },
    },
  }, { args: ["api_key=from-the-input", "--check", "say"], env });
  const asked = async () => (await standing(view, (it) => it.questions.length > 0)).questions[0];

  await view.post("/api/start");
  const stale = await asked();
  await view.post("/api/stop");
  await ended(view);
  assert.equal((await view.get("/api/results")).results.ask.status, "failed");
  await view.post("/api/reset");
  await view.post("/api/start");
  const { id, prompt } = await asked();
  assert.equal(prompt, "Use ***?");
  assert.equal((await view.post("/api/answer", { id: stale.id, text: "late" })).success, false);
  assert.equal((await view.post("/api/answer", { id, text: 1 })).success, false);
  await view.post("/api/answer", { id, text: "yes" });
  await ended(view);

  const { outcome, inputs, keys } = await view.get("/api/task?id=say%231.1");
  assert.equal(outcome.output, "yes *** *** ***");
  assert.deepEqual([inputs.workflow, inputs.outputs.ask.text], [{ api_key: "***" }, "yes"]);
  assert.equal(keys.type, "command");
  for (const path of ["config", "spans", "results", "run", "task?id=say%231.1"]) {
    assert.doesNotMatch((await view.send("GET", `/api/${path}`)).text, /from-the/, path);
  }
});
