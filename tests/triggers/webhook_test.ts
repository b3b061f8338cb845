import { request } from "node:http";
import { request as secureRequest } from "node:https";
import { Inbox } from "../../lib/workflow/triggers/inbox.ts";
import { serveWorkflow, Workflow } from "../../workflow.ts";
import { assert, bytes, failure, ROOT, test, until } from "../support.ts";
import {
  held,
  HMAC,
  notes,
  post,
  RECEIVER,
  SECRET,
  served,
  signatureOf,
  traceIn,
} from "./support.ts";

const PLAIN = { steps: { got: RECEIVER } };
const guarded = (auth, rest = {}) => ({ http_server: { auth, ...rest }, ...PLAIN });

/** `fetch` will neither send a Host of our choice nor trust a certificate of ours. */
function statusOf(send, url, options) {
  return new Promise((resolve, reject) => {
    const answered = (response) => response.resume().on("end", () => resolve(response.statusCode));
    send(url, { method: "POST", agent: false, ...options }, answered).on("error", reject).end("{}");
  });
}

test("a signature is of the bytes as they were sent, in either header", async (dir) => {
  await using server = await served(dir, guarded(HMAC));
  const body = new Uint8Array([...bytes('{ "n" :\t1.0, "who": "é'), 0xff, ...bytes('" }\n')]);
  const right = signatureOf(body);
  for (const wrong of ["", "sha256=", right.slice(0, -1), right.slice(7), signatureOf(body, "x")]) {
    assert.equal((await server.post(body, { "x-webhook-signature": wrong })).status, 401);
  }
  assert.equal((await server.post("{}", { "x-hub-signature-256": right })).status, 401);
  assert.match((await server.post(body)).body, /needs the body's signature/);
  for (const header of ["x-webhook-signature", "x-hub-signature-256"]) {
    assert.equal((await server.post(body, { [header]: right })).status, 200);
  }
  await server.ended(2);
  assert.deepEqual(server.outputs, Array(2).fill({ n: 1, who: "é\uFFFD" }));
});

test("a bearer token and a login are checked, and need no token of ours", async (dir) => {
  const login = (text) => `Basic ${btoa(text)}`;
  const cases = [
    [{ type: "bearer_token", secret: "${HOOK_SECRET}" }, `bearer ${SECRET}`, `Bearer ${SECRET}x`],
    [{ type: "basic", username: "ada", password: "a:b" }, login("ada:a:b"), login("ada:a")],
  ];
  for (const [auth, right, wrong] of cases) {
    await using server = await served(dir, guarded(auth), { token: "a-token-for-other-routes" });
    assert.equal((await server.post({})).status, 401);
    assert.equal((await server.post({}, { authorization: wrong })).status, 401);
    assert.equal((await server.post({}, { authorization: right })).status, 200);
    await server.ended(1);
  }
});

test("what cannot be served safely is refused at the start", async (dir) => {
  const step = (keys) => ({ steps: { got: { ...RECEIVER, ...keys } } });
  const cases = [
    [guarded({ type: "hmac", secret: "${UNSET_HOOK}" }), /needs UNSET_HOOK, which is not set/],
    [guarded({ type: "bearer_token" }), /"http_server.auth.secret" is missing/],
    [guarded({ type: "basic", username: "ada", password: "" }), /password" is missing/],
    [guarded({ type: "hmack", secret: "x" }), /hmack/],
    [guarded({ secret: "x" }), /"type"/],
    [{ http_server: { auht: HMAC }, ...PLAIN }, /auht/],
    [guarded({ type: "none" }, { host: "0.0.0.0" }), /other machines could call it/],
    [guarded(HMAC, { port: 70000 }), /at most 65535/],
    [guarded(HMAC, { tls: { enabled: true } }), /tls.cert" is missing/],
    [guarded(HMAC, { tls: { cert: "gone.pem", key: "k" } }), /neither PEM text nor a file/],
    [guarded(HMAC, { tls: { cert: "-----BEGIN", key: "-----BEGIN" } }), /that certificate/],
    [guarded(HMAC, { endpoints: [{ path: "/inn" }] }), /No http_input step has the endpoint/],
    [guarded(HMAC, { enabled: false }), /nothing in it starts a run/],
    [step({ endpoint: "in?x" }), /is not the path of a URL/],
    [step({ on: "pr_opened" }), /would never run/],
    [{ ...PLAIN, inputs: [{ name: "region" }] }, /region/],
    [{ steps: { got: RECEIVER, use: { type: "tool", tool: "srot", depends_on: "got" } } }, /srot/],
  ];
  for (const [workflow, message] of cases) {
    const error = await failure(async () => {
      await using _server = await served(dir, workflow);
    }).catch(() => ({ message: "It was served." }));
    assert.match(error.message, message);
  }
});

test("other methods, paths, hosts and origins start nothing", async (dir) => {
  await using server = await served(dir, PLAIN);
  const got = await fetch(`${server.url}in`);
  await got.text();
  assert.deepEqual([got.status, got.headers.get("allow")], [405, "POST"]);
  assert.equal((await server.post({}, {}, "out")).status, 404);
  for (const headers of [{ host: "other.test" }, { origin: "https://other.test" }]) {
    assert.equal(await statusOf(request, `${server.url}in`, { headers }), 403);
  }
  await server.post({ n: 1 }, {}, "in?page=1");
  await server.ended(1);
  assert.deepEqual(server.outputs, [{ n: 1 }]);
});

test("a webhook with no auth of its own is held to our token", async (dir) => {
  await using server = await served(dir, PLAIN, { token: SECRET });
  assert.equal((await server.post({})).status, 401);
  assert.equal((await server.post({}, { authorization: `Bearer ${SECRET}` })).status, 200);
});

test("it serves over TLS", ["openssl"], async (dir) => {
  const make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test " +
    "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE -keyout key -out cert";
  await dir.run("openssl", make.split(" "));
  const tls = { enabled: true, cert: "cert", key: "${TLS_KEY}" };
  const env = { TLS_KEY: dir.read("key") };
  await using server = await served(dir, { http_server: { tls }, ...PLAIN }, { env });
  assert.match(server.url, /^https:/);
  assert.equal(await statusOf(secureRequest, `${server.url}in`, { ca: dir.read("cert") }), 200);
});

test("a body is JSON, a form or text", async (dir) => {
  await using server = await served(dir, PLAIN, { maxRuns: 1 });
  const form = { "content-type": "application/x-www-form-urlencoded" };
  await server.post('\uFEFF{"a":"b=c"}', form);
  await server.post("a=b+c&d=%C3%A9", form);
  const json = { "content-type": "application/json; charset=utf-8" };
  assert.equal((await server.post('{"a": 1,}', json)).status, 400);
  await server.post("{ broken");
  await server.post("", json);
  await server.ended(4);
  assert.deepEqual(server.outputs, [{ a: "b=c" }, { a: "b c", d: "é" }, "{ broken", ""]);
});

test("the endpoint's transform comes first, and a value stays a value", ["unix"], async (dir) => {
  const transform = '{ "who": "{{ webhook.user }}", "kind": "{{ headers["x-kind"] }}" }';
  await using server = await served(dir, {
    http_server: { endpoints: [{ path: "/in", transform }] },
    steps: {
      got: { ...RECEIVER, transform: "{{ webhook.kind }} {{ webhook.who }}" },
      say: notes("{{ outputs.got }} {{ event.name }}", { if: "!isOwner()" }),
    },
  });
  const user = `a", "b": "$(touch pwned)' {{ env.HOME }}`;
  await server.post({ user }, { "x-kind": "push" });
  await server.ended(1);
  assert.deepEqual(traceIn(dir), [`push ${user} webhook_received`]);
});

test("a delivery runs its endpoint's step, and what follows from it", ["unix"], async (dir) => {
  const after = (name, depends_on, rest = {}) => ({ [name]: notes(name, { depends_on, ...rest }) });
  await using server = await served(dir, {
    steps: {
      got: RECEIVER,
      other: { type: "http_input", endpoint: "/other" },
      ...{ ...after("apart", []), ...after("setup", []), ...after("own", ["got", "setup"]) },
      ...{ ...after("later", "own"), ...after("theirs", "other") },
      ...{ ...after("both", ["got", "theirs"]), ...after("either", "later|theirs") },
      ...after("tagged", "got", { tags: "slow" }),
      ...after("manual", "got", { on: "manual" }),
    },
  });
  await server.post({});
  await server.ended(1);
  assert.deepEqual(traceIn(dir), ["setup", "own", "later", "either"]);
  assert.deepEqual([server.runs[0].status, server.runs[0].cause], ["succeeded", "POST /in"]);
});

test("a delivery that comes again is acknowledged, and not run", async (dir) => {
  const again = { "x-github-delivery": "one" };
  {
    await using server = await served(dir, PLAIN);
    const replies = await Promise.all([1, 1, 1].map((n) => server.post({ n }, again)));
    assert.deepEqual(replies.map(({ status }) => status), [200, 200, 200]);
    await server.ended(1);
  }
  await using server = await served(dir, PLAIN, { maxRuns: 1 });
  await server.post({ n: 1 }, again);
  await server.post({ n: 2 }, { "x-github-delivery": "two" });
  await server.ended(1);
  assert.deepEqual(server.outputs, [{ n: 2 }]);
});

test("past its limits it answers 413 or 429, and stores no credential", ["unix"], async (dir) => {
  const auth = { type: "bearer_token", secret: "${HOOK_SECRET}" };
  const workflow = { http_server: { auth }, steps: { got: RECEIVER, wait: held() } };
  const headers = {
    authorization: `Bearer ${SECRET}`,
    ...{ cookie: SECRET, "x-api-key": SECRET, "x-gitlab-token": SECRET, "x-kind": "kept" },
  };
  const limits = { maxRuns: 1, maxQueue: 2, maxBodyBytes: 100 };
  {
    await using server = await served(dir, workflow, limits);
    assert.equal((await server.post("x".repeat(101), headers)).status, 413);
    for (const n of [1, 2]) assert.equal((await server.post({ n }, headers)).status, 200);
    const refused = await server.post({ n: 3 }, headers);
    assert.deepEqual([refused.status, refused.headers.get("retry-after")], [429, "10"]);
    await until(() => dir.has("held"));
    assert.deepEqual(server.outputs, [{ n: 1 }]);
  }
  {
    using inbox = await Inbox.open(dir.at("workflow.yaml"));
    const taken = await inbox.take(["webhook"]);
    await inbox.putBack(taken);
    assert.equal(taken.deaths, 0);
    assert.equal(taken.delivery.payload.headers["x-kind"], "kept");
    assert.ok(!JSON.stringify(taken).includes(SECRET));
  }
  dir.write({ go: "" });
  await using server = await served(dir, workflow, limits);
  await server.ended(2);
  assert.deepEqual(server.runs.map(({ status }) => status), ["succeeded", "succeeded"]);
  assert.equal((await server.post({ n: 3 }, headers)).status, 200);
});

test("a failed run is told of with no secret, and is not tried again", ["unix"], async (dir) => {
  const fail = { type: "command", depends_on: "got", exec: 'echo "$HOOK_SECRET" >&2; exit 3' };
  const workflow = { steps: { got: RECEIVER, fail } };
  await using server = await served(dir, workflow, { maxRuns: 1 });
  for (const n of [1, 2]) await server.post({ n });
  await server.ended(2);
  assert.deepEqual(server.outputs, [{ n: 1 }, { n: 2 }]);
  assert.match(server.runs[0].error, /"fail" failed[^]*\*\*\*/);
});

test("each run is held to the server's policy", ["unix"], async (dir) => {
  const policy = { roots: [dir.path], readOnly: true };
  await using server = await served(dir, { steps: { got: RECEIVER, say: notes("x") } }, { policy });
  await server.post({});
  await server.ended(1);
  assert.match(server.runs[0].error, /The policy refuses/);
  assert.deepEqual(traceIn(dir), []);
});

test("the example notes a signed release", ["unix"], async (dir) => {
  const file = `${ROOT}/examples/workflows/releases.yaml`;
  const options = { port: 0, cwd: dir.path, env: { HOOK_SECRET: SECRET } };
  await using server = await serveWorkflow(file, options);
  const body = '{"version": "1.2"}';
  await post(`${server.url}release`, body, { "x-hub-signature-256": signatureOf(body) });
  await until(() => dir.has("releases.txt") && dir.read("releases.txt") === "1.2\n");
});

test("a run that is resumed by hand has its payload, and is no owner's", async (dir) => {
  const line = "{{ webhook.n }} {{ headers['x-kind'] }} {{ '' | is_owner }}";
  const steps = {
    got: RECEIVER,
    note: notes(line, { exec: `test -e go && echo ${line} > trace.txt` }),
  };
  await using server = await served(dir, { steps });
  await server.post({ n: 7 }, { "x-kind": "push" });
  await server.ended(1);
  dir.write({ go: "" });
  const workflow = await Workflow.load(dir.at("workflow.yaml"));
  await workflow.run({}, { resume: server.runs[0].id });
  assert.deepEqual([server.runs[0].status, traceIn(dir)], ["failed", ["7 push false"]]);
});

test("JSON too deep to be run is refused, and not acknowledged", async (dir) => {
  await using server = await served(dir, PLAIN);
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const { status, body } = await server.post(nested(100_000));
  assert.deepEqual([status, body.includes("more than 500 deep")], [400, true]);
  await server.post(nested(500 - 1));
  await server.ended(1);
  assert.equal(server.runs[0].status, "succeeded");
});

test("a long id keeps its digits", async (dir) => {
  await using server = await served(dir, PLAIN);
  await server.post('{ "id": 1234567890123456789, "n": 1 }');
  await server.ended(1);
  assert.deepEqual(server.outputs, [{ id: "1234567890123456789", n: 1 }]);
});
