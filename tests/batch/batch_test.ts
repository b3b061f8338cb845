import { batch } from "../../mod.ts";
import { assert, isAlive, shellDefinition, SLEEPER, sleeperIn, test } from "../support.ts";

const call = (script, rest = {}) => JSON.stringify({ tool: "sh", params: { script }, ...rest });

async function run(dir, lines, flags = "") {
  dir.write({
    "tools/sh/1.yaml": shellDefinition(),
    "in.jsonl": Array.isArray(lines) ? lines.join("\n") : lines,
  });
  const { code, stdout, stderr } = await dir.ukiryu(`batch in.jsonl -r . ${flags}`.trim());
  return {
    ...{ code, stdout, stderr },
    get results() {
      return stdout.split("\n").filter(Boolean).map((line) => JSON.parse(line));
    },
  };
}

test("results keep the input's order, and a bad line fails alone", ["unix"], async (dir) => {
  const lines = [
    call("until [ -e last ]; do sleep 0.02; done; echo 1", { id: "a" }),
    "{oops",
    "",
    call("exit 3"),
    '{"tool":"sh","parms":{}}',
    '{"tool":"nope"}',
    call("cat; touch last", { stdin: "2" }),
  ];
  const { code, results } = await run(dir, lines, "--jobs 2");
  assert.equal(code, 1);
  assert.deepEqual(
    results.map(({ line, id, error_code, output }) => [line, id, error_code, output.stdout]),
    [
      [1, "a", null, "1\n"],
      [2, null, "invalid_option", ""],
      [4, null, "exit_code", ""],
      [5, null, "invalid_option", ""],
      [6, null, "tool_not_found", ""],
      [7, null, null, "2"],
    ],
  );
  assert.match(results[3].error, /Line 5 has the unknown key "parms". Did you mean "params"/);
});

test("requests read the same in UTF-16 with CRLF", ["unix"], async (dir) => {
  const text = `\uFEFF${call("echo é")}\r\n${call("echo b")}\r\n`;
  const { results } = await run(
    dir,
    new Uint8Array(Uint16Array.from(text, (mark) => mark.charCodeAt(0)).buffer),
  );
  assert.deepEqual(results.map(({ output }) => output.stdout), ["é\n", "b\n"]);
});

test("--fail-fast starts nothing after a failure", ["unix"], async (dir) => {
  const { results } = await run(
    dir,
    [call("true"), call("false"), call("touch ran")],
    "-j 1 --fail-fast",
  );
  assert.deepEqual([results.length, dir.has("ran")], [2, false]);
});

test("a tool that fails is retried, and a refused call is not", ["unix"], async (dir) => {
  const lines = [
    call("echo x >> tries; [ $(wc -l < tries) -eq 3 ]"),
    call("false"),
    '{"tool":"sh"}',
  ];
  const { results } = await run(dir, lines, "--retries 3 --backoff 0.01");
  assert.deepEqual(results.map(({ status, attempts }) => [status, attempts]), [["success", 3], [
    "error",
    4,
  ], ["error", 1]]);
});

test(
  "--resume runs only what has not succeeded, after a run that was cut short",
  ["unix"],
  async (dir) => {
    const lines = [
      call("echo a >> log"),
      call("echo b >> log; [ -e mended ]"),
      call("echo a >> log"),
      call("echo c >> log"),
    ];
    await run(dir, lines, "-j 1 -o out.jsonl");
    assert.match((await run(dir, lines, "-o out.jsonl")).stderr, /already exists/);
    dir.write({ "out.jsonl": dir.read("out.jsonl").slice(0, -40), mended: "", log: "" });
    assert.equal(
      (await run(dir, [call("echo new >> log"), ...lines], "-j 1 -o out.jsonl --resume out.jsonl"))
        .code,
      0,
    );
    assert.equal(dir.read("log"), "new\nb\nc\n");
    assert.equal((await run(dir, lines, "--resume out.jsonl")).stdout, "");
    assert.match((await run(dir, lines, "--resume in.jsonl")).stderr, /not the output of a batch/);
  },
);

test("GNU Parallel runs the lines of a dry run", ["unix", "parallel"], async (dir) => {
  dir.write({ "sub/it's": "" });
  const lines = [
    call("echo '{}' \"$V\"", { env: { V: "$(id)" } }),
    call("ls; cat", { cwd: "sub", stdin: "a\\n%s\nb\n" }),
  ];
  const jobs = await run(dir, lines, "--dry-run --raw --shell sh");
  assert.equal(
    (await dir.run("parallel", ["--will-cite", "-k"], { stdin: jobs.stdout })).stdout,
    "{} $(id)\nit's\na\\n%s\nb\n",
  );
  assert.match(
    (await run(dir, [call("echo 'a\nb'")], "-D --raw")).stderr,
    /Line 1: A value has a line break. Use --null/,
  );
  const ended = await run(dir, [call("echo 'a\nb'")], "-D --raw --null");
  assert.equal(
    (await dir.run("parallel", ["--will-cite", "-0"], { stdin: ended.stdout })).stdout,
    "a\nb\n",
  );
});

test("the library reads requests as it needs them, and leaving the loop ends the rest", [
  "unix",
  "ps",
], async (dir) => {
  dir.write({ "tools/sh/1.yaml": shellDefinition() });
  let taken = 0;
  function* endless() {
    for (;;) {
      yield {
        tool: "sh",
        params: { script: ["echo first", SLEEPER][taken++] ?? "true" },
        options: { cwd: dir.path },
      };
    }
  }
  for await (const { result } of batch(endless(), { jobs: 2, register: dir.path })) {
    assert.equal(result.stdout, "first\n");
    await sleeperIn(dir);
    break;
  }
  assert.deepEqual([isAlive(await sleeperIn(dir)), taken < 200], [false, true]);
});

test("an empty --allow still asks for a policy", ["unix"], async (dir) => {
  const { results } = await run(dir, [call("echo ran")], "--allow ,");
  assert.equal(results[0].error_code, "policy_refused");
});
