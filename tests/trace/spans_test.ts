// What becomes a span, inside what, and with which attributes.
import process from "node:process";
import { runScript } from "../../model.ts";
import { startTracing } from "../../mod.ts";
import { calling, provider, step } from "../chat/support.ts";
import { assert, failure, shell, shellDefinition, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";
import { only, parentOf, pathTo, traced, traceparentOf } from "./support.ts";

test("calls made at once each hand their own span to their process", ["unix"], async () => {
  const sh = await shell();
  const call = (n) => sh.execute("run", { script: `echo ${n} $TRACEPARENT` });
  const { spans } = await traced(() => Promise.all([1, 2, 3, 4].map(call)));
  assert.equal(new Set(spans.map(({ traceId }) => traceId)).size, 4);
  for (const span of spans) {
    assert.equal(span.attributes["ukiryu.call.stdout"].slice(2), `${traceparentOf(span)}\n`);
  }
});

test("a call that fails, and one that is refused, are spans that say why", ["unix"], async () => {
  const sh = await shell();
  const { spans: [failed, refused] } = await traced(async () => {
    await failure(sh.execute("run", { script: "echo oh >&2; exit 3" }));
    await failure(sh.execute("run", { scrip: "true" }));
  });
  assert.deepEqual([failed.status, refused.status], ["error", "error"]);
  assert.equal(failed.attributes["ukiryu.call.exit_code"], 3);
  assert.equal(failed.attributes["ukiryu.call.stderr"], "oh\n");
  assert.equal(refused.attributes["error.type"], "invalid_parameters");
});

test("parallel items of nested workflows keep their own parents", async () => {
  // No request is answered until all have come, so they are certain to overlap.
  const all = Promise.withResolvers();
  await using server = await serve(() => {
    if (server.requests.length === 3) all.resolve({});
    return all.promise;
  });
  const child = {
    id: "child",
    inputs: [{ name: "n", schema: { type: "number" } }],
    steps: { get: { type: "http_client", url: `${server.url}/{{ inputs.n }}?sig=abc` } },
  };
  const each = { type: "workflow", workflow: "child", args: { n: "{{ outputs.list }}" } };
  const { spans, result } = await traced(() =>
    runYaml({
      imports: ["./child.yaml"],
      steps: {
        list: { type: "script", content: "return [0, 1, 2]", forEach: true },
        each: { ...each, depends_on: "list", fanout: "map" },
      },
    }, { files: { "child.yaml": JSON.stringify(child) }, maxParallelism: 3 })
  );
  assert.equal(result.status, "succeeded");
  assert.equal(server.requests.length, 3);
  for (const { url, headers } of server.requests) {
    const request = spans.find((span) => traceparentOf(span) === headers.traceparent);
    assert.match(
      pathTo(spans, request).join(" > "),
      /^visor.run > visor.check.each > workflow child > visor.check.each.get > call .* > GET$/,
    );
    assert.equal(request.attributes["url.full"], `${server.url}/${url[1]}?sig=REDACTED`);
    assert.equal(request.attributes["http.response.status_code"], 200);
    const item = [1, 2, 3, 4].reduce((span) => parentOf(spans, span), request);
    assert.equal(item.attributes["visor.foreach.index"], Number(url[1]));
    assert.equal(item.attributes["visor.foreach.total"], 3);
  }
});

test(
  "a model's calls have their usage, and its tools' calls lie inside them",
  ["unix"],
  async () => {
    await using mock = await provider([
      step(0, calling("note", {})),
      step(1, { content: "Done", usage: { prompt_tokens: 11, completion_tokens: 7 } }),
    ]);
    const ask = { prompt: "A private matter", ai_model: "compatible/b", ai_custom_tools: ["note"] };
    const file = { tools: { note: { description: "Notes", exec: "echo hi" } }, steps: { ask } };
    const { spans } = await traced(() => runYaml(file, { env: mock.env }));
    const { attributes } = spans.findLast(({ name }) => name === "chat b");
    assert.equal(attributes["gen_ai.request.model"], "b");
    assert.equal(attributes["gen_ai.usage.input_tokens"], 11);
    assert.equal(attributes["gen_ai.usage.output_tokens"], 7);
    assert.deepEqual(attributes["gen_ai.response.finish_reasons"], ["stop"]);
    const turn = ["visor.run", "visor.check.ask", "invoke_agent"];
    const request = spans.find(({ name }) => name === "POST");
    assert.deepEqual(pathTo(spans, request), [...turn, "chat b", "POST"]);
    assert.deepEqual(pathTo(spans, only(spans, "call note")), [
      ...turn,
      "execute_tool note",
      "call note",
    ]);
    assert.doesNotMatch(JSON.stringify(spans), /private matter/);
  },
);

test("each of two scripts at once holds its own calls", ["unix"], async (dir) => {
  const definitions = [dir.write({ "sh.yaml": shellDefinition({ effect: "read" }) })];
  const code = `return map([1, 2], () => call("sh", "run", { script: "echo " + params.n }).stdout)`;
  const run = (n) => runScript(code, { definitions, params: { n }, policy: { tools: ["sh"] } });
  const { spans } = await traced(() => Promise.all([run(1), run(2)]));
  const printed = spans.filter(({ name }) => name === "script").map((script) =>
    spans.filter((span) => span.parentSpanId === script.spanId)
      .map((span) => span.attributes["ukiryu.call.stdout"].trim()).join()
  );
  assert.deepEqual(printed.sort(), ["1,1", "2,2"]);
});

test("a secret is in no span, even where a long value is cut", ["unix"], async () => {
  const token = `s3cr3t "é"/+ it's`;
  await using server = await serve((_, response) => void response.writeHead(500).end(token));
  const steps = {
    say: { type: "log", message: "{{ inputs.api_token }}" },
    run: { type: "command", exec: "echo {{ inputs.api_token }} | tee /dev/stderr; exit 1" },
    get: { type: "http_client", url: `${server.url}/{{ inputs.api_token }}` },
    long: {
      type: "script",
      content: `return "x".repeat(9992) + inputs.api_token + "y".repeat(1e5)`,
    },
    keys: { type: "script", content: "return { [inputs.api_token]: [inputs.api_token] }" },
  };
  const { spans } = await traced(() => runYaml({ steps }, { inputs: { api_token: token } }));
  assert.equal(server.requests.length, 1);
  assert.doesNotMatch(JSON.stringify(spans), /s3cr/);
  const output = only(spans, "visor.check.long").attributes["visor.check.output"];
  assert.equal(output, `${"x".repeat(9992)}***yyyy…`);
});

test("a step's span has what it was given, but for what is long", async () => {
  const steps = {
    a: { type: "script", content: "return [1]" },
    b: { type: "noop", depends_on: "a" },
  };
  const inputs = { short: 2, long: "x".repeat(6000) };
  const { spans } = await traced(() => runYaml({ steps }, { inputs }));
  const { attributes } = only(spans, "visor.check.b");
  assert.deepEqual(JSON.parse(attributes["visor.check.input.context"]), {
    inputs: { short: 2, long: "…" },
    outputs: { a: [1] },
  });
});

test("an item's span has its dependencies' outputs for that item", async () => {
  const each = (depends_on, content) => ({ type: "script", depends_on, content, fanout: "map" });
  const steps = {
    a: { type: "script", content: "return [1, 2]", forEach: true },
    b: each("a", "return outputs.a * 10"),
    c: each("b", "return 0"),
  };
  const { spans } = await traced(() => runYaml({ steps }));
  const seen = spans.filter(({ name }) => name === "visor.check.c")
    .map(({ attributes }) => JSON.parse(attributes["visor.check.input.context"]).outputs);
  assert.deepEqual(seen, [{ b: 10 }, { b: 20 }]);
});

test("several can listen, and one that throws fails no work", ["unix"], async () => {
  const sh = await shell();
  const warnings = [];
  const broken = await startTracing({
    onSpan: () => assert.fail("Full"),
    onWarning: (message) => warnings.push(message),
  });
  const { spans } = await traced(async () => {
    await sh.execute("run", { script: "true" });
    await broken[Symbol.asyncDispose]();
    await sh.execute("run", { script: "true" });
  });
  assert.deepEqual(warnings, ["The trace ends here. Full"]);
  const after = await sh.execute("run", { script: "echo $TRACEPARENT" });
  assert.equal(after.stdout.trim(), process.env.TRACEPARENT ?? "");
  assert.equal(spans.length, 2);
});
