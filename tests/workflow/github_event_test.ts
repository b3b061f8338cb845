import fs from "node:fs";
import { arrivalFrom } from "../../lib/workflow/github/arrival.ts";
import { factsOfBranch } from "../../lib/workflow/github/branch.ts";
import { contextOf } from "../../lib/workflow/github/facts.ts";
import { factsOfEvent } from "../../lib/workflow/github/gather.ts";
import { readsChanges } from "../../lib/workflow/github/reads.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { sceneOf } from "../../lib/workflow/suites/fixtures.ts";
import { assert, failure, test } from "../support.ts";
import { jobVariables, pullRequest, repositoryIn, serveGithub } from "../support/github.ts";

const GIT = ["unix", "git"];
const entries = (length) =>
  Array.from({ length }, (_, index) => ({
    ...{ filename: `f${index}`, status: "added", additions: 1, deletions: 0 },
    patch: "@@ -0,0 +1 @@\n+x",
  }));

const definitionOf = (dir, step) =>
  readDefinition(dir.write({ "w.yaml": JSON.stringify({ steps: { a: step } }) }));

async function gather(dir, server, [name, payload], { cwd = dir.path, reads = "files", env } = {}) {
  const variables = { ...jobVariables(dir, server, name, payload), ...env };
  const variable = (name) => variables[name];
  const definition = await definitionOf(dir, { type: "log", message: `{{ ${reads} }}` });
  const warnings = [];
  const facts = await factsOfEvent(arrivalFrom(variable), {
    ...{ definition, variable, settings: { cwd } },
    warn: (message) => warnings.push(message),
  });
  return { ...contextOf(facts), warnings };
}

const opened = (more) => ["pull_request", { action: "opened", pull_request: pullRequest(more) }];
const names = ({ files }) => files.map(({ filename }) => filename);

test("each of GitHub's events has its name, and a bad payload is refused", async (dir) => {
  const arrive = (name, payload) => {
    const variables = jobVariables(dir, {}, name, payload);
    return arrivalFrom((name) => variables[name]);
  };
  for (
    const [name, action, expected] of [
      ["pull_request", "reopened", "pr_opened"],
      ["pull_request_target", "synchronize", "pr_updated"],
      ["pull_request", "closed", "pr_closed"],
      ["pull_request_target", "labeled", "pull_request.labeled"],
      ["issues", "opened", "issue_opened"],
      ["issues", "closed", "issues.closed"],
      ["issue_comment", "created", "issue_comment"],
      ["workflow_dispatch", undefined, "schedule"],
      ["push", undefined, "push"],
    ]
  ) assert.equal(arrive(name, { action }).event, expected);
  assert.match((await failure(() => arrive("push", []))).message, /not a JSON object/);
  assert.match((await failure(() => arrive(undefined, {}))).message, /GITHUB_EVENT_NAME/);
});

test("git gives a pull request's files exactly, from the merge base", GIT, async (dir) => {
  await using server = await serveGithub();
  const repo = await repositoryIn(dir);
  const odd = ':a "b"\tc\ndiff --git é日本.txt';
  await repo.commit("start", {
    old: "1\n2\n3\n4\n5\n",
    gone: "bye\n",
    link: "text\n",
    mode: "m\n",
  });
  await repo.git("switch", "-qc", "search");
  for (const name of ["old", "gone", "link"]) fs.rmSync(dir.at("repo", name));
  dir.link("repo/link", "target");
  fs.chmodSync(dir.at("repo/mode"), 0o755);
  const head = await repo.commit("work", {
    [odd]: "diff --git a/x b/x\n",
    "bin": new Uint8Array([0, 1, 2]),
    "long": "line\n".repeat(20_000),
    "new name": "1\n2\n3\n4\n5\n6\n",
  });
  await repo.git("switch", "-q", "main");
  const base = await repo.commit("meanwhile", { unrelated: "x\n" });
  await repo.git("config", "color.diff", "always");
  const sides = { base: { ref: "main", sha: base }, head: { ref: "search", sha: head } };
  const { files, pr } = await gather(dir, server, opened(sides), { cwd: repo.path });
  assert.deepEqual(
    files.map((it) => [it.filename, it.status, it.additions, it.deletions, it.patch.slice(-6)]),
    [
      [odd, "added", 1, 0, "/x b/x"],
      ["bin", "added", 0, 0, ""],
      ["gone", "removed", 0, 1, "@\n-bye"],
      ["link", "modified", 1, 1, "f file"],
      ["long", "added", 20_000, 0, "+line\n"],
      ["mode", "modified", 0, 0, ""],
      ["new name", "renamed", 1, 0, "\n 5\n+6"],
    ],
  );
  assert.deepEqual(files.filter((it) => it.truncated).map((it) => it.patch.length), [50_000]);
  assert.equal(files.at(-1).previous_filename, "old");
  assert.equal(pr.diff.match(/^diff --git/gm).length, 5);
  assert.deepEqual(server.requests, []);
});

test("a push is read from git, and from the API in a shallow clone", GIT, async (dir) => {
  await using server = await serveGithub({ files: entries(301) });
  const repo = await repositoryIn(dir);
  const before = await repo.commit("start", { a: "1\n" });
  const after = await repo.commit("more", { b: "1\n" });
  const push = ["push", { before, after, head_commit: { message: "More\n\nWhy." } }];
  const full = await gather(dir, server, push, { cwd: repo.path });
  assert.deepEqual([names(full), full.pr.title, full.pr.body], [["b"], "More", "Why."]);
  await dir.run("git", ["clone", "-q", "--depth=1", `file://${repo.path}`, "shallow"]);
  const shallow = await gather(dir, server, push, { cwd: dir.at("shallow") });
  assert.match(shallow.warnings[0], /only 300 files, and there may be more/);
  const deleted = await gather(dir, server, ["push", { before, after: "0".repeat(40) }]);
  assert.match(deleted.warnings[0], /`files` is empty/);
  assert.deepEqual(server.requests.map(({ url }) => url), [
    `/repos/o/r/compare/${before}...${after}?per_page=1`,
  ]);
});

test("the API's pages are followed, and its limit is reported", async (dir) => {
  await using server = await serveGithub({ files: entries(3005) });
  const { fileCount, warnings } = await gather(dir, server, opened({ changed_files: 3005 }));
  assert.deepEqual([fileCount, server.requests.length], [3000, 30]);
  assert.match(warnings.join(), /only 3,?000 files, and there are 3005/);
});

test("files that cannot be had stop a workflow that reads them, and warn another", async (dir) => {
  await using server = await serveGithub();
  const env = { GITHUB_TOKEN: undefined };
  const { message } = await failure(gather(dir, server, opened(), { env }));
  assert.match(message, /fetch-depth: 0[^]*GITHUB_TOKEN/);
  const { warnings } = await gather(dir, server, opened(), { env, reads: "event.name" });
  assert.deepEqual(warnings, [message]);
});

test("a comment on a pull request has its branches, files and conversation", async (dir) => {
  const comments = Array.from({ length: 101 }, (_, id) => ({
    ...{ id, body: `c${id}`, created_at: "2024-01-01T00:00:00Z" },
    user: { login: "u", type: id === 0 ? "Bot" : "User" },
  }));
  await using server = await serveGithub({ files: entries(1), comments, pull: pullRequest() });
  const issue = { number: 7, body: "First", user: { login: "v" }, pull_request: {} };
  const event = ["issue_comment", { action: "created", issue, comment: comments[100] }];
  assert.equal((await gather(dir, server, event)).conversation, undefined);
  const { pr, conversation } = await gather(dir, server, event, { reads: "conversation" });
  assert.deepEqual([pr.head, names(pr)], ["search", ["f0"]]);
  assert.deepEqual([conversation.messages.length, conversation.current.text], [102, "c100"]);
  assert.deepEqual(conversation.messages.slice(0, 2), [
    { role: "user", user: "v", text: "First", timestamp: undefined },
    { role: "assistant", user: "u", text: "c0", timestamp: "2024-01-01T00:00:00Z" },
  ]);
});

test("a real event has the shapes of a fixture, and not its trusted author", async (dir) => {
  await using server = await serveGithub({ files: entries(1) });
  const { warnings: _, ...real } = await gather(dir, server, opened({ author_association: null }));
  const { context } = sceneOf({ fixture: "gh.pr_open.minimal" });
  const keys = (it) =>
    [it, it.pr, it.files[0], it.event, it.event.repository].map((part) => Object.keys(part).sort());
  assert.deepEqual(keys(real), keys(context));
  assert.equal(real.pr.authorAssociation, "NONE");
});

test("a local run has the uncommitted changes, or else the branch's", GIT, async (dir) => {
  const warnings = [];
  const local = async (settings) => {
    const facts = await factsOfBranch(settings, (message) => warnings.push(message));
    return facts && contextOf(facts).pr;
  };
  assert.equal(await local({ cwd: dir.path }), undefined);
  const { path: cwd, commit, git, write } = await repositoryIn(dir);
  await commit("Start", { a: "1\n" });
  assert.deepEqual(names(await local({ cwd })), []);
  await git("switch", "-qc", "topic");
  await commit("Add b", { b: "1\n" });
  const pr = await local({ cwd });
  assert.deepEqual(
    [names(pr), pr.title, pr.author, pr.head, pr.base, pr.authorAssociation],
    [["b"], "Add b", "Ann", "topic", "main", "OWNER"],
  );
  write({ a: "2\n", b: "1\n", untracked: "" });
  assert.deepEqual(names(await local({ cwd })), ["a"]);
  assert.deepEqual(names(await local({ cwd, policy: {} })), ["b"]);
  assert.deepEqual(warnings, ['`files` is empty: nothing has changed since "main".']);
});

test("only a workflow that names the changes reads them", async (dir) => {
  const script = (content) => ({ type: "script", content });
  const command = (exec) => ({ type: "command", exec });
  for (
    const [step, expected] of [
      [command("echo {{ pr.title }}"), true],
      [command("{% for f in files %}x{% endfor %}"), true],
      [{ ...command("true"), if: "filesChanged.length > 0" }, true],
      [script("return `${branch}`"), true],
      [{ prompt: "Review.", schema: "code-review" }, true],
      [{ prompt: "List the files of {{ inputs.pr }}." }, false],
      [
        command("git branch {{ outputs['files'] }} {{ outputs.list-files }} {{ utils.now }}"),
        false,
      ],
      [script("// the files\nreturn { files: `3 files` }"), false],
      [script("const files = [1];\nreturn files.length"), false],
    ]
  ) assert.equal(readsChanges(await definitionOf(dir, step)), expected, JSON.stringify(step));
});
