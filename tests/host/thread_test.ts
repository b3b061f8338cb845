import { pathToFileURL } from "node:url";
import { startThread } from "../../lib/host/thread.ts";
import { assert, test } from "../support.ts";

test("a thread whose module is slow to load still hears the first question", async (dir) => {
  const path = dir.write({
    "slow.mjs": `await new Promise((resolve) => setTimeout(resolve, 100));
      export const answer = (question, reply) => reply(question + 1);`,
  });
  const thread = startThread(pathToFileURL(path).href);
  const ask = (question) => new Promise((hear, fail) => thread.ask(question, { hear, fail }));
  try {
    assert.deepEqual([await ask(1), await ask(5)], [2, 6]);
  } finally {
    thread.end();
  }
});
