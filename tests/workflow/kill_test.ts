// Real runs are killed at seeded points, and resumed.
import * as fc from "fast-check";
import { assert, isAlive, SEED, test, until } from "../support.ts";
import { HAS_SQLITE, linesOf, runKnown } from "./runs.ts";

const NEEDS = ["unix", "ps", ...HAS_SQLITE ? [] : ["node:sqlite"]];

/** Does a piece of work, unless it is the one at which the run is to be stopped. */
const WORK = `
if [ "$(wc -l < trace.txt)" -eq "\${STOP_AT:--1}" ]; then
  echo $$ > pid
  sleep $LINGER
  kill -$SIGNAL $RUNNER
  [ $SIGNAL = KILL ] || exec sleep 300
  exit 1
fi
echo "$*" >> trace.txt
echo "$*"`;

const PART = `
id: part
inputs: [{ name: n }]
steps:
  one: { type: command, exec: "./work one {{ inputs.n }}" }
  count: { type: memory, operation: increment, key: parts, depends_on: [one] }
  two: { type: command, exec: "./work two {{ outputs.one }} {{ outputs.count }}", depends_on: [count] }
outputs: [{ name: said, value: "{{ outputs.two }}" }]`;

const FLOW = `
imports: [part.yaml]
steps:
  list: { type: command, exec: "./work list > /dev/null && echo '[1, 2, 3]'", forEach: true }
  each:
    type: command
    exec: ./work each {{ outputs.list }}
    depends_on: [list]
    continue_on_failure: true
  nest:
    type: workflow
    workflow: part
    criticality: info
    fanout: map
    args: { n: "{{ outputs.each }}" }
    depends_on: [each]
  turn: { type: memory, operation: increment, key: turns, depends_on: [nest] }
  loop:
    type: command
    exec: ./work loop {{ outputs.turn }}
    depends_on: [turn]
    on_success:
      transitions: [{ when: "memory.get('turns') < 3", to: turn }]
  last:
    type: command
    exec: ./work last {{ 'turns' | memory_get }} {{ 'parts' | memory_get }}
    depends_on: [loop]`;

test("a run that is killed again and again ends as an unbroken one does", NEEDS, async (dir) => {
  dir.program("work", WORK);
  dir.write({ "flow.yaml": FLOW, "part.yaml": PART, "trace.txt": "" });
  const run = (more, env) => runKnown(dir, ["run", "flow.yaml", "-j", "1", ...more], env);
  const whole = await run(["-o", "json"]);
  const trace = linesOf(dir);
  assert.deepEqual([whole.code, trace.at(-1)], [0, "last 3 3"], whole.stderr);

  // One point among the items, one in each half of the nested workflows, and one in the loop.
  const spans = [[1, 3], [4, 6], [7, 9], [10, trace.length - 1]];
  const [points] = await fc.sample(
    fc.tuple(...spans.map(([min, max]) => fc.integer({ min, max }))),
    SEED,
  );
  dir.write({ "trace.txt": "" });
  for (const [turn, point] of points.entries()) {
    const SIGNAL = turn % 2 === 0 ? "INT" : "KILL";
    const { code, stderr } = await run(turn > 0 ? ["--resume"] : [], {
      SIGNAL,
      STOP_AT: `${point}`,
      // A task's start is stored a moment later, and the last one is looked for below.
      LINGER: point === points.at(-1) ? "0.3" : "0",
    });
    assert.deepEqual(linesOf(dir), trace.slice(0, point), stderr);
    await until(() => !isAlive(Number(dir.read("pid"))));
    if (SIGNAL === "KILL") continue;
    assert.equal(code, 130);
    assert.match(stderr, /ukiryu run --resume [0-9a-f]{8}\n$/);
  }
  const { json: shown } = await dir.ukiryu("runs show -f json");
  assert.equal(shown.status, "killed");
  assert.equal(shown.steps.filter(({ status }) => status === "unfinished").length, 1);

  const resumed = await dir.ukiryu(["run", "--resume", shown.id, "-o", "json"], { cwd: "/" });
  assert.deepEqual(linesOf(dir), trace);
  const essence = ({ json }) => [json.status, json.output, json.steps.map((it) => it.items)];
  assert.deepEqual(essence(resumed), essence(whole));
});

test(
  "a step that dies of Ctrl-C before we hear of it is not taken as handled",
  NEEDS,
  async (dir) => {
    const exec = `[ -e go ] || { (sleep 0.1; kill -INT $RUNNER) > /dev/null 2>&1 & exit 130; }
    echo done >> trace.txt`;
    const steps = { it: { type: "command", exec, continue_on_failure: true } };
    dir.write({ "flow.yaml": JSON.stringify({ steps }) });
    assert.equal((await runKnown(dir, ["run", "flow.yaml"])).code, 130);
    dir.write({ go: "" });
    await dir.ukiryu("run --resume");
    assert.deepEqual(linesOf(dir), ["done"]);
  },
);

test("a step that a signal cuts short is interrupted, and not failed", NEEDS, async (dir) => {
  // The third dies first, as it can when the signal goes to a whole group.
  dir.program("work", `case $1 in 1) exit 3;; 2) exec sleep 300;; esac; kill $RUNNER $$`);
  const steps = {
    list: { type: "command", exec: "echo '[1, 2, 3]'", forEach: true },
    slow: { type: "command", exec: "sleep 300" },
    each: { type: "command", exec: "./work {{ outputs.list }}", depends_on: ["list"] },
  };
  dir.write({ "flow.yaml": JSON.stringify({ steps }) });
  // The third item has no place until the first has failed.
  const run = (...more) => runKnown(dir, ["run", "flow.yaml", "-j", "3", ...more]);
  const { code, stdout, stderr } = await run();
  assert.equal(code, 143);
  assert.match(stdout, /! slow +interrupted\n✗ each +failed +3 items, 1 failed, 2 interrupted: /);
  assert.match(stdout, /was stopped: 1 step succeeded, 1 failed, 1 interrupted\.\n$/);
  assert.match(stderr, /each: 3 items, 1 failed, 2 interrupted\nTo carry on .* --resume \w+\n$/);
  const json = JSON.parse((await run("-o", "json")).stdout);
  assert.deepEqual(json.steps.map((it) => [it.status, it.error?.code, it.interrupted]), [
    ["succeeded", undefined, 0],
    ["failed", "aborted", 1],
    ["failed", "exit_code", 2],
  ]);
});

test("to resume a killed run ends the processes of its unfinished steps", NEEDS, async (dir) => {
  const steps = {
    serve: { type: "command", exec: "sleep 300 > /dev/null 2>&1 & echo $! > server" },
    work: { type: "command", exec: "./work", depends_on: ["serve"] },
  };
  dir.program(
    "work",
    `echo work >> trace.txt
    [ -e pid ] || { trap "" TERM; echo $$ > pid; kill -KILL $RUNNER; exec sleep 300; }`,
  );
  dir.write({ "flow.yaml": JSON.stringify({ steps }) });
  await runKnown(dir, ["run", "flow.yaml"]);
  const [server, worker] = ["server", "pid"].map((name) => Number(dir.read(name)));
  try {
    assert.ok(isAlive(worker));
    const { code, stderr } = await dir.ukiryu("run --resume");
    assert.deepEqual([code, linesOf(dir)], [0, ["work", "work"]], stderr);
    assert.deepEqual([worker, server].map(isAlive), [false, true]);
    assert.match(stderr, /processes that it left of "work" were ended/);
  } finally {
    await dir.run("sh", ["-c", `kill -KILL ${[server, worker].filter(isAlive).join(" ")}`]);
  }
});
