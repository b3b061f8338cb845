// Conversations that can be taken up again, in the state file.
import { hasState, withState } from "../host/state/state.ts";

export async function saveSession(id: string, content: object): Promise<void> {
  await withState((state) =>
    state.run("REPLACE INTO sessions VALUES (?, ?, ?)", id, JSON.stringify(content), Date.now())
  );
}

/** Fails now if `saveSession` would fail later, when a model has been paid for an answer. */
export async function expectToSave(): Promise<void> {
  await withState(() => {});
}

export async function loadSession(id: string): Promise<unknown> {
  if (!hasState()) return undefined;
  const [row] = await withState((state) =>
    state.all<{ content: string }>("SELECT content FROM sessions WHERE id = ?", id)
  );
  return row && JSON.parse(row.content);
}

/** The newest first. */
export async function listSessions(): Promise<{ id: string; changedAt: Date }[]> {
  if (!hasState()) return [];
  const rows = await withState((state) =>
    state.all<{ id: string; changed_at: number }>(
      "SELECT id, changed_at FROM sessions ORDER BY changed_at DESC",
    )
  );
  return rows.map(({ id, changed_at }) => ({ id, changedAt: new Date(changed_at) }));
}

/** Removes the sessions that have not changed since then, with their overrides. Returns how many. */
export async function pruneSessions(before: Date): Promise<number> {
  if (!hasState()) return 0;
  const old = "FROM sessions WHERE changed_at <= ?";
  return await withState((state) => {
    // Otherwise their text would stay in the file until its pages were used again.
    state.all("PRAGMA secure_delete = ON");
    state.run(`DELETE FROM prompt_overrides WHERE session IN (SELECT id ${old})`, before.getTime());
    return state.run(`DELETE ${old}`, before.getTime());
  });
}
