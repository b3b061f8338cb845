import { UkiryuError } from "../../lib/base/errors.ts";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

const TOKEN = "ghp_of_the_test_only";
const LABELS = "/api/repos/o/r/issues/7/labels";

async function runStep(server, keys, { env, ...settings } = {}) {
  const result = await runYaml({ steps: { a: { type: "github", ...keys } } }, {
    context: { pr: { number: 7, title: 'A "title"' }, list: ["Bug", "x"] },
    env: {
      GITHUB_API_URL: `${server.url}/api/`,
      GITHUB_TOKEN: TOKEN,
      GITHUB_REPOSITORY: "o/r",
      ...env,
    },
    ...settings,
  });
  return { ...result, ...result.step("a") };
}

const sent = ({ requests }) =>
  requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());

test("labels are flattened, trimmed and sent once each", async () => {
  await using server = await serve();
  const values = [" bug ", "", "{{ none }}", "{{ list | json }}", "{{ list }}", "y\n\nz", 2];
  const { output } = await runStep(server, { op: "labels.add", values });
  await runStep(server, { op: "labels.add", values: ["{{ none }}", "[]"] });
  await runStep(server, {
    op: "labels.add",
    values: ["a"],
    value_js: "values.map((v) => v + pr.number)",
  });
  assert.deepEqual(output, { labels: ["bug", "x", "y", "z", "2"] });
  assert.deepEqual(sent(server), [
    `POST ${LABELS} {"labels":["bug","x","y","z","2"]}`,
    `POST ${LABELS} {"labels":["a7"]}`,
  ]);
  assert.equal(server.requests[0].headers.authorization, `Bearer ${TOKEN}`);
});

test("a comment keeps its lines", async () => {
  await using server = await serve(() => ({ id: 5, html_url: "there" }));
  const values = ["On {{ pr.title }}", "\n- a\n- a"];
  const { output } = await runStep(server, { op: "comment.create", values });
  const body = 'On A "title"\n\n- a\n- a';
  assert.deepEqual(output, { body, id: 5, url: "there" });
  assert.deepEqual(sent(server), [
    `POST /api/repos/o/r/issues/7/comments ${JSON.stringify({ body })}`,
  ]);
});

test("only labels that are there are removed, from any page", async () => {
  await using server = await serve(({ url }, response) => {
    if (!url.endsWith("=100")) return [{ name: "Old/one" }];
    response.setHeader(
      "link",
      `<${server.url}/api/z>; rel="last", <${server.url}/api/p?page=2>; rel="next"`,
    );
    return [{ name: "kept" }];
  });
  const { output } = await runStep(server, { op: "labels.remove", values: ["old/one", "absent"] });
  assert.deepEqual(output, { labels: ["Old/one"] });
  assert.deepEqual(sent(server), [
    `GET ${LABELS}?per_page=100`,
    "GET /api/p?page=2",
    `DELETE ${LABELS}/Old%2Fone`,
  ]);
});

test("the token does not follow a link to another server", async () => {
  await using other = await serve();
  await using server = await serve((_, response) => {
    response.setHeader("link", `<${other.url}/api/p>; rel="next"`);
    return [];
  });
  const { error } = await runStep(server, { op: "labels.remove", values: ["a"] });
  assert.match(error.message, /another server/);
  assert.deepEqual(other.requests, []);
});

test("a rate limit is waited out, unless that is too long, and a refusal is not", async () => {
  const spent = (seconds) => ({
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": String(Math.floor(Date.now() / 1000) + seconds),
  });
  const answers = [[429, { "retry-after": "0" }], [403, spent(-5)], [200], [403, spent(3000)], [
    403,
  ]];
  await using server = await serve((_, response) =>
    void response.writeHead(...answers.shift()).end()
  );
  const step = { op: "labels.add", values: ["a"] };
  assert.equal((await runStep(server, step)).status, "succeeded");
  assert.equal((await runStep(server, step)).status, "failed");
  const { error, issues, events } = await runStep(server, step);
  assert.match(error.message, /403 Forbidden/);
  assert.deepEqual([issues[0].ruleId, server.requests.length], ["github/op_failed", 5]);
  assert.ok(!JSON.stringify(events).includes(TOKEN));
});

test("what is lacking is named, and nothing is sent", async () => {
  await using server = await serve();
  for (
    const [settings, expected] of [
      [{ env: { GITHUB_TOKEN: "" } }, /Set GITHUB_TOKEN/],
      [{ env: { GITHUB_REPOSITORY: "" } }, /names no repository/],
      [{ env: { GITHUB_REPOSITORY: "o/.." } }, /expected owner\/name/],
      [{ context: {}, env: { GITHUB_REF: "" } }, /no pull request or issue/],
      [{ policy: { roots: ["/"] } }, /--allow network/],
    ]
  ) {
    const { error } = await runStep(server, { op: "labels.add", values: ["a"] }, settings);
    assert.match(error.message, expected);
  }
  assert.deepEqual(server.requests, []);
});

test("a rehearsal takes what would be sent, and can refuse it", async () => {
  await using server = await serve();
  const heard = [];
  const step = { op: "labels.add", values: ["a"] };
  await runStep(server, step, { rehearsal: { mock() {}, sent: (...call) => heard.push(call) } });
  assert.deepEqual(heard, [
    ["github", "issues.addLabels", { owner: "o", repo: "r", issue_number: 7, labels: ["a"] }],
  ]);
  const refuse = () => Promise.reject(new UkiryuError("http_status", "No."));
  const { issues } = await runStep(server, step, { rehearsal: { mock() {}, sent: refuse } });
  assert.deepEqual([issues[0].ruleId, server.requests], ["github/op_failed", []]);
});

test("a comment that may have been posted is looked for before it is sent again", async () => {
  const comments = [];
  await using server = await serve(({ method, body }, response) => {
    if (method === "GET") return comments;
    comments.push({ id: 9, ...JSON.parse(body) });
    response.writeHead(502).end();
  });
  const step = { op: "comment.create", values: ["Hi"] };
  assert.equal((await runStep(server, step)).status, "failed");
  assert.equal(comments.splice(0).length, 1);
  const retry = { max: 2, backoff: { delay_ms: 0 } };
  const { output } = await runStep(server, { ...step, on_fail: { retry } });
  assert.deepEqual([output.id, comments.length], [9, 1]);
});

test("a read is sent again after an outage, and a limit that lasts is named", async () => {
  const answers = [[503, { "retry-after": "0" }], [403, { "retry-after": "600" }]];
  await using server = await serve((_, response) =>
    void response.writeHead(...answers.shift()).end()
  );
  const { error } = await runStep(server, { op: "labels.remove", values: ["a"] });
  assert.match(error.message, /rate limit\. Try again in 10/);
});

test("a comment that GitHub would refuse for its length is not sent", async () => {
  await using server = await serve();
  const { error } = await runStep(server, { op: "comment.create", values: ["x".repeat(65_537)] });
  assert.match(error.message, /65537 characters/);
  assert.deepEqual(server.requests, []);
});
