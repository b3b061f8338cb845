// What is kept of tool steps' calls between runs.
import { UkiryuError } from "../../base/errors.ts";
import { shortHash } from "../../base/text/hash.ts";
import { openClaims } from "../../host/state/claims.ts";
import { type Connection, hasState, openState, withState } from "../../host/state/state.ts";
import { pause } from "../../host/timer.ts";

export interface Shelf<Content> {
  read(): Content | undefined;
  write(content: Content): void;
  remove(): void;
}

const POLL_MS = 50;

/** Held open, as to open it takes longer than all else that a skipped call does. */
let connection: Promise<Connection> | undefined;

/** Why nothing can be kept, as on Node 20 or in a read-only home. */
export async function obstacleToKeeping(): Promise<string | undefined> {
  try {
    await (connection ??= connect());
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    return error.message;
  }
}

/** The place of one record in the state file. */
export async function shelfFor<Content>(key: string): Promise<Shelf<Content>> {
  const state = await (connection ??= connect());
  return {
    read() {
      const [row] = state.all<{ content: string }>(
        "SELECT content FROM step_calls WHERE key = ?",
        key,
      );
      return row && JSON.parse(row.content);
    },
    write(content) {
      const sql = "INSERT OR REPLACE INTO step_calls VALUES (?, ?, ?)";
      state.run(sql, key, JSON.stringify(content), Date.now());
    },
    remove: () => void state.run("DELETE FROM step_calls WHERE key = ?", key),
  };
}

/** Does some work once no other of that name is under way, in this process or another. */
export async function inTurn<T>(
  name: string,
  work: () => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const [state, claims] = [await (connection ??= connect()), await openClaims()];
  for (;; await pause(POLL_MS, signal)) {
    if (signal?.aborted) throw new UkiryuError("aborted", "The call was stopped as it waited.");
    const release = await state.transact(() => claims.take(`call-${shortHash(name)}`));
    if (release) return await work().finally(() => state.transact(release));
  }
}

/** Forgets the calls that were last used before a time, and says how many cached ones those were. */
export async function pruneCache(before: Date): Promise<number> {
  if (!hasState()) return 0;
  return await withState((state) => {
    const sql = "DELETE FROM step_calls WHERE changed_at < ?";
    const cached = state.run(`${sql} AND key LIKE 'result %'`, before.getTime());
    state.run(sql, before.getTime());
    return cached;
  });
}

async function connect(): Promise<Connection> {
  try {
    const state = await openState();
    state.hurry();
    return state;
  } catch (error) {
    connection = undefined;
    throw error;
  }
}
