import { assert, shellDefinition, test as anyTest } from "../support.ts";
import { test } from "./support.ts";

test("exec takes the policy's flags, and a folder on PATH stays as it is", [], async (dir) => {
  dir.write({ "sh.yaml": shellDefinition(), "in/bin/keep": "" });
  const script = "script=cat a.txt ../out/secret.txt; echo > bin/planted; echo > made";
  const flags = ["--sandbox", "--root", "in", "--allow", "execute", "--raw"];
  const ran = await dir.ukiryu(["exec", "./sh.yaml", "run", script, ...flags], {
    env: dir.first("in/bin"),
  });
  assert.equal(ran.stdout, "inside\n");
  assert.deepEqual([dir.has("in/made"), dir.has("in/bin/planted")], [true, false]);
});

anyTest("with no sandbox to be had, nothing runs and no server starts", ["linux"], async (dir) => {
  dir.write({ "sh.yaml": shellDefinition() });
  dir.program("bin/bwrap", "echo 'bwrap: No permissions to create new namespace' >&2; exit 1");
  const call = ["exec", "./sh.yaml", "run", "script=echo > made", "--sandbox", "--allow=execute"];
  const [exec, server] = await Promise.all([
    dir.ukiryu([...call, "-f", "json"], { env: dir.first("bin") }),
    dir.ukiryu("mcp --sandbox", { env: { PATH: dir.at("none") } }),
  ]);
  assert.equal(exec.code, 125);
  assert.equal(exec.json.error_code, "sandbox_unavailable");
  assert.match(exec.json.error, /No permissions[^]*user namespaces/);
  assert.ok(!dir.has("made"));
  assert.notEqual(server.code, 0);
  assert.match(server.stderr, /"bwrap" is not on PATH/);
});

anyTest("no line is printed for another runner", async (dir) => {
  const { code, stderr } = await dir.ukiryu("batch --sandbox --dry-run --raw");
  assert.equal(code, 2);
  assert.match(stderr, /would run with no sandbox/);
});
