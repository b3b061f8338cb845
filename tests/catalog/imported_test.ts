// Tools of other formats, wherever a program of the register can be.
import fs from "node:fs";
import { lintFile, validateFile } from "../../authoring.ts";
import { listTools, Tool } from "../../mod.ts";
import { assert, definition, DENO, failure, test, UKIRYU } from "../support.ts";
import { ZOO } from "./zoo.ts";

const json = JSON.stringify;
const ADDER = json({
  name: "adder",
  version: "1.0.0",
  description: "Sums two numbers.",
  parameters: { a: { type: "number", required: true }, b: { type: "number", default: 1 } },
  execution: { type: "script", language: "javascript", code: "return params.a + params.b" },
});
const LIBRARY = {
  "shared/base.yaml": "tools:\n  shout:\n    exec: printf %s! {{ args.text }}\n",
  "mine/tools.yaml":
    "extends: ../shared/base.yaml\ntools:\n  ask:\n    exec: printf %s? {{ args.text }}\n",
};

test("a file of several tools needs a name, and a wrong name runs nothing", async (dir) => {
  const file = dir.write(LIBRARY);
  assert.match((await failure(Tool.load(file))).message, /several tools. Name one of shout or ask/);
  assert.match((await failure(Tool.load(file, { tool: "shot" }))).message, /Did you mean "shout"/);
  const only = dir.write({ "adder.json": ADDER });
  assert.equal((await failure(Tool.load(only, { tool: "other" }))).code, "tool_not_found");
  assert.equal((await (await Tool.load(only)).execute("adder", { a: 2 })).data, 3);
  assert.match((await failure(Tool.load(only, { version: "2" }))).message, /no such choice/);
});

test("a file is read again when it, or one that it extends, changes", ["unix"], async (dir) => {
  const file = dir.write(LIBRARY);
  const shout = async () =>
    (await (await Tool.load(file, { tool: "shout" })).execute("shout", { text: "a" })).stdout;
  assert.equal(await shout(), "a!");
  dir.write({ "shared/base.yaml": LIBRARY["shared/base.yaml"].replace("!", "!!!") });
  assert.equal(await shout(), "a!!!");
});

test("a register holds any format beside ours, and a broken file spoils no other", async (dir) => {
  dir.write({
    "tools/demo/1.0.yaml": definition({ name: "run" }),
    "tools/sums/definition.yaml": ADDER,
    "apis/zoo/openapi.json": ZOO,
    "apis/torn.yaml": "openapi: 3.0.0\npaths: [",
    "node_modules/stray.json": ZOO,
    "package.json": json({ name: "none" }),
    ...LIBRARY,
  });
  const register = dir.path;
  const listed = await listTools({ register });
  assert.deepEqual(listed.map(({ name }) => name), [
    "adder",
    "ask",
    "demo",
    "shout",
    "torn",
    "zoo",
  ]);
  assert.deepEqual(listed.filter(({ error }) => error).map(({ name }) => name), ["torn"]);
  const zoo = await Tool.get("zoo", { register });
  const { http } = zoo.build("animals/adopt", { requestBody: { name: "Gil" } });
  assert.deepEqual([http.url, http.body], ["https://example.com/animals", '{"name":"Gil"}']);
  assert.match((await failure(Tool.get("torn", { register }))).message, /torn.yaml:\d+/);
  assert.match((await failure(Tool.get("addre", { register }))).message, /Did you mean "adder"/);
  const [found] = (await dir.ukiryu("search stray giraffe -r . -f json")).json;
  assert.deepEqual([found.tool, found.command], ["zoo", "animals/adopt"]);
});

test("a register's folder is read once, however links lead to it", ["unix"], async (dir) => {
  dir.write({ "sums.yaml": ADDER, "tsconfig.json": json({ extends: "./none.json" }) });
  fs.symlinkSync(".", dir.at("again"));
  const { stdout } = await dir.ukiryu("resolve adder -r .");
  assert.deepEqual(stdout.match(/\S*sums.yaml/g), [dir.at("sums.yaml")]);
  assert.deepEqual((await listTools({ register: dir.path })).map(({ name }) => name), ["adder"]);
});

test("an installed server keeps its own script, and what that imports", async (dir) => {
  const args = ["run", "-A", "--no-config", "${workspaceFolder}/server.js"];
  dir.write({
    "project/.vscode/mcp.json": json({ servers: { own: { command: DENO, args } } }),
    "project/server.js": 'import "./lib/part.js";',
    "project/lib/part.js": 'console.error("The part ran.");',
  });
  await dir.ukiryu("definitions add project/.vscode/mcp.json");
  fs.rmSync(dir.at("project"), { recursive: true });
  assert.match((await dir.ukiryu("commands own")).stderr, /The part ran/);
});

test("an installed file outlives its original, with what it extends", ["unix"], async (dir) => {
  dir.write({ ...LIBRARY, "ask.yaml": definition({ name: "run" }, { name: "ask" }) });
  const added = await dir.ukiryu("definitions add mine/tools.yaml");
  const copies = added.stdout.match(/(?<=^Installed ).*/gm);
  assert.deepEqual(copies.map((path) => fs.statSync(path).mode & 0o777), [0o600, 0o600]);
  const [again, clash, renamed] = await Promise.all([
    dir.ukiryu("definitions add mine/tools.yaml"),
    dir.ukiryu("definitions add ask.yaml"),
    dir.ukiryu("definitions add mine/tools.yaml --tool shout --name sort"),
  ]);
  assert.match(again.stderr, /--force/);
  assert.match(clash.stderr, /installed in another format/);
  assert.equal(renamed.code, 0, renamed.stderr);
  for (const name of ["mine", "shared"]) fs.rmSync(dir.at(name), { recursive: true });

  const [shout, sort, listing] = await Promise.all([
    dir.ukiryu("exec shout text=a --raw"),
    dir.ukiryu("exec sort text=b --raw"),
    dir.ukiryu("definitions list -f json"),
  ]);
  assert.deepEqual([shout.stdout, sort.stdout], ["a!", "b!"]);
  assert.deepEqual(listing.json.map(({ name }) => name), ["ask", "shout", "sort"]);
  const other = await dir.ukiryu("definitions remove shout --version 2.0 --force");
  assert.match(other.stderr, /no definition "shout\/2.0"/);
  assert.deepEqual(copies.map(fs.existsSync), [true, true]);
  await dir.ukiryu("definitions remove shout --version generic");
  assert.deepEqual(copies.map(fs.existsSync), [false, true]);
  assert.ok(!fs.existsSync(copies[0].replace(/\.files-.*/, "")));
  assert.equal((await dir.ukiryu("exec shout text=a")).code, 127);
});

test("a receipt of format 1 opens, and a newer one is refused untouched", async (dir) => {
  const folder = ".home/.local/share/ukiryu/definitions/plus";
  const env = { XDG_DATA_HOME: dir.at(".home/.local/share") };
  const call = (format) => {
    dir.write({
      [`${folder}/.files-1/a.yaml`]: ADDER,
      [`${folder}/imported.json`]: json({ format, file: ".files-1/a.yaml", tool: "adder" }),
    });
    return dir.ukiryu("exec plus a=1 -f json", { env });
  };
  assert.equal((await call(1)).json.data, 2);
  assert.match((await call(2)).json.error, /newer release/);
});

test("a policy keeps calls from the files that define the tools", ["cp"], async (dir) => {
  dir.write({ ...LIBRARY, "a.txt": "tools: {}" });
  const definitions = [dir.at("mine/tools.yaml")];
  const cp = await Tool.get("cp", { definitions });
  const policy = { roots: [dir.path], allow: ["destructive"] };
  const copyTo = (output) =>
    cp.execute(cp.defaultCommand, { inputs: ["a.txt"], output }, { policy });
  for (const path of Object.keys(LIBRARY)) {
    assert.match((await failure(copyTo(path))).message, /own-files/);
  }
  assert.ok((await copyTo("mine/b.txt")).success);
});

test("validate and lint give a line, and a misspelt key is told of on a call", async (dir) => {
  const file = dir.write({
    "t.yaml": "tools:\n  a:\n    exec: sh -c {{ args.x }}\n    timout: 5\n    x-note: meant\n",
  });
  const [slip] = (await validateFile(file)).findings;
  assert.deepEqual([slip.line, slip.suggestion], [4, 'Did you mean "timeout"?']);
  assert.deepEqual((await lintFile(file)).findings.map(({ line }) => line), [3, 4, 5]);
  assert.match((await Tool.load(file)).warnings.join(), /t.yaml:4:5: Unknown key "timout"[^:]*$/);
});

test("completion and each command that looks at a tool take any format", async (dir) => {
  dir.write({ ...LIBRARY, "zoo.json": ZOO });
  const complete = async (line) =>
    (await dir.ukiryu(["__complete", "--", "fish", `ukiryu exec ${line}`])).stdout.match(/^\S+/gm);
  assert.deepEqual(await complete("-d mine/tools.yaml "), ["shout", "ask"]);
  assert.deepEqual(await complete("-d zoo.json zoo animals/adopt pen=n"), ["pen=north"]);
  const lines = ["describe", "schema", "info", "commands", "docs generate"];
  for (
    const { stdout, stderr } of await Promise.all(
      lines.map((line) => dir.ukiryu(`${line} zoo.json`)),
    )
  ) {
    assert.match(stdout, /animals.adopt/, stderr);
  }
});

test("a definition of our own format can come through a pipe", ["unix", "bash"], async (dir) => {
  dir.write({ "demo.yaml": definition({ name: "run" }) });
  await dir.run("mkfifo", ["pipe"]);
  const [, { code, stderr }] = await Promise.all([
    dir.run("bash", ["-c", "cat demo.yaml > pipe"]),
    dir.ukiryu("validate pipe"),
  ]);
  assert.equal(code, 0, stderr);
});

test("-d takes a pipe of our own format, and says why not of another", ["bash"], async (dir) => {
  dir.write({
    "demo.yaml": definition({ name: "run" }),
    "adder.yaml": ADDER,
    "calls.jsonl": json({ tool: "demo" }).replaceAll("\n", ""),
  });
  const piping = (line) => dir.run("bash", ["-c", `"$@" ${line}`, "bash", ...UKIRYU]);
  const [peeked, ours, ...others] = await Promise.all([
    // This flag has it look at the tool first, in case a parameter has that name.
    "exec -d <(cat demo.yaml) demo run --dry-run --allow-remote",
    "batch -d <(cat demo.yaml) --dry-run calls.jsonl",
    "batch -d <(cat adder.yaml) calls.jsonl",
    "describe -d <(cat adder.yaml) adder",
  ].map(piping));
  assert.equal(peeked.code, 0, peeked.stdout);
  assert.equal(ours.json.status, "dry_run", ours.stdout);
  for (const { stderr } of others) assert.match(stderr, /only our own format can come through/);
});

test(
  "text that looks like JSON stays text where a template only prints it",
  ["unix"],
  async (dir) => {
    dir.write({ "t.yaml": "tools:\n  t:\n    exec: printf %s/ {{ args.a }} {{ args.b.c }}\n" });
    const [run, schema] = await Promise.all([
      dir.ukiryu(["exec", "-d", "t.yaml", "t", "a=[1.10, 2]", 'b={"c": 3}', "--raw"]),
      dir.ukiryu("schema -d t.yaml t t -f anthropic --strict"),
    ]);
    assert.equal(run.stdout, "[1.10, 2]/3/");
    const { a, b } = schema.json.input_schema.properties;
    assert.deepEqual([a, b].map(({ description = "" }) => description.includes("JSON")), [
      false,
      true,
    ]);
  },
);
