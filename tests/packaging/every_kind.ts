// Each kind of tool brings a package or a thread of its own, which a build can lose.
import { assert } from "../support.ts";
import { serve } from "../support/server.ts";

const matimo = (name, execution) => ({
  name,
  version: "1.0.0",
  description: "Doubles.",
  parameters: { n: { type: "number", required: true } },
  execution,
});

export async function assertEveryKindWorks(dir, launcher, options) {
  await using server = await serve(({ url }) => ({ url }));
  const responses = { 200: { description: "" } };
  const spec = {
    openapi: "3.0.0",
    info: { title: "", version: "" },
    servers: [{ url: server.url }],
    paths: { "/a": { get: { operationId: "old", responses } } },
  };
  const overlays = [{ actions: [{ target: "$.paths.*.get.operationId", update: "get" }] }];
  const files = {
    "script.json": matimo("script", {
      type: "script",
      language: "typescript",
      code: "const n: number = params.n; return n * 2;",
    }),
    "function.json": matimo("function", { type: "function", code: "./double.ts" }),
    "visor.json": {
      tools: { liquid: { exec: "echo {{ args.n }} | sort" }, api: { type: "api", spec, overlays } },
    },
    "jinja.json": {
      tool_name: "jinja",
      description: "Prints.",
      commands: {
        say: {
          binary: "sh",
          params: { n: { datatype: "integer" } },
          shell: "{{ binary }} say.sh {{ n }}",
        },
      },
    },
    "flow.json": {
      inputs: [{ name: "n", schema: { type: "number" } }],
      steps: { double: { type: "tool", tool: "function", params: { n: "{{ inputs.n }}" } } },
    },
    "servers.json": {
      mcpServers: { inner: { command: launcher, args: ["mcp", "--tools", "sort"] } },
    },
  };
  dir.write({
    "double.ts": "export default ({ n }: { n: number }) => n * 2;",
    "say.sh": 'echo "$1"',
  });
  for (const [name, content] of Object.entries(files)) {
    dir.write({ [name]: JSON.stringify(content) });
  }
  const calls = [
    ...["script", "function", "flow", "liquid", "jinja"].map((tool) => ({
      tool,
      params: { n: 4 },
    })),
    { tool: "api", command: "get" },
    { tool: "inner", command: "sort_sort", params: { stdin: "b\na\n" } },
  ];
  const args = ["batch", ...Object.keys(files).flatMap((name) => ["-d", name])];
  const { code, stdout, stderr } = await dir.run(launcher, args, {
    ...options,
    stdin: JSON.stringify(calls),
  });
  assert.equal(code, 0, stdout + stderr);
  const answers = stdout.trim().split("\n").map((line) => JSON.parse(line))
    .map(({ data, output }) => data?.stdout ?? data ?? output.stdout);
  assert.deepEqual(answers, [8, 8, 8, "4\n", "4\n", { url: "/a" }, "a\nb\n"]);

  await assertModelsWork(dir, launcher, options);
  await assertWorkflowsWork(dir, launcher, options);

  // Only a thread can be ended inside one built-in.
  const loop = "Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1)";
  const stuck = matimo("stuck", {
    type: "script",
    language: "javascript",
    code: loop,
    timeout: 300,
  });
  dir.write({ "stuck.json": JSON.stringify(stuck) });
  assert.equal((await dir.run(launcher, ["exec", "stuck.json", "n=1"], options)).code, 124);
}

/** Before 22, Node has no SQLite, and cannot load the providers of models. */
export async function isOldNode(dir, launcher, { env }) {
  const { json } = await dir.run(launcher, ["exec", "sort", "-f", "json"], {
    env: { ...env, UKIRYU_METRICS: "1" },
  });
  return /^node 2[01]\./.test(json.execution_report.run_environment.runtime);
}

async function assertModelsWork(dir, launcher, { env }) {
  dir.write({ "job.js": 'return call("sort", {}, { stdin: "b\\na" }).stdout' });
  assert.equal((await dir.run(launcher, ["script", "job.js"], { env })).stdout.trim(), "a\nb");

  const message = { role: "assistant", content: "Hello" };
  await using model = await serve((_, response) => {
    const chunk = { choices: [{ index: 0, delta: message, finish_reason: "stop" }] };
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
  });
  const args = ["chat", "--model", "compatible/m", "--tools", "sort", "--message", "Hi"];
  const chat = await dir.run(launcher, args, { env: { ...env, UKIRYU_MODEL_URL: model.url } });
  const isTooOld = await isOldNode(dir, launcher, { env });
  assert.match(
    isTooOld ? chat.stderr : chat.stdout,
    isTooOld ? /Node 22/ : /^Hello$/m,
    chat.stderr,
  );

  // Where a session cannot be kept, the model is not asked first.
  const mock = ["chat", "--model", "mock/m", "--tools", "sort", "--message", "Hi"];
  const kept = await dir.run(launcher, [...mock, "--session", "s"], { env });
  assert.deepEqual([kept.code, kept.stdout !== ""], isTooOld ? [2, false] : [0, true], kept.stderr);
}

/** Liquid, JavaScript, and, where there is SQLite, the journal and the cache. */
async function assertWorkflowsWork(dir, launcher, options) {
  const hasState = !await isOldNode(dir, launcher, options);
  const params = { inputs: ["{{ outputs.names | downcase }}"] };
  const steps = {
    names: { type: "script", content: 'return ["A"].map((it) => `${it}.TXT`)', forEach: true },
    sorted: { type: "tool", tool: "sort", depends_on: ["names"], params, cache: true },
    gate: { type: "command", depends_on: ["sorted"], exec: "test -e open" },
  };
  dir.write({ "run.json": JSON.stringify({ steps }), "a.txt": "b\na\n" });
  const run = (...more) => dir.run(launcher, ["run", "run.json", "-o", "json", ...more], options);
  const failed = await run();
  assert.deepEqual([failed.code, failed.json?.steps[1].output], [1, ["a\nb"]], failed.stderr);
  assert.doesNotMatch(failed.stderr, /ExperimentalWarning/);
  if (!hasState) return assert.match(failed.stderr, /no journal[^]*Nothing is cached/);
  dir.write({ open: "" });
  const resumed = await run("--resume");
  assert.equal(resumed.code, 0, resumed.stderr);
  assert.match(resumed.stderr, /sorted: 1 item, 1 done before/);
  assert.equal((await run()).json.steps[1].cached, 1);
}
