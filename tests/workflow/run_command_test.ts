// `ukiryu run` and `runs`, as a script or a person meets them.
import { quotePosix } from "../../lib/base/quote/posix.ts";
import {
  assert,
  bytes,
  isAlive,
  SLEEPER,
  sleeperIn,
  test,
  text,
  UKIRYU,
  until,
} from "../support.ts";
import { HAS_SQLITE, linesOf } from "./runs.ts";

const NEEDS = HAS_SQLITE ? ["unix"] : ["node:sqlite"];
const command = (exec, rest = {}) => ({ type: "command", exec, ...rest });
const flow = (steps, rest = {}) => JSON.stringify({ ...rest, steps }, null, 1);

test("into a pipe: the result on stdout, and the rest on stderr", NEEDS, async (dir) => {
  dir.write({
    ".visor.yaml": flow({
      list: command("echo '[1, 2]'", { forEach: true }),
      each: command("printf '\\033[2J%s' $API_TOKEN", { depends_on: ["list"] }),
      text: command("printf 'a\\033[2Jb'"),
      bad: command('echo "no luck, $API_TOKEN" >&2; exit 3', { tags: ["extra"] }),
      slow: command("exit 1", { tags: ["extra", "slow"] }),
    }, { id: "demo" }),
  });
  const env = { API_TOKEN: "hush-hush", XDG_STATE_HOME: dir.path };
  const line = "run -j 1 --tags extra --exclude-tags slow --timeout 60000";
  const { code, stdout, stderr } = await dir.ukiryu(line, { env });
  assert.equal(code, 1);
  assert.match(stdout, /^✓ list +succeeded\n✓ each +succeeded +2 items\n✓ text +succeeded\n✗ bad /);
  assert.match(
    stdout,
    /\n {2}a\\u\{1b\}\[2Jb\n\ndemo failed: 3 steps succeeded, 1 failed, 1 not run\.\n$/,
  );
  assert.match(stderr, /^warning: --timeout 60000 is read as milliseconds, so it is 1m 0s\./);
  assert.match(stderr, /✗ bad failed: [^]*no luck, \*\*\*\n[^]*✓ each: 2 items\n.*--resume/);
  assert.ok(!(stdout + stderr).includes("\x1B") && !(stdout + stderr).includes("hush"));

  assert.ok(dir.read("ukiryu/state.db").includes("no luck"));
  assert.equal((await dir.ukiryu("runs prune --older-than 0", { env })).stdout, "Removed 1 run.\n");
  assert.ok(!dir.read("ukiryu/state.db").includes("no luck"));
});

test("every fault is printed at once, and nothing is run", ["unix"], async (dir) => {
  const steps = {
    a: command("echo a > trace.txt"),
    b: command("echo {{ x", { depends_on: ["z"] }),
  };
  dir.write({ "f.yaml": flow(steps, { inputs: [{ name: "n", schema: { type: "integer" } }] }) });
  const { code, stdout, stderr } = await dir.ukiryu("run --config f.yaml n=many");
  assert.deepEqual([code, stdout, linesOf(dir)], [2, "", []]);
  assert.equal(stderr.match(/f\.yaml:\d+:\d+: error/g).length, 2);
  assert.match(stderr, /many[^]*\n3 errors, so nothing was run\.\n$/);
});

test("a dry run needs no model's key, though a run does", async (dir) => {
  dir.write({ "f.yaml": flow({ a: { type: "ai", prompt: "Say hello" } }) });
  const { code, stdout, stderr } = await dir.ukiryu("run f.yaml --dry-run");
  assert.deepEqual([code, stdout.split("\n")[0]], [0, "a (ai)"], stderr);
  assert.match(stderr, /^warning: .*No model can be had/);
  assert.equal((await dir.ukiryu("run f.yaml")).code, 2);
});

test("a list of names is printed as lines, and other data as JSON", ["unix"], async (dir) => {
  const steps = { a: command(`echo '["x", ["y z"]]'`), b: command(`echo '[["x", "y"]]'`) };
  dir.write({ "f.yaml": flow(steps) });
  assert.match((await dir.ukiryu("run f.yaml")).stdout, /\na\n {2}x\n {2}y z\n\nb\n {2}\[\n/);
});

test("answers come from --message, then from stdin, and later", NEEDS, async (dir) => {
  const ask = (...needs) => ({ type: "human-input", prompt: "Well?", depends_on: needs });
  dir.write({ "f.yaml": flow({ a: ask(), b: ask("a"), c: ask("b") }) });
  const first = await dir.ukiryu("run f.yaml --message one", { stdin: "two\r\n" });
  assert.equal(first.code, 1);
  assert.match(first.stderr, /--resume \w+ --message TEXT\n$/);
  const second = await dir.ukiryu("run --resume f.yaml --message 3 -o json --output-file o/r.json");
  assert.deepEqual([second.code, second.stdout], [0, ""]);
  const { steps } = JSON.parse(dir.read("o/r.json"));
  assert.deepEqual(steps.map(({ output }) => output.text), ["one", "two", "3"]);
});

test("with no state file, a watch warns and runs at each change", ["unix"], async (dir) => {
  dir.write({ "f.yaml": flow({ a: command("echo 1 >> trace.txt") }), blocked: "" });
  const [program, ...words] = [...UKIRYU, "run", "f.yaml", "--watch", "-q"];
  const child = dir.spawn(program, words, { env: { XDG_STATE_HOME: dir.at("blocked") } });
  try {
    await until(() => linesOf(dir).length === 1);
    dir.write({ "f.yaml": flow({ a: command("echo two >> trace.txt") }) });
    await until(() => linesOf(dir).length === 2);
  } finally {
    child.kill("SIGTERM");
  }
  const { code, stderr } = await child.output();
  assert.deepEqual([code, linesOf(dir)], [143, ["1", "two"]]);
  assert.equal(text(stderr).match(/warning: This run has no journal/g).length, 2);
});

test("on a terminal: live items, and Ctrl-C", [...NEEDS, "linux", "script", "ps"], async (dir) => {
  const long = "a-step-with-a-name-that-is-too-long-for-the-window";
  dir.write({
    "f.yaml": flow({
      list: command("echo '[1, 2, 3]'", { forEach: true }),
      [long]: command(`test {{ outputs.list }} = 1 || { ${SLEEPER}; }`, {
        depends_on: ["list"],
        continue_on_failure: true,
      }),
    }),
  });
  const line = `stty cols 40 rows 8; exec ${UKIRYU.map(quotePosix).join(" ")} run f.yaml -j 1`;
  const child = dir.spawn("script", ["-qefc", line, "screen"], {
    stdin: "piped",
    env: { TERM: "xterm", SHELL: "/bin/sh", NO_COLOR: "1" },
  });
  const keys = child.stdin.getWriter();
  const sleeper = await sleeperIn(dir);
  try {
    await until(() => / a-step-with-a-nam… +1\/3/.test(dir.read("screen")));
  } finally {
    await keys.write(bytes("\x03"));
  }
  const { code, stdout } = await child.output();
  await keys.close().catch(() => {});
  assert.equal(code, 130);
  const left = text(stdout).split("\x1B[J\r").at(-1);
  assert.match(left, /^✓ list [^]*f was stopped in [^]*--resume \w+\r\n$/);
  await until(() => !isAlive(sleeper));
  const { json } = await dir.ukiryu("runs show -f json");
  assert.deepEqual([json.status, json.steps[1].status, json.steps[1].error], [
    "aborted",
    "unfinished",
    null,
  ]);
});

test("the table gives the reason for a refusal", ["sort"], async (dir) => {
  const steps = { up: { type: "tool", tool: "sort", params: { inputs: ["../a.txt"] } } };
  dir.write({ "flow.json": JSON.stringify({ steps }) });
  const { stdout } = await dir.ukiryu("run flow.json --root .");
  assert.match(stdout, /^✗ up +failed +.*refuses "sort": "inputs" is "\.\.\/a\.txt"/m);
});
