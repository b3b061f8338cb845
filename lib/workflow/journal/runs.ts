// Looking at the stored runs, and removing them.
import { hasState } from "../../host/state/state.ts";
import type { RunEvent } from "../events.ts";
import { References } from "./references.ts";
import { rewriteEvent, rewriteValues } from "./secrets.ts";
import { openStore, type Request, type Row, type StoredRun } from "./store.ts";

/** The stored runs, the newest first. */
export async function listRuns(): Promise<StoredRun[]> {
  if (!hasState()) return [];
  using store = await openStore();
  return await store.state.transact(() => store.rows().map(withoutSerial));
}

/** A run by its id, or else the one to resume in a folder. */
export async function findRun(
  wanted: string | { readonly folder: string; readonly file?: string },
): Promise<{ run: StoredRun; request: Request }> {
  using store = await openStore();
  return await store.state.transact(() => {
    const row = typeof wanted === "string"
      ? store.named(wanted)
      : store.last(wanted.folder, wanted.file);
    return { run: withoutSerial(row), request: store.requestOf(row) };
  });
}

/** A run and its inputs, after each of its events has been heard. Secrets are masked. */
export async function readRun(
  id: string,
  onEvent: (event: RunEvent) => void,
): Promise<StoredRun & Pick<Request, "inputs" | "selection">> {
  using store = await openStore();
  const row = await store.state.transact(() => store.named(id));
  const { mark, inputs, selection } = store.requestOf(row);
  const { mask } = new References(mark, new Map());
  for (const event of store.eventsOf(row)) onEvent(rewriteEvent(event, mask));
  return { ...withoutSerial(row), inputs: rewriteValues(inputs, mask), selection };
}

/** Removes the runs that have not changed since a time, but none still in hand. Says how many. */
export async function pruneRuns(before: Date): Promise<number> {
  if (!hasState()) return 0;
  using store = await openStore();
  const old = await store.state.transact(() => store.rows("changed_at <= ?", before.getTime()));
  let removed = 0;
  // One at a time, so that a run elsewhere never waits long.
  for (const { id } of old) {
    await store.state.transact(() => {
      const [row] = store.rows("id = ?", id);
      if (!row || row.status === "running" || store.owed().has(id)) return;
      store.remove(row);
      removed++;
    });
  }
  const running = await store.state.transact(() => store.rows("status = 'running'"));
  if (removed > 0 && running.every(({ status }) => status === "killed")) {
    await store.state.compact();
  }
  return removed;
}

function withoutSerial({ serial: _, ...run }: Row): StoredRun {
  return run;
}
