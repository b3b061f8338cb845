// A workflow that a model calls, as the MCP server and chat both offer it.
import { openToolbox } from "../../lib/fronts/chat/toolbox.ts";
import { offersOf, openCalls } from "../../lib/fronts/mcp/open.ts";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";

const workflow = (steps) => JSON.stringify({ id: "job", steps });
const cat = (tool) => ({ type: "tool", tool, params: { files: ["{{ inputs.file }}"] } });

async function call(box, name, args) {
  return JSON.parse((await box.tools.find((tool) => tool.name === name).run(args, {})).content);
}

test(
  "--tools covers the tools that it names, and not one that a value does",
  ["cat", "wc"],
  async (dir) => {
    const path = dir.write({
      a: "text",
      "job.json": workflow({ fixed: cat("cat"), chosen: cat("{{ inputs.tool }}") }),
    });
    const options = { definitions: [path], tools: ["job"], policy: { roots: [dir.path] } };
    await using box = await openToolbox(options);
    const [{ name }] = box.tools;
    assert.equal((await call(box, name, { file: "a", tool: "cat" })).data.fixed, "text");
    assert.match(
      (await call(box, name, { file: "a", tool: "wc" })).error,
      /--tools names only job/,
    );
    assert.match(
      (await call(box, name, { file: "a", tool: "./job.json" })).error,
      /policy refuses/,
    );
  },
);

test("an approval gives its steps only what was asked for", ["cat"], async (dir) => {
  await using server = await serve(() => ({ ok: true }));
  const get = { type: "http_client", url: server.url };
  const path = dir.write({
    "root/near": "near",
    far: "far",
    "job.json": workflow({ get, read: { ...cat("cat"), depends_on: "get" } }),
  });
  const asked = [];
  await using box = await openToolbox({
    definitions: [path],
    tools: ["job"],
    policy: { roots: [dir.at("root")] },
    approve: ({ reasons }) => asked.push(reasons) > 0,
  });
  const [{ name }] = box.tools;
  assert.equal((await call(box, name, { file: "near" })).data.read, "near");
  assert.match(asked[0].join(), /the step "get" uses the network/);
  assert.match((await call(box, name, { file: "../far" })).error, /rule "root"/);
  assert.equal(asked.length, 2);
});

test("a call cannot replace a file that the workflow runs", ["cp"], async (dir) => {
  const path = dir.write({
    "inner.yaml": workflow({ a: { type: "noop" } }),
    other: "",
    "job.json": workflow({ a: { type: "workflow", config: "inner.yaml" } }),
  });
  const policy = { roots: [dir.path], allow: ["destructive"] };
  await using box = await openToolbox({ definitions: [path], policy });
  const params = { inputs: ["other"], output: "inner.yaml" };
  assert.match((await call(box, "run_command", { tool: "cp", params })).error, /rule "own-files"/);
});

test("its hints and its description follow its steps", ["sort"], async (dir) => {
  const sort = { type: "tool", tool: "sort", params: { inputs: ["a"] } };
  dir.write({
    "reads.json": JSON.stringify({ steps: { sort } }),
    "runs.json": JSON.stringify({ steps: { sort, run: { type: "command", exec: "true" } } }),
  });
  const definitions = [dir.at("reads.json"), dir.at("runs.json")];
  const [reads, runs] = await offersOf(await openCalls({ definitions, tools: ["reads", "runs"] }));
  assert.deepEqual([reads, runs].map((each) => each.annotations.readOnlyHint), [true, false]);
  assert.doesNotMatch(reads.description, /refuses/);
  assert.match(runs.description, /would need --allow execute/);
});

test("a script that has tools is not offered as one that only reads", async (dir) => {
  const effectOf = async (keys) => {
    const tools = { wipe: { name: "wipe", exec: "rm x" } };
    const steps = { a: { type: "script", content: "return 1", ...keys } };
    const path = dir.write({ "job.json": JSON.stringify({ id: "job", tools, steps }) });
    const policy = { roots: [dir.path], allow: ["execute"] };
    await using box = await openToolbox({ definitions: [path], tools: ["job"], policy });
    return box.tools[0].description;
  };
  assert.doesNotMatch(await effectOf({}), /execute/);
  assert.match(await effectOf({ tools: ["wipe"] }), /Effect: execute/);
});
