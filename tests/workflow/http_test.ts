import * as fc from "fast-check";
import { jsonText, urlText } from "../../lib/workflow/steps/holes.ts";
import { assert, SEED, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const AWKWARD = 'a/b?c=1&d#e "q" \\ é\n${API_TOKEN} {{ env.HOME }}';
const TOKEN = "s3cr3t/of+the-test";

async function runStep(keys, settings = {}) {
  const result = await runYaml({ steps: { a: { type: "http_client", ...keys } } }, settings);
  return { ...result, ...result.step("a") };
}

test("a value stays a value in the path, the query, a header and a JSON body", async () => {
  await using server = await serve();
  const { error } = await runStep({
    type: "http",
    url: "${BASE}/items/{{ v }}?q={{ v }}&twice={{ v | url_encode }}",
    query: { more: "{{ v }}" },
    headers: { "X-Title": "{{ v | slice: 0, 13 }}" },
    body: `{ "in": "<{{ v }}>", "json": {{ v | json }}, "escaped": "{{ v | json_escape }}",
      "bare": {{ v }}, "list": {{ list | json }}, "map": {{ map }}, "unset": {{ none }},
      "own": "\\"{{ list | join: ' ' }}\${UNSET_NAME}" }`,
  }, {
    env: { BASE: server.url, API_TOKEN: TOKEN },
    context: { v: AWKWARD, list: [1, "x"], map: { k: '"' } },
  });
  assert.equal(error, undefined);
  const [{ method, url, headers, body }] = server.requests;
  const { pathname, searchParams } = new URL(url, server.url);
  assert.deepEqual(pathname.split("/").map(decodeURIComponent), ["", "items", AWKWARD]);
  assert.deepEqual(Object.fromEntries(searchParams), { q: AWKWARD, twice: AWKWARD, more: AWKWARD });
  assert.deepEqual(
    [method, headers["x-title"], headers["content-type"]],
    ["POST", AWKWARD.slice(0, 13), "application/json"],
  );
  assert.deepEqual(JSON.parse(body), {
    ...{ in: `<${AWKWARD}>`, json: AWKWARD, escaped: AWKWARD, bare: AWKWARD },
    ...{ list: [1, "x"], map: { k: '"' }, unset: null, own: '"1 x${UNSET_NAME}' },
  });
});

test("no text can leave its place in JSON or in a URL", async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'"\\/?#&.:@{}[], \n1aé') });
  await fc.assert(
    fc.property(texts, (value) => {
      const data = JSON.parse(jsonText(['{"a\\\\":"', { value }, '","b":', { value }, "}"]));
      assert.deepEqual([Object.keys(data), data["a\\"]], [["a\\", "b"], value]);
      const url = new URL(urlText(["http://127.0.0.1/a/x", { value }, "/b?q=", { value }]));
      assert.deepEqual(url.pathname.split("/").map(decodeURIComponent), [
        "",
        "a",
        `x${value}`,
        "b",
      ]);
      assert.deepEqual([...url.searchParams], [["q", value]]);
    }),
    SEED,
  );
});

test("what would lead a request elsewhere is refused before it is sent", async () => {
  await using server = await serve();
  for (
    const [keys, v, expected] of [
      [{ url: `${server.url}/a/{{ v }}/b` }, "..", /"v" is "\.\."/],
      [{ url: `${server.url}/a/{{ v }}` }, "", /another path/],
      [{ url: `${server.url}{{ v }}` }, "@127.0.0.1", /must start with "\/"/],
      [{ url: "http://{{ v }}/a" }, `${server.url.slice(7)}/b?`, /not a host/],
      [{ url: server.url, headers: { a: "{{ v }}" } }, "1\r\nb: 2", /line break/],
      [{ url: `${server.url}/\${UNSET_NAME}` }, "", /needs UNSET_NAME/],
      [{ url: server.url, method: "PUT", body: '{"a": {{ v }},}' }, "1", /not JSON/],
    ]
  ) assert.match((await runStep(keys, { context: { v } })).error.message, expected);
  assert.deepEqual(server.requests, []);
});

test("a whole address, a path after a host, and raw text are taken as such", async () => {
  await using server = await serve();
  const context = { whole: `${server.url}/a?b=c`, path: "/x y/z", repo: "o/r" };
  const urls = [
    "{{ whole }}",
    "${BASE}{{ path }}",
    "${BASE}/{{ repo | raw }}",
    "${BASE}/${P:-p/q}",
  ];
  for (const url of urls) await runStep({ url }, { context, env: { BASE: server.url } });
  assert.deepEqual(server.requests.map(({ url }) => url), ["/a?b=c", "/x%20y/z", "/o/r", "/p/q"]);
});

test("a body is escaped as its type asks", async () => {
  await using server = await serve();
  const typed = (type) => ({ "Content-Type": type });
  for (
    const keys of [
      { headers: typed("application/x-www-form-urlencoded"), body: "a={{ v }}&b=1\n" },
      { headers: typed("text/xml"), body: "<a>{{ v }}</a>" },
      { body: "[note] {{ v }}" },
      { body: { text: "{{ v }}", list: ["{{ n }}", "n={{ n }}"] } },
    ]
  ) await runStep({ type: "http", url: server.url, ...keys }, { context: { v: '<&">', n: 2 } });
  assert.deepEqual(server.requests.map(({ body }) => body), [
    "a=%3C%26%22%3E&b=1",
    "<a>&#60;&#38;&#34;&#62;</a>",
    '[note] <&">',
    '{"text":"<&\\">","list":[2,"n=2"]}',
  ]);
});

test("secrets reach the server, and no event or error shows them", async () => {
  await using server = await serve(({ url, headers }, response) => {
    response.statusCode = 401;
    return { url, headers };
  });
  const { error, events } = await runStep({
    url: `${server.url}/\${TEAM_WEBHOOK}?t=\${API_TOKEN}`,
    headers: { "X-API-Key": "${PLAIN}" },
  }, { env: { API_TOKEN: TOKEN, PLAIN: "s3cr3t-plain", TEAM_WEBHOOK: "T1/s3cr3t" } });
  assert.equal(server.requests[0].url, `/T1/s3cr3t?t=${encodeURIComponent(TOKEN)}`);
  assert.equal(server.requests[0].headers["x-api-key"], "s3cr3t-plain");
  assert.match(error.message, /401 Unauthorized/);
  assert.doesNotMatch(JSON.stringify([error, events]), /s3cr3t/);
});

test("a commit's id is no secret", async () => {
  await using server = await serve(({ url }) => ({ url }));
  const GITHUB_SHA = "9ec6888a34a32770248625f8dbb41e5c4947e001";
  const { output } = await runStep({ url: `${server.url}/\${GITHUB_SHA}` }, {
    env: { GITHUB_SHA },
  });
  assert.deepEqual(output, { url: `/${GITHUB_SHA}` });
});

test("the answer is the output, through its transforms", async () => {
  await using server = await serve((_, response) => {
    response.setHeader("content-type", "text/plain").end('{"items":[1,2]}');
  });
  const { url } = server;
  assert.deepEqual((await runStep({ url })).output, { items: [1, 2] });
  const transform = '{ "n": {{ response.items | size }}, "status": {{ status }} }';
  const { output } = await runStep({ url, transform, transform_js: "output.n + output.status" });
  assert.equal(output, 202);
});

test("a policy judges a request by its method", async () => {
  await using server = await serve();
  const codeOf = async (method, policy) =>
    (await runStep({ url: server.url, method }, { policy: { roots: ["/"], ...policy } })).error
      ?.code;
  const allow = ["network"];
  assert.deepEqual([
    await codeOf("GET", {}),
    await codeOf("POST", { allow, readOnly: true }),
    await codeOf("DELETE", { allow }),
    await codeOf("GET", { allow, readOnly: true }),
  ], ["policy_refused", "policy_refused", "policy_refused", undefined]);
  assert.equal(server.requests.length, 1);
});

test("output_file is written whole, kept if it is there, and fenced", async (dir) => {
  const bytes = Uint8Array.from([0, 255, 1]);
  await using server = await serve(({ url }, response) => {
    response.writeHead(url === "/" ? 200 : 404, { "content-type": "image/png" }).end(bytes);
  });
  const cwd = dir.at("work");
  const fetchTo = (output_file, keys = {}, settings = {}) =>
    runStep({ url: server.url, output_file, ...keys }, { cwd, ...settings });
  const file_path = dir.at("work", "new", "a.png");
  assert.deepEqual((await fetchTo("new/a.png")).output, {
    ...{ file_path, size: 3, cached: false, content_type: "image/png" },
  });
  assert.deepEqual((await fetchTo("new/a.png")).output, { file_path, size: 3, cached: true });
  assert.equal(server.requests.length, 1);
  await fetchTo("new/a.png", { skip_if_exists: false });
  assert.equal((await fetchTo("b.png", { url: `${server.url}/none` })).status, "failed");
  const policy = { roots: [cwd], allow: ["network"] };
  assert.equal((await fetchTo("../out/c.png", {}, { policy })).error.code, "policy_refused");
  assert.deepEqual([server.requests.length, dir.has("work/b.png"), dir.has("out")], [
    3,
    false,
    false,
  ]);
});

test("rate_limit tries again after a 429, and after nothing else", async () => {
  const statuses = [429, 429, 200, 500, 429, 429];
  await using server = await serve((_, response) =>
    void response.writeHead(statuses.shift()).end()
  );
  const statusOf = async (max_retries) =>
    (await runStep({ url: server.url, rate_limit: { max_retries, initial_delay_ms: 1 } })).status;
  assert.deepEqual([await statusOf(2), await statusOf(2), await statusOf(1)], [
    "succeeded",
    "failed",
    "failed",
  ]);
  assert.equal(server.requests.length, 6);
});

test("steps share an allowance of requests", async () => {
  await using server = await serve();
  const step = { type: "http_client", url: server.url, rate_limit: { requests: 2, per: "hour" } };
  const { steps } = await runYaml({ steps: { a: step, b: step, c: { ...step, timeout: 100 } } });
  assert.deepEqual(steps.map(({ error }) => error?.code), [undefined, undefined, "timeout"]);
  assert.equal(server.requests.length, 2);
});

test("a mock is the result, and nothing is sent", async () => {
  await using server = await serve();
  const rehearsal = { mock: () => ({ value: { ok: 1 } }) };
  const { output } = await runStep({ url: server.url, transform: "x" }, { rehearsal });
  assert.deepEqual([output, server.requests], [{ ok: 1 }, []]);
});

test("http_input gives the payload, or says that there is none", async () => {
  const step = { type: "http_input", transform: '{ "who": "{{ webhook.user.name }}" }' };
  const { output } = await runStep(step, { context: { webhook: { user: { name: AWKWARD } } } });
  assert.deepEqual(output, { who: AWKWARD });
  assert.match((await runStep(step)).error.message, /payload, and this run was given none/);
});
