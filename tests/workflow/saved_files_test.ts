// The files beside a workflow, as editors and shells on Windows save them.
import { Buffer } from "node:buffer";
import { arenaFileOf } from "../../lib/fronts/arena/flags.ts";
import { LiquidTemplate } from "../../lib/language/liquid/template.ts";
import { priceOf } from "../../lib/model/providers/prices.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { arrivalFrom } from "../../lib/workflow/github/arrival.ts";
import { assert, failure, test } from "../support.ts";
import { runYaml } from "../support/workflow.ts";

function savings(text) {
  const windows = text.replaceAll("\n", "\r\n");
  return [
    Buffer.from(windows),
    Buffer.from(`\uFEFF${windows}`),
    Buffer.from(`\uFEFF${windows}`, "utf16le"),
    Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    Buffer.from(windows, "latin1"),
  ];
}

/** "Привет мир" in Windows-1251. */
const CYRILLIC = Buffer.from('{"a":\n{"k": "\xCF\xF0\xE8\xE2\xE5\xF2 \xEC\xE8\xF0"}}', "latin1");
const STRAY_COMMA = '{\n"a": {"k": 1,}}';

test("readfile gives the same text however the file was saved", (dir) => {
  const read = (bytes) => {
    dir.write({ "a.txt": bytes });
    return new LiquidTemplate('{% readfile "a.txt" %}').text({}, { folder: dir.path });
  };
  for (const bytes of savings("café\nname\n")) assert.equal(read(bytes), "café\nname\n");
  assert.throws(() => read(CYRILLIC), /line 2 is not UTF-8, and looks like Windows-1251/);
});

test("the memory's file is read however it was saved", async () => {
  const workflow = {
    memory: { storage: "file", file: "memory.json" },
    steps: { get: { type: "memory", operation: "get", key: "k" } },
  };
  const run = (bytes) => runYaml(workflow, { files: { "memory.json": bytes } });
  for (const bytes of savings('{\n"default": {"k": "café"}}\n')) {
    assert.equal((await run(bytes)).step("get").output, "café");
  }
  assert.match((await failure(run(CYRILLIC))).message, /line 2 .* Windows-1251/);
  assert.match((await failure(run(STRAY_COMMA))).message, /is not JSON/);
});

test("an event's payload is read however it was saved", (dir) => {
  const read = (bytes) => {
    const variables = {
      GITHUB_EVENT_NAME: "push",
      GITHUB_EVENT_PATH: dir.write({ "event.json": bytes }),
      GITHUB_REPOSITORY: "o/r",
    };
    return arrivalFrom((name) => variables[name]).payload;
  };
  for (const bytes of savings('{\n"who": "café"}\n')) {
    assert.deepEqual(read(bytes), { who: "café" });
  }
  assert.throws(() => read(CYRILLIC), /line 2 .* Windows-1251/);
  assert.throws(() => read(""), /is empty/);
  assert.throws(() => read("```json\n{}\n```"), /not JSON at its start/);
  // Bun's parser gives no position.
  if (!("Bun" in globalThis)) assert.throws(() => read(STRAY_COMMA), /not JSON at line 2/);
});

test("an Arena file of any name is known however it was saved", (dir) => {
  for (const bytes of savings("kind: Arena\nmetadata: { name: café }\n")) {
    const file = dir.write({ "desk.yaml": bytes });
    assert.equal(arenaFileOf(file), file);
  }
});

test("an Arena file with a slip in its kind is not taken for a definition", (dir) => {
  for (const kind of ["kind: arena", "kind:", ""]) {
    const file = dir.write({ "desk.yaml": `apiVersion: promptkit.example/v1\n${kind}\n` });
    assert.equal(arenaFileOf(file), file);
  }
});

test("a file that is wrong as a whole is refused with the cause", async (dir) => {
  const cases = [
    ["", /The content is empty, expected a mapping/],
    ["words", /The content is "words", expected a mapping/],
    ["```yaml\na: { input: 1, output: 2 }\n```\n", /starts with a Markdown fence/],
  ];
  for (const [text, cause] of cases) {
    const error = await failure(priceOf("a", dir.write({ "prices.yaml": text })));
    assert.match(error.message, cause);
  }
});

test("a schema's file that cannot be read says why", async (dir) => {
  dir.write({ "schema.json": CYRILLIC });
  const file = dir.write({
    "a.yaml": "steps: { a: { type: ai, prompt: Hi, schema: schema.json } }",
  });
  const [{ suggestion }] = (await readDefinition(file)).findings;
  assert.match(suggestion, /schema.json:2:1: .* Windows-1251/);
});
