// `ukiryu chat`, with a model behind a provider's wire format.
import {
  assert,
  isAlive,
  join,
  ROOT,
  shellDefinition,
  SLEEPER,
  sleeperIn,
  test,
  UKIRYU,
} from "../support.ts";
import { calling, mocked, provider, step } from "./support.ts";

const resizing = (output) => ({ inputs: ["in.png"], resize: "50%", output });

test("a model resizes a picture, is refused outside its root, and does it as one script", [
  "unix",
  "imagemagick",
], async (dir) => {
  dir.picture("root/in.png");
  const code = `
      call("imagemagick", "convert", ${JSON.stringify(resizing("scripted.png"))});
      return ["half.png", "scripted.png"]
        .map((input) => call("imagemagick", "identify", { input }).data[0].width);`;
  await using mock = await provider([
    step(0, calling("imagemagick_convert", resizing("half.png"))),
    step(1, calling("imagemagick_convert", resizing("../outside.png"))),
    step(2, calling("run_script", { code })),
    step(3, { content: "Both are half the size." }),
  ]);
  const line = "chat -m anthropic/claude-sonnet-4-5 --tools imagemagick --root root --message Go";
  const { code: exit, stdout, stderr } = await dir.ukiryu(line, { env: mock.env });
  assert.deepEqual([exit, stdout], [0, "Both are half the size.\n"], stderr);
  assert.match(
    stderr,
    /^✓ imagemagick_convert: .*half\.png\n✗ imagemagick_convert: .*rule "root".*\n✓ run_script\n\d+ tokens? in/,
  );
  const [resized, refused, scripted] = mock.requests().at(-1).body.messages
    .filter(({ role }) => role === "tool").map(({ content }) => JSON.parse(content));
  assert.deepEqual(resized.outputs, [dir.at("root/half.png")]);
  assert.deepEqual([refused.error_code, dir.has("outside.png")], ["policy_refused", false]);
  assert.deepEqual(scripted, [4, 4]);
});

test("bad arguments go back, a cut stream is an error, and the conversation goes on", [
  "wc",
], async (dir) => {
  const cut = { truncateAfterChunks: 3, chunkSize: 2, latency: 10 };
  await using mock = await provider([
    [{ userMessage: "Again" }, { content: "Whole." }],
    step(0, calling("wc_count", '{"files": ["a')),
    step(1, { content: "An answer that never ends" }, cut),
  ]);
  const line = "chat -m compatible/local --tools wc --message";
  const failed = await dir.ukiryu(`${line} Count`, { env: mock.env });
  assert.equal(failed.code, 1);
  assert.match(failed.stderr, /✗ wc_count: The arguments are not a JSON object.*\nerror: /);
  const [session] = /--session \S+/.exec(failed.stderr);

  const { json } = await dir.ukiryu(`${line} Again ${session} -f json`, { env: mock.env });
  assert.deepEqual([json.status, json.text], ["success", "Whole."]);
  assert.deepEqual(
    json.messages.map(({ role }) => role).join(),
    "user,assistant,tool,user,assistant",
  );
});

test("a loop and a spent budget end in an error, with the conversation", async (dir) => {
  const flags = mocked(dir, Array(9).fill([["no_such_tool", {}]]));
  const chat = (more) => dir.ukiryu(`chat ${flags} --message Proceed -f json ${more}`);
  const [looped, spent] = await Promise.all([chat("--max-steps 2"), chat("--token-budget 1")]);
  assert.deepEqual([looped.code, looped.json.error_code, looped.json.messages.length], [
    1,
    "call_limit",
    5,
  ]);
  assert.deepEqual([spent.code, spent.json.error_code, spent.json.messages.length], [
    1,
    "budget_spent",
    3,
  ]);
  assert.ok(spent.json.usage.cost > 0);
});

test("Ctrl-C ends the tool, and keeps the conversation", ["unix", "ps"], async (dir) => {
  dir.write({ "sh.yaml": shellDefinition({ effect: "read" }) });
  const flags = mocked(dir, [[["sh_run", { script: SLEEPER }]]]);
  const [program, ...words] = UKIRYU;
  const args = `chat ${flags} -d sh.yaml --tools sh --message Go -f json`.split(" ");
  const child = dir.spawn(program, [...words, ...args], { stdin: "null" });
  const pid = await sleeperIn(dir);
  child.kill("SIGINT");
  const { code, stdout } = await child.output();
  const { error_code, messages } = JSON.parse(new TextDecoder().decode(stdout));
  assert.deepEqual([code, error_code, messages.length, isAlive(pid)], [130, "aborted", 3, false]);
});

test("the examples run, and the lines of stdin are messages that approve nothing", [
  "wc",
], async (dir) => {
  const cwd = join(ROOT, "examples", "chat");
  const mock = "--model mock/demo --mock-config answers.yaml";
  const [counted, edited] = await Promise.all([
    dir.ukiryu(`chat ${mock} --tools wc`, { cwd, stdin: "Count the files\n\ny\n" }),
    dir.ukiryu(
      `chat newsroom.pack.json ${mock} --label scenario=editor --var paper=X --message Rain -f json`,
      { cwd },
    ),
  ]);
  assert.match(counted.stdout, /^I counted answers\.yaml\..*\nMock response/);
  assert.match(
    counted.stderr,
    /^✗ wc_count: The policy refuses "wc count": "files" .*\n✓ wc_count/,
  );
  assert.deepEqual([edited.json.messages[2].content, edited.json.text], [
    "Rain stops play.",
    "Our headline: Rain stops play.",
  ]);
});

test("the evals of a whole session run when the chat ends", async (dir) => {
  const evals = [
    {
      id: "polite",
      type: "contains",
      trigger: "on_session_complete",
      params: { patterns: ["please"] },
    },
  ];
  const prompts = { main: { id: "main", name: "Main", version: "1.0.0", system_template: "Hi" } };
  dir.write({
    "pack.json": JSON.stringify({ id: "p", name: "P", version: "1.0.0", prompts, evals }),
  });
  const { code, stderr } = await dir.ukiryu("chat pack.json -m mock/m --message a --message b");
  assert.deepEqual([code, stderr.match(/Eval polite/g)], [0, ["Eval polite"]], stderr);
});

test("a fallback is told, and a chat that can do nothing is refused", async (dir) => {
  await using server = await provider([]);
  dir.write({ taken: "" });
  const chat = (more) =>
    dir.ukiryu(`chat --model compatible/x ${more}`.trim(), { env: server.env });
  const [silent, uncached] = await Promise.all([
    chat(""),
    chat("--model-cache taken --message Hi"),
  ]);
  assert.deepEqual([silent.code, uncached.code, server.requests()], [2, 1, []]);
  assert.match(silent.stderr, /There is no message/);
  assert.match(uncached.stderr, /Cannot write "taken"/);
  const { code, stderr } = await chat("--fallback mock/x --message Hi");
  assert.equal(code, 0);
  assert.match(stderr, /compatible\/x failed: .* Asking the next model/);
});

test("an agent's address may not hold a password", async (dir) => {
  await using mock = await provider([]);
  const url = mock.env.UKIRYU_MODEL_URL.replace("//", "//:hunter2@");
  const { code, stderr } = await dir.ukiryu(`chat -m mock/a --message Hi --agent far=${url}`);
  assert.equal(code, 2);
  assert.match(stderr, /with no login in it/);
  assert.doesNotMatch(stderr, /hunter2/);
});
