// What is kept of tool steps' calls between runs.
import { type Connection, hasState, openState, withState } from "../../host/state/state.ts";

export interface Shelf<Content> {
  read(): Content | undefined;
  write(content: Content): void;
  remove(): void;
}

/** Held open, as to open it takes longer than all else that a skipped call does. */
let connection: Promise<Connection> | undefined;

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
