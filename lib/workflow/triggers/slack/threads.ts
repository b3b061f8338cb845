// What is kept of each thread between its messages. Its version is the state file's.
import { hasState, type State, withState } from "../../../host/state/state.ts";

/** A message, as templates see it in `conversation`. */
export interface Line {
  readonly role: "user" | "assistant";
  readonly user?: string;
  readonly text: string;
  readonly timestamp: string;
}

export interface Thread {
  /** The latest, oldest first. */
  lines: Line[];
  /** The `ts` of the latest messages whose turns are over. */
  answered: string[];
  /** Whether its latest run began because someone spoke to us, and not for a trigger. */
  isChat?: boolean;
  /** The run that the next message carries on. */
  run?: string;
  /** The tasks of that run whose words have been put in `unsent`. */
  spoken: string[];
  unsent: string[];
  /** The message that is being worked on, and the task that it was given to. */
  turn?: { readonly ts: string; takenBy?: string };
}

export function readThread(state: State, key: string): Thread | undefined {
  const [row] = state.all<{ content: string }>("SELECT content FROM threads WHERE key = ?", key);
  return row && JSON.parse(row.content);
}

export function writeThread(state: State, key: string, thread: Thread): void {
  const sql = "INSERT OR REPLACE INTO threads VALUES (?, ?, ?)";
  state.run(sql, key, JSON.stringify(thread), Date.now());
}

export async function countThreads(): Promise<number> {
  if (!hasState()) return 0;
  const sql = "SELECT count(*) AS total FROM threads";
  return await withState((state) => state.all<{ total: number }>(sql)[0].total);
}

/** Forgets the threads that have been quiet since a time, and says how many. */
export async function pruneThreads(before: Date): Promise<number> {
  if (!hasState()) return 0;
  const sql = "DELETE FROM threads WHERE changed_at <= ?";
  return await withState((state) => state.run(sql, before.getTime()));
}
