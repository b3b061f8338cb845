import { assert, test } from "../support.ts";

const SUITE = `
steps:
  greet: { type: command, exec: "echo 'yes: <b>'" }
  size: { type: command, exec: "echo '{\\"stdout\\": 2}'" }
  reply: { type: ai, prompt: "Answer {{ outputs.greet }}", depends_on: [greet, size] }
tests:
  defaults: { strict: false }
  cases:
    - name: real
      expect:
        outputs:
          - { step: greet, equals: "yes: <b>" }
          - { step: size, equals: { stdout: 2 } }
`;
const WRONG = `${SUITE}    - name: "a | <b> \\e[2J"
      expect: { no_calls: [{ step: greet }] }
    - { name: later, skip: true }
`;

test("a folder's suites are run, and each report is written", ["unix"], async (dir) => {
  dir.write({ "t/in/a.yaml": WRONG, "t/tool.yaml": "name: x", "t/node_modules/b.yaml": SUITE });
  const { code, stdout } = await dir.ukiryu(
    "test t --json out/r.json --report junit:out/r.xml --summary md:out/r.md --max-parallel 2",
  );
  assert.equal(code, 1);
  assert.match(stdout, /a\.yaml:15:\d+: The step "greet" ran 1 time, expected none/);
  assert.match(stdout, /1 passed, 1 failed, 1 skipped\n$/);
  assert.ok(!stdout.includes("\x1b[2J"));
  assert.equal(JSON.parse(dir.read("out/r.json")).results[1].failures[0].line, 15);
  assert.match(dir.read("out/r.xml"), /tests="3" failures="1" skipped="1"[^]*&#60;b&#62;/);
  assert.match(dir.read("out/r.md"), /\| a \\\| \\<b\\> .* \| failed \|/);
});

test("the mocks that a real run suggests can be pasted", ["unix"], async (dir) => {
  dir.write({ "visor.yaml": `${SUITE}      mocks: { greet: wrong }\n` });
  const real = await dir.ukiryu("test --no-mocks-for command");
  const [mocks] = real.stdout.match(/^mocks:\n(?: .*\n)+/m);
  assert.deepEqual([real.code, mocks.includes("reply")], [0, false]);
  const offline = SUITE.replaceAll('"echo', '"exit 1; echo');
  dir.write({ "visor.yaml": offline + mocks.replace(/^(?=.)/gm, "      ") });
  assert.equal(
    (await dir.ukiryu("test --config visor.yaml")).stdout,
    "passed real\n1 passed, 0 failed, 0 skipped\n",
  );
});

test("cases are listed and checked without being run, and flags are kept apart", async (dir) => {
  dir.write({ "a.yaml": WRONG, "b.yaml": SUITE.replace("outputs:", "outptus:") });
  const [listed, checked, stray] = await Promise.all(
    ["test a.yaml --list --only LATER", "test b.yaml --validate", "test sort --bail"]
      .map((line) => dir.ukiryu(line)),
  );
  assert.deepEqual([listed.code, checked.code, stray.code], [0, 1, 2]);
  assert.equal(listed.stdout, "later (skipped)\n");
  assert.match(checked.stdout, /b\.yaml:11:9: error: Unknown key "outptus"/);
  assert.match(stray.stderr, /--bail is only for a workflow's tests/);
});

test("validate checks the tests too, and those of a file that extends the workflow", async (dir) => {
  const tests = "tests: { cases: [{ name: x, expect: { output: [] } }] }";
  const steps = "steps: { a: { type: noop } }";
  dir.write({
    "own.yaml": `${steps}\n${tests}`,
    "old.yaml": `${steps}\ntests: { adds: { type: noop } }`,
    "base.yaml": steps,
    "apart.yaml": `extends: ./base.yaml\n${tests}`,
  });
  const { code, stdout } = await dir.ukiryu("validate own.yaml old.yaml apart.yaml");
  assert.equal(code, 1);
  assert.match(stdout, /own\.yaml:2:\d+: error: Unknown key "output"/);
  assert.match(stdout, /apart\.yaml:2:\d+: error: Unknown key "output"/);
  assert.match(stdout, /old\.yaml:2:\d+: warning: These tests are never run/);
});
