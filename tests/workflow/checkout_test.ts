import fs from "node:fs";
import { assert, test } from "../support.ts";
import { serve } from "../support/server.ts";
import { runYaml } from "../support/workflow.ts";

/** A repository of two commits, the first of which is tagged. */
async function origin(dir) {
  const script = `git init -q -b main 'my repo' && cd 'my repo' && mkdir src docs &&
    save() { git add . && git -c user.name=A -c user.email=a@example.com commit -qm "$1"; } &&
    echo 1 > src/a && echo d > docs/d && save one && git tag v1 && echo 2 > src/a && save two &&
    git rev-parse v1 main`;
  return (await dir.run("sh", ["-c", script])).stdout.trim().split("\n");
}

async function checkout(dir, keys, settings = {}) {
  const it = { type: "git-checkout", repository: "my repo", ref: "main", ...keys };
  const run = await runYaml({ steps: { it } }, {
    cwd: dir.path,
    env: { HOME: dir.env.HOME },
    ...settings,
  });
  return { ...run.step("it"), events: run.events };
}

test(
  "git-checkout: a folder follows the ref, the depth and the paths",
  ["git", "unix"],
  async (dir) => {
    const [first, last] = await origin(dir);
    const into = { working_directory: "-w d" };
    const shallow = await checkout(dir, { ...into, fetch_depth: 1, sparse_checkout: ["src/"] });
    assert.deepEqual([shallow.output.commit, shallow.output.path], [last, dir.at("-w d")]);
    assert.deepEqual([dir.read("-w d/src/a"), dir.has("-w d/docs"), dir.has("-w d/.git/shallow")], [
      "2\n",
      false,
      true,
    ]);

    dir.write({ "-w d/src/a": "edited", "-w d/junk": "" });
    assert.equal((await checkout(dir, { ...into, ref: first.slice(0, 8) })).output.commit, first);
    assert.deepEqual([dir.read("-w d/src/a"), dir.has("-w d/docs"), dir.has("-w d/junk")], [
      "1\n",
      true,
      false,
    ]);

    const tagged = await checkout(dir, { ref: "{{ 'v1' }}", fetch_tags: true });
    assert.equal(tagged.output.commit, first);
    assert.ok(tagged.output.path.startsWith(dir.at(".visor/worktrees/my_repo-")));
  },
);

test(
  "git-checkout: it refuses another's folder, and a ref that is an option",
  ["git", "unix"],
  async (dir) => {
    await origin(dir);
    dir.write({ "my repo/draft": "mine" });
    assert.equal((await checkout(dir, { working_directory: "my repo" })).error.code, "file_exists");
    assert.equal(dir.read("my repo/draft"), "mine");
    for (const ref of ["--upload-pack=x", "main:other"]) {
      assert.equal((await checkout(dir, { ref })).error.code, "invalid_parameters");
    }
    assert.match((await checkout(dir, { ref: "nowhere" })).error.message, /nowhere/);
  },
);

test("git-checkout: the policy is asked before a folder is made", ["git"], async (dir) => {
  fs.mkdirSync(dir.at("root"));
  const policy = { roots: [dir.at("root")], allow: ["execute"] };
  const keys = { repository: ".", working_directory: "../out" };
  const { error } = await checkout(dir, keys, { policy, cwd: dir.at("root") });
  assert.deepEqual([error.code, dir.has("out")], ["policy_refused", false]);
});

test("git-checkout: a file URL is held to the roots", ["git", "unix"], async (dir) => {
  const [, last] = await origin(dir);
  fs.mkdirSync(dir.at("root"));
  const under = (host, root) =>
    checkout(dir, { repository: `file://${host}${dir.path}/my%20repo` }, {
      policy: { roots: [root], allow: ["execute", "network"] },
      cwd: dir.at("root"),
    });
  for (const host of ["", "localhost"]) {
    assert.match((await under(host, dir.at("root"))).error.message, /leads outside/);
  }
  assert.equal((await under("", dir.path)).output.commit, last);
});

test("git-checkout: a token goes to its server, and nowhere else", ["git", "unix"], async (dir) => {
  await using elsewhere = await serve();
  await using server = await serve((request, response) => {
    response.writeHead(302, { location: elsewhere.url + request.url }).end();
  });
  const env = { HOME: dir.env.HOME, DEPLOY_TOKEN: "hunter2", no_proxy: "127.0.0.1" };
  const header = btoa("x-access-token:hunter2");
  const ways = [
    { repository: `${server.url}/r.git`, token: "{{ env.DEPLOY_TOKEN }}" },
    { repository: `${server.url.replace("//", "//hunter2@")}/r.git` },
  ];
  for (const keys of ways) {
    const { status, events } = await checkout(dir, { ...keys, working_directory: "w" }, { env });
    assert.equal(status, "failed");
    assert.equal(server.requests.pop().headers.authorization, `Basic ${header}`);
    const traces = JSON.stringify(events) + dir.read("w/.git/config");
    assert.ok(!traces.includes("hunter2") && !traces.includes(header), traces);
  }
  assert.deepEqual(elsewhere.requests, []);
});

test("git-checkout: a mock is the output, and can be a failure", async (dir) => {
  const mocked = (value) => checkout(dir, {}, { rehearsal: { mock: () => ({ value }) } });
  assert.deepEqual((await mocked("/a")).output, { success: true, path: "/a" });
  assert.match((await mocked({ success: false, error: "gone" })).error.message, /gone/);
});
