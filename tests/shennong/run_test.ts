import fs from "node:fs";
import { Tool } from "../../mod.ts";
import { assert, failure, test } from "../support.ts";
import { toolFor, typed } from "./fixture.ts";

/** Runs some shell text that has the output `out`. */
async function writing(dir, { datatype, out, shell }) {
  const tool = await toolFor({ outputs: { out: typed(datatype) }, shell });
  return tool.execute("run", { out }, { cwd: dir.path, allowFailure: true });
}

test("an output's folder is made, and the output is listed", ["unix"], async (dir) => {
  const call = { datatype: "txt", out: "-new/deep er/a.txt", shell: "touch {{ out }}" };
  const tool = await toolFor({ outputs: { out: typed("txt") }, shell: call.shell });
  await tool.execute("run", { out: call.out }, { cwd: dir.path, dryRun: true });
  assert.ok(!dir.has("-new"));
  assert.deepEqual((await writing(dir, call)).outputs, [dir.at(call.out)]);
  await failure(tool.execute("run", { out: "a/b.txt" }, { cwd: dir.at("mistyped") }));
  assert.ok(!dir.has("mistyped"));
});

test("a run is never skipped, and an older file proves nothing", ["unix"], async (dir) => {
  const call = { datatype: "txt", out: "a.txt", shell: "echo x >> {{ out }}" };
  await writing(dir, call);
  assert.ok((await writing(dir, call)).success);
  assert.equal(dir.read("a.txt"), "x\nx\n");
  const { failure, outputs } = await writing(dir, { ...call, shell: "true {{ out }}" });
  assert.deepEqual([failure.code, outputs], ["output_missing", []]);
  assert.match(failure.message, /did not write ".*a.txt" \(out, which is as it was before\)\./);
});

test("a prefix needs a new file, and a folder a new file at any depth", ["unix"], async (dir) => {
  dir.write({ "idx/ref.fa": "", "results/sub/old": "" });
  dir.link("results/sub/circle", dir.at("results"));
  const prefix = { datatype: "prefix", out: "idx/ref" };
  assert.deepEqual(
    (await writing(dir, { ...prefix, shell: "touch {{ out }}.1 {{ out }}_2 idx/x" })).outputs,
    [dir.at("idx/ref.1"), dir.at("idx/ref_2")],
  );
  const folder = { datatype: "directory", out: "results" };
  assert.deepEqual(
    (await writing(dir, { ...folder, shell: "echo x > {{ out }}/sub/old; true" })).outputs,
    [dir.at("results")],
  );
  for (const call of [prefix, folder, { ...folder, out: "fresh" }, { ...prefix, out: "pre/" }]) {
    const { failure } = await writing(dir, { ...call, shell: "true {{ out }}" });
    assert.equal(failure?.code, "output_missing", call.out);
  }
  assert.ok(fs.statSync(dir.at("fresh")).isDirectory());
});

test("an output that the template never names is checked too", ["unix"], async (dir) => {
  const call = { datatype: "txt", shell: "touch chosen.txt" };
  assert.deepEqual((await writing(dir, { ...call, out: "chosen.txt" })).outputs, [
    dir.at("chosen.txt"),
  ]);
  const { failure } = await writing(dir, { ...call, out: "wished.txt" });
  assert.match(failure.message, /never passes "out" on, so give the path that the program chooses/);
});

test("a stream or a device is no file to check", ["unix"], async (dir) => {
  for (const out of ["-", "/dev/null", "/dev/stdout"]) {
    const { success, outputs } = await writing(dir, {
      datatype: "txt",
      out,
      shell: "true {{ out }}",
    });
    assert.deepEqual([success, outputs], [true, []], out);
  }
});

test("a failure early in a pipe is a failure", ["unix"], async (dir) => {
  const shell = "sh -c 'exit 3' | cat > {{ out }}";
  const { failure, exitCode } = await writing(dir, { datatype: "txt", out: "a.txt", shell });
  assert.deepEqual([failure.code, exitCode], ["exit_code", 3]);
});

test("an input is not emptied to make room for the output", ["unix"], async (dir) => {
  dir.write({ "a.txt": "kept" });
  const tool = await toolFor({
    inputs: { from: typed("txt") },
    outputs: { to: typed("txt") },
    shell: 'cat {{ from }} | cat > "{{ to }}"',
  });
  fs.linkSync(dir.at("a.txt"), dir.at("linked.txt"));
  for (const to of ["./a.txt", "linked.txt"]) {
    const error = await failure(tool.execute("run", { from: "a.txt", to }, { cwd: dir.path }));
    assert.match(error.message, /the same file as "from"/);
  }
  assert.equal(dir.read("a.txt"), "kept");
});

test("help needs no other parameter, whatever the program exits with", ["unix"], async (dir) => {
  const binary = dir.program("my tools/aligner", 'echo "usage: $#:$*" >&2; exit 1');
  const command = {
    binary,
    inputs: { reads: { required: true } },
    shell: "{{ binary }} {{ reads }}",
  };
  const tool = await toolFor({ ...command, help_flag: "view --help" });
  assert.equal((await tool.execute("run", { help: true })).stderr, "usage: 2:view --help\n");
  assert.equal((await failure(tool.execute("run", { reads: "r" }))).code, "exit_code");
  assert.match(
    (await failure(tool.execute("run", { help: false }))).message,
    /"reads" is required/,
  );
  const without = await failure((await toolFor(command)).execute("run", { help: true }));
  assert.match(without.message, /"help" is not a parameter/);
});

test("a policy fences the paths, and conditions hold", ["unix"], async (dir) => {
  dir.write({ "root/a.txt": "" });
  const tool = await toolFor({
    inputs: { from: typed("txt") },
    outputs: { to: typed("txt") },
    shell: "cp {{ from }} {{ to }}",
    assertions: { pre: [{ check: "file_exists", path: "${inputs.from}" }] },
  });
  const policy = { roots: [dir.at("root")], allow: ["execute"] };
  const codeOf = async (params, given = policy) =>
    (await failure(tool.execute("run", params, { policy: given }))).code;
  assert.equal(await codeOf({ from: "a.txt", to: "../out/b.txt" }), "policy_refused");
  assert.equal(await codeOf({ from: ["a.txt", "../c.txt"], to: "b.txt" }), "policy_refused");
  assert.equal(
    await codeOf({ from: "a.txt", to: "b.txt" }, { ...policy, allow: [] }),
    "policy_refused",
  );
  assert.equal(await codeOf({ from: "none.txt", to: "b.txt" }), "precondition_failed");
  assert.ok(!dir.has("out"));
  const { outputs } = await tool.execute("run", { from: "a.txt", to: "b.txt" }, { policy });
  assert.deepEqual(outputs, [dir.at("root/b.txt")]);
});

test("a Python template runs with its values as they are", ["python3", "unix"], async (dir) => {
  const command = {
    binary: "python",
    outputs: { note: typed("txt") },
    params: { text: typed("string") },
    python: "with open('{{ output_note }}', 'w') as f:\n    f.write({{ text }})\n",
  };
  const params = { note: "new/it's.txt", text: '"); import os #\\' };
  const { outputs } = await (await toolFor(command)).execute("run", params, { cwd: dir.path });
  assert.deepEqual([outputs, dir.read(params.note)], [[dir.at(params.note)], params.text]);

  const environment = { dependencies: [{ pip: ["absent_package"] }] };
  const lacking = await toolFor({ ...command, python: "import absent_package" }, { environment });
  assert.match((await failure(lacking.execute("run", {}))).message, /NotFound.*\n.*--install-env/);
  const named = await toolFor({ ...command, python: "os.{{ text }}()" });
  const { mistakes } = await failure(named.execute("run", { text: "abort" }));
  assert.equal(mistakes[0].parameter, "text");
});

test("a value that the program will never see is warned of", ["unix"], async () => {
  const tool = await Tool.loadFromString(`
tool_name: say
commands:
  it:
    binary: echo
    params: { a: {}, late: {}, spare: {}, usual: { default: 4 } }
    shell: >
      {{ binary }} {{ a }} # The first
      {{ late }}
`);
  const { stdout, warnings } = await tool.execute("it", { a: "#1", late: "2", spare: "3" });
  assert.equal(stdout, "#1\n");
  assert.deepEqual(warnings.map((text) => text.split(" is not used")[0]), ['"late"', '"spare"']);
});
