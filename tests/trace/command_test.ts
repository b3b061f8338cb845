// Tracing from the command line: the flag, the variables, and a collector on loopback.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { destinationsIn } from "../../lib/action/trace/destinations.ts";
import { assert, IS_DENO, shellDefinition, test, UKIRYU, until } from "../support.ts";
import { serve } from "../support/server.ts";
import { modelServer } from "../support/slack.ts";
import { post, RECEIVER, started } from "../triggers/support.ts";
import { NEEDS } from "../view/support.ts";
import { receiver } from "./receiver.ts";
import { only, PARENT, pathTo, SPAN_ID, spansIn, TRACE_ID, traceparentOf } from "./support.ts";

function exec(dir, script, env, more = []) {
  dir.write({ "sh.yaml": shellDefinition({ flags: [{ name: "trace", cli: "-x" }] }) });
  return dir.ukiryu(["exec", "-d", "sh.yaml", "--raw", "sh", "run", `script=${script}`, ...more], {
    env,
  });
}

for (const protocol of ["http/protobuf", "http/json"]) {
  test(`a collector is sent the spans by ${protocol}`, ["unix"], async (dir) => {
    await using collector = await receiver();
    const { code, stdout } = await exec(dir, "echo $TRACEPARENT $TRACESTATE; exit 3", {
      OTEL_EXPORTER_OTLP_ENDPOINT: `${collector.url}/base/`,
      OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
      OTEL_EXPORTER_OTLP_HEADERS: "authorization=Bearer%20abc",
      OTEL_EXPORTER_OTLP_COMPRESSION: "gzip",
      OTEL_EXPORTER_OTLP_TIMEOUT: "60000",
      OTEL_SERVICE_NAME: "photos",
      OTEL_RESOURCE_ATTRIBUTES: "team=a%2Cb",
      TRACEPARENT: PARENT,
      TRACESTATE: "vendor=1",
    });
    assert.equal(code, 3);
    const [{ url, headers }] = collector.requests;
    assert.deepEqual([url, headers.authorization], ["/base/v1/traces", "Bearer abc"]);
    assert.ok(headers["content-type"].endsWith(protocol.slice(5)));
    const span = only(collector.spans, "call sh run");
    assert.deepEqual([span.traceId, span.parentSpanId, span.status.code], [TRACE_ID, SPAN_ID, 2]);
    assert.deepEqual([span.resource["service.name"], span.resource.team], ["photos", "a,b"]);
    assert.equal(span.attributes["ukiryu.call.exit_code"], 3);
    assert.ok(BigInt(span.endTimeUnixNano) > BigInt(span.startTimeUnixNano));
    assert.equal(stdout, `${traceparentOf(span)} vendor=1\n`);
  });
}

test("a collector that cuts us off, or never answers, costs one warning", ["unix"], async (dir) => {
  await Promise.all([(_, response) => void response.destroy(), () => {}].map(async (answer) => {
    await using server = await serve(answer);
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: server.url, OTEL_EXPORTER_OTLP_TIMEOUT: "200" };
    const { code, stdout, stderr } = await exec(dir, "echo done", env);
    assert.deepEqual([code, stdout], [0, "done\n"]);
    assert.match(stderr, /^warning: Some spans did not reach http:\/\/127.0.0.1:\d+: .+\n$/);
  }));
});

test("the sampler holds for the collector, and not for Visor's file", ["unix"], async (dir) => {
  await using collector = await receiver();
  const { stdout } = await exec(dir, "echo $TRACEPARENT; echo $0 $- > flags", {
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_TRACES_SAMPLER: "always_off",
    VISOR_TELEMETRY_ENABLED: "true",
    TRACEPARENT: "nonsense",
  }, ["--trace"]);
  const [name] = fs.readdirSync(dir.at("output/traces"));
  const [{ traceId, spanId, parentSpanId }] = spansIn(dir.read(`output/traces/${name}`));
  assert.match(stdout, new RegExp(`^00-${traceId}-${spanId}-0[02]\n$`));
  assert.deepEqual([collector.requests, parentSpanId], [[], undefined]);
  // A bare --trace went to the tool.
  assert.match(dir.read("flags"), /x/);
});

test("a trace goes on through an MCP call, into the server's own", ["unix"], async (dir) => {
  const [command, ...args] = [...UKIRYU, "mcp", "-d", "sh.yaml", "--tools", "sh", "--trace", "in"];
  const call = { type: "mcp", command, command_args: args, env: dir.env, method: "sh_run" };
  const steps = Object.fromEntries(
    ["a", "b"].map((name) => [name, { ...call, methodArgs: { script: `echo ${name}` } }]),
  );
  dir.write({
    "sh.yaml": shellDefinition({ effect: "read" }),
    "flow.yaml": JSON.stringify({ steps }),
  });
  const { code, stderr } = await dir.ukiryu("run flow.yaml --trace out");
  assert.equal(code, 0, stderr);
  const spans = spansIn(dir.read("out") + dir.read("in"));
  for (const name of ["a", "b"]) {
    const inner = spans.find(({ attributes }) =>
      attributes["ukiryu.call.line"]?.endsWith(`-c 'echo ${name}'`)
    );
    assert.match(
      pathTo(spans, inner).join(" > "),
      new RegExp(`^visor.run > visor.check.${name} > call .* > tools/call sh_run > call sh run$`),
    );
  }
});

test("OpenTelemetry is loaded only once tracing starts", ["unix"], async (dir) => {
  // Its API is not kept from loading, so it is caught by the symbols that it makes as it loads.
  const { stdout, stderr } = await dir.script(`
    const { for: make } = Symbol;
    let isLoaded = false;
    Symbol.for = (key) => (isLoaded ||= /opentelemetry/i.test(key), make(key));
    const sh = await ukiryu.Tool.loadFromString(${JSON.stringify(shellDefinition())});
    await sh.execute("run", { script: "true" });
    console.log(isLoaded);
    await ukiryu.startTracing();
    console.log(isLoaded);`);
  assert.equal(stdout.replace(/\W\[\d+m/g, ""), "false\ntrue\n", stderr);
});

test("`run` loads it only if it traces", ["unix"], async (dir) => {
  dir.write({
    "flow.yaml": "steps: { a: { type: command, exec: 'true' } }",
    "spy.mjs": `
      import { writeFileSync } from "node:fs";
      const { for: make } = Symbol;
      Symbol.for = (key) => (/opentelemetry/i.test(key) && writeFileSync("loaded", ""), make(key));
      await import(${JSON.stringify(pathToFileURL(UKIRYU.at(-1)).href)});`,
  });
  const [program, ...words] = UKIRYU.with(-1, "spy.mjs");
  for (const more of [[], ["--trace", "t.ndjson"]]) {
    const { code, stdout, stderr } = await dir.run(program, [
      ...words,
      "run",
      "flow.yaml",
      ...more,
    ]);
    assert.deepEqual([code, stdout !== "", dir.has("loaded")], [0, true, more.length > 0], stderr);
  }
});

const SAYING = { a: { type: "command", exec: "echo hi" } };
const TRACED = {
  "batch calls.jsonl": ["call wc count"],
  "script count.js": ["script", "call wc count"],
  "chat -m compatible/local --tools wc --message Hi": ["invoke_agent", "chat local"],
  "test flow.yaml": ["visor.run", "visor.check.a"],
};

for (const [line, path] of Object.entries(TRACED)) {
  test(`${line.split(" ")[0]} writes a trace`, ["unix", "wc"], async (dir) => {
    const tests = { cases: [{ name: "one", expect: { calls: [{ step: "a", exactly: 1 }] } }] };
    dir.write({
      "calls.jsonl": JSON.stringify({ tool: "wc", params: { files: ["count.js"] } }),
      "count.js": 'return call("wc", "count", { files: ["count.js"] }).data;',
      "flow.yaml": JSON.stringify({ steps: SAYING, tests }),
    });
    await using model = await modelServer();
    const { code, stdout, stderr } = await dir.ukiryu(`${line} --trace t.ndjson`, {
      env: model.env,
    });
    assert.equal(code, 0, stdout + stderr);
    const spans = spansIn(dir.read("t.ndjson"));
    assert.deepEqual(pathTo(spans, only(spans, path.at(-1))), path);
  });
}

test("serve writes a trace, which goes on from its sender's", NEEDS, async (dir) => {
  dir.write({ "flow.yaml": JSON.stringify({ steps: { got: RECEIVER } }) });
  await using server = await started(dir, "flow.yaml", "--trace", "t.ndjson");
  await post(new URL("in", server.url), {}, { traceparent: PARENT });
  await until(() => server.log().includes("succeeded"));
  await server.stop("SIGTERM");
  const spans = spansIn(dir.read("t.ndjson"));
  const step = only(spans, "visor.check.got");
  assert.deepEqual(pathTo(spans, step), ["POST /in", "visor.run", "visor.check.got"]);
  assert.deepEqual([step.traceId, only(spans, "POST /in").parentSpanId], [TRACE_ID, SPAN_ID]);
});

if (IS_DENO) {
  test("a program's own provider gets our spans, inside its own", ["unix"], async (dir) => {
    const { json } = await dir.script(`
      import { AsyncLocalStorage } from "node:async_hooks";
      import { context, ROOT_CONTEXT, trace } from "@opentelemetry/api";
      import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
      const [ended, storage] = [[], new AsyncLocalStorage()];
      const spanProcessors = [{ onStart() {}, onEnd: (span) => ended.push(span) }];
      trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors }));
      context.setGlobalContextManager({
        active: () => storage.getStore() ?? ROOT_CONTEXT,
        with: (inner, work, _, ...args) => storage.run(inner, work, ...args),
      });
      const sh = await ukiryu.Tool.loadFromString(${JSON.stringify(shellDefinition())});
      await ukiryu.startTracing();
      await trace.getTracer("app").startActiveSpan("job", async (job) => {
        await sh.execute("run", { script: "true" });
        const isInside = (span) => span.parentSpanContext.spanId === job.spanContext().spanId;
        console.log(JSON.stringify(ended.map((span) => [span.name, isInside(span)])));
      });`);
    assert.deepEqual(json, [["call sh run", true]]);
  });
}

test("the variables choose where spans go, and a bad one is a warning", () => {
  const read = (variables) => {
    const warnings = [];
    const { collector, file, console } = destinationsIn(
      (name) => variables[name],
      (each) => warnings.push(each),
    );
    return [collector?.url, file, console && "console", ...warnings].filter(Boolean).join(" ");
  };
  const base = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:1" };
  const visor = { VISOR_TELEMETRY_ENABLED: "true", VISOR_FALLBACK_TRACE_FILE: "t.ndjson" };
  assert.equal(read({}), "");
  assert.equal(read({ ...base, ...visor }), "http://127.0.0.1:1/v1/traces t.ndjson");
  assert.equal(read({ ...base, ...visor, OTEL_SDK_DISABLED: "TRUE" }), "");
  assert.equal(read({ ...base, OTEL_TRACES_EXPORTER: "none" }), "");
  assert.equal(
    read({ ...base, OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: "http://[::1]/x" }),
    "http://[::1]/x",
  );
  assert.equal(read({ ...visor, VISOR_TELEMETRY_SINK: "console" }), "console");
  assert.equal(read({ ...visor, VISOR_TELEMETRY_ENABLED: "false" }), "");
  assert.match(read({ ...base, OTEL_EXPORTER_OTLP_PROTOCOL: "grpc" }), /^No spans.*"grpc"/);
  assert.match(read({ OTEL_EXPORTER_OTLP_ENDPOINT: "localhost:4318" }), /^No spans.*not an http/);
  assert.match(read({ OTEL_TRACES_EXPORTER: "zipkin" }), /^OTEL_TRACES_EXPORTER has "zipkin"/);
});
