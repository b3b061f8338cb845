// The one SQLite file of all that is kept between runs.
import type { DatabaseSync, StatementSync } from "node:sqlite";
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { ownFolder, stateFolder } from "../environment.ts";
import { paths } from "../path.ts";
import { optionalStat } from "../read.ts";
import { pause } from "../timer.ts";
import { makeFolder, openWriter } from "../write.ts";
import { explained, isBusy, sqlite } from "./sqlite.ts";
import { STEPS } from "./tables.ts";

type Cell = string | number | null;

export interface State {
  all<Row>(sql: string, ...values: Cell[]): Row[];
  /** Returns how many rows it changed. */
  run(sql: string, ...values: Cell[]): number;
}

const LONGEST_WAIT_MS = 10_000;
const RETRY_MS = 20;

export function stateFile(): string {
  return paths.join(ownFolder(stateFolder()), "state.db");
}

export function hasState(): boolean {
  return stateFolder() !== undefined && optionalStat(stateFile()) !== undefined;
}

/** Does some work on the file, all of it or none. The file is made if it is not there. */
export async function withState<T>(work: (state: State) => T): Promise<T> {
  using connection = await openState();
  return await connection.transact(work);
}

/** For those who use the file often. The file is made if it is not there. */
export async function openState(): Promise<Connection> {
  const Database = await sqlite();
  const path = stateFile();
  makePrivately(path);
  const database = await patiently(path, () => new Database(path));
  const connection = new Connection(database, path);
  try {
    await connection.upgrade();
    return connection;
  } catch (error) {
    database.close();
    throw error;
  }
}

/** The file, held open. Each statement is prepared once. */
export class Connection implements State, Disposable {
  readonly #database: DatabaseSync;
  readonly #path: string;
  readonly #statements = new Map<string, StatementSync>();

  constructor(database: DatabaseSync, path: string) {
    this.#database = database;
    this.#path = path;
  }

  all<Row>(sql: string, ...values: Cell[]): Row[] {
    return this.#use(sql, (statement) => statement.all(...values) as Row[]);
  }

  /** Outside `transact`, the change outlives our process once this returns. */
  run(sql: string, ...values: Cell[]): number {
    return this.#use(sql, (statement) => Number(statement.run(...values).changes));
  }

  /** Does some work, all of it or none, while no other process writes. */
  transact<T>(work: (state: State) => T): Promise<T> {
    return patiently(this.#path, () => {
      this.#database.exec("BEGIN IMMEDIATE");
      try {
        const result = work(this);
        this.#database.exec("COMMIT");
        return result;
      } catch (error) {
        this.#rollBack();
        throw error;
      }
    });
  }

  async upgrade(): Promise<void> {
    const format = await patiently(this.#path, () => {
      // Before anything is written, so that a newer file is left just as it is.
      const format = formatOf(this.#database, this.#path);
      this.#database.exec("PRAGMA journal_mode = WAL");
      return format;
    });
    if (format === STEPS.length) return;
    await this.transact(() => {
      const steps = STEPS.slice(formatOf(this.#database, this.#path));
      this.#database.exec(`${steps.join("")} PRAGMA user_version = ${STEPS.length}`);
    });
  }

  /** Changes no longer wait for the disk. A power cut may lose the last, but spoils nothing. */
  hurry(): void {
    this.#database.exec("PRAGMA synchronous = NORMAL; PRAGMA journal_size_limit = 8388608");
  }

  /** Gives the room of what was removed back to the disk. Others wait while it does. */
  async compact(): Promise<void> {
    await patiently(this.#path, () => this.#database.exec("VACUUM"));
  }

  [Symbol.dispose](): void {
    this.#database.close();
  }

  #use<T>(sql: string, use: (statement: StatementSync) => T): T {
    try {
      return use(this.#prepared(sql));
    } catch (error) {
      if (!isBusy(error)) throw explained(error, this.#path);
      return this.#waitingFor(() => use(this.#prepared(sql)));
    }
  }

  #prepared(sql: string): StatementSync {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  /** A lone statement cannot await its turn, so here SQLite does the waiting. */
  #waitingFor<T>(work: () => T): T {
    this.#database.exec(`PRAGMA busy_timeout = ${LONGEST_WAIT_MS}`);
    try {
      return work();
    } catch (error) {
      throw explained(error, this.#path);
    } finally {
      this.#database.exec("PRAGMA busy_timeout = 0");
    }
  }

  #rollBack(): void {
    try {
      this.#database.exec("ROLLBACK");
    } catch {
      // After some faults, such as a full disk, SQLite has done so itself.
    }
  }
}

/** SQLite's own wait would stop our other calls, and is skipped where it fears a deadlock. */
async function patiently<T>(path: string, work: () => T): Promise<T> {
  for (const start = performance.now();; await pause(RETRY_MS)) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error) || performance.now() - start > LONGEST_WAIT_MS) {
        throw explained(error, path);
      }
    }
  }
}

function formatOf(database: DatabaseSync, path: string): number {
  const format = Number(database.prepare("PRAGMA user_version").get()?.user_version);
  if (format <= STEPS.length) return format;
  throw new UkiryuError(
    "state_unreadable",
    `${show(path, 300)} has format ${format}, from a newer release. Upgrade Ukiryu to use it.`,
  );
}

/** Conversations are private, and SQLite gives its side files the mode of the main one. */
function makePrivately(path: string): void {
  if (optionalStat(path)) return;
  makeFolder(paths.dirname(path));
  openWriter(path, "append", 0o600)[Symbol.dispose]();
}
