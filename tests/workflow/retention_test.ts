import { Connection } from "../../lib/host/state/state.ts";
import { KEPT, makeRoom } from "../../lib/workflow/journal/retention.ts";
import { Store } from "../../lib/workflow/journal/store.ts";
import { assert, test } from "../support.ts";
import { HAS_SQLITE } from "./runs.ts";

/** The ids of the runs that are kept, and that have their events still. The oldest come first. */
async function keptOf(runs, alive = []) {
  const { DatabaseSync } = await import("node:sqlite");
  const state = new Connection(new DatabaseSync(":memory:"), "memory");
  await state.upgrade();
  using store = new Store(state, { isHeld: (id) => alive.includes(id), forget() {} });
  for (const [serial, [id, status, bytes = 1]] of runs.entries()) {
    state.run(
      "INSERT INTO runs VALUES (?, ?, '', '', '', ?, 0, 0, ?, '')",
      serial,
      id,
      status,
      bytes,
    );
    state.run("INSERT INTO run_events VALUES (? << 32 | 1, ?)", serial, id);
  }
  makeRoom(store);
  const ids = state.all("SELECT id FROM runs ORDER BY serial").map(({ id }) => id);
  assert.deepEqual(state.all("SELECT content FROM run_events").map(({ content }) => content), ids);
  return ids;
}

test(
  "old runs make room, but not those that may be resumed",
  HAS_SQLITE ? [] : ["node:sqlite"],
  async () => {
    const many = Array.from({ length: KEPT.runs }, (_, index) => [`s${index}`, "succeeded"]);
    assert.deepEqual(
      await keptOf([["failed", "failed"], ["oldest", "succeeded"], ...many]),
      ["failed", ...many.map(([id]) => id)],
    );
    const huge = KEPT.bytes + 1;
    assert.deepEqual(
      await keptOf([["alive", "running", huge], ["dead", "running", huge], [
        "last",
        "aborted",
        huge,
      ]], ["alive"]),
      ["alive", "last"],
    );
  },
);
