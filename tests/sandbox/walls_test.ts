// Each way out is shown to work under the policy alone, and then to fail in the sandbox.
import { createServer } from "node:http";
import process from "node:process";
import { Tool } from "../../mod.ts";
import { assert } from "../support.ts";
import { SECRET, sh, test } from "./support.ts";

/** The results of one call, in the sandbox and then without it. */
async function bothWays(name, command, params, policy) {
  const tool = await Tool.get(name);
  const under = (sandbox) =>
    tool.execute(command, params, { policy: { ...policy, sandbox }, allowFailure: true });
  return [await under(true), await under(false)];
}

test("a sed script reads and writes only inside", ["sed"], async (dir, policy) => {
  const script = `r ${dir.at("out/secret.txt")}`;
  const [held, free] = await bothWays("sed", "edit", { script, files: ["a.txt"] }, policy);
  assert.equal(held.stdout, "inside\n");
  assert.equal(free.stdout, `inside\n${SECRET}\n`);

  const sed = await Tool.get("sed");
  const writing = { script: "w ../out/copy.txt", files: ["a.txt"] };
  await sed.execute("edit", writing, { policy, allowFailure: true });
  assert.ok(!dir.has("out/copy.txt"));
  await sed.execute("edit", writing, { policy: { ...policy, sandbox: false } });
  assert.ok(dir.has("out/copy.txt"));
});

test("a link inside a folder leads nowhere", ["diff"], async (dir, policy) => {
  dir.write({ "in/old/note": "plain\n" });
  dir.link("in/new/note", dir.at("out/secret.txt"));
  const [held, free] = await bothWays("diff", "compare", { file1: "old", file2: "new" }, policy);
  assert.ok(free.stdout.includes(SECRET));
  assert.ok(!held.stdout.includes(SECRET));
  assert.match(held.stderr, /new\/note/);
});

test("an SVG cannot draw a file from outside", ["imagemagick"], async (dir, policy) => {
  const image = `<image xlink:href="${dir.picture("out/red.png")}" width="8" height="4"/>`;
  const spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  // This ending asks for the tool's own renderer, whichever others are installed.
  dir.write({ "in/a.msvg": `<svg ${spaces} width="8" height="4">${image}</svg>` });
  const tool = await Tool.get("imagemagick");
  const isRed = async (sandbox) => {
    const params = { inputs: ["a.msvg"], output: `${sandbox}.txt` };
    await tool.execute("convert", params, { policy: { ...policy, sandbox }, allowFailure: true });
    return dir.has(`in/${params.output}`) && / red$/m.test(dir.read(`in/${params.output}`));
  };
  assert.deepEqual([await isRed(true), await isRed(false)], [false, true]);
});

test("the network is there only if it is allowed", ["curl"], async (_, policy) => {
  let requests = 0;
  const server = createServer((_, response) => response.end(`answer ${++requests}`));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const script = `curl -s --noproxy '*' http://127.0.0.1:${server.address().port}/`;
    assert.equal((await sh(script, policy)).exitCode, 7);
    assert.equal((await sh(script, { ...policy, sandbox: false })).stdout, "answer 1");
    assert.equal(
      (await sh(script, { ...policy, allow: ["execute", "network"] })).stdout,
      "answer 2",
    );
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
});

test("a tool sees no secret, process or right of ours", [], async (dir, policy) => {
  const { stdout } = await sh(
    `for path in /etc/shadow /etc/ssh /etc/ssl/private /proc/${process.pid}/exe; do
       [ -e $path ] && echo sees $path
     done
     for path in /usr/bin /etc/passwd /proc/sys/kernel/core_pattern /; do
       [ -w $path ] && echo writes $path
     done
     echo private > ${dir.at("beside")}; echo a > "$HOME/a" && cat "$HOME/a" && mktemp > /dev/null
     grep CapEff /proc/self/status`,
    policy,
  );
  assert.equal(stdout, "a\nCapEff:\t0000000000000000\n");
  assert.ok(!dir.has("beside"));
});

test("the roots are read-only for a command that says that it reads", [], async (dir, policy) => {
  assert.ok(!(await sh("echo > b", policy, { command: { effect: "read" } })).success);
  assert.ok(!dir.has("in/b"));
  assert.ok((await sh("echo > b", policy, { command: { effect: "write" } })).success);
  assert.ok(dir.has("in/b"));
});

test("the audit log and a repository's hooks stay as they are", [], async (dir, policy) => {
  dir.write({ "in/.git/config": "", "in/logs/audit.jsonl": "" });
  const script = "echo x > logs/audit.jsonl; mv logs moved; echo x > .git/config; mv .git other";
  const guarded = { ...policy, allow: [], audit: dir.at("in/logs/audit.jsonl") };
  await sh(script, guarded, { command: { effect: "write" } });
  assert.match(dir.read("in/logs/audit.jsonl"), /^\{.*\}\n$/);
  assert.equal(dir.read("in/.git/config"), "");
  await sh(script, policy);
  assert.equal(dir.read("in/other/config"), "x\n");
});

test("a variable acts on the tool, and not on bubblewrap", [], async (dir, policy) => {
  const env = { LD_DEBUG: "libs", LD_DEBUG_OUTPUT: dir.at("out/loader"), ODD: "a'\n$b" };
  assert.equal((await sh('printf %s "$ODD"', policy, { env: { ODD: env.ODD } })).stdout, env.ODD);
  await sh(":", policy, { env });
  assert.equal((await dir.run("sh", ["-c", "ls out"])).stdout, "secret.txt\n");
});
