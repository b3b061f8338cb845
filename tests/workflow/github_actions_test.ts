import * as fc from "fast-check";
import { clientFor } from "../../lib/workflow/github/client.ts";
import { postComments } from "../../lib/workflow/github/front.ts";
import { defused, defusedJson } from "../../lib/workflow/github/runner.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { assert, failure, SEED, test } from "../support.ts";
import { jobVariables, pullRequest, serveGithub, TOKEN } from "../support/github.ts";
import { runYaml } from "../support/workflow.ts";

const TITLE = "$(touch pwned) {{ env.HOME }}\n::error::forged\r ::warning::x ##[error]y";
const FILES = [{ filename: "a", status: "added", additions: 1, deletions: 0, patch: `+${TOKEN}` }];
const commandsIn = (log) => log.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));
const log = (message, on) => ({ type: "log", message, on });

test("a job gets its event, and a stranger's text stays text", ["unix"], async (dir) => {
  await using server = await serveGithub({ files: FILES });
  const issue = "{ severity: 'warning', file: 'a,b.ts', line: 3, message: '5%\\n' + pr.title }";
  dir.write({
    "visor.yaml": JSON.stringify({
      frontends: ["github"],
      steps: {
        say: log("{{ pr.title }}", "pr_opened"),
        other: log("not for this event", "pr_closed"),
        keep: { type: "command", exec: "printf %s {{ pr.title }} | tee title" },
        find: { type: "script", content: `return { issues: [${issue}] }` },
      },
    }),
  });
  const payload = { action: "opened", pull_request: pullRequest({ title: TITLE }) };
  const env = jobVariables(dir, server, "pull_request", payload);
  const { code, stdout, stderr, json } = await dir.ukiryu("run -o json", { env });
  assert.equal(code, 0, stderr);
  assert.deepEqual([dir.read("title"), dir.has("pwned")], [TITLE, false]);
  assert.equal(json.steps.find(({ name }) => name === "keep").output, TITLE);
  assert.match(stderr, /: :error::forged/);
  assert.doesNotMatch(stderr, /not for this event/);
  assert.deepEqual(commandsIn(stdout + stderr), [
    "::warning title=find,file=a%2Cb.ts,line=3::5%25%0A$(touch pwned) {{ env.HOME }}%0A" +
    "::error::forged%0D ::warning::x ##[error]y",
  ]);
  assert.match(dir.read("summary.md"), /## Issues/);
  assert.match(server.comments.at(-1).body, /\*\*warning\*\* `a,b.ts:3`/);
});

test(
  "a run that is resumed has the event and context that it began with",
  ["unix"],
  async (dir) => {
    await using server = await serveGithub({ files: FILES });
    const exec =
      "test -e go && printf '%s ' {{ event.name }} {{ pr.title }} {{ files[0].patch }} >out";
    dir.write({ "visor.yaml": JSON.stringify({ steps: { a: { type: "command", exec } } }) });
    const title = `Leaks ${TOKEN}`;
    const payload = { action: "opened", pull_request: pullRequest({ title }) };
    const env = jobVariables(dir, server, "pull_request", payload);
    env.XDG_STATE_HOME = dir.at("state");
    assert.equal((await dir.ukiryu("run --event pr_closed", { env })).code, 1);
    const stored = dir.read("state/ukiryu/state.db");
    assert.deepEqual([stored.includes("Leaks"), stored.includes(TOKEN)], [true, false]);
    dir.write({ go: "", "event.json": "{}" });
    assert.equal((await dir.ukiryu("run --resume", { env })).code, 0);
    assert.deepEqual([dir.read("out"), server.requests.length], [`pr_closed ${title} +*** `, 1]);
  },
);

test("a dispatch gives its inputs, and an unknown event does not run every step", async (dir) => {
  await using server = await serveGithub();
  dir.write({
    "visor.yaml": JSON.stringify({
      inputs: [{ name: "n", default: 1 }, { name: "a", default: "" }, { name: "b", default: "B" }],
      steps: {
        always: log("got {{ inputs.n | plus: 1 }} {{ inputs.a }} {{ inputs.b }}"),
        timed: log("is timed", "schedule"),
      },
    }),
  });
  const run = async (name, payload) =>
    (await dir.ukiryu("run a=mine", { env: jobVariables(dir, server, name, payload) })).stderr;
  const inputs = { n: "4", a: "theirs", b: "", unused: "x" };
  assert.match(await run("workflow_dispatch", { inputs }), /(?=[^]*is timed)[^]*got 5 mine B/);
  const unknown = await run("release", { action: "published", inputs });
  assert.match(unknown, /"release.published" is none of Visor's[^]*got 2 mine B/);
  assert.doesNotMatch(unknown, /is timed/);
});

test("no text is left that the runner would take for a command", () => {
  const parts = fc.constantFrom(":", "::", "#", "##[", "[", " ", "\t", "\n", "\r", "\u200B", "a");
  fc.assert(
    fc.property(fc.array(parts, { maxLength: 12 }), (chosen) => {
      const text = chosen.join("");
      const json = defusedJson(JSON.stringify({ [text]: [text] }, null, 2));
      assert.deepEqual(commandsIn(`${defused(text)}\n${json}`.replaceAll("\u200B", "")), []);
      assert.deepEqual(JSON.parse(json), { [text]: [text] });
    }),
    SEED,
  );
  assert.equal(defused("std::vector ## [x]"), "std::vector ## [x]");
});

async function comment(dir, server, text) {
  const steps = { a: { type: "script", content: `return { text: "${text}" }` } };
  const run = await runYaml({ steps }, { cwd: dir.path });
  const definition = await readDefinition(dir.at("workflow.yaml"));
  const variables = { GITHUB_API_URL: server.url, GITHUB_TOKEN: TOKEN };
  const client = clientFor(definition, (name) => variables[name], {});
  const happening = { repository: "o/r", payload: { pull_request: pullRequest() } };
  await postComments({ ...run, definition }, happening, client);
}

test("a later run updates its own comment, and not a stranger's copy", async (dir) => {
  await using server = await serveGithub();
  await comment(dir, server, "One");
  server.comments.push({ ...server.comments[0], id: 2, user: { login: "x", type: "User" } });
  await comment(dir, server, "Two");
  await comment(dir, server, "Two");
  assert.deepEqual(server.comments.map(({ body }) => body.split("\n").at(-1)), ["Two", "One"]);
  const writes = server.requests.map(({ method }) => method).filter((method) => method !== "GET");
  assert.deepEqual(writes, ["POST", "PATCH"]);
});

test("a token that may not write is explained", async (dir) => {
  await using server = await serveGithub({ mayWrite: false });
  assert.match((await failure(comment(dir, server, "One"))).message, /from a fork.*read-only/);
});
