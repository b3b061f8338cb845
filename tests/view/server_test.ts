// What the live view's server gives out, and to whom.
import fs from "node:fs";
import { tracedRun } from "../../lib/fronts/view/past.ts";
import { serveView } from "../../lib/fronts/view/server.ts";
import { RecentSpans } from "../../lib/fronts/view/spans.ts";
import { assert, definition, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";
import { clientOf } from "./support.ts";

const script = (content, rest = {}) => ({ type: "script", content, ...rest });

async function viewOf(events, options = {}) {
  const server = await serveView(tracedRun("trace", events), options);
  const client = clientOf(server.url);
  const task = (id) => client.get(`/api/task?id=${encodeURIComponent(id)}`);
  return { ...server, ...client, task };
}

/** A run in which a tool copies each of some files into `made/`. */
async function copying(dir, names, settings = {}) {
  const run = {
    name: "run",
    effect: "write",
    outputs: ["output"],
    arguments: [{ name: "input", type: "file" }, { name: "output", type: "file" }],
    options: [{ name: "suffix", cli: "-S", secret: true }],
  };
  dir.write({ "cp.yaml": definition(run, { name: "cp" }), "made/.keep": "" });
  const params = { input: "{{ outputs.name }}", output: "made/{{ outputs.name }}", suffix: "hush" };
  const steps = {
    name: script(`return ${JSON.stringify(names)}`, { forEach: true }),
    copy: { type: "tool", tool: "cp.yaml", depends_on: ["name"], params },
  };
  const { events, error } = await runYaml({ steps }, { cwd: dir.path, ...settings });
  assert.equal(error, undefined);
  return events;
}

test("a request from another origin or host is refused, and does nothing", async () => {
  let calls = 0;
  await using view = await viewOf([], { endpoints: { "POST /api/start": () => ++calls } });
  const statusOf = async (method, path, headers) =>
    (await view.send(method, path, { headers })).status;
  for (
    const headers of [
      { host: "example.com" },
      { host: "example.com", origin: "http://example.com" },
      { origin: "http://example.com", "content-type": "text/plain" },
      { origin: `http://127.0.0.1:${view.port + 1}` },
      { origin: "null" },
      { referer: "http://example.com/page" },
      { "sec-fetch-site": "cross-site", "sec-fetch-dest": "image" },
      { "sec-fetch-site": "same-site", "sec-fetch-dest": "document" },
    ]
  ) {
    assert.equal(await statusOf("POST", "/api/start", headers), 403);
    assert.equal(await statusOf("GET", "/files/1-0", headers), 403);
  }
  assert.equal(calls, 0);
  const host = `localhost:${view.port}`;
  const own = { host, origin: `http://${host}`, "sec-fetch-site": "same-origin" };
  assert.equal(await statusOf("POST", "/api/start", own), 200);
  const link = { "sec-fetch-site": "cross-site", "sec-fetch-dest": "document" };
  const page = await view.send("GET", "/?run=1", { headers: link });
  assert.equal(page.status, 200);
  assert.match(page.headers["content-security-policy"], /^default-src 'none'; script-src 'self';/);
});

test("a task's inputs are its item, and its dependencies' outputs for that item", async () => {
  const { events } = await runYaml({
    steps: {
      list: script("return ['no', 'items']"),
      row: script("return [1, 2]", { forEach: true }),
      cell: script("return [outputs.row * 10, outputs.row * 11]", {
        forEach: true,
        depends_on: ["row"],
        fanout: "map",
      }),
      half: script("return outputs.cell / 2", { depends_on: ["cell"], fanout: "map" }),
      last: script("return 0", { depends_on: ["list", "half"], fanout: "map" }),
      sum: script("return 0", { depends_on: ["half"], fanout: "reduce" }),
    },
  });
  await using view = await viewOf(events);
  const inputsOf = async (id) => (await view.task(id)).inputs;
  assert.deepEqual(await inputsOf("half[1,1]#1.1"), {
    workflow: {},
    item: 22,
    outputs: { cell: 22 },
  });
  assert.deepEqual(await inputsOf("last[1,0]#1.1"), {
    workflow: {},
    item: 20,
    outputs: { list: ["no", "items"], half: 10 },
  });
  assert.deepEqual((await inputsOf("sum#1.1")).outputs, { half: [5, 5.5, 10, 11] });
  assert.equal((await view.send("GET", "/api/task?id=none")).status, 404);
});

test("events come a page at a time, with long outputs cut short", async () => {
  const { events } = await runYaml({ steps: { a: script("return 'x'.repeat(50000)") } });
  await using view = await viewOf([...events, ...Array(2000).fill(events[0])]);
  const first = await view.get("/api/run");
  assert.deepEqual([first.events.length, first.next, first.more], [2000, 2000, true]);
  assert.deepEqual([first.events[2].outcome.isCut, first.events[2].outcome.output.length], [
    true,
    2000,
  ]);
  const rest = await view.get("/api/run?after=2000");
  assert.deepEqual([rest.events.length, rest.more], [events.length, false]);
  assert.equal((await view.task("a#1.1")).outcome.output.length, 50000);
  assert.equal((await view.send("GET", "/api/run?after=-1")).status, 400);
});

test("a call's parameters are recorded, masked, only when asked for", ["unix"], async (dir) => {
  dir.write({ a: "" });
  const paramsOf = (events) => events.at(-2).outcome.calls[0].params;
  assert.equal(paramsOf(await copying(dir, ["a"])), undefined);
  const params = paramsOf(await copying(dir, ["a"], { recordsParams: true }));
  assert.deepEqual(params, { input: "a", output: "made/a", suffix: "***" });
});

test("only the pictures that a run wrote are served", ["unix"], async (dir) => {
  const png = fs.readFileSync(dir.picture("a.png"));
  dir.write({ "b.svg": "<svg><script>1</script></svg>", "c.png": "<html>", "d.txt": png });
  await using view = await viewOf(await copying(dir, ["a.png", "b.svg", "c.png", "d.txt"]));
  const picturesOf = async (index) => (await view.task(`copy[${index}]#1.1`)).pictures;
  const fetched = async (index) => await view.send("GET", (await picturesOf(index))[0].url);

  const { bytes, headers } = await fetched(0);
  assert.deepEqual([bytes, headers["content-type"], headers["x-content-type-options"]], [
    png,
    "image/png",
    "nosniff",
  ]);
  assert.match(
    (await fetched(1)).headers["content-security-policy"],
    /^default-src 'none';.*sandbox$/,
  );
  assert.equal((await fetched(2)).status, 404);
  assert.deepEqual(await picturesOf(3), []);
  for (const id of ["11-0", "5-1", "1-0", "999-0", "a.png", dir.at("a.png"), "..%2Fa.png"]) {
    assert.equal((await view.send("GET", `/files/${id}`)).status, 404, id);
  }
});

test("a picture is not served once something else is at its path", ["unix"], async (dir) => {
  dir.picture("a.png");
  dir.picture("private/a.png");
  await using view = await viewOf(await copying(dir, ["a.png"]));
  const [{ url }] = (await view.task("copy[0]#1.1")).pictures;
  const status = async () => (await view.send("GET", url)).status;
  assert.equal(await status(), 200);
  fs.utimesSync(dir.at("made/a.png"), new Date(), new Date(Date.now() + 60_000));
  assert.equal(await status(), 404);
  fs.rmSync(dir.at("made/a.png"));
  dir.link("made/a.png", dir.at("private/a.png"));
  assert.equal(await status(), 404);
  fs.rmSync(dir.at("made"), { recursive: true });
  dir.link("made", dir.at("private"));
  assert.equal(await status(), 404);
});

test("a command's pictures are those that it names, and wrote", ["unix"], async (dir) => {
  for (const name of ["old.png", "run/old.png"]) dir.picture(name);
  dir.link("run/out", dir.path);
  const exec = `cp old.png {{ inputs.name }}; dd if=old.png of=b.png status=none
    n=c; cp old.png $n.png; echo "Saved $n.png."; n=unnamed; cp old.png $n.png
    cp old.png ../outside.png; cp old.png out/linked.png; echo missing.png`;
  const steps = {
    wait: { type: "command", exec: "sleep 0.05" },
    draw: { type: "command", depends_on: "wait", exec },
  };
  const { events } = await runYaml({ inputs: [{ name: "name" }], steps }, {
    cwd: dir.at("run"),
    inputs: { name: "it's a.png" },
  });
  const traced = tracedRun("trace", events);
  const open = async () => ({ ...await traced.open(), folder: dir.at("run") });
  await using server = await serveView({ ...traced, open }, {});
  const client = clientOf(server.url);
  const { pictures } = await client.get("/api/task?id=draw%231.1");
  assert.deepEqual(pictures.map(({ name }) => name), ["it's a.png", "b.png", "c.png"]);
  const served = [];
  for (let index = 0; index < 20; index++) {
    const url = pictures[0].url.replace(/\d+$/, index);
    if ((await client.send("GET", url)).status === 200) served.push(url);
  }
  assert.deepEqual(served, pictures.map(({ url }) => url));
  await using stranger = await viewOf(events);
  assert.deepEqual((await stranger.task("draw#1.1")).pictures, []);
});

test("only the latest spans are kept, by their number and by their size", () => {
  const spans = new RecentSpans();
  for (let index = 0; index < 10_005; index++) spans.add({ name: index });
  assert.deepEqual([spans.size, spans.all()[0].name], [10_000, 5]);
  for (const name of ["a", "b", "c"]) spans.add({ name, text: "x".repeat(6 * 1024 * 1024) });
  assert.deepEqual(spans.all().map(({ name }) => name), ["b", "c"]);
});
