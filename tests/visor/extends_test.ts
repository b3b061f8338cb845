import { Tool } from "../../mod.ts";
import { assert, failure, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { placeOf, read } from "./support.ts";

const stdoutOf = async (path, tool, options = {}) =>
  (await (await Tool.load(path, { tool, ...options })).execute(tool)).stdout;

const specOf = (url) => ({
  openapi: "3.0.0",
  info: { title: "Notes", version: "1" },
  servers: [{ url }],
  paths: {
    "/notes": {
      get: { operationId: "listNotes", responses: { 200: { description: "The notes" } } },
      delete: { operationId: "dropNotes", responses: { 200: { description: "Done" } } },
    },
  },
});

test("files merge deeply, each from its own folder, the later on top", ["unix"], async (dir) => {
  const path = dir.write({
    "shared/base.yaml": `tools:
      show: { exec: 'echo $A $B $C $D', env: { A: base, B: base, C: base, D: base } }
      gone: { exec: ls }`,
    "shared/one.yaml": "include: base.yaml\ntools: { show: { env: { B: one, C: one } } }",
    "shared/two.json": '{ "tools": { "show": { "env": { "C": "two" } } } }',
    "app/main.yaml": `
      extends: [../shared/one.yaml, ../shared/two.json]
      steps: { anything: { goes: here } }
      tools: { show: { env: { D: null } }, gone: null, __proto__: { exec: echo own } }`,
  });
  const { names, findings, needs } = await read(path);
  assert.deepEqual([names, findings], [["show", "__proto__"], []]);
  assert.deepEqual(
    needs,
    ["one.yaml", "base.yaml", "two.json"].map((name) => dir.at("shared", name)),
  );
  assert.equal(await stdoutOf(path, "show"), "base one two\n");
  assert.equal(await stdoutOf(path, "__proto__"), "own\n");
});

test("a finding is in the file that wrote the key", async (dir) => {
  const path = dir.write({
    "kit.yaml": "tools:\n  k:\n    exec: |\n      ls\n      {{ args.a | raw }}\n    stdn: x",
    "base.yaml": "\n\ntools:\n  t:\n    exec: ls\n    env:\n      A: [1]\n    timout: 1\n" +
      "  u:\n    exec: '{{ a'",
    "main.yaml": "extends: base.yaml\ntools:\n  t:\n    env: { B: [2] }\n" +
      "  all:\n    toolkit: kit.yaml\n    cdw: x",
  });
  const file = await read(path);
  assert.deepEqual([...file.findings, ...await file.lint()].map(placeOf).sort(), [
    "base.yaml:10:12 syntax",
    "base.yaml:7:7 wrong-value",
    "base.yaml:8:5 unknown-key",
    "kit.yaml:5:7 raw-hole",
    "kit.yaml:6:5 unknown-key",
    "main.yaml:4:12 wrong-value",
    "main.yaml:7:5 unknown-key",
  ]);
});

test("a reference that cannot be followed is an error at its line", ["unix"], async (dir) => {
  const chain = (name, text) =>
    Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`${name}${n}`, text(n)]));
  dir.write({
    "a.yaml": "\nextends: b.yaml",
    "b.yaml": "\n\nextends: link/a.yaml",
    "kit.yaml": "tools:\n  again: { toolkit: kit.yaml }",
    "broken.yaml": "a: 1\n b: [",
    "list.yaml": "- a",
    "steps.yaml": "steps: {}",
    ...chain("deep", (n) => `extends: deep${n + 1}`),
    ...chain("wide", (n) => n < 8 ? `extends: [${`wide${n + 1},`.repeat(20)}]` : "a: 1"),
  });
  dir.link("link", ".");
  const cases = [
    ["extends: a.yaml", /b.yaml:3:10: .*circle: \S+a.yaml -> \S+b.yaml -> \S+a.yaml/],
    ["extends: main.yaml", /main.yaml:1:10: .*circle/],
    ["extends: kit.yaml", /kit.yaml:2:21: .*circle/],
    ["extends: deep0", /more than 10 deep/],
    ["extends: wide0", /more than 200 times/],
    ["extends:\n  - steps.yaml\n  - none.yaml", /main.yaml:3:5: .*no file ".*none.yaml"/],
    ["extends: .", /no file/],
    ["extends: [7]", /7 names no file/],
    ["extends: broken.yaml", /broken.yaml:2/],
    ["extends: list.yaml", /list.yaml:1:1: .*expected a mapping/],
    ["extends: visor://skills/a.yaml", /comes with Visor[^]*UKIRYU_WORKFLOWS/],
    ["extends: visor://visor.yaml", /"visor:\/\/visor.yaml" is a file that comes with Visor/],
    ["tools: { all: { toolkit: steps.yaml } }", /has no "tools"/],
    ["tools: 7", /expected a mapping from names/],
  ];
  for (const [text, cause] of cases) {
    assert.match((await failure(read(dir.write({ "main.yaml": text })))).message, cause);
  }
});

test("visor:// is in the folder that UKIRYU_WORKFLOWS names", ["unix"], async (dir) => {
  dir.write({
    "bundled/skills/a.yaml": "tools: { t: { exec: echo bundled } }",
    "main.yaml": "extends: visor://skills/a.yaml",
  });
  const env = { UKIRYU_WORKFLOWS: dir.at("bundled") };
  assert.equal((await dir.ukiryu("exec -d main.yaml t --raw", { env })).stdout, "bundled\n");
});

test("a remote file needs leave, and reads no local one", ["unix"], async (dir) => {
  const local = dir.write({ "local.yaml": "tools: { t: { exec: echo local } }" });
  const files = {
    "/lib/top.yaml": "extends: base.yaml",
    "/lib/base.yaml": `tools:
      t: { exec: echo remote }
      reads: { exec: 'echo {% readfile "local.yaml" %}' }
      api: { type: api, spec: 'file://${local}' }
      server: { command: cat, envFile: '${local}' }`,
    "/absolute.yaml": `extends: ${local}`,
    "/url.yaml": `extends: file://${local}`,
    "/kit.yaml": "tools: { all: { toolkit: 'visor://local.yaml' } }",
    "/circle.yaml": "extends: ./circle.yaml",
  };
  await using server = await serve(({ url }, response) => {
    response.statusCode = files[url] ? 200 : 404;
    response.end(files[url]);
  });
  const mainOf = (name) =>
    dir.write({ [`main-${name.at(-6)}.yaml`]: `extends: ${server.url}${name}` });
  const path = mainOf("/lib/top.yaml");
  const refusal = await failure(Tool.load(path, { tool: "t" }));
  assert.equal(refusal.code, "remote_not_allowed");
  assert.match(refusal.message, /yaml:1:10: /);
  assert.equal(server.requests.length, 0);

  const allowed = { allowRemote: true };
  assert.equal(await stdoutOf(path, "t", allowed), "remote\n");
  const reads = await Tool.load(path, { ...allowed, tool: "reads" });
  assert.match(
    (await failure(reads.execute("reads", {}, { cwd: dir.path }))).message,
    /may read no/,
  );
  const file = await read(path, allowed);
  assert.deepEqual(file.needs, []);
  assert.match(file.findings[0].message, /remote file cannot read "file:/);
  assert.match(file.findings[1].message, /remote file cannot have "envFile"/);
  const causes = {
    "/absolute.yaml": /404/,
    "/url.yaml": /remote file cannot read/,
    "/kit.yaml": /remote file cannot read/,
    "/circle.yaml": /circle: /,
  };
  for (const [name, cause] of Object.entries(causes)) {
    assert.match((await failure(read(mainOf(name), allowed))).message, cause);
  }
});

test("a toolkit has overrides, and yields to the file's own tools", ["unix"], async (dir) => {
  const path = dir.write({
    "kits/inner.yaml": "tools: { deep: { exec: echo $A $B, env: { A: inner } } }",
    "kits/base.yaml": "tools: { mine: { exec: echo kit }, drop-all: { exec: echo dropped } }",
    "kits/kit.yaml": "extends: base.yaml\ntools: { more: { toolkit: inner.yaml } }",
    "main.yaml": `tools:
      all: { toolkit: kits/kit.yaml, env: { B: over }, blockedMethods: [drop-*] }
      mine: { exec: echo own }`,
  });
  const { names, findings } = await read(path);
  assert.deepEqual(names, ["mine", "drop-all", "deep"]);
  assert.deepEqual(findings.map(placeOf), ["main.yaml:2:23 hidden-tool"]);
  assert.equal(await stdoutOf(path, "deep"), "inner over\n");
  assert.equal(await stdoutOf(path, "mine"), "own\n");
  assert.match(
    (await failure(stdoutOf(path, "drop-all"))).message,
    /"blockedMethods" rules it out/,
  );
});

test("a bundle's spec and overlays each start from the file that names them", async (dir) => {
  await using server = await serve(() => ["note"]);
  const rename = { target: "$.paths['/notes'].get.operationId", update: "allNotes" };
  const path = dir.write({
    "lib/spec.json": JSON.stringify(specOf(server.url)),
    "lib/api.yaml": "tools: { notes: { type: api, spec: spec.json, headers: { A: base } } }",
    "app/overlay.json": JSON.stringify({ actions: [rename] }),
    "app/main.yaml": `
      extends: ../lib/api.yaml
      tools:
        notes: { overlays: [overlay.json], headers: { B: own }, blockedMethods: dropNotes }`,
  });
  const { findings, needs } = await read(path);
  assert.deepEqual(findings, []);
  assert.deepEqual(
    needs.sort(),
    ["app/overlay.json", "lib/api.yaml", "lib/spec.json"].map((name) => dir.at(name)),
  );
  const tool = await Tool.load(path);
  assert.deepEqual(tool.commands.map(({ name }) => name), ["allNotes"]);
  assert.deepEqual((await tool.execute("allNotes")).data, ["note"]);
  assert.match((await failure(tool.execute("dropNotes"))).message, /rules it out/);
  assert.deepEqual(server.requests.map(({ headers: { a, b } }) => [a, b]), [["base", "own"]]);
});

test("a server's entry is an MCP tool, which reading does not start", ["unix"], async (dir) => {
  const program = dir.program("server", `touch '${dir.at("started")}'`);
  const path = dir.write({
    "main.yaml": `tools: { notes: { command: '${program}', args: [a], evn: {} } }`,
  });
  const { tools: [tool], findings } = await read(path);
  assert.deepEqual([tool.isLive, dir.has("started")], [true, false]);
  assert.equal(findings[0].suggestion, 'Did you mean "env"?');
  await failure(tool.open({}));
  assert.ok(dir.has("started"));
});

test("other types, and workflows that are not there, are listed and refused", async (dir) => {
  const path = dir.write({
    "names.yaml": "tools: [deploy, check]",
    "main.yaml": `tools:
      inline: { type: workflow, description: Look up a user, steps: { a: { depends_on: b } } }
      linked: { workflow: deploy, inputs: {} }
      builtin: { tool: progress }
      slip: { type: comand, exec: ls }`,
  });
  const { names, findings } = await read(path);
  assert.deepEqual(names, ["inline", "linked", "builtin", "slip"]);
  assert.deepEqual(findings.map(({ severity }) => severity), Array(2).fill("warning"));
  assert.equal(findings[1].suggestion, 'Did you mean "command"?');
  const causes = {
    inline: /"b"/,
    linked: /no workflow "deploy"/,
    builtin: /"progress"/,
    slip: /"comand"/,
  };
  for (const [name, cause] of Object.entries(causes)) {
    const tool = await Tool.load(path, { tool: name });
    assert.equal(tool.available, false);
    assert.match((await failure(tool.execute(name, { any: 1 }, { dryRun: true }))).message, cause);
  }
  assert.deepEqual((await read(dir.at("names.yaml"))).names, ["deploy", "check"]);
});

test("a file that extends Visor's default keeps its own tools", async (dir) => {
  const file = dir.write({ "a.yaml": "extends: default\ntools: { t: { exec: echo } }" });
  assert.deepEqual((await read(file)).names, ["t"]);
});

test("a tool's name and a toolkit's key each lead to what can be called", async (dir) => {
  const file = dir.write({
    "kit.yaml": "tools: { k: { exec: echo } }",
    "a.yaml": "tools: { t: { name: shown, exec: echo }, all: { toolkit: kit.yaml } }",
  });
  assert.match(
    (await failure(Tool.load(file, { tool: "shown" }))).message,
    /its key, which is "t"/,
  );
  assert.match((await failure(Tool.load(file, { tool: "all" }))).message, /is a toolkit/);
});
