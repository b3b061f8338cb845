import { serveWorkflow } from "../../lib/fronts/serve/workflow.ts";
import { withState } from "../../lib/host/state/state.ts";
import { assert, failure, join, ROOT, test, UKIRYU, until } from "../support.ts";
import {
  deliver,
  envelope,
  modelServer,
  SECRET,
  slackServer,
  startServing,
  TOKEN,
} from "../support/slack.ts";
import { HAS_SQLITE } from "../workflow/runs.ts";

const NEEDS = HAS_SQLITE ? ["unix"] : ["node:sqlite"];
const IN_THREAD = { thread_ts: "1.0" };
const PLAIN = { type: "message" };

const echo = (message = "{{ outputs.ask.text }}", more = {}) => ({
  ask: { type: "human-input", prompt: "More?" },
  say: { type: "log", depends_on: "ask", message, on_success: { goto: "ask" } },
  ...more,
});
const once = (message = "{{ conversation.current.text }}") => ({ say: { type: "log", message } });

/** A served file and its Slack. One run at a time, so a last event shows that all are handled. */
async function bot(dir, file, { answer, env, ...options } = {}) {
  const slack = await slackServer(answer);
  const [runs, warnings] = [[], []];
  const path = dir.write({ "bot.json": JSON.stringify({ slack: {}, ...file }) });
  const server = await serveWorkflow(path, {
    ...{ port: 0, maxRuns: 1, cwd: dir.path, env: { ...slack.env, ...env }, ...options },
    onRun: (run) => runs.push(run),
    onWarning: (warning) => warnings.push(warning),
  }).catch(async (error) => {
    await slack[Symbol.asyncDispose]();
    throw error;
  });
  return {
    ...{ slack, runs, warnings, url: server.url },
    async send(...event) {
      assert.equal((await deliver(server.url, envelope(...event))).status, 200);
    },
    async posted(count) {
      await until(() => slack.posts.length >= count);
      return slack.texts();
    },
    async [Symbol.asyncDispose]() {
      await server[Symbol.asyncDispose]();
      await slack[Symbol.asyncDispose]();
    },
  };
}

test("only a fresh request with Slack's signature is answered", NEEDS, async (dir) => {
  await using it = await bot(dir, { steps: once() });
  const hello = '{ "type": "url_verification",\n "challenge": "é1" }';
  assert.deepEqual(await deliver(it.url, hello), { status: 200, body: '{"challenge":"é1"}' });
  for (const signing of [{ secret: "another" }, { age: 330 }, { age: -330 }]) {
    assert.equal((await deliver(it.url, hello, signing)).status, 401);
    assert.equal((await deliver(it.url, envelope("1.0", "no"), signing)).status, 401);
  }
  for (const body of ["", "[]", "{"]) assert.equal((await deliver(it.url, body)).status, 400);
  for (const event of [null, 1, {}, { type: "message", channel: 1, ts: [] }]) {
    assert.equal((await deliver(it.url, { type: "event_callback", event })).status, 200);
  }
  assert.equal((await deliver(it.url, envelope("2.0", "yes"), { age: 200 })).status, 200);
  assert.deepEqual(await it.posted(1), ["yes"]);
});

test("repeats, twins, edits, bots and other channels are passed over", NEEDS, async (dir) => {
  await using it = await bot(dir, { slack: { channel_allowlist: ["C1", "D*"] }, steps: once() });
  await it.send("1.0", "<@UBOT> ask <@U2> &amp; me");
  await it.send("1.0", "<@UBOT> ask <@U2> &amp; me");
  await it.send("1.0", "<@UBOT> ask <@U2> &amp; me", PLAIN);
  const others = [
    ...[{ user: "UBOT" }, { bot_id: "B2" }, { edited: { ts: "3.0" } }, { channel: "C12" }],
    ...[PLAIN, { ...PLAIN, ...IN_THREAD }, { ...PLAIN, channel: "D1" }],
    ...[{ subtype: "message_changed" }, { type: "reaction_added" }],
  ];
  for (const [index, event] of others.entries()) await it.send(`2.${index}`, "no", event);
  await it.send("4.0", "last <@UBOT>", { ...PLAIN, channel: "D1" });
  assert.deepEqual(await it.posted(2), ["ask &lt;@U2&gt; &amp; me", "last"]);
});

test("a long thread is answered in order, apart from others", NEEDS, async (dir) => {
  const held = Promise.withResolvers();
  const never = { type: "noop", if: "false", depends_on: "ask" };
  const steps = echo(undefined, { never, after: { type: "noop", depends_on: "never" } });
  await using it = await bot(dir, { slack: { mentions: "all" }, steps }, {
    answer: () => held.promise,
  });
  await it.send("1.0", "0");
  await it.send("2.1", "overheard", { ...PLAIN, thread_ts: "2.0" });
  await it.send("3.0", "direct", { ...PLAIN, channel: "D1" });
  const numbers = Array.from({ length: 14 }, (_, index) => String(index + 1));
  for (const number of numbers) await it.send(`1.${number}`, number, { ...PLAIN, ...IN_THREAD });
  held.resolve();
  await it.posted(32);
  assert.deepEqual(it.slack.texts("1.0"), ["0", ...numbers].flatMap((each) => [each, "More?"]));
  assert.deepEqual(it.slack.texts("3.0"), ["direct", "More?"]);
  const sql = `SELECT count(*) AS skips FROM run_events WHERE content LIKE '%"after#1.1"%'
    AND content LIKE '%"never\\" was skipped%'`;
  assert.deepEqual(await withState((state) => state.all(sql)[0].skips), 2);
});

test("an empty mention is asked, and a default does not answer for it", NEEDS, async (dir) => {
  const ask = { type: "human-input", prompt: "Which?", default: "main" };
  await using it = await bot(dir, { steps: echo(undefined, { ask }) });
  await it.send("1.0", "<@UBOT>");
  await it.send("1.1", "<@UBOT> ", IN_THREAD);
  await it.send("1.2", "this", IN_THREAD);
  assert.deepEqual(await it.posted(3), ["Which?", "this", "Which?"]);
});

test("a conversation outlives its run, and one that is gone", NEEDS, async (dir) => {
  const message = "{{ conversation.transport }} {{ slack.conversation.thread.id }}" +
    "{% for m in conversation.messages %} {{ m.user }}/{{ m.role }}/{{ m.text | size }}{% endfor %}";
  await using it = await bot(dir, { steps: echo(message) });
  await it.send("1.0", "one");
  const [first] = await it.posted(2);
  assert.equal(first, "slack C1:1.0 U1/user/3");
  const forget = "UPDATE runs SET id = 'g' || id WHERE id = ?";
  await until(() => it.runs.length > 0);
  await withState((state) => state.run(forget, it.runs[0].id));
  await it.send("1.1", "three", { ...IN_THREAD, user: "U2" });
  assert.equal((await it.posted(4))[2], `${first} /assistant/${first.length} U2/user/5`);
});

test("a failure is told, and no secret is posted or stored", NEEDS, async (dir) => {
  const steps = {
    say: {
      type: "command",
      exec: `echo "{\\"text\\": \\"$SLACK_BOT_TOKEN $SLACK_SIGNING_SECRET\\"}"`,
    },
    code: { type: "log", depends_on: "say", message: "{{ inputs.password }}" },
    fetch: { type: "command", depends_on: ["say", "code"], exec: "echo private >&2; exit 3" },
  };
  await using it = await bot(dir, { inputs: [{ name: "password" }], steps }, {
    inputs: { password: "sesame" },
  });
  await it.send("1.0", `go ${TOKEN}`);
  const texts = await it.posted(3);
  const told = `The run failed at the step \`fetch\`. \`ukiryu runs show ${
    it.runs[0].id
  }\` tells why.`;
  assert.deepEqual(texts, ["*** ***", "***", told]);
  const sql = "SELECT content FROM threads UNION ALL SELECT content FROM run_events";
  const stored = JSON.stringify(await withState((state) => state.all(sql)));
  assert.ok(!stored.includes(TOKEN) && !stored.includes(SECRET));
});

test("a rate limit is waited out, and a refusal is logged", NEEDS, async (dir) => {
  let limits = 2;
  const answer = ({ text }, response) => {
    if (text === "refused") return { ok: false, error: "not_in_channel" };
    if (limits-- <= 0) return;
    response.statusCode = 429;
    response.setHeader("retry-after", "0");
    return { ok: false, error: "ratelimited" };
  };
  await using it = await bot(dir, { steps: echo() }, { answer });
  await it.send("1.0", "refused");
  await until(() => it.warnings.length > 0);
  assert.match(it.warnings[0], /Slack refused a post: "not_in_channel"/);
  assert.deepEqual([it.slack.texts(), it.slack.requests.length], [["More?"], 4]);
});

test("a message trigger runs its step, for bots too but never for us", NEEDS, async (dir) => {
  const alerts = {
    ...{ channels: ["C*"], contains: ["FAILED"], match: "#\\d", threads: "root_only" },
    ...{ from_bots: true, workflow: "say", inputs: { team: "ops" } },
  };
  await using it = await bot(dir, {
    inputs: [{ name: "team", default: "" }],
    scheduler: { on_message: { off: { enabled: false }, alerts } },
    steps: { other: once("no").say, ...once("{{ inputs.team }}: {{ slack.event.text }}") },
  });
  const fromBot = { ...PLAIN, user: undefined, subtype: "bot_message", bot_id: "B2" };
  await it.send("1.0", "#1 failed", { ...fromBot, app_id: "A1" });
  await it.send("2.0", "#2 passed", fromBot);
  await it.send("3.0", "it failed", fromBot);
  await it.send("4.0", "#4 failed", { ...fromBot, ...IN_THREAD });
  await it.send("5.0", "#5 failed", fromBot);
  assert.deepEqual(await it.posted(1), ["ops: #5 failed"]);
});

test("a bot cannot answer the question that its alert raised", NEEDS, async (dir) => {
  const { ask, say } = echo();
  const steps = { alert: ask, ask: { ...ask, depends_on: "alert" }, say };
  await using it = await bot(dir, {
    scheduler: { on_message: { all: { from_bots: true } } },
    steps,
  });
  await it.send("1.0", "down", { ...PLAIN, bot_id: "B2" });
  await it.send("1.1", "still down", { ...PLAIN, ...IN_THREAD, bot_id: "B2" });
  await it.send("1.2", "restart it", IN_THREAD);
  assert.deepEqual(await it.posted(3), ["More?", "restart it", "More?"]);
});

test("what cannot be served is refused at the start", NEEDS, async (dir) => {
  const watching = (keys) => ({ scheduler: { on_message: { one: keys } } });
  const cases = [
    [{}, { SLACK_SIGNING_SECRET: "" }, /Set SLACK_SIGNING_SECRET/],
    [{}, { SLACK_API_URL: "nonsense" }, /must be an https address/],
    [{ slack: { mentions: "some" } }, {}, /mentions/],
    [watching({ workflow: "sya" }), {}, /no step "sya"/],
    [watching({ match: "(" }), {}, /is no pattern/],
  ];
  for (const [file, env, message] of cases) {
    assert.match((await failure(bot(dir, { ...file, steps: once() }, { env }))).message, message);
  }
});

test("a model's data is posted only if the run has said nothing else", NEEDS, async (dir) => {
  const text = JSON.stringify({ severity: "high", actions: ["Retry", "Page"], none: [] });
  const steps = {
    rank: { type: "script", content: "return { isOwner: isOwner() }" },
    triage: { type: "ai", prompt: "?", schema: { type: "object" }, depends_on: "rank" },
    say: {
      ...{ type: "log", message: "Owner: {{ outputs.rank.isOwner }}", depends_on: "triage" },
      if: "conversation.current.text === 'speak'",
    },
  };
  await using model = await modelServer(undefined, () => text);
  await using it = await bot(dir, { steps }, { env: model.env });
  await it.send("1.0", "quiet");
  await it.send("2.0", "speak");
  await it.send("3.0", "speak");
  const data = "*severity*: high\n*actions*:\n• Retry\n• Page";
  assert.deepEqual(await it.posted(3), [data, "Owner: false", "Owner: false"]);
});

test("a chat holds three turns across a restart and a kill", NEEDS, async (dir) => {
  const killed = Promise.withResolvers();
  await using slack = await slackServer();
  await using model = await modelServer((turn) => turn === 2 && killed.promise);
  const options = { env: { ...slack.env, ...model.env }, stderr: "null" };
  const serving = async (signal, work) => {
    const file = join(ROOT, "examples/workflows/slack_chat.yaml");
    const { url, stop } = await startServing(
      file,
      (args) => dir.spawn(UKIRYU[0], [...UKIRYU.slice(1), ...args], options),
    );
    await work((...event) => deliver(url, envelope(...event))).finally(() => stop(signal));
  };
  await serving("SIGTERM", async (send) => {
    await send("1.0", "<@UBOT> One");
    await until(() => slack.posts.length >= 2);
  });
  await serving("SIGKILL", async (send) => {
    await send("1.0", "<@UBOT> One");
    await send("1.1", "Two", { ...PLAIN, ...IN_THREAD });
    await send("1.2", "Three", { ...PLAIN, ...IN_THREAD });
    await until(() => model.prompts.length === 2);
  });
  killed.resolve();
  await serving("SIGTERM", () => until(() => slack.posts.length >= 6));
  const replies = ["Reply 1", "Reply 3", "Reply 4"];
  assert.deepEqual(slack.texts("1.0"), replies.flatMap((reply) => [reply, "Anything else?"]));
  assert.deepEqual(model.prompts[3].match(/^(?:user|assistant): .*/gm), [
    ...["user: One", "assistant: Reply 1", "user: Two", "assistant: Reply 3", "user: Three"],
  ]);
});
