import fs from "node:fs";
import { statOf } from "../../lib/host/read.ts";
import { identityOf, printsOf } from "../../lib/workflow/cache/prints.ts";
import { assert, definition, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

/** Joins its inputs into its output, and notes each run. */
const JOIN = 'out=$1; shift; text=$(find "$@" -type f -exec cat {} +); echo "$text" > "$out"';

function bench(dir, { script = JOIN, command = {} } = {}) {
  const executable = dir.program("bin/joiner", `echo ran >> "${dir.at("trace.txt")}"\n${script}`);
  const parameters = {
    arguments: [{ name: "output", type: "file" }, { name: "inputs", type: "file", variadic: true }],
    end_of_options: false,
  };
  dir.write({
    "t.yaml": definition(
      { name: "run", effect: "write", outputs: ["output"], ...parameters, ...command },
      { name: "joiner", search_paths: { linux: [executable], macos: [executable] } },
    ),
    "in.txt": "one",
  });
  const workflow = (keys = {}) => {
    const params = { output: "out.txt", inputs: ["in.txt"], ...keys.params };
    return { steps: { it: { type: "tool", tool: "t.yaml", cache: true, ...keys, params } } };
  };
  const step = async (keys = {}, settings = {}) =>
    (await runYaml(workflow(keys), { cwd: dir.path, ...settings })).step("it");
  /** Whether the tool was started. */
  const works = async (keys = {}, settings = {}) => {
    fs.rmSync(dir.at("trace.txt"), { force: true });
    const { error, cached } = await step(keys, settings);
    assert.equal(error, undefined);
    assert.equal(cached, dir.has("trace.txt") ? 0 : 1);
    return dir.has("trace.txt");
  };
  return { workflow, step, works };
}

test(
  "cache: a call is made again only when something about it has changed",
  ["unix"],
  async (dir) => {
    const { works, step } = bench(dir);
    assert.deepEqual([await works(), await works()], [true, false]);
    assert.deepEqual((await step()).output, [dir.at("out.txt")]);
    dir.write({ "in.txt": "one" });
    assert.equal(await works(), false, "the same content, written anew");

    const { atime, mtime } = fs.statSync(dir.at("in.txt"));
    const changes = {
      "an input, with its size and time kept"() {
        fs.utimesSync(dir.write({ "in.txt": "two" }), atime, mtime);
      },
      "the output": () => dir.write({ "out.txt": "spoilt" }),
      "no output": () => fs.rmSync(dir.at("out.txt")),
      "the program": () => dir.program("bin/joiner", `${dir.read("bin/joiner")}# 2`),
    };
    for (const [what, change] of Object.entries(changes)) {
      change();
      assert.deepEqual([await works(), await works()], [true, false], what);
    }
    assert.equal(dir.read("out.txt"), "two\n");
    for (const keys of [{ stdin: "x" }, { env: { A: "1" } }, { params: { output: "o2" } }]) {
      assert.deepEqual([await works(keys), await works(keys)], [true, false], JSON.stringify(keys));
    }
  },
);

test("cache: a folder counts by all that is in it, but for the output", ["unix"], async (dir) => {
  const { works } = bench(dir);
  const keys = { params: { inputs: ["src"], output: "src/all" } };
  dir.write({ "src/deep/a": "a", "far.txt": "far" });
  dir.link("src/deep/up", "..");
  dir.link("src/near", "../far.txt");
  assert.deepEqual([await works(keys), await works(keys)], [true, false]);
  for (const files of [{ "src/deep/a": "b" }, { "src/new": "" }, { "far.txt": "changed" }]) {
    dir.write(files);
    assert.deepEqual([await works(keys), await works(keys)], [true, false], JSON.stringify(files));
  }
});

test("cache: a folder that is only written into is no input", ["unix"], async (dir) => {
  const command = { outputs: [{ path: "{output}/{inputs:base}" }] };
  const { works } = bench(dir, { script: 'cp "$2" "$1"', command });
  const keys = { params: { output: "made" } };
  dir.write({ "made/other": "1" });
  await works(keys);
  dir.write({ "made/other": "2" });
  assert.equal(await works(keys), false);
});

test("cache: a file that is changed in place, or used up, is done once", ["unix"], async (dir) => {
  const inPlace = bench(dir, { script: 'echo + >> "$1"' });
  const keys = { params: { output: "in.txt" } };
  assert.deepEqual([await inPlace.works(keys), await inPlace.works(keys)], [true, false]);
  dir.write({ "in.txt": "one" });
  assert.deepEqual([await inPlace.works(keys), dir.read("in.txt")], [true, "one+\n"]);

  const moving = bench(dir, { script: 'mv "$2" "$1"' });
  assert.deepEqual([await moving.works(), await moving.works()], [true, false]);
});

test(
  "cache: a failure, and an input that changes meanwhile, are not trusted",
  ["unix"],
  async (dir) => {
    const failing = bench(dir, { script: `${JOIN}; exit 1` });
    assert.deepEqual([(await failing.step()).cached, (await failing.step()).status], [0, "failed"]);
    const racing = bench(dir, { script: `${JOIN}; echo later > in.txt` });
    assert.deepEqual([await racing.works(), await racing.works()], [true, true]);
  },
);

test("cache: the policy applies to a call that would be skipped", ["unix"], async (dir) => {
  const { works, step } = bench(dir);
  await works();
  const { error } = await step({}, { policy: { roots: [dir.path], readOnly: true } });
  assert.equal(error.code, "policy_refused");
});

test("cache: a call that no file would give away is refused", ["unix"], async (dir) => {
  const undeclared = bench(dir, { command: { outputs: undefined } });
  assert.match((await undeclared.step()).error.message, /does not say which files it writes/);
  const device = { params: { inputs: ["/dev/null"] } };
  assert.match((await bench(dir).step(device)).error.message, /is a device or a pipe/);
  assert.equal(dir.has("trace.txt"), false);
});

test("cache: a file is read again unless it had settled, and has the same stamp", async (dir) => {
  const path = dir.write({ a: "text" });
  assert.equal((await printsOf([path], { title: "" })).get(path).stamp, undefined);
  const known = new Map([[path, { digest: "kept", stamp: identityOf(statOf(path)) }]]);
  assert.equal((await printsOf([path], { title: "", known })).get(path).digest, "kept");
  dir.write({ a: "longer" });
  assert.notEqual((await printsOf([path], { title: "", known })).get(path).digest, "kept");
});

const NO_OVERWRITE = `[ -e "$1" ] && exit 9; ${JOIN}`;

test(
  "cache: a tool that will not overwrite gets its own old output cleared",
  ["unix"],
  async (dir) => {
    const { works, step } = bench(dir, { script: NO_OVERWRITE });
    await works();
    dir.write({ "in.txt": "two" });
    assert.deepEqual([await works(), dir.read("out.txt")], [true, "two\n"]);
    dir.write({ "out.txt": "by hand" });
    assert.deepEqual([(await step()).status, dir.read("out.txt")], ["failed", "by hand"]);
    assert.deepEqual([(await step()).status, dir.read("out.txt")], ["failed", "by hand"]);
  },
);

test("tool step: a retry does not trip on what the failed try wrote", ["unix"], async (dir) => {
  const script = `${NO_OVERWRITE}; [ -e tried ] || { touch tried; exit 1; }`;
  const keys = { cache: false, on_fail: { retry: { max: 1 } } };
  assert.equal((await bench(dir, { script }).step(keys)).status, "succeeded");
});

test("tool step: an output that may be the only copy is never cleared", ["unix"], async (dir) => {
  const { step } = bench(dir, { script: 'mv "$2" "$1"; exit 1' });
  await step();
  await step();
  assert.equal(dir.read("out.txt"), "one");
});

test("tool step: a half-written output does not wedge a resumed run", ["unix"], async (dir) => {
  const script =
    `[ -e "$1" ] && exit 9; [ -e go ] || { echo half > "$1"; kill -9 $PPID; exit; }; ${JOIN}`;
  dir.write({ "w.yaml": JSON.stringify(bench(dir, { script }).workflow({ cache: false })) });
  await dir.ukiryu("run w.yaml");
  assert.equal(dir.read("out.txt"), "half\n");
  dir.write({ go: "" });
  const { code, stderr } = await dir.ukiryu("run w.yaml --resume");
  assert.deepEqual([code, dir.read("out.txt")], [0, "one\n"], stderr);
  // It could as well have been the user's, who mended it after the kill.
  assert.equal(dir.read("out.txt.~1~"), "half\n");
  assert.match(stderr, /was killed\.[^]*It is kept as ".*out\.txt\.~1~"/);
});

test(
  "cache: the output of an input that was used up outlasts a new input",
  ["unix"],
  async (dir) => {
    for (const [output, end] of [["moved", "rm in.txt"], ["emptied", ": > in.txt"]]) {
      const { step } = bench(dir, { script: `${NO_OVERWRITE}; ${end}` });
      await step({ params: { output } });
      dir.write({ "in.txt": "two" });
      const { status } = await step({ params: { output } });
      assert.deepEqual([status, dir.read(output)], ["failed", "one\n"]);
    }
  },
);

test("cache: a link that the output was written through stays", ["unix"], async (dir) => {
  const { works } = bench(dir);
  dir.link("out.txt", "far.txt");
  await works();
  dir.write({ "in.txt": "two" });
  await works();
  assert.equal(dir.read("far.txt"), "two\n");
});

test("cache: an input that is a pattern is never taken to be unchanged", ["unix"], async (dir) => {
  const { works } = bench(dir, { script: 'cat in*.txt > "$1"' });
  const keys = { params: { inputs: ["in%d.txt"] } };
  assert.deepEqual([await works(keys), await works(keys)], [true, true]);
});

test("cache: of two runs at once, one does the work", ["unix"], async (dir) => {
  const { step } = bench(dir, { script: `${NO_OVERWRITE}; sleep 0.2` });
  const both = await Promise.all([step(), step()]);
  assert.deepEqual(both.map(({ cached }) => cached).sort(), [0, 1]);
  assert.deepEqual([dir.read("trace.txt"), dir.read("out.txt")], ["ran\n", "one\n"]);
});

test("cache: it stores no secret, and state prune empties it", ["unix"], async (dir) => {
  const { workflow } = bench(dir, { script: `${JOIN}; echo "$MY_TOKEN"` });
  const { it } = workflow({ env: { MY_TOKEN: "{{ env.GIVEN_API_KEY }}" } }).steps;
  const quiet = { ...it, env: { OTHER_TOKEN: it.env.MY_TOKEN }, depends_on: ["it"] };
  dir.write({ "w.yaml": JSON.stringify({ steps: { it, quiet } }) });
  assert.equal(
    (await dir.ukiryu("run w.yaml", { env: { GIVEN_API_KEY: "hunter2-hunter2" } })).code,
    0,
  );
  const folder = dir.at(
    ".home",
    process.platform === "darwin" ? "Library/Application Support" : ".local/state",
    "ukiryu",
  );
  for (const name of fs.readdirSync(folder).filter((name) => name.startsWith("state.db"))) {
    assert.ok(!fs.readFileSync(`${folder}/${name}`, "latin1").includes("hunter2"), name);
  }
  assert.match((await dir.ukiryu("state prune --older-than 0")).stdout, /1 cached call/);
});

test("cache: with no state file, the call is made, with a warning", ["unix"], async (dir) => {
  dir.write({ "w.yaml": JSON.stringify(bench(dir).workflow()), blocked: "" });
  const env = { XDG_STATE_HOME: dir.at("blocked") };
  const { code, stderr } = await dir.ukiryu("run w.yaml", { env });
  assert.deepEqual([code, dir.read("out.txt")], [0, "one\n"], stderr);
  assert.match(stderr, /Nothing is cached/);
});
