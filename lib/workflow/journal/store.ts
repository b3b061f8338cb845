// The runs in the state file.
import type { Policy } from "../../action/policy/types.ts";
import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { type Claims, openClaims } from "../../host/state/claims.ts";
import { type Connection, openState } from "../../host/state/state.ts";
import type { RunEvent, RunStatus } from "../events.ts";
import type { Selection } from "../run/settings.ts";

/** A run, as the journal has it. */
export interface StoredRun {
  /** What `resume` knows it by. */
  readonly id: string;
  /** The workflow's name. */
  readonly workflow: string;
  /** The workflow's file. */
  readonly file: string;
  /** The folder that its steps run in. */
  readonly folder: string;
  /** One whose process died before the run ended is `killed`. */
  readonly status: RunStatus | "running" | "killed";
  /** When it first began, in milliseconds since 1970. */
  readonly startedAt: number;
  /** When it last began or ended. */
  readonly changedAt: number;
  /** About how much room its events take. */
  readonly bytes: number;
}

/** What a run was asked to do. Its version is the state file's. */
export interface Request {
  /** What starts each reference to a secret. */
  readonly mark: string;
  readonly inputs: Mapping;
  readonly selection: Selection;
  readonly policy?: Policy;
  /** A hash of each file that the workflow was read from. */
  readonly files: Readonly<Record<string, string>>;
  /** What set it off, if a server did. */
  readonly context?: Mapping;
  /** What its caller wants to know again. */
  readonly notes?: Mapping;
}

export type Row = StoredRun & { readonly serial: number };

const COLUMNS =
  "serial, id, workflow, file, folder, status, started_at AS startedAt, changed_at AS changedAt, bytes";
const PAGE = 500;
/** Few, since one event can hold 16 MiB. */
const GLANCE = 16;

/** An event's key is its run's number and then its own, so that to add one changes a single page. */
const OF_RUN = "key BETWEEN ?1 << 32 AND (?1 << 32 | 0xFFFFFFFF)";
/** Given two lower bounds, SQLite would start from the first, and read the run again for each page. */
const AFTER = "key > (?1 << 32 | ?2) AND key <= (?1 << 32 | 0xFFFFFFFF)";
const SERIAL = "key & 0xFFFFFFFF";

export async function openStore(): Promise<Store> {
  const claims = await openClaims();
  return new Store(await openState(), claims);
}

export class Store implements Disposable {
  readonly state: Connection;
  readonly claims: Claims;

  constructor(state: Connection, claims: Claims) {
    this.state = state;
    this.claims = claims;
    state.hurry();
  }

  /** Those that meet an SQL condition, the newest first. Call it in a transaction, for the claims. */
  rows(condition = "true", ...values: (string | number | null)[]): Row[] {
    const sql = `SELECT ${COLUMNS} FROM runs WHERE ${condition} ORDER BY serial DESC`;
    return this.state.all<Row>(sql, ...values).map((row) => {
      const isKilled = row.status === "running" && !this.claims.isHeld(row.id);
      return { ...row, status: isKilled ? "killed" : row.status };
    });
  }

  named(id: string): Row {
    const [row] = this.rows("id = ?", id);
    if (row) return row;
    throw noRun(id);
  }

  /** The last unfinished run in a folder, or else the last of all. */
  last(folder: string, file?: string): Row {
    const rows = this.rows("folder = ? AND file = coalesce(?, file)", folder, file ?? null);
    const row = rows.find(({ status }) => status !== "succeeded") ?? rows[0];
    if (row) return row;
    const subject = file === undefined ? "no run" : `no run of ${show(file, 300)}`;
    throw new UkiryuError(
      "run_not_found",
      `There is ${subject} in ${show(folder, 300)} to resume.`,
    );
  }

  /** The ids of the runs that a server began for a delivery, and has yet to finish. */
  owed(): Set<string> {
    const sql = "SELECT run FROM deliveries WHERE ended_at IS NULL AND run IS NOT NULL";
    return new Set(this.state.all<{ run: string }>(sql).map(({ run }) => run));
  }

  /** Keeps other processes from resuming a run, until the function that it gives is called. */
  claim(id: string): () => void {
    const release = this.claims.take(id);
    if (release) return release;
    const message = `Cannot resume run ${id}: it is still running.`;
    throw new ValidationError("precondition_failed", message);
  }

  requestOf({ serial }: Row): Request {
    const sql = "SELECT request FROM runs WHERE serial = ?";
    return JSON.parse(this.state.all<{ request: string }>(sql, serial)[0].request);
  }

  /** A page at a time, since a run can have a million. */
  *eventsOf(run: Row): Generator<RunEvent> {
    const sql = `SELECT ${SERIAL} AS serial, content FROM run_events
      WHERE ${AFTER} ORDER BY key LIMIT ${PAGE}`;
    for (let after = 0;;) {
      const page = this.state.all<{ serial: number; content: string }>(sql, run.serial, after);
      for (const { content } of page) yield JSON.parse(content);
      if (page.length < PAGE) return;
      after = page[PAGE - 1].serial;
    }
  }

  /** A page of those after a serial, each with its own. With a `hint`, only those that hold it. */
  pageOf(run: Row, after: number, hint = ""): { serial: number; content: string }[] {
    const sql = `SELECT ${SERIAL} AS serial, content FROM run_events
      WHERE ${AFTER} AND instr(content, ?3) ORDER BY key LIMIT ${GLANCE}`;
    return this.state.all(sql, run.serial, after, hint);
  }

  lastSerialOf(run: Row): number {
    const sql =
      `SELECT ${SERIAL} AS serial FROM run_events WHERE ${OF_RUN} ORDER BY key DESC LIMIT 1`;
    return this.state.all<{ serial: number }>(sql, run.serial)[0]?.serial ?? 0;
  }

  /** One statement is one transaction, and it is those that cost. */
  append(run: Row, after: number, contents: readonly string[]): void {
    const rows = contents.map(() => "(? << 32 | ?, ?)");
    const values = contents.flatMap((content, index) => [run.serial, after + index + 1, content]);
    this.state.run(`INSERT INTO run_events VALUES ${rows}`, ...values);
  }

  remove({ serial, id }: Pick<Row, "serial" | "id">): void {
    this.state.run(`DELETE FROM run_events WHERE ${OF_RUN}`, serial);
    this.state.run("DELETE FROM runs WHERE serial = ?", serial);
    this.claims.forget(id);
  }

  [Symbol.dispose](): void {
    this.state[Symbol.dispose]();
  }
}

function noRun(id: string): UkiryuError {
  return new UkiryuError("run_not_found", `There is no run ${show(id)}. See \`ukiryu runs list\`.`);
}
