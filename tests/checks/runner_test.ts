import { testTools, toJUnit } from "../../authoring.ts";
import { assert, definition, shellDefinition, test } from "../support.ts";

async function statuses(dir, yaml, options = {}) {
  const report = await testTools([dir.write({ "demo.yaml": yaml })], options);
  return {
    report,
    ...Object.fromEntries(report.results.map(({ name, status }) => [name, status])),
  };
}

const sorter = (flags, rest = {}) =>
  definition({
    name: "run",
    flags,
    examples: [{ name: "plain", stdin: "a\n", assert: [{ output_equals: "a" }] }],
  }, { name: "sort", ...rest });

test("a probe passes a real switch, and catches a misspelt one", ["unix", "sort"], async (dir) => {
  const found = await statuses(
    dir,
    sorter([{ name: "good", cli: "--reverse" }, { name: "slip", cli: "--reverce" }]),
  );
  assert.deepEqual([found["good=true"], found["slip=true"]], ["passed", "failed"]);
  assert.deepEqual(found.report.coverage[0].unproven, ["run: slip"]);
  assert.equal((await dir.ukiryu("test demo.yaml")).code, 1);
});

test("a probe of a tool that takes any switch proves nothing", ["unix"], async (dir) => {
  const lax = sorter([{ name: "any", cli: "--any" }], { executables: [dir.program("lax", "cat")] });
  const found = await statuses(dir, lax);
  assert.deepEqual([found.plain, found["any=true"], found.report.coverage[0].unproven], [
    "passed",
    "unproven",
    ["run: any"],
  ]);
});

const ASSERTIONS = {
  exit_code: [0, 1],
  output_contains: ["1,2", "2,1"],
  output_equals: ["[1,2]", "[1"],
  output_lacks: ["3", "2"],
  error_contains: ["warn", "fine"],
  file_exists: ["made", "other"],
  file_absent: ["other", "made"],
  file_contains: [{ path: "made", text: "seed" }, { path: "made", text: "weed" }],
  ran: ["sh -c .*cp", "rm ("],
  not_ran: ["rm", "cp"],
  run_count: [{ pattern: "sh", min: 2, max: 2 }, { pattern: "sh", max: 1 }],
  verify: [{ run: "cat made | tr s S", output_equals: "Seed" }, { run: ["test", "-d", "made"] }],
  data: [[1, 2], [1]],
  data_includes: [2, 3],
};

test("each assertion holds when it should, and fails when it should", ["unix"], async (dir) => {
  const examples = Object.entries(ASSERTIONS).flatMap(([key, expected]) =>
    expected.map((value, index) => ({
      name: `${key} ${index}`,
      files: { "a/seed": { base64: btoa("seed") } },
      setup: [{ command: "run", params: { script: "mv a/seed seed; echo 0" } }],
      params: { script: "cp seed made; echo '[1,2]'; echo warn >&2" },
      assert: [{ [key]: value }],
    }))
  );
  const found = await statuses(dir, shellDefinition({ examples, parse_output: { type: "json" } }), {
    probes: false,
  });
  for (const key of Object.keys(ASSERTIONS)) {
    assert.deepEqual([found[`${key} 0`], found[`${key} 1`]], ["passed", "failed"], key);
  }
});

test("a tool that is not installed has its argv checked, and is unproven", async (dir) => {
  const examples = [{ name: "right", argv: ["go"] }, { name: "wrong", argv: ["stop"] }, {
    name: "other",
  }];
  const found = await statuses(dir, definition({ name: "run", subcommand: "go", examples }));
  assert.deepEqual([found.right, found.wrong, found.other], ["unproven", "failed", "skipped"]);
});

test("smoke tests run, and JUnit keeps odd text as text", ["unix"], async (dir) => {
  const smoke_tests = [
    {
      name: "good",
      command: ["-c", "echo v1; exit 1"],
      expect: { exit_code: 1, output_match: "v\\d" },
    },
    { name: '<bad "&\x01>', command: ["-c", "echo v1"], expect: { stdout_pattern: "v2" } },
  ];
  const { report, good } = await statuses(dir, definition([], { name: "sh", smoke_tests }));
  assert.equal(good, "passed");
  assert.match(
    toJUnit(report),
    /tests="2" failures="1".*name="smoke: &#60;bad &#34;&#38;\uFFFD&#62;".*<failure /s,
  );
});

test("in the sandbox, an example's call sees its own folder and no other", [
  "linux",
  "bwrap",
], async (dir) => {
  const beside = dir.write({ "beside.txt": "beside" });
  const reading = (name, path) => ({
    name,
    files: { "own.txt": "own" },
    params: { path },
    assert: [{ output_equals: name }],
  });
  const yaml = definition({
    name: "run",
    effect: "read",
    arguments: [{ name: "path", type: "string" }],
    flags: [{ name: "numbered", cli: "-n" }],
    examples: [reading("own", "own.txt"), reading("beside", beside)],
  }, { name: "cat" });
  const outside = await statuses(dir, yaml);
  assert.deepEqual([outside.own, outside.beside], ["passed", "passed"]);
  const { code, stdout } = await dir.ukiryu("test demo.yaml --sandbox --format json");
  const inside = JSON.parse(stdout).results.map(({ name, status }) => [name, status]);
  assert.deepEqual([code, inside], [1, [["own", "passed"], ["beside", "failed"]]]);
});
