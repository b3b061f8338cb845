// How the checks of past runs turned out, in the state file.
import { UkiryuError } from "../../base/errors.ts";
import { ownFolder, stateFolder } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";
import { namesIn, optionalStat, optionalText, statOf } from "../../host/read.ts";
import { hasState, openState, type State } from "../../host/state/state.ts";
import { remove, setAside, writeAtomically } from "../../host/write.ts";
import { type Entry, MOST_SPOOL_BYTES, SPOOL_NAME } from "./entry.ts";

/** Of one tool. */
export const MOST_RUNS = 1000;
const MOST_IN_ALL = 50_000;

/** Every run that is kept, the oldest first. */
export function readHistory(): Promise<Entry[]> {
  return withHistory((state) => {
    const rows = state.all<{ at: number; tool: string; content: string }>(
      "SELECT at, tool, content FROM assertion_runs ORDER BY at, serial",
    );
    return rows.map(({ at, tool, content }) => ({ at, tool, checks: JSON.parse(content) }));
  }, () => entriesIn(spoolFile()));
}

/** Forgets how the checks of the runs before a time turned out. Says of how many runs. */
export function pruneTrustHistory(before: Date): Promise<number> {
  return withHistory(
    (state) => state.run("DELETE FROM assertion_runs WHERE at <= ?", before.getTime()),
    () => thin((entries) => entries.filter(({ at }) => at > before.getTime())),
  );
}

/** Empties a full spool into the state file. Where that cannot be used, its older half goes. */
export async function relieveSpool(): Promise<void> {
  try {
    await withHistory(() => {}, () => {});
  } finally {
    const isFull = (optionalStat(spoolFile())?.size ?? 0) > MOST_SPOOL_BYTES;
    if (isFull) thin((entries) => entries.slice(Math.ceil(entries.length / 2)));
  }
}

/** `without` is for when there is nothing to open, or no SQLite: the spool is then all there is. */
async function withHistory<T>(work: (state: State) => T, without: () => T): Promise<T> {
  if (!statOf(spoolFile()) && !hasState()) return without();
  using connection = await openState().catch((error) => {
    if (error instanceof UkiryuError && error.code === "unsupported_runtime") return undefined;
    throw error;
  });
  if (!connection) return without();
  connection.hurry();
  return await connection.transact((state) => {
    foldIn(state);
    return work(state);
  });
}

/** The transaction keeps two processes from doing this at once. */
function foldIn(state: State): void {
  const folder = paths.dirname(spoolFile());
  // Whoever appends from now on starts a new file.
  if (optionalStat(spoolFile())) setAside(spoolFile());
  const taken = namesIn(folder).filter((name) => name.startsWith(`${SPOOL_NAME}.~`))
    .map((name) => paths.join(folder, name));
  const entries = taken.flatMap(entriesIn);
  for (const { at, tool, checks } of entries) {
    const sql = "INSERT INTO assertion_runs (tool, at, content) VALUES (?, ?, ?)";
    state.run(sql, tool, at, JSON.stringify(checks));
  }
  for (const tool of new Set(entries.map(({ tool }) => tool))) {
    keepNewest(state, MOST_RUNS, "WHERE tool = ?", tool);
  }
  if (entries.length > 0) keepNewest(state, MOST_IN_ALL, "");
  taken.forEach(remove);
}

function keepNewest(state: State, most: number, where: string, ...values: string[]): void {
  state.run(
    `DELETE FROM assertion_runs WHERE serial IN
       (SELECT serial FROM assertion_runs ${where} ORDER BY serial DESC LIMIT -1 OFFSET ${most})`,
    ...values,
  );
}

/** Keeps some of the spool's entries, and says how many went. */
function thin(choose: (entries: Entry[]) => Entry[]): number {
  if (!optionalStat(spoolFile())) return 0;
  const entries = entriesIn(spoolFile());
  const kept = choose(entries);
  const text = kept.map((entry) => `\n${JSON.stringify(entry)}`).join("");
  writeAtomically(spoolFile(), text, { overwrite: true });
  return entries.length - kept.length;
}

function spoolFile(): string {
  return paths.join(ownFolder(stateFolder()), SPOOL_NAME);
}

/** A line that was cut short, or is not ours, is passed over. */
function entriesIn(path: string): Entry[] {
  return (optionalText(path) ?? "").split("\n").filter(Boolean).flatMap((line) => {
    try {
      const { at, tool, checks } = JSON.parse(line);
      const isWhole = Number.isSafeInteger(at) && typeof tool === "string" && checks.length > 0 &&
        checks.every(([label, hasHeld]: unknown[]) =>
          typeof label === "string" && typeof hasHeld === "boolean"
        );
      return isWhole ? { at, tool, checks } : [];
    } catch {
      return [];
    }
  });
}
