import { load } from "js-yaml";
import { assert, definition, shellDefinition, test, UKIRYU, which } from "../support.ts";

const TYPED = definition({
  name: "run",
  arguments: [{ name: "files", type: "file", variadic: true }],
  options: [{ name: "text", cli: "-t" }, { name: "texts", cli: "-T", variadic: true }, {
    name: "sizes",
    cli: "-n",
    type: "array",
    of: "integer",
  }, { name: "vars", cli: "-D", type: "hash" }],
  flags: [{ name: "reverse", cli: "-r" }, {
    name: "line_number",
    cli: "-l",
    default: true,
    cli_false: "-L",
  }],
});

async function argv(dir, ...words) {
  dir.write({ "demo.yaml": TYPED });
  const { json } = await dir.ukiryu([
    "exec",
    "-d",
    "demo.yaml",
    "demo",
    "-D",
    "-f",
    "json",
    ...words,
  ]);
  return json.error ?? json.command.argv.filter((word) => word !== "-l");
}

test("a value is read by its declared type, never as YAML", async (dir) => {
  const texts = ["010", "1.10", "no", "12:30", "x #1", "[.a]", "a,b", "a=b", ""];
  assert.deepEqual(
    await argv(dir, ...texts.map((text) => `texts=${text}`)),
    texts.flatMap((text) => ["-T", text]),
  );
  assert.deepEqual(await argv(dir, 'text=["a"]', "reverse=false"), ["-t", '["a"]']);
  assert.deepEqual(await argv(dir, "reverse=0", "--no-line-number"), ["-L"]);
  assert.deepEqual(await argv(dir, "--reverse", "run", "vars=a=1", 'vars={"b":1.10}'), [
    "-D",
    "a=1",
    "-D",
    "b=1.10",
    "-r",
  ]);
  assert.match(
    await argv(dir, "text=a", "stray"),
    /"stray" is no parameter: write it as name=value/,
  );
  assert.match(await argv(dir, "--revers"), /Did you mean "reverse"/);
});

test("a list is a repeated key, JSON, or commas, unless a file has that very name", async (dir) => {
  dir.write({ "x,y": "" });
  const files = ["files=a,b", "files=[c, d]", 'files=["e,f", 1.10]', "files=x,y"];
  assert.deepEqual(await argv(dir, ...files, "sizes=1,2"), [
    "-n",
    "1",
    "-n",
    "2",
    "a",
    "b",
    "c",
    "d",
    "e,f",
    "1.10",
    "x,y",
  ]);
});

test("--params reads JSON, and words on the line win", async (dir) => {
  dir.write({ "p.json": '\uFEFF{"text": "file", "files": ["a,b"]}', "bad.json": "[1" });
  assert.deepEqual(await argv(dir, "--params", "p.json", "text=line"), ["-t", "line", "a,b"]);
  assert.match(await argv(dir, "--params", "bad.json"), /"bad.json" must hold a JSON object/);
});

const sh = (dir, script, args = [], options = {}) => {
  dir.write({ "sh.yaml": shellDefinition({ exit_codes: { success: [1] } }) });
  return dir.ukiryu(["exec", "sh.yaml", `script=${script}`, ...args], options);
};

test("every outcome has one shape, and its own exit code", ["unix"], async (dir) => {
  const outcomes = [
    [await sh(dir, "echo hi"), 0, "success", 0],
    [await sh(dir, "exit 1"), 0, "success", 1],
    [await sh(dir, "exit 7"), 7, "error", 7],
    [await sh(dir, "touch ran", ["--dry-run"]), 0, "dry_run", null],
    [await sh(dir, "touch ran", ["odd=1"]), 125, "error", null],
    [await sh(dir, "sleep 300", ["timeout=0.1"]), 124, "error", null],
    [await dir.ukiryu("exec no-such-tool"), 127, "error", null],
  ];
  const shapeOf = (report) =>
    Object.entries(report).map((
      [key, value],
    ) => [key, ...Object.keys(value?.constructor === Object ? value : {})]);
  for (const [{ code, stdout, stderr }, ...expected] of outcomes) {
    const report = load(stdout);
    assert.deepEqual([code, report.status, report.exit_code], expected);
    assert.deepEqual(shapeOf(report), shapeOf(load(outcomes[0][0].stdout)));
    assert.doesNotMatch(stdout + stderr, /\n\s+at /u);
    assert.ok(!(stdout + stderr).includes("\u001B"), "No colour without a terminal");
  }
  assert.deepEqual(load(outcomes[0][0].stdout).request.options, [{
    name: "script",
    value: "echo hi",
    type: "option",
  }]);
  assert.equal(dir.has("ran"), false);
});

test(
  "--raw passes bytes and the exit code through; other formats give base64",
  ["unix"],
  async (dir) => {
    const stdin = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const raw = await sh(dir, "cat; echo err >&2; exit 1", ["--raw", "--stdin"], { stdin });
    assert.deepEqual([raw.bytes, raw.stderr, raw.code], [stdin, "err\n", 1]);
    assert.deepEqual((await sh(dir, "cat", ["stdin=-", "-f", "json"], { stdin })).json.output, {
      stdout_base64: btoa(String.fromCharCode(...stdin)),
      stderr: "",
    });
    assert.match(
      (await sh(dir, "echo hi", ["-f", "table"])).stdout,
      /^Status: +success\n.*\n\nhi\n$/s,
    );
  },
);

test("stdin is text, a file, or empty", ["unix"], async (dir) => {
  dir.write({ "in.txt": "file" });
  const read = async (...args) =>
    (await sh(dir, "cat", ["--raw", ...args], { stdin: "piped" })).stdout;
  assert.deepEqual([await read("stdin=010"), await read("stdin=@in.txt"), await read()], [
    "010",
    "file",
    "",
  ]);
});

test("a dry run prints the line for any shell and platform", async (dir) => {
  const { stdout } = await dir.ukiryu([
    "exec",
    "tar",
    "list",
    "file=it's.tar",
    "-D",
    "--raw",
    "--platform",
    "freebsd",
    "--shell",
    "fish",
    "--no-parse",
  ]);
  assert.equal(stdout, "env LC_ALL=C.UTF-8 LANGUAGE= tar -t -f 'it\\'s.tar'\n");
});

test(
  "the environment outranks a flag, and says so; a dry run anywhere is a dry run",
  ["unix"],
  async (dir) => {
    const { code, stderr } = await sh(dir, "sleep 300", ["--timeout", "999"], {
      env: { UKIRYU_TIMEOUT: "0.1" },
    });
    assert.equal(code, 124);
    assert.match(stderr, /UKIRYU_TIMEOUT=0.1 in the environment overrides --timeout 999/);
    await sh(dir, "touch ran", [], { env: { UKIRYU_DRY_RUN: "1" } });
    await sh(dir, "touch ran", ["-D"], { env: { UKIRYU_DRY_RUN: "false" } });
    await dir.script(
      'await (await ukiryu.Tool.load("sh.yaml")).execute("run", { script: "touch ran" })',
      ["-A"],
      { env: { UKIRYU_DRY_RUN: "yes" } },
    );
    assert.match(
      (await sh(dir, "touch ran", [], { env: { UKIRYU_DRY_RUN: "perhaps" } })).stderr,
      /UKIRYU_DRY_RUN is "perhaps"/,
    );
    assert.equal(dir.has("ran"), false);
  },
);

test(
  "-o replaces an earlier response, and any other file only with --force",
  ["unix"],
  async (dir) => {
    dir.write({ "mine.txt": "precious" });
    assert.equal((await sh(dir, "touch ran", ["-o", "mine.txt"])).code, 125);
    assert.deepEqual([dir.read("mine.txt"), dir.has("ran")], ["precious", false]);
    await sh(dir, "echo one", ["-o", "mine.txt", "--force"]);
    await sh(dir, "echo two", ["-o", "mine.txt"]);
    assert.equal(load(dir.read("mine.txt")).output.stdout, "two\n");
  },
);

test("debug and metrics add their reports", ["unix"], async (dir) => {
  const { json, stderr } = await sh(dir, "true", ["-f", "json"], {
    env: { UKIRYU_DEBUG: "1", UKIRYU_METRICS: "1" },
  });
  assert.match(stderr, /debug: argv: +\["-c","true"\]/);
  assert.ok(json.execution_report.execution.duration > 0);
});

test(
  "run-file runs the call in a file, and refuses a slip in it",
  ["unix", "sort"],
  async (dir) => {
    dir.write({
      "010": "a\nb\n",
      "call.yml": "tool: sort\ncommand: sort\narguments: {inputs: [010], reverse: yes}",
      "slip.yml": "tool: sort\nargumnts: {}",
    });
    assert.equal((await dir.ukiryu("run-file call.yml --raw")).stdout, "b\na\n");
    assert.match((await dir.ukiryu("run-file slip.yml")).stderr, /Did you mean "arguments"/);
  },
);

test("our output piped to head leaves no stack trace", ["unix"], async (dir) => {
  dir.write({ "sh.yaml": shellDefinition() });
  const { stdout, stderr } = await dir.run("sh", [
    "-c",
    '"$@" | head -1',
    "sh",
    ...UKIRYU,
    "exec",
    "sh.yaml",
    "script=seq 200000",
  ]);
  assert.deepEqual([stdout, stderr], ["status: success\n", ""]);
});

test("on a terminal there is colour, unless NO_COLOR, and a long run shows its time", [
  "linux",
  "script",
], async (dir) => {
  dir.write({ "sh.yaml": shellDefinition() });
  const screen = async (args, NO_COLOR) =>
    (await dir.run("script", ["-qec", `${UKIRYU.join(" ")} ${args}`, "/dev/null"], {
      env: { NO_COLOR, TERM: "xterm" },
    })).stdout;
  assert.ok((await screen("describe sort", "")).includes("\x1B[1m"));
  assert.ok(!(await screen("describe sort", "1")).includes("\x1B["));
  assert.match(await screen("exec sh.yaml 'script=sleep 2'", "1"), /sh: running for \ds/);
});

test("a word that set a tool's parameter still does, though a policy's flag has its name", async (dir) => {
  const flags = [{ name: "sandbox", cli: "--sandbox" }];
  const options = [{ name: "allow", cli: "--allow", type: "string" }];
  dir.write({ "demo.yaml": definition({ name: "go", effect: "read", flags, options }) });
  const dry = async (line) => {
    const { stdout, stderr } = await dir.ukiryu(`exec -d demo.yaml demo go -D -f json ${line}`);
    return { words: JSON.parse(stdout).command.argv.join(" "), stderr };
  };
  const own = await dry("--sandbox --allow=printing");
  assert.match(own.words, /^(?=.*--sandbox)(?=.*--allow.printing)/);
  assert.match(own.stderr, /This --sandbox is the tool's own/);
  const ours = await dry("--sandbox --root .");
  assert.equal(ours.words, "");
  assert.match(ours.stderr, which("bwrap") ? /^$/ : /^error: Cannot make a sandbox/);
  assert.equal((await dry("--allow execute")).words, "");
});
