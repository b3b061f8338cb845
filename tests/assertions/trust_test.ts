// The history of assertions, and the scores that come of it.
import fs from "node:fs";
import { assert, IS_DENO, shellDefinition, test } from "../support.ts";

const SPOOL = "state/ukiryu/assertions.1.jsonl";
const HAS_SQLITE = await import("node:sqlite").then(() => true, () => false);

function prepare(dir) {
  dir.env.XDG_STATE_HOME = dir.at("state");
  const post = [{ check: "output.stdout", matches: "good" }, { check: "duration", max_ms: 1e6 }];
  dir.write({ "demo.yaml": shellDefinition({ assertions: { post } }) });
}

function lines(tool, held, total, at = Date.now()) {
  const entry = (index) => ({ at, tool, checks: [["a check", index >= total - held]] });
  return Array.from({ length: total }, (_, index) => `\n${JSON.stringify(entry(index))}`).join("");
}

test(
  "the command line notes its calls, without their values, unless told not to",
  ["sh"],
  async (dir) => {
    prepare(dir);
    const exec = (word, env) =>
      dir.ukiryu(["exec", "-d", "demo.yaml", "sh", "run", `script=echo ${word}`], { env });
    await exec("unheard", { UKIRYU_TRUST_HISTORY: "false" });
    assert.equal(dir.has("state"), false);
    await Promise.all([exec("good"), exec("private")]);
    assert.doesNotMatch(dir.read(SPOOL), /private/);
    assert.equal(dir.has("state/ukiryu/state.db"), false);

    const { last, tools: [{ last_run_at: _, ...score }] } =
      (await dir.ukiryu("trust sh --format json")).json;
    assert.deepEqual([last, score], [100, {
      ...{ tool: "sh", score: 0.75, label: "unreliable", runs: 2, passed: 3, total: 4 },
      failing: [{ check: "sh run: output.stdout", failed: 1, total: 2 }],
    }]);
  },
);

test("labels, the last N runs, damaged lines and pruning", async (dir) => {
  prepare(dir);
  dir.write({
    [SPOOL]: lines("a", 19, 20) + '\n{"at":1,"to\n[]\nnull' + lines("b", 94, 99) +
      lines("c", 4, 5) +
      lines("old", 0, 1, 1000),
  });
  const { stdout } = await dir.ukiryu("trust");
  assert.match(
    stdout,
    /old +0\.00 +Unreliable.*\nc +0\.80 +Unstable.*\nb +0\.94 +Unstable.*\na +0\.95 +Trusted/,
  );
  assert.match(stdout, /Checks that fail most\n +5 of 99 +a check/);
  assert.match((await dir.ukiryu("trust c --last 4")).stdout, /1\.00 \(Trusted\)/);
  if (!HAS_SQLITE) return;
  assert.match((await dir.ukiryu("state prune")).stdout, /1 assertion record\b/);
  const { code, stderr } = await dir.ukiryu("trust old");
  assert.deepEqual([code, /No run of "old"/.test(stderr)], [1, true]);
});

test("a program notes nothing until it asks, and a full spool is emptied", ["sh"], async (dir) => {
  if (!IS_DENO) return;
  prepare(dir);
  const script = `
    import * as manage from "${new URL("../../manage.ts", import.meta.url)}";
    const call = async () => (await ukiryu.Tool.load("demo.yaml")).execute("run", { script: "echo good" });
    await call();
    manage.keepTrustHistory();
    await call();`;
  const scoped = await dir.script(script, ["--allow-read", "--allow-env", "--allow-run"]);
  assert.deepEqual([scoped.code, scoped.stderr, dir.has("state")], [0, "", false]);

  dir.write({ [SPOOL]: lines("busy", 10_000, 10_000) });
  const { json } = await dir.script(`${script}
    const isEmptied = !(await import("node:fs")).existsSync("${SPOOL}");
    const scores = await manage.trustScores({ last: 1000 });
    const kept = await manage.pruneTrustHistory(new Date());
    console.log(JSON.stringify([isEmptied, scores.map(({ tool, runs }) => [tool, runs]), kept]));`);
  assert.deepEqual(json, [true, [["busy", 1000], ["sh", 1]], 1001]);
  assert.deepEqual(fs.readdirSync(dir.at("state/ukiryu")), ["state.db"]);
});
