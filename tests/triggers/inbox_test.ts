import * as fc from "fast-check";
import { Inbox } from "../../lib/workflow/triggers/inbox.ts";
import { MOST_DEATHS } from "../../lib/workflow/triggers/worker.ts";
import { assert, SEED, test, until } from "../support.ts";
import { held, notes, post, RECEIVER, served, started, traceIn } from "./support.ts";

const NUMBERS = Array.from({ length: 200 }, (_, n) => n);
const N = "{{ outputs.got.n }}";

function write(dir, steps, name = "w.yaml") {
  dir.write({ [name]: JSON.stringify({ steps: { got: RECEIVER, ...steps } }) });
}

test("200 webhooks at once all run, however the server is killed", ["unix"], async (dir) => {
  write(dir, { a: notes(`a ${N}`), b: notes(`b ${N}`, { depends_on: "a" }) });
  const points = await fc.sample(fc.integer({ min: 20, max: 90 }), { ...SEED, numRuns: 3 });
  const acknowledged = new Set();
  const send = (server, onReply = () => {}) =>
    Promise.allSettled(
      NUMBERS.filter((n) => !acknowledged.has(n)).map(async (n) => {
        const { status } = await post(`${server.url}in`, { n }, { "x-delivery-id": `${n}` });
        if (status === 200) acknowledged.add(n);
        onReply();
      }),
    );
  {
    // The first kill comes among the requests. They are all under way by then.
    await using server = await started(dir, "w.yaml");
    await send(server, () => acknowledged.size === 100 + points[0] && server.stop("SIGKILL"));
  }
  for (const point of points.slice(1)) {
    const before = traceIn(dir).length;
    await using server = await started(dir, "w.yaml");
    await send(server);
    assert.equal(acknowledged.size, 200);
    await until(() => traceIn(dir).length >= Math.min(before + point, 400));
  }
  await using _server = await started(dir, "w.yaml");
  await until(() => new Set(traceIn(dir)).size === 400);
  // Only the step that each of four runs was in at a kill may be repeated.
  const trace = traceIn(dir);
  assert.ok(trace.length <= 400 + 4 * points.length, `${trace.length} steps ran`);
  assert.deepEqual(
    NUMBERS.filter((n) => trace.lastIndexOf(`a ${n}`) > trace.indexOf(`b ${n}`)),
    [],
  );
});

test("runs that are owed or wait outlast many newer ones", ["unix"], async (dir) => {
  write(dir, {
    first: notes(`first ${N}`),
    ask: { type: "human-input", prompt: "Well?", depends_on: "first", if: "outputs.got.n === 1" },
    wait: held({ depends_on: "first", if: "outputs.got.n === 2" }),
  });
  write(dir, { fail: { type: "noop", depends_on: "got", fail_if: "true" } }, "other.yaml");
  let waiting;
  {
    await using server = await started(dir, "w.yaml");
    for (const n of [1, 2]) await post(`${server.url}in`, { n });
    [, waiting] = await until(() => dir.has("held") && /run (\w+) waiting/.exec(server.log()));
  }
  {
    await using other = await started(dir, "other.yaml");
    await Promise.all(NUMBERS.slice(0, 110).map(() => post(`${other.url}in`, {})));
    await until(() => other.log().match(/ run \w+ failed \(POST \/in, .*"fail"/g)?.length === 110);
    assert.equal((await other.stop("SIGINT")).code, 0);
  }
  dir.write({ go: "" });
  await using server = await started(dir, "w.yaml");
  await until(() => /run \w+ succeeded/.test(server.log()));
  assert.equal((await dir.ukiryu(`run --resume ${waiting} --message yes`)).code, 0);
  assert.deepEqual(traceIn(dir).sort(), ["first 1", "first 2"]);
});

test("a payload that kills the server is given up, and no other is", ["unix"], async (dir) => {
  // The step's parent is the server that this test started.
  const exec = "until [ -e held ]; do sleep 0.02; done; echo die >> trace.txt; kill -9 $PPID";
  write(dir, {
    die: { type: "command", depends_on: "got", if: "outputs.got.n === 1", exec },
    wait: held({ if: "outputs.got.n === 2" }),
  });
  for (let death = 0; death < MOST_DEATHS; death++) {
    await using server = await started(dir, "w.yaml");
    for (const n of death === 0 ? [1, 2] : []) await post(`${server.url}in`, { n }).catch(() => {});
    await until(server.isOver);
  }
  dir.write({ go: "" });
  await using server = await started(dir, "w.yaml");
  await until(() => /run \w+ succeeded/.test(server.log()));
  assert.equal(traceIn(dir).length, MOST_DEATHS);
});

test("two servers of one file share its deliveries", ["unix"], async (dir) => {
  const workflow = { steps: { got: RECEIVER, say: notes(N) } };
  await using one = await served(dir, workflow);
  await using other = await served(dir, workflow);
  const numbers = NUMBERS.slice(0, 20).map(String);
  await Promise.all(
    numbers.flatMap((n) => [one, other].map(({ post }) => post({ n }, { "webhook-id": n }))),
  );
  await until(() => one.runs.length + other.runs.length >= numbers.length);
  assert.deepEqual(traceIn(dir).sort(), numbers.sort());
});

test("a lane's deliveries are taken one at a time, in order", async (dir) => {
  using one = await Inbox.open(dir.at("w.yaml"));
  using other = await Inbox.open(dir.at("w.yaml"));
  for (const payload of ["a1", "a2", "b1"]) {
    await one.add({ source: "chat", lane: payload[0], payload }, 9);
  }
  assert.equal(await one.take(["webhook"]), undefined);
  const [a1, b1] = [await one.take(["chat"]), await other.take(["chat"])];
  assert.equal(await other.take(["chat"]), undefined);
  await one.end(a1);
  const a2 = await other.take(["chat"]);
  assert.deepEqual([a1, b1, a2].map(({ delivery }) => delivery.payload), ["a1", "b1", "a2"]);
  for (const taken of [b1, a2]) await other.end(taken);
});

test("serve checks the file before it listens", async (dir) => {
  write(dir, { say: notes("x", { depends_on: "gto" }) });
  const { code, stdout, stderr } = await dir.ukiryu("serve w.yaml --port 0");
  assert.deepEqual([code, stdout], [2, ""]);
  assert.match(stderr, /w.yaml:1:\d+[^]*"got"/);
});
