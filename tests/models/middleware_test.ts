import fs from "node:fs";
import { modelFrom } from "../../lib/fronts/cli/open_model.ts";
import { withBudget } from "../../lib/model/middleware/budget.ts";
import { withCache } from "../../lib/model/middleware/cache.ts";
import { poolOf, withFallback } from "../../lib/model/middleware/fallback.ts";
import { withLog } from "../../lib/model/middleware/log.ts";
import { ModelError } from "../../lib/model/providers/failure.ts";
import { assert, failure, test } from "../support.ts";
import { asking } from "./support.ts";

/** A model that answers with its name, and counts its calls. */
function named(name, { isDown = false, says = "", usage = { cost: 0.4 }, finish = "stop" } = {}) {
  return {
    name,
    calls: 0,
    generate({ onText }) {
      this.calls++;
      if (says) onText?.(says);
      if (isDown) return Promise.reject(new ModelError(`${name} is down.`));
      const message = { role: "assistant", content: name, model: name };
      return Promise.resolve({
        message,
        finish,
        usage: { inputTokens: 6, outputTokens: 4, ...usage },
      });
    },
  };
}

const answerOf = async (model, request = asking("hi")) =>
  (await model.generate(request)).message.content;

test("a budget refuses the call after the one that spends it", async () => {
  for (const budget of [{ cost: 0.8 }, { tokens: 15 }, { calls: 2 }]) {
    const inner = named("a");
    const model = withBudget(inner, budget);
    await answerOf(model);
    await answerOf(model);
    assert.deepEqual([(await failure(answerOf(model))).code, inner.calls], ["budget_spent", 2]);
  }
});

test("a budget of money does not let a model with no price run free", async () => {
  const model = withBudget(named("a", { usage: {} }), { cost: 1 });
  await answerOf(model);
  assert.match((await failure(answerOf(model))).message, /a has no price/);
});

test("fallback goes on after a failure, but not after words or a spent budget", async () => {
  const down = named("a", { isDown: true });
  assert.equal(await answerOf(withFallback([down, named("b")])), "b");
  const none = await failure(answerOf(withFallback([down, named("b", { isDown: true })])));
  assert.equal(none.message, "No model answered.\na is down.\nb is down.");
  const spare = named("b");
  const half = named("a", { isDown: true, says: "Half" });
  await failure(answerOf(withFallback([half, spare]), asking("hi", { onText() {} })));
  await failure(answerOf(withFallback([withBudget(named("a"), { calls: 0 }), spare])));
  assert.equal(spare.calls, 0);
});

test("a pool takes turns, and rests a model that keeps failing", async () => {
  for (const [restMs, tried] of [[60_000, 2], [0, 4]]) {
    const down = named("b", { isDown: true });
    const pool = poolOf([named("a"), down, named("c")], { failures: 2, restMs });
    let answers = "";
    for (let call = 0; call < 12; call++) answers += await answerOf(pool);
    assert.deepEqual([answers.slice(0, 4), down.calls], ["acca", tried]);
  }
});

test("a cache answers the same request for nothing, across processes too", async (dir) => {
  const inner = named("a");
  const ask = (request, options = {}) =>
    withCache(inner, { folder: dir.at("cache"), ...options }).generate(request);
  await ask(asking("hi"));
  let shown = "";
  const again = await ask(asking("hi", { onText: (text) => shown += text }));
  assert.deepEqual([inner.calls, shown, again.usage.cost], [1, "a", 0]);
  await ask(asking("hi"), { ttlMs: 0 });
  dir.write({ [`cache/${fs.readdirSync(dir.at("cache"))[0]}`]: "{ damaged" });
  await ask(asking("hi"));
  await ask(asking("hi", { temperature: 1 }));
  await ask(asking("hi", { system: "Be rude." }));
  assert.equal(inner.calls, 5);
});

test("a cache in memory keeps whole answers only", async () => {
  for (const [finish, calls] of [["stop", 1], ["length", 2]]) {
    const inner = named("a", { finish });
    const model = withCache(inner);
    await answerOf(model);
    await answerOf(model);
    assert.equal(inner.calls, calls);
  }
});

test("the log has each call and each failure, and none of the words", async () => {
  const entries = [];
  const logged = (model) => withLog(model, (entry) => entries.push(entry));
  const model = withFallback([named("a", { isDown: true }), named("b")].map(logged));
  await answerOf(model, asking("private", { prompt: { id: "p", version: "3" } }));
  assert.deepEqual(entries.map(({ model, error, prompt }) => [model, error, prompt.version]), [
    ["a", "model_failed", "3"],
    ["b", undefined, "3"],
  ]);
  assert.doesNotMatch(JSON.stringify(entries), /private/);
});

test("the flags put a pool, a budget, a cache and a log together", async (dir) => {
  const files = { "model-log": dir.at("log"), "model-cache": dir.at("cache") };
  const model = await modelFrom({
    model: "mock/a",
    pool: ["mock/b"],
    "token-budget": "15",
    ...files,
  });
  for (const text of ["one", "two", "one"]) await answerOf(model, asking(text));
  assert.equal((await failure(answerOf(model, asking("three")))).code, "budget_spent");
  const lines = dir.read("log").trim().split("\n").map((line) => JSON.parse(line).model);
  assert.deepEqual(lines, ["mock/a", "mock/b"]);
  assert.equal(await modelFrom({ pool: [] }), undefined);
  assert.match((await failure(modelFrom({ budget: "1" }))).message, /--budget needs --model/);
  assert.match((await failure(modelFrom({ model: "mock/a", budget: "$1" }))).message, /an amount/);
});
