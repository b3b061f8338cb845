import { readDefinition } from "../../lib/workflow/load/read.ts";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";

const STEPS = "steps: { a: { type: noop } }\n";

const messages = ({ findings }) =>
  findings.map(({ severity, message }) => `${severity}: ${message}`);

test("imports are found from the file that names them, by path and by pattern", async (dir) => {
  const definition = await readDefinition(dir.write({
    "base/base.yaml": "imports: [own.yaml]",
    "base/own.yaml": `id: named\ntests: { cases: 5 }\n${STEPS}`,
    "parts [1]/one.yaml": STEPS,
    "parts [1]/deep/two.yaml": STEPS,
    "parts [1]/.hidden.yaml": STEPS,
    "parts [1]/tools.yaml": "tools: { t: { exec: x } }",
    "flow.yaml": `extends: base/base.yaml\nimports: ["parts [1]/**/*.yaml"]\n${STEPS}`,
  }));
  assert.deepEqual(definition.findings, []);
  assert.deepEqual([...definition.imports.keys()], ["named", "two", "one", "tools"]);
  assert.equal(definition.imports.get("named").document.data.tests, undefined);
  assert.equal(definition.files.length, 6);
});

test("files can import each other, and each can call the rest", async (dir) => {
  const { imports, findings } = await readDefinition(dir.write({
    "a.yaml": `imports: [b.yaml]\n${STEPS}`,
    "b.yaml": `imports: [a.yaml, flow.yaml]\n${STEPS}`,
    "flow.yaml": `imports: ["*.yaml"]\n${STEPS}`,
  }));
  assert.deepEqual(findings, []);
  assert.deepEqual([...imports.get("b").imports.keys()], ["a", "b", "flow"]);
});

test("one file that is imported through a link too is one workflow", ["unix"], async (dir) => {
  dir.write({ "real/a.yaml": STEPS });
  dir.link("other", dir.at("real"));
  const path = dir.write({ "flow.yaml": `imports: [real/a.yaml, other/a.yaml]\n${STEPS}` });
  assert.deepEqual((await readDefinition(path)).findings, []);
});

test("a workflow inside a file has its tools, and runs listed steps in order", async (dir) => {
  const { imports, findings } = await readDefinition(dir.write({
    "flow.yaml": `
tools: { t: { exec: x } }
workflows:
  inner:
    steps: [{ id: one, type: noop }, { id: two, type: noop, timeout: soon }]
${STEPS}`,
  }));
  const inner = imports.get("inner");
  assert.deepEqual(inner.steps.get("two").needs, [["one"]]);
  assert.deepEqual(Object.keys(inner.document.data.tools), ["t"]);
  assert.deepEqual(findings.map(({ line, column }) => [line, column]), [[5, 70]]);
});

test("each bad import is reported, where it is written", async (dir) => {
  const { findings } = await readDefinition(dir.write({
    "broken.yaml": "steps: [",
    "one.yaml": `id: same\n${STEPS}`,
    "two.yaml": `id: same\n${STEPS}`,
    "flow.yaml":
      `imports:\n- gone.yaml\n- broken.yaml\n- none/*.yaml\n- one.yaml\n- two.yaml\n${STEPS}`,
  }));
  assert.deepEqual(findings.map(({ file, line, severity }) => [file, line, severity]), [
    [dir.at("flow.yaml"), 2, "error"],
    [dir.at("broken.yaml"), 1, "error"],
    [dir.at("flow.yaml"), 4, "warning"],
    [dir.at("flow.yaml"), 6, "warning"],
  ]);
});

test("imports past the depth limit are refused", async (dir) => {
  const chain = Array.from(
    { length: 12 },
    (_, n) => [`${n}.yaml`, `imports: [${n + 1}.yaml]\n${STEPS}`],
  );
  dir.write(Object.fromEntries(chain));
  assert.deepEqual(messages(await readDefinition(dir.at("0.yaml"))), [
    "error: Workflows import others more than 10 deep",
  ]);
});

test("a URL is fetched only when that is allowed, and leads to no local file", async (dir) => {
  const secret = dir.write({ "secret.json": '{ "type": "string" }' });
  const files = {
    "/a/first.yaml": { imports: ["second.yaml"], steps: { a: { type: "noop", schema: secret } } },
    "/a/second.yaml": { steps: { a: { type: "noop" } } },
  };
  await using server = await serve(({ url }) => files[url]);
  const path = dir.write({ "flow.yaml": `imports: [${server.url}/a/first.yaml]\n${STEPS}` });
  assert.match(messages(await readDefinition(path)).join(), /^error: .*allow-remote/);
  assert.equal(server.requests.length, 0);

  const { imports, findings, files: read } = await readDefinition(path, { allowRemote: true });
  assert.deepEqual([...imports.keys()], ["first", "second"]);
  assert.deepEqual([findings.map(({ rule }) => rule), read], [["bad-schema"], [path]]);
});
