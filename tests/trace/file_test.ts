// A trace file, written and then read as a run's events.
import { Buffer } from "node:buffer";
import { eventsOfTrace } from "../../lib/workflow/trace/events.ts";
import { startTracing } from "../../mod.ts";
import { assert, failure, shell, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";
import { spansIn, traced } from "./support.ts";

const CHILD = "{ id: child, steps: { inner: { type: log, message: héllo } } }";
const SMALL = { steps: { a: { type: "log", message: "héllo" } } };

/** What the page shows of some events, in no order. */
function shown(events) {
  return events.map(({ type, within, steps, task, text, status, outcome = {} }) => {
    const { output, error, reason, calls } = outcome;
    const lines = calls?.map(({ line, exitCode, stderr }) => [line, exitCode, stderr]);
    const ending = [outcome.status, output, error, reason, lines, outcome.durationMs];
    return JSON.stringify([type, within, steps, task, text, status, ending]);
  }).sort();
}

test("a trace gives back the events of its run", ["unix"], async (dir) => {
  const file = dir.at("new/trace.ndjson");
  const steps = {
    list: { type: "command", exec: `echo '[{"a":1},"2",null]'`, forEach: true },
    each: { type: "script", content: "log('hi'); return outputs.list", depends_on: "list" },
    nest: { type: "workflow", workflow: "child" },
    bad: { type: "command", exec: "echo no >&2; exit 4" },
    after: { type: "noop", depends_on: "bad" },
    never: { type: "noop", if: "false" },
  };
  const run = () =>
    runYaml({ imports: ["./child.yaml"], steps }, { files: { "child.yaml": CHILD } });
  const { result } = await traced(() => runYaml(SMALL).then(run), { file });
  const events = eventsOfTrace(file);
  assert.deepEqual(shown(events), shown(result.events));
  assert.deepEqual([events[0].type, events.at(-1).type], ["run_started", "run_ended"]);
});

test("what is written while a run goes on shows its whole graph, and what has ended", async (dir) => {
  const names = Array.from({ length: 150 }, (_, index) => `s${index}`);
  const steps = Object.fromEntries(names.map((name) => [name, { type: "noop" }]));
  const onEvent = ({ type, task }) => {
    if (type !== "task_started" || task.step !== "s2") return;
    dir.write({ "killed": `${dir.read("trace")}{"version":1,"traceId":"0a` });
  };
  await traced(() => runYaml({ steps }, { onEvent }), { file: dir.at("trace") });
  const events = eventsOfTrace(dir.at("killed"));
  assert.deepEqual(events[0].steps.map(({ name }) => name), names);
  assert.deepEqual(events.filter(({ outcome }) => outcome).map(({ task }) => task.step), [
    "s0",
    "s1",
  ]);
  assert.equal(events.at(-1).status, "aborted");
});

test("calls that are in no run are shown as steps", ["unix"], async (dir) => {
  const sh = await shell();
  await traced(async () => {
    await sh.execute("run", { script: "echo one" });
    await failure(sh.execute("run", { script: "exit 2" }));
  }, { file: dir.at("trace") });
  const events = eventsOfTrace(dir.at("trace"));
  const [first, second] = events.flatMap(({ outcome }) => outcome ?? []);
  assert.equal(events[0].steps.length, 2);
  assert.equal(first.output, "one\n");
  assert.match(second.calls[0].line, /exit 2/);
  assert.deepEqual([second.calls[0].exitCode, events.at(-1).status], [2, "failed"]);
});

test("a trace is read however it was saved", async (dir) => {
  await traced(() => runYaml(SMALL), { file: dir.at("trace") });
  const text = dir.read("trace");
  const forms = [
    `\uFEFF${text.replaceAll("\n", "\r\n\r\n")}`,
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    text.trim(),
    `${text}\uFEFF${text}`,
    text.split("\n").reverse().join("\n"),
    JSON.stringify(spansIn(text), null, 2),
    JSON.stringify({ spans: spansIn(text).map(({ version: _, ...span }) => span), total: 3 }),
  ];
  for (const form of forms) {
    assert.deepEqual(eventsOfTrace(dir.write({ form })), eventsOfTrace(dir.at("trace")));
  }
});

test("a bad trace is refused, with its place", (dir) => {
  const span = { name: "a", spanId: "1", startTime: [1, 0], endTime: [2, 0] };
  const after = (changes) =>
    `${JSON.stringify(span)}\n${JSON.stringify({ ...span, ...changes })}\n`;
  const cases = [
    ["", /holds no spans/],
    ["steps:\n  a: {}", /line 1 is not JSON/],
    [`${after({})}{"name\n${after({})}`, /line 3 is not JSON/],
    ["[null]", /span 1 is .*expected a span/],
    [after({ spanId: 3 }), /line 2 is not a span/],
    [after({ version: 2 }), /line 2 has the version 2/],
    [after({ endTime: "noon" }), /line 2 needs a "startTime"/],
  ];
  for (const [bad, message] of cases) {
    assert.throws(() => eventsOfTrace(dir.write({ bad })), { code: "file_error", message });
  }
});

test("a trace replaces an older one, and no other file", async (dir) => {
  for (const _ of [1, 2]) await traced(() => runYaml(SMALL), { file: dir.at("trace") });
  assert.equal(spansIn(dir.read("trace")).length, 3);
  const error = await failure(startTracing({ file: dir.write({ "flow.yaml": "steps: {}" }) }));
  assert.match(error.message, /exists, and is not a trace/);
  assert.equal(dir.read("flow.yaml"), "steps: {}");
});
