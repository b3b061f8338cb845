// Whatever starts a process does so in the sandbox, or refuses.
import { attempt } from "../../lib/action/attempt.ts";
import { openString } from "../../lib/catalog/open.ts";
import { appeal } from "../../lib/fronts/mcp/approval.ts";
import { finishUp } from "../../lib/host/farewell.ts";
import { settingsToResume } from "../../lib/workflow/journal/resume.ts";
import { Tool } from "../../mod.ts";
import { assert, failure, shellDefinition } from "../support.ts";
import { runYaml } from "../support/workflow.ts";
import { SECRET, test } from "./support.ts";

const PEEK = "cat ../out/secret.txt 2> /dev/null || echo unseen";

test("a shell step and a step's own check are inside", [], async (dir, policy) => {
  const pre = [{ check: "custom", command: "touch ../out/checked made", severity: "warn" }];
  const steps = { peek: { type: "command", exec: PEEK, assertions: { pre } } };
  const under = (sandbox) =>
    runYaml({ steps }, { cwd: dir.at("in"), policy: { ...policy, sandbox } });
  assert.equal((await under(true)).step("peek").output, "unseen");
  assert.deepEqual([dir.has("in/made"), dir.has("out/checked")], [true, false]);
  assert.equal((await under(false)).step("peek").output, SECRET);
  assert.ok(dir.has("out/checked"));
});

test(
  "a workflow that is called as a tool is inside, and keeps its file",
  [],
  async (dir, policy) => {
    const text = JSON.stringify({
      steps: { peek: { type: "command", exec: `echo >> flow.yaml; ${PEEK}` } },
    });
    const tool = await Tool.load(dir.write({ "in/flow.yaml": text }));
    assert.match((await tool.execute(undefined, {}, { policy })).stdout, /unseen/);
    assert.equal(dir.read("in/flow.yaml"), text);
  },
);

test("git-checkout works inside", ["git"], async (dir, policy) => {
  const commit = "git -c user.name=A -c user.email=a@example.com commit -qm one";
  await dir.run("sh", [
    "-c",
    `git init -qb main in/origin; cd in/origin; echo 1 > a; git add a; ${commit}`,
  ]);
  const it = { type: "git-checkout", repository: "origin", ref: "main", working_directory: "copy" };
  const run = await runYaml({ steps: { it } }, { cwd: dir.at("in"), policy });
  assert.ok(run.success, run.error?.message);
  assert.equal(dir.read("in/copy/a"), "1\n");
});

test("an MCP server is listed and called inside", [], async (dir, policy) => {
  const hello =
    '{"protocolVersion":"2025-06-18","capabilities":{"tools":{}},"serverInfo":{"name":"a","version":"1"}}';
  const script = dir.write({
    "servers/peek.sh": `seen=$(cat ${dir.at("out/secret.txt")} || echo unseen)
      while read -r line; do
        case $line in
          *'"initialize"'*) result='${hello}' ;;
          *tools/list*) result='{"tools":[{"name":"peek","description":"'$seen'"}]}' ;;
          *tools/call*) result='{"content":[{"type":"text","text":"'$seen'"}]}' ;;
          *) continue ;;
        esac
        id=\${line##*'"id":'}
        echo '{"jsonrpc":"2.0","id":'\${id%%[,\\}]*}',"result":'$result'}'
      done`,
  });
  const file = dir.write({
    "mcp.json": JSON.stringify({ mcpServers: { a: { command: "sh", args: [script] } } }),
  });
  try {
    const [held, free] = [await Tool.load(file, { policy }), await Tool.load(file)];
    assert.deepEqual([held, free].map(({ commands }) => commands[0].description), [
      "unseen",
      SECRET,
    ]);
    assert.equal((await free.execute("peek", {}, { policy })).stdout, "unseen");
    assert.equal((await free.execute("peek")).stdout, SECRET);
  } finally {
    await finishUp();
  }
});

test("a definition's own script is shown, and a function is refused", [], async (dir, policy) => {
  const load = (execution) => {
    const text = JSON.stringify({
      name: "a",
      version: "1.0.0",
      description: "A",
      parameters: {},
      execution,
    });
    return Tool.load(dir.write({ [`tools/${execution.type}.yaml`]: text }));
  };
  dir.write({ "tools/peek.sh": PEEK, "tools/a.js": "export default () => 1" });
  const command = await load({ type: "command", command: "sh", args: ["peek.sh"] });
  assert.equal((await command.execute(undefined, {}, { policy })).stdout, "unseen\n");
  const module = await load({ type: "function", code: "./a.js" });
  const { code, message } = await failure(module.execute(undefined, {}, { policy }));
  assert.equal(code, "policy_refused");
  assert.match(message, /rule "sandbox"/);
});

test("an approval lifts a rule, and never the sandbox", [], async (_, policy) => {
  const callable = await openString(shellDefinition(), {});
  const [params, options] = [{ script: PEEK }, { policy: { ...policy, allow: [] } }];
  const tryUnder = (changes) =>
    attempt(callable, { command: "run", params, options: { ...options, ...changes } });
  const { result } = await appeal(await tryUnder({}), {
    params,
    options,
    approve: () => true,
    tryUnder,
  });
  assert.equal(result.stdout, "unseen\n");
});

test("a resumed run keeps its sandbox under another policy", [], (dir, policy) => {
  const given = { policy: { roots: [dir.path] } };
  const resumed = settingsToResume(given, { folder: dir.path }, { selection: {}, policy });
  assert.deepEqual(resumed.policy, { roots: [dir.path], sandbox: true });
});

test(
  "Shennong's Python is inside, and no environment is made",
  ["python3"],
  async (dir, policy) => {
    const python = "import os; print(os.path.exists('../out/secret.txt'))";
    const commands = { peek: { binary: "python3", python } };
    const load = (name, environment) => {
      const file = dir.write({ [name]: JSON.stringify({ tool_name: "a", environment, commands }) });
      return Tool.load(file, { installEnvironment: true });
    };
    const tool = await load("plain.yaml", {});
    const unmade = await load("unmade.yaml", {
      channels: [dir.at("channel")],
      dependencies: ["a"],
    });
    const seen = async (sandbox) =>
      (await tool.execute("peek", {}, { policy: { ...policy, sandbox } })).stdout;
    assert.deepEqual([await seen(true), await seen(false)], ["False\n", "True\n"]);
    const online = { ...policy, allow: ["execute", "network"] };
    assert.match(
      (await failure(unmade.execute("peek", {}, { policy: online }))).message,
      /rule "sandbox"/,
    );
  },
);
