// A result is the tool's own, wherever the tool is installed.
import fs from "node:fs";
import { runProcess } from "../../lib/host/process/run.ts";
import { Tool } from "../../mod.ts";
import { assert, definition, failure, shellDefinition } from "../support.ts";
import { SECRET, sh, test } from "./support.ts";

async function runFile(executable, policy) {
  const tool = await Tool.loadFromString(definition({ name: "run" }), { executable });
  return await tool.execute("run", {}, { policy, allowFailure: true });
}

test("the command, the exit code and the signal are the tool's", [], async (_, policy) => {
  for (
    const script of ["exit 1", "exit 127", "exit 130", "exit 143", "kill -TERM $$", "kill -KILL $$"]
  ) {
    const ending = async (sandbox) => {
      const { command, exitCode, signal, stderr } = await sh(script, { ...policy, sandbox });
      return { command, exitCode, signal, stderr };
    };
    assert.deepEqual(await ending(true), await ending(false));
  }
});

test("a failure to start is not taken for the tool's", [], async (dir, policy) => {
  fs.chmodSync(dir.write({ "in/orphan": "#!/no/interpreter\n" }), 0o755);
  assert.equal((await failure(runFile(dir.at("in/orphan"), policy))).code, "cannot_start");

  const sandbox = { roots: [], mayWrite: false, mayConnect: false, guarded: [], hidden: [] };
  const invocation = { executable: "/bin/sh", argv: ["-c", ":"], env: {} };
  const error = await failure(runProcess(invocation, { sandbox, cwd: dir.at("out") }));
  assert.equal(error.code, "sandbox_unavailable");
  assert.match(error.message, /bwrap: .*chdir/);
});

test(
  "a stop gives the tool time to tidy up, and ends all that it began",
  [],
  async (dir, policy) => {
    const tool = await Tool.loadFromString(shellDefinition());
    const script = `trap 'echo > tidied; exit' TERM
    setsid sh -c 'trap "" TERM; echo ready; exec sleep 600' ${dir.path} & wait`;
    const stop = new AbortController();
    const run = tool.stream("run", { script }, { policy, signal: stop.signal });
    // The output ends only once the child that ignores the signal has gone too.
    const read = async () => {
      for await (const _ of run.lines()) stop.abort();
    };
    assert.equal((await failure(read())).code, "aborted");
    assert.ok(dir.has("in/tidied"));
    assert.equal((await failure(sh("sleep 600", policy, { timeoutMs: 200 }))).code, "timeout");
  },
);

test("a tool has its installation and its interpreter's, and no more", [], async (dir, policy) => {
  dir.write({ "app/share/words": "shared\n", "app/token": SECRET });
  dir.program("lang/bin/lang", 'exec /bin/sh "$@"');
  const script = `#!${dir.at("lang/bin/lang")}\ncat ${dir.at("app/share/words")} ${
    dir.at("app/token")
  }`;
  fs.chmodSync(dir.write({ "app/bin/tool": script }), 0o755);
  dir.link("links/tool", "../app/bin/tool");
  assert.equal((await runFile(dir.at("links/tool"), policy)).stdout, "shared\n");

  const wrapper = dir.program("wrapper", `exec "${dir.at("app/bin/tool")}" "$@"`);
  assert.equal((await runFile(wrapper, policy)).stdout, "shared\n");

  // A tool could have written this link, so it shows nothing.
  dir.link("in/tool", "../app/bin/tool");
  assert.equal((await failure(runFile(dir.at("in/tool"), policy))).code, "cannot_start");
});

test("a root may be named through a link", [], async (dir, policy) => {
  dir.link("alias", "in");
  const ran = await sh(`cat ${dir.at("alias/a.txt")}`, { ...policy, roots: [dir.at("alias")] });
  assert.equal(ran.stdout, "inside\n");
});
