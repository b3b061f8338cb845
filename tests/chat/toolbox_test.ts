import { openToolbox } from "../../lib/fronts/chat/toolbox.ts";
import { Conversation } from "../../lib/model/pack/conversation.ts";
import { assert, failure, test } from "../support.ts";
import { listed } from "./support.ts";

const run = (box, name, args) => box.tools.find((tool) => tool.name === name).run(args, {});
const names = (tools) => tools?.map(({ name }) => name);

test("with no list, a model gets the gateway and scripts", ["wc"], async (dir) => {
  dir.write({ a: "x y\n" });
  await using box = await openToolbox({ policy: { roots: [dir.path] } });
  assert.deepEqual(names(box.tools), [
    "search_tools",
    "describe_command",
    "run_command",
    "run_script",
  ]);
  const { content } = await run(box, "run_command", { tool: "wc", params: { files: ["a"] } });
  assert.equal(JSON.parse(content).data[0].words, 2);
});

test("a script cannot leave the list of tools", ["wc", "cat"], async (dir) => {
  dir.write({ a: "x\n" });
  await using box = await openToolbox({ tools: ["wc"], policy: { roots: [dir.path] } });
  const code = 'return call("cat", "concatenate", { files: ["a"] }).stdout';
  const { isError, content } = await run(box, "run_script", { code });
  assert.ok(isError);
  assert.match(content, /refuses "cat": --tools names only wc/);
});

test("an approval lets one call through, and is logged", ["unix", "cat"], async (dir) => {
  dir.write({ "root/.keep": "", "outside.txt": "far" });
  const asked = [];
  const policy = { roots: [dir.at("root")], audit: dir.at("audit.jsonl") };
  const approve = (call) => asked.push(call) === 1;
  await using box = await openToolbox({ tools: ["cat"], policy, approve });
  const args = { files: ["../outside.txt"] };
  const read = async (more = {}) =>
    JSON.parse((await run(box, "cat_concatenate", { ...args, ...more })).content);

  assert.equal((await read()).stdout, "far");
  assert.equal((await read()).error_code, "policy_refused");
  assert.equal((await read({ dry_run: true })).error_code, "policy_refused");
  assert.equal((await read({ fils: 1 })).error_code, "invalid_parameters");
  assert.equal(asked.length, 2);
  assert.match(asked[0].line, /cat .*\.\.\/outside\.txt$/);
  assert.deepEqual([asked[0].cwd, asked[0].params], [dir.at("root"), args]);
  assert.match(asked[0].reasons[0], /rule "root"/);
  const logged = dir.read("audit.jsonl").trim().split("\n").map((line) => JSON.parse(line).status);
  assert.deepEqual(logged.slice(0, 3), ["refused", "success", "refused"]);
});

test("nobody is asked about a change to our own files", ["unix", "sort"], async (dir) => {
  dir.write({ "root/a": "x\n" });
  const policy = { roots: [dir.at("root")], audit: dir.at("audit.jsonl") };
  const approve = () => assert.fail("It asked");
  await using box = await openToolbox({ tools: ["sort"], policy, approve });
  const { content } = await run(box, "sort_sort", { inputs: ["a"], output: "../audit.jsonl" });
  assert.equal(JSON.parse(content).error_code, "policy_refused");
});

test("a pack names a tool of ours, or one of its commands", ["wc", "tar"], async (dir) => {
  dir.write({ a: "x y z\n" });
  await using box = await openToolbox({ tools: [], policy: { roots: [dir.path] } });
  assert.deepEqual(names(await box.findTool("tar_list")), ["tar_list"]);
  assert.ok(names(await box.findTool("tar")).includes("tar_extract"));
  for (const name of ["tar_lsit", "no_such_tool", "_", "../x", ""]) {
    assert.equal(await box.findTool(name), undefined, name);
  }

  const packWith = (tools) => {
    const prompt = { id: "p", name: "p", version: "1.0.0", system_template: "Count.", tools };
    return { id: "p", name: "p", version: "1.0.0", prompts: { p: prompt } };
  };
  const model = listed([["wc_count", { files: ["a"] }]], "Three");
  const send = (tools) =>
    new Conversation({ model, pack: packWith(tools), findTool: box.findTool }).send("Go");
  assert.equal(JSON.parse((await send(["wc"])).added[1].content).data[0].words, 3);
  assert.equal((await failure(send(["nothing"]))).code, "tool_not_found");
});

test("no jobs at all is refused, since no call could start", async () => {
  assert.match((await failure(openToolbox({ jobs: 0 }))).message, /"jobs" is 0, expected 1/);
});

test("a name that is no text is refused, and logged", async (dir) => {
  const policy = { roots: [dir.path], audit: dir.at("audit.jsonl") };
  await using box = await openToolbox({ policy });
  const { content } = await run(box, "run_command", { tool: { toString: 1 } });
  assert.equal(JSON.parse(content).error_code, "invalid_parameters");
  assert.equal(JSON.parse(dir.read("audit.jsonl")).tool, '{"toString":1}');
});
