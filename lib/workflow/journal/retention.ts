// What keeps the journal from growing without bound.
import type { Row, Store } from "./store.ts";

/** The count is of runs that succeeded, and again of those that did not. */
export const KEPT = { runs: 100, bytes: 256 * 1024 * 1024 } as const;

/**
 * Removes the oldest runs past the limits, but none that waits for an answer or that a server has
 * yet to finish. Call it in a transaction.
 */
export function makeRoom(store: Store): void {
  const sql = "SELECT serial, id, status, bytes FROM runs ORDER BY serial DESC";
  const rows = store.state.all<Pick<Row, "serial" | "id" | "status" | "bytes">>(sql);
  const owed = store.owed();
  const seen = { succeeded: 0, unfinished: 0, bytes: 0 };
  const keeps = (row: typeof rows[number], kind: "succeeded" | "unfinished"): boolean => {
    // The last unfinished run can be resumed, however large it is.
    const isLast = kind === "unfinished" && seen.unfinished === 0;
    const fits = seen[kind] < KEPT.runs && seen.bytes + row.bytes <= KEPT.bytes;
    const isAwaited = row.status === "waiting" || owed.has(row.id);
    return isLast || fits || isAwaited || store.claims.isHeld(row.id);
  };
  // Those that can be resumed have the first call on the room.
  for (const kind of ["unfinished", "succeeded"] as const) {
    for (const row of rows) {
      if ((row.status === "succeeded") !== (kind === "succeeded")) continue;
      if (keeps(row, kind)) {
        seen[kind]++;
        seen.bytes += row.bytes;
      } else store.remove(row);
    }
  }
}
