// A kind of tool that is no program gets all that a program does, from the contract alone.
import { attempt } from "../../lib/action/attempt.ts";
import { describeAction } from "../../lib/action/describe/describe.ts";
import { failed } from "../../lib/action/failure.ts";
import { responseTo } from "../../lib/action/response.ts";
import { blankResult } from "../../lib/action/result.ts";
import { withRetries } from "../../lib/action/retry.ts";
import { replyTo } from "../../lib/action/reply.ts";
import { inputSchema } from "../../mod.ts";
import { assert, join, test } from "../support.ts";

const NO_PROCESS = { executable: "", argv: [], env: {} };

/** A tool that keeps notes in a list, and is busy for its first few calls. */
function notebook({ busyFor = 0, ...declared } = {}) {
  const notes = [];
  const add = {
    name: "add",
    title: "notes add",
    effect: "write",
    parameters: [
      { name: "text", kind: "option", type: "string", required: true },
      { name: "token", kind: "option", type: "string", secret: true },
      { name: "copy", kind: "option", type: "file" },
      { name: "share", kind: "flag", type: "boolean", network: true },
    ],
    ...declared,
    plan: ({ values }) => ({
      invocation: NO_PROCESS,
      writes: (cwd) => values.has("copy") ? [join(cwd, `${values.get("copy")}.bak`)] : [],
      line: ({ mask }) => mask(`note ${[...values.values()].join(" ")}`),
      run() {
        const result = blankResult(NO_PROCESS);
        if (busyFor-- > 0) return failed(result, { code: "timeout", cause: "Busy", line: "note" });
        return { ...result, data: { count: notes.push(values.get("text")) } };
      },
    }),
  };
  const toolset = { name: "notes", actions: [add], defaultAction: "add" };
  const call = (params, options = {}, command = undefined) =>
    attempt({ toolset, config: {} }, { command, params, options });
  return { notes, add, call };
}

test("its parameters are checked, and a dry run runs nothing", async () => {
  const { notes, call } = notebook();
  assert.deepEqual((await call({ txet: "a" })).error.mistakes.map(({ parameter }) => parameter), [
    "txet",
    "text",
  ]);
  assert.match((await call({}, {}, "ad")).error.message, /Did you mean "add"/);
  assert.ok((await call({ text: "a" }, { dryRun: true })).result.dryRun);
  assert.deepEqual([(await call({ text: "b" })).result.data, notes], [{ count: 1 }, ["b"]]);
});

test("the policy holds it to its effects and its paths, and logs it", async (dir) => {
  const { notes, call } = notebook();
  const policy = { roots: [dir.path], audit: dir.at("audit.bak") };
  const ruleOf = async (params, more = {}) =>
    /rule "(.*?)"/.exec(
      (await call({ text: "a", ...params }, { policy: { ...policy, ...more } })).error.message,
    )[1];
  assert.equal(await ruleOf({ token: "hush" }, { readOnly: true }), "read-only");
  assert.equal(await ruleOf({ share: true }), "network");
  assert.equal(await ruleOf({ copy: "../out" }), "root");
  assert.equal(await ruleOf({ copy: "audit" }), "own-files");
  const log = dir.read("audit.bak").trim().split("\n").map((line) => JSON.parse(line));
  assert.deepEqual([log.length, log[0].params, notes], [4, { text: "a", token: "***" }, []]);
});

test("conditions and retries apply to it", async () => {
  const post = [{ check: "output.count", greaterThan: 1, severity: "error" }];
  assert.equal((await notebook({ post }).call({ text: "a" })).error.code, "postcondition_failed");
  const { call } = notebook({ busyFor: 2 });
  const retrying = { retries: 5, backoff: "constant", delayMs: 0 };
  const { attempts, result } = await withRetries(() => call({ text: "a" }), retrying);
  assert.deepEqual([attempts, result.data], [3, { count: 1 }]);
});

test("the response, the MCP reply and the schema describe it, with its secrets masked", async () => {
  const { add, call } = notebook();
  const outcome = await call({ text: "a", token: "hush" });
  const { command, data } = responseTo(outcome, "sh");
  assert.deepEqual([command.full_command, data], ["note a ***", { count: 1 }]);
  assert.equal(replyTo(outcome).structuredContent.command, "note a ***");
  assert.deepEqual(inputSchema(describeAction(add)).required, ["text"]);
});
