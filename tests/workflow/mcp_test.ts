import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { checkDefinition } from "../../lib/workflow/plan/check.ts";
import { eventful, program, remote, said, test, tool } from "../mcp_client/support.ts";
import { assert } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const AWKWARD = `a "b" $(c) \${HOME} {{ d }}`;
const custom = (method, keys = {}) => ({ type: "mcp", transport: "custom", method, ...keys });

function bundle(url) {
  const parameters = [{ name: "id", in: "path", required: true, schema: { type: "integer" } }];
  const get = { operationId: "getUser", parameters, responses: { 200: { description: "" } } };
  const spec = { openapi: "3.0.0", servers: [{ url }], paths: { "/users/{id}": { get } } };
  return { type: "api", spec };
}

test("a file's command sees its arguments, and the step's outputs and pr", ["unix"], async () => {
  const { step } = await runYaml({
    tools: {
      first: { name: "alias", exec: `echo '{"n": 3}'`, parseJson: true },
      second: {
        exec: "printf '%s|' {{ args.v }} {{ args.list }} {{ outputs.a.n }} {{ pr.title }}",
        inputSchema: { properties: { list: { type: "array" } } },
        transform_js: "output + outputs.a.n",
      },
    },
    steps: {
      a: custom("alias"),
      b: custom("second", {
        depends_on: ["a"],
        methodArgs: { list: "{{ list | json }}" },
        argsTransform: '{ "v": "{{ pr.title }}" }',
      }),
    },
  }, { context: { pr: { title: AWKWARD }, list: ["x", "y"] } });
  assert.equal(step("b").output, `${AWKWARD}|x|y|3|${AWKWARD}|3`);
});

test("a method may be an operation of a bundle in a toolkit, or a workflow", ["unix"], async () => {
  await using server = await serve(() => ({ message: "found", description: "a user" }));
  const { step, issues } = await runYaml({
    tools: {
      kit: { toolkit: "kit.yaml" },
      twice: {
        type: "workflow",
        inputs: [{ name: "n" }],
        steps: { only: { type: "command", exec: "echo {{ inputs.n | times: 2 }}" } },
      },
    },
    steps: {
      a: custom("getUser", { methodArgs: { id: "{{ 6 | plus: 1 }}" } }),
      b: custom("twice", { methodArgs: { n: 4 } }),
    },
  }, { files: { "kit.yaml": JSON.stringify({ tools: { users: bundle(server.url) } }) } });
  assert.deepEqual([step("a").output.message, step("b").output, issues], ["found", 8, []]);
  assert.equal(server.requests[0].url, "/users/7");
});

test("a failure is among the output's issues too", async () => {
  await using server = await serve();
  const steps = { a: custom("getUser"), b: custom("getUsr") };
  const { issues } = await runYaml({ tools: { users: bundle(server.url) }, steps });
  assert.match(issues[0].message, /required property 'id'/);
  assert.match(issues[1].message, /not found: getUsr\. Did you mean "getUser"/);
});

test("the check finds unknown methods and wrong arguments, and starts no server", async (dir) => {
  await using server = await serve();
  const steps = {
    unknown: custom("getUsr"),
    wrong: custom("getUser", { methodArgs: { id: "x", di: "{{ v }}" } }),
    lacking: custom("getUser"),
    later: custom("getUser", { methodArgs: { id: "{{ v }}" } }),
    made: custom("getUser", { argsTransform: '{"id": 1}' }),
    remote: { type: "mcp", transport: "http", url: server.url, method: "any" },
    absent: { type: "mcp", command: "no-such-server", method: "any" },
  };
  const text = JSON.stringify({ tools: { users: bundle(server.url) }, steps }, null, 1);
  const definition = await readDefinition(dir.write({ "a.yaml": text }));
  const found = (await checkDefinition(definition, settingsFor({ cwd: dir.path })))
    .filter(({ severity }) => severity === "error").map(({ message }) => message);
  const expected = [/getUsr/, /"id" is "x"/, /"di" is not a/, /"id" is required/, /no-such-server/];
  assert.equal(found.length, expected.length, found.join("\n"));
  expected.forEach((pattern, index) => assert.match(found[index], pattern));
  assert.deepEqual(server.requests, []);
});

test("a program is started once, in the run's folder, with the step's variables", async (dir) => {
  const calls =
    "{ look: (args) => said(JSON.stringify([args.v, process.env.V, process.cwd(), ++count])) }";
  const { command, args, env } = program(dir, { tools: ["look"], calls });
  const step = {
    ...{ type: "mcp", command, command_args: args, method: "look" },
    env: { ...env, V: "{{ v }}" },
    methodArgs: { v: "{{ v }}" },
  };
  const settings = { cwd: dir.path, context: { v: AWKWARD } };
  const refused = await runYaml({ steps: { step } }, {
    ...settings,
    policy: { roots: [dir.path] },
  });
  assert.deepEqual([refused.step("step").error.code, dir.has("pid")], ["policy_refused", false]);
  const { output } = await runYaml({ steps: { a: step, b: step } }, settings);
  assert.deepEqual(output, {
    a: [AWKWARD, AWKWARD, dir.path, 1],
    b: [AWKWARD, AWKWARD, dir.path, 2],
  });
});

for (const [transport, start] of Object.entries({ http: remote, sse: eventful })) {
  test(`over ${transport}, an answer's findings become issues`, async () => {
    const found = [{ path: "a.ts", lineNumber: 3, text: "Slow", level: "error", rule: "r1" }];
    await using server = await start({
      "tools/list": () => ({ tools: [tool("scan")] }),
      "tools/call": () => said(JSON.stringify({ found })),
    });
    const headers = { Authorization: "Bearer ${SCAN_TOKEN}" };
    const step = { type: "mcp", transport, url: server.url, headers, method: "scan" };
    const steps = { a: { ...step, transform_js: "output.found" }, b: { ...step, method: "scam" } };
    const result = await runYaml({ steps }, { env: { SCAN_TOKEN: "a-secret" } });
    assert.deepEqual(result.issues[0], {
      ...{ step: "a", severity: "error", message: "Slow", ruleId: "r1", file: "a.ts", line: 3 },
    });
    assert.match(result.step("b").error.message, /Did you mean "scan"/);
    assert.equal(server.requests[0].headers.authorization, "Bearer a-secret");
  });
}

test("a server among the file's tools is searched for a method", async () => {
  await using server = await remote();
  const tools = { far: { type: "http", url: server.url } };
  assert.equal((await runYaml({ tools, steps: { a: custom("run") } })).output, "ran");
});
