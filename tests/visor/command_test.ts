import { lintFile } from "../../authoring.ts";
import { Tool } from "../../mod.ts";
import { assert, failure, join, ROOT, test } from "../support.ts";
import { call, command, placeOf, read } from "./support.ts";

const WORDS = "printf '[%s]'";

test("the examples run", ["unix"], async (dir) => {
  const run = async (tool, params) =>
    (await Tool.load(join(ROOT, "examples/visor/project.yaml"), { tool }))
      .execute(tool, params, { cwd: dir.path });
  dir.write({ "my notes.txt": 'one\nSay "$HOME"\n' });
  const search = { pattern: 'say "$HOME', files: ["my notes.txt"] };
  assert.deepEqual((await run("find-lines", search)).data, []);
  assert.deepEqual((await run("find-lines", { ...search, ignore_case: true })).data, [
    { file: "my notes.txt", line: 2, text: 'Say "$HOME"' },
  ]);
  assert.equal((await failure(run("find-lines", { ...search, files: "none" }))).code, "exit_code");
  assert.deepEqual((await run("count-words", { text: "a b\nc" })).data, { words: 3 });
  assert.equal((await run("greet", { who: "Ann O'Neil" })).stdout, "Hello, Ann O'Neil!\n");
  assert.equal((await run("greet", {})).stdout, "Hello, world!\n");
});

test("inputSchema checks a call and fills in defaults", ["unix"], async () => {
  const properties = {
    count: { type: "integer", default: 3, maximum: 9 },
    flags: { type: "string", default: "-l -a" },
    size: { type: "string" },
    map: { type: "object" },
  };
  const exec = `${WORDS} {{ args.count }} {{ args.flags }} {{ args.size }} {{ input.map }}` +
    " {{ args.more }}";
  const keys = { exec, inputSchema: { type: "object", properties } };
  assert.equal((await call(keys)).stdout, "[3][-l][-a]");
  assert.equal(
    (await call(keys, { flags: "-x 'a b' $(id)", map: { a: "b c" }, more: "d e" })).stdout,
    '[3][-x][a b][$(id)][{"a":"b c"}][d e]',
  );
  const { mistakes } = await failure(call(keys, { count: 10, cuont: 1 }));
  assert.deepEqual(mistakes.map(({ parameter }) => parameter), ["count", "cuont"]);
  const closed = { exec, inputSchema: { properties, additionalProperties: false } };
  assert.match((await failure(call(closed, { more: 1 }))).message, /"more" is not a parameter/);
});

test("with no inputSchema, the parameters are those that are used", ["unix"], async () => {
  const tool = await command({
    exec: `${WORDS} {% if args.all %}-a{% endif %} {{ args['the-files'] }} {{ input.size }}`,
    stdin: "{% if args.text %}{{ args.text }}{% endif %}",
    transform_js: "// Not args.comment.\nreturn output + (args.tail ?? '');",
  });
  assert.deepEqual(tool.command().parameters.map(({ name, type }) => `${name} ${type}`), [
    "all boolean",
    "the-files json",
    "size json",
    "text json",
    "tail json",
  ]);
  const params = { all: "false", "the-files": ["a b", 2], tail: "!" };
  assert.equal((await tool.execute("t", params)).data, "[a b][2]!");
  assert.match((await failure(tool.execute("t", { al: true }))).message, /Did you mean "all"/);
  const whole = await call({ exec: `${WORDS} {{ args | json }}` }, { any: { a: 1 } });
  assert.equal(whole.stdout, '[{"any":{"a":1}}]');
});

test("stdin, cwd, env, timeout and assertions are acted on", ["unix"], async (dir) => {
  dir.write({ "sub/file": "" });
  const keys = {
    exec: 'cat; pwd -P; echo "$A {{ env.A }}"',
    stdin: "{{ args.text }} {{ args.text | shell_escape }}\n",
    cwd: "sub",
    env: { A: "${HOME} {{ x }}" },
  };
  assert.equal(
    (await call(keys, { text: "{{ env.A }}" }, { cwd: dir.path })).stdout,
    `{{ env.A }} '{{ env.A }}'\n${dir.at("sub")}\n\${HOME} {{ x }} \${HOME} {{ x }}\n`,
  );
  const spelt = await Tool.loadFromString("tools: { t: { exec: echo $V, env: { V: 1.10 } } }");
  assert.equal((await spelt.execute("t")).stdout, "1.10\n");
  const slow = { exec: "sleep 60", timeout: 30, transform_js: "exitCode" };
  assert.equal((await failure(call(slow))).code, "timeout");
  const held = { exec: "true", assertions: { pre: [{ check: "file_exists", path: "none" }] } };
  assert.equal((await failure(call(held, {}, { cwd: dir.path }))).code, "precondition_failed");
});

test("a value is code only when it is raw, or templates are trusted", ["unix"], async () => {
  const params = { line: "echo a; echo b" };
  const error = await failure(call({ exec: "{{ args.line }}" }, params));
  assert.match(error.message, /\braw\b/);
  assert.equal((await call({ exec: "{{ args.line | raw }}" }, params)).stdout, "a\nb\n");
  const exec = "{{ args.line }} {{ args.line | shell_escape }}";
  const trusted = await command({ exec }, { trustTemplates: true });
  assert.equal((await trusted.execute("t", params)).stdout, "a\nb echo a; echo b\n");
});

test("the output goes through parseJson, transform and transform_js", ["unix"], async () => {
  const exec = `echo '{"v": 4, "id": 12345678901234567890}'; echo note >&2`;
  const dataOf = async (keys) => (await call({ exec, ...keys })).data;
  assert.equal(await dataOf({}), undefined);
  assert.deepEqual(await dataOf({ parseJson: true }), { v: 4, id: "12345678901234567890" });
  const transform = '{ "twice": {{ output.v | times: 2 }}, "said": {{ stderr | json }} }';
  assert.deepEqual(await dataOf({ parseJson: true, transform }), { twice: 8, said: "note\n" });
  assert.equal(await dataOf({ parseJson: true, transform, transform_js: "output.twice + 1" }), 9);
  assert.equal(await dataOf({ transform: "[{{ exitCode }}] done" }), "[0] done");
  assert.equal(await dataOf({ transform_js: "return JSON.parse(output).v + files.length" }), 4);

  const unparsed = await call({ exec, transform_js: "throw 1" }, {}, { parse: false });
  assert.deepEqual([unparsed.success, unparsed.data], [true, undefined]);
  const outputSchema = { properties: { v: { type: "string" } } };
  const misfit = await call({ exec, parseJson: true, outputSchema });
  assert.match(misfit.warnings[0], /does not fit "outputSchema"\. At v/);
  assert.match((await call({ exec, transform: "{ a }" })).warnings[0], /not JSON/);
  assert.match(
    (await call({ exec, transform_js: "const a = 1;" })).warnings[0],
    /returned nothing/,
  );
});

test("output that cannot be made into data is a failure that keeps it", ["unix"], async () => {
  const deep = "[".repeat(5000) + "]".repeat(5000);
  const cases = [
    [{ exec: "echo '{} {}'", parseJson: true }, "output_unparsable", /is not JSON: "{} {}"/],
    [{ exec: "true", parseJson: true }, "output_unparsable", /is empty/],
    [{ exec: "cat", stdin: deep, parseJson: true }, "output_unparsable", /deep/],
    [{ exec: "echo x", transform_js: "output.a.b" }, "tool_error", /"transform_js".*TypeError/],
    [{ exec: "echo %", transform: "{{ output | base64_decode }}" }, "tool_error", /<string>:5/],
  ];
  for (const [keys, code, cause] of cases) {
    const error = await failure(call(keys));
    assert.equal(error.code, code);
    assert.match(error.message, cause);
    assert.equal(error.result.exitCode, 0);
  }
});

test("a failure stands, unless a transform reads exitCode", ["unix"], async () => {
  const exec = "echo partial; echo broke >&2; exit 3";
  for (const transform_js of ["output.trim()", "// No exitCode here.\nreturn 1;"]) {
    assert.equal((await failure(call({ exec, transform_js }))).code, "exit_code");
  }
  const handled = await call({ exec, parseJson: true, transform_js: "[exitCode, output, stderr]" });
  assert.deepEqual(handled.data, [3, "partial\n", "broke\n"]);
  assert.deepEqual([handled.success, handled.exitCode], [true, 3]);
  assert.match(handled.warnings[0], /exited with code 3/);
  assert.equal((await call({ exec, transform: "code {{ exitCode }}" })).data, "code 3");

  const thrown = await failure(
    call({ exec, transform_js: "if (exitCode) throw Error('no good')" }),
  );
  assert.equal(thrown.code, "exit_code");
  assert.match(thrown.message, /code 3.*no good[^]*broke$/);
  const unparsed = call({ exec, transform_js: "exitCode" }, {}, { parse: false });
  assert.equal((await failure(unparsed)).code, "exit_code");
  const killed = call({ exec: "kill -9 $$", transform_js: "exitCode" });
  assert.equal((await failure(killed)).code, "signal");
});

test("Liquid sees no secret variable, and those that get in are masked", ["unix"], async () => {
  const env = {
    A_TOKEN: "t0ken-1",
    MAPS_API_KEY: "k'3y-2",
    DB_PASSWORD: "plain",
    CITY_KEY: "Oslo",
  };
  const exec = `${WORDS} "{{ env.A_TOKEN }}" "$A_TOKEN" {{ env.MAPS_API_KEY }} {{ env.CITY_KEY }}` +
    ' {% assign b = env.MAPS_API_KEY | base64 %}{{ b }} "$OWN_SECRET" plain';
  const keys = { exec, env: { OWN_SECRET: "own-3" }, transform_js: "[output, env.A_TOKEN.length]" };
  const result = await call(keys, {}, { env });
  assert.deepEqual(result.data, ["[][***][***][Oslo][***][***][plain]", 7]);
  assert.match(new TextDecoder().decode(result.bytes), /^\[\]\[t0ken-1\]\[k'3y-2\]/);
  const dry = await call(keys, {}, { env, dryRun: true });
  const failed = await failure(call({ ...keys, exec: `${exec}; exit 1` }, {}, { env }));
  for (const shown of [JSON.stringify(dry), failed.message, JSON.stringify(result.command)]) {
    assert.doesNotMatch(shown, /t0ken-1|3y-2|own-3|ayczeS0y/);
  }
  const listed = await call({ exec: "env" }, {}, { env: { B_TOKEN: "long-enough" } });
  assert.match(listed.stdout, /^B_TOKEN=\*\*\*$/m);
});

test("readfile reads in the call's folder", ["unix"], async (dir) => {
  dir.write({ "note.txt": "$(echo ran)\nEND\n" });
  const keys = { exec: `cat <<END\n{% readfile "note.txt" %}\nEND` };
  assert.equal((await call(keys, {}, { cwd: dir.path })).stdout, "$(echo ran)\nEND\n\n");
  const error = await failure(call(keys, {}, { cwd: ROOT }));
  assert.match(error.message, /"exec" failed at <string>:4: cannot read "note.txt"/);
});

test("a faulty tool is shown at its line, and leaves the others usable", ["unix"], async (dir) => {
  const path = dir.write({
    "tools.yaml": [
      "tools:",
      "  block:",
      "    exec: | # {{ a comment",
      "      echo {{ args.a }}",
      "",
      "      echo {{ args.b | upcas }}",
      "  quoted:",
      '    exec: "echo \\"é\\"\\n {% if x %}"',
      "  script:",
      "    exec: 'true'",
      "    transform_js: |",
      "      const a = 1;",
      "      return a +* 2;",
      "  slips:",
      "    exce: ls",
      "    timeout: 5s",
      "  text: ls",
      "  good: { exec: echo ok, parsejson: true, cwd: null }",
    ].join("\r\n"),
  });
  assert.deepEqual((await read(path)).findings.map(placeOf).sort(), [
    "tools.yaml:13:7 syntax",
    "tools.yaml:14:3 missing-key",
    "tools.yaml:15:5 unknown-key",
    "tools.yaml:16:14 wrong-value",
    "tools.yaml:17:9 wrong-value",
    "tools.yaml:18:26 unknown-key",
    "tools.yaml:6:12 syntax",
    "tools.yaml:8:25 syntax",
  ]);
  assert.match((await failure(Tool.load(path, { tool: "block" }))).message, /:6:12: [^]*"upcase"/);
  assert.equal((await (await Tool.load(path, { tool: "good" })).execute("good")).stdout, "ok\n");
});

test("lint finds holes that no quoting protects, in any branch", async (dir) => {
  const path = dir.write({
    "tools.yaml": [
      "tools:",
      "  t:",
      "    inputSchema: { properties: { path: {} } }",
      "    exec: |",
      '      cat "{{ args.path }}"',
      "      {% if args.path %}echo 'a{% else %}echo 'b{% endif %}'",
      "      {% case args.path %}{% when 1 %}ls",
      "      {% when 2 %}{% if args.path %}ls{% else %}sh -c 'ls {{ args.path }}'{% endif %}",
      "      {% endcase %}",
      "      {{ args.path | raw }}",
      "      echo {{ args.pth }} {{ path }} {{ env.A_TOKEN }}",
      "    cwd: '{{ args.path }}'",
      "    outputSchema: { type: object }",
    ].join("\n"),
  });
  assert.deepEqual((await (await read(path)).lint()).map(placeOf), [
    "tools.yaml:8:59 exposed-hole",
    "tools.yaml:10:7 raw-hole",
    "tools.yaml:11:15 undeclared-parameter",
    "tools.yaml:11:30 unknown-variable",
    "tools.yaml:11:41 hidden-variable",
    "tools.yaml:12:11 no-template",
    "tools.yaml:13:5 no-data",
  ]);
  assert.deepEqual(await (await read(join(ROOT, "examples/visor/project.yaml"))).lint(), []);
});

test("lint knows each variable that a workflow gives a tool", async (dir) => {
  const exec = "echo {{ inputs.a }} {{ outputs.b }} {{ pr.number }} {{ files }} {{ fileCount }}";
  dir.write({ "tools.yaml": `tools:\n  say:\n    exec: "${exec}"\n` });
  assert.deepEqual(await (await read(join(dir.path, "tools.yaml"))).lint(), []);
});

test("a parameter that is not declared takes the type that its use implies", ["unix"], async () => {
  const exec = `${WORDS} {% if args.n == 3 and true == args.f %}both{% endif %}` +
    "{% if args.off != false %}on{% endif %} {% for x in args.all %}{{ x }} {% endfor %}" +
    "{{ args.all | size }}";
  const { stdout } = await call({ exec }, { n: "3", f: "true", off: "false", all: "one" });
  assert.equal(stdout, "[both][one][1]");
});

test("a value that goes nowhere, and a hole that nothing can fill, are warned of", async () => {
  const tool = await command({
    exec: "echo {{ pr.number }} {{ env.MY_TOKEN | strip }} {{ env.NONE }} {{ args.a }}" +
      " {{ pr.title | default: 'x' }} {% assign b = args.a %}{{ b }}",
    inputSchema: { properties: { a: { type: "string" }, spare: { type: "string" } } },
  });
  const { warnings } = await tool.execute("t", { spare: "x" }, { env: { MY_TOKEN: "abcdefgh" } });
  assert.deepEqual(warnings.map((text) => text.split(":")[0]), [
    '"spare" is not used',
    "{{ pr.number }} is empty",
    "{{ env.MY_TOKEN }} is empty",
  ]);
});

test("a parameter is masked for its name or its format", ["unix"], async () => {
  const properties = {
    pin: { type: "string", format: "password" },
    page_token: { type: "string" },
  };
  const exec = "echo {{ args.pin }} {{ args.apiKey }} {{ args.page_token }}";
  const params = { pin: "first-one", apiKey: "second-one", page_token: "third-one" };
  const result = await call({ exec, inputSchema: { properties } }, params);
  assert.equal(result.stdout, "*** *** third-one\n");
  assert.doesNotMatch(JSON.stringify(result), /first-one|second-one/);
});

test("a misspelt type and an unused parameter are found", async (dir) => {
  const text = "tools: { t: { exec: echo, inputSchema: { properties: { a: { type: strng } } } } }";
  const { findings } = await lintFile(dir.write({ "a.yaml": text }));
  assert.deepEqual(findings.map(({ rule }) => rule).sort(), ["unknown-type", "unused-parameter"]);
});
