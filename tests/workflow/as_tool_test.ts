import fs from "node:fs";
import { Tool } from "../../mod.ts";
import { assert, failure, isAlive, SLEEPER, sleeperIn, test } from "../support.ts";

const SORTED = `
id: sorted
description: Sorts a file.
inputs: [{ name: file, schema: { type: string } }]
outputs: [{ name: lines, value: "{{ outputs.sort }}" }]
steps:
  sort: { type: tool, tool: sort, params: { inputs: ["{{ inputs.file }}"] } }`;
const shell = (exec) => JSON.stringify({ id: "job", steps: { go: { type: "command", exec } } });
const run = (tool, params, options) => tool.execute(tool.defaultCommand, params, options);

test("its inputs are the parameters, and its outputs the data", ["sort"], async (dir) => {
  const tool = await Tool.load(dir.write({ "-a b": "b\na\n", "w.yaml": SORTED }));
  const { name, description, parameters: [file], dataSchema } = tool.command();
  assert.deepEqual([name, description, file.required], ["sorted", "Sorts a file.", true]);
  assert.deepEqual(Object.keys(dataSchema.properties), ["lines"]);
  assert.match(String((await run(tool, { file: "-a b" }, { cwd: dir.path })).data.lines), /^a.b$/s);
  assert.match((await failure(run(tool, { fiel: "x" }))).message, /Did you mean "file"/);
});

test("a failed step is a failed result, with its cause and no secret", ["unix"], async (dir) => {
  const tool = await Tool.loadFromString(shell("echo bad {{ inputs.api_token }} >&2; exit 3"));
  const options = { allowFailure: true, policy: { allow: ["execute"], audit: dir.at("log") } };
  const { failure } = await run(tool, { api_token: "hunter2hunter2" }, options);
  assert.equal(failure.code, "step_failed");
  assert.match(failure.message, /"go" failed[^]*bad \*\*\*/);
  assert.doesNotMatch(failure.message + dir.read("log"), /hunter2/);
});

test("a dry run, or a fault in a later step, runs nothing", ["unix"], async (dir) => {
  const steps = {
    first: { type: "command", exec: "touch made" },
    second: { type: "tool", tool: "sort", params: { revrse: true }, depends_on: "first" },
  };
  const tool = await Tool.loadFromString(JSON.stringify({ id: "job", steps }));
  assert.ok((await run(tool, {}, { cwd: dir.path, dryRun: true })).dryRun);
  assert.match((await failure(run(tool, {}, { cwd: dir.path }))).message, /"revrse"/);
  assert.ok(!dir.has("made"));
});

test("its steps have the caller's folder, variables and signal", ["unix", "ps"], async (dir) => {
  const tool = await Tool.loadFromString(shell(`echo $WORD > word; ${SLEEPER}`));
  const stop = new AbortController();
  const ended = failure(run(tool, {}, { cwd: dir.path, env: { WORD: "w" }, signal: stop.signal }));
  const pid = await sleeperIn(dir);
  stop.abort();
  assert.deepEqual([(await ended).code, dir.read("word"), isAlive(pid)], ["aborted", "w\n", false]);
  assert.equal((await failure(run(tool, {}, { cwd: dir.path, timeoutMs: 50 }))).code, "timeout");
});

test("each step is held to the caller's policy, and logged", ["sort"], async (dir) => {
  const tool = await Tool.load(dir.write({ "in/a": "a\n", "out": "o\n", "w.yaml": SORTED }));
  const policy = { roots: [dir.at("in")], readOnly: true, audit: dir.at("log") };
  assert.ok((await run(tool, { file: "a" }, { policy })).success);
  assert.match((await failure(run(tool, { file: "../out" }, { policy }))).message, /rule "root"/);
  const log = dir.read("log").trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual(
    log.map(({ tool, status }) => `${tool} ${status}`),
    ["sort success", "sorted success", "sort refused", "sorted error"],
  );
});

test("what any step needs is asked for before the first", ["unix"], async (dir) => {
  const steps = {
    copy: { type: "tool", tool: "touch", params: { inputs: ["made"] } },
    inner: { type: "workflow", config: "inner.yaml", depends_on: "copy" },
  };
  const path = dir.write({ "inner.yaml": shell("true"), "w.json": JSON.stringify({ steps }) });
  const error = await failure(run(await Tool.load(path), {}, { policy: { roots: [dir.path] } }));
  assert.equal(error.code, "policy_refused");
  assert.match(error.message, /the step "inner.go" can run code.*--allow execute/);
  assert.ok(!dir.has("made"));
});

test("it never declares less than it may do", async () => {
  const sort = (params) => ({ type: "tool", tool: "sort", params });
  const cases = [
    [{ type: "log", message: "m" }, "read"],
    [sort({ inputs: ["a"] }), "read"],
    [sort({ inputs: ["a"], output: "{{ inputs.to }}" }), "write"],
    [{ type: "http_client", url: "{{ inputs.url }}" }, "read network"],
    [
      { type: "http_client", url: "{{ inputs.url }}", method: "{{ inputs.m }}" },
      "destructive network",
    ],
    [{ type: "tool", tool: "{{ inputs.tool }}" }, "execute network"],
    [{ type: "noop", on_init: { run_js: "return []" } }, "execute network"],
    [{ type: "workflow", workflow: "{{ inputs.which }}" }, "execute network"],
  ];
  for (const [step, expected] of cases) {
    const yaml = JSON.stringify({ id: "w", steps: { step } });
    const { effect, network } = (await Tool.loadFromString(yaml)).command();
    assert.equal(effect + (network ? " network" : ""), expected, yaml);
  }
});

test("workflows that are each other's tools stop at the limit", async (dir) => {
  const calling = (tool) => JSON.stringify({ steps: { next: { type: "tool", tool } } });
  dir.write({ "ping.yaml": calling("pong"), "pong.yaml": calling("./ping.yaml") });
  const tool = await Tool.get("ping", { register: dir.path });
  assert.match((await failure(run(tool))).message, /more than 10 deep/);
});

test("in a register, it keeps the embedded tools that it spells out", ["sort"], async (dir) => {
  const chosen = "steps: { a: { type: tool, tool: '{{ inputs.tool }}' } }";
  dir.write({ a: "a\n", "sorted.yaml": SORTED, "chosen.yaml": chosen });
  const options = { register: dir.path };
  assert.ok((await run(await Tool.get("sorted", options), { file: dir.at("a") })).success);
  const { message } = await failure(run(await Tool.get("chosen", options), { tool: "sort" }));
  assert.match(message, /No definition is named "sort"/);
});

test("an entry of tools is a workflow: inline, by path or by id", ["unix"], async (dir) => {
  const path = dir.write({
    "sub/greet.yaml": `{ id: greet, inputs: [{ name: who }],
      steps: { a: { type: command, exec: "echo hi {{ inputs.who }}" } } }`,
    "kit.yaml": `imports: [sub/greet.yaml]
tools:
  plain: { exec: "echo plain" }
  by-id: { type: workflow, workflow: greet, inputs: { who: preset } }
  by-path: { workflow: sub/greet.yaml, args: { who: path } }
  inline:
    type: workflow
    steps: { a: { type: mcp, transport: custom, method: plain } }
  outer:
    steps: { a: { type: tool, tool: by-id, params: { who: outer } } }`,
  });
  const said = [];
  for (const tool of ["by-id", "by-path", "inline", "outer"]) {
    said.push((await run(await Tool.load(path, { tool }))).stdout.trim());
  }
  assert.deepEqual(said, ["hi preset", "hi path", "plain", "hi outer"]);
});

test("a file's steps never get in the way of its tools", ["unix"], async (dir) => {
  const both = (step) => `tools: { say: { exec: echo said } }\nsteps: { a: ${step} }`;
  const good = dir.write({ "good.yaml": both("{ type: command, exec: echo stepped }") });
  const bad = dir.write({ "bad.yaml": both("{ type: noop, depends_on: gone }") });
  for (const path of [good, bad]) assert.equal((await run(await Tool.load(path))).stdout, "said\n");
  assert.equal((await run(await Tool.load(good, { tool: "good" }))).data, "stepped");
  assert.match((await failure(Tool.load(bad, { tool: "bad" }))).message, /"gone"/);
  const { stdout } = await dir.ukiryu("definitions add good.yaml");
  assert.deepEqual(stdout.match(/(?<=definitions.)\w+/g), ["say"], stdout);
});

test("it is installed with all that it needs", ["unix"], async (dir) => {
  dir.write({
    "src/lib/leaf.yaml": "extends: base.yaml\nid: leaf",
    "src/lib/base.yaml": "steps: { a: { type: tool, tool: ../tools/say.yaml } }",
    "src/tools/say.yaml": "extends: kit.yaml",
    "src/tools/kit.yaml": "tools: { say: { exec: echo said } }",
    "src/mid.yaml": "imports: [lib/leaf.yaml]\nsteps: { a: { type: workflow, workflow: leaf } }",
    "src/top.yaml": "steps: { a: { type: workflow, config: mid.yaml } }",
  });
  assert.equal((await dir.ukiryu("definitions add src/top.yaml")).code, 0);
  fs.rmSync(dir.at("src"), { recursive: true });
  const { stdout, stderr } = await dir.ukiryu("exec top --raw");
  assert.equal(stdout.trim(), "said", stderr);
});
