// The deliveries that were acknowledged. They stay in the state file until they have been handled.
import { type Claims, openClaims } from "../../host/state/claims.ts";
import { type Connection, hasState, openState, withState } from "../../host/state/state.ts";
import type { Delivery, Receipt } from "./trigger.ts";

/** How long a key is remembered after its delivery has been handled. */
const REMEMBERED_MS = 7 * 24 * 3_600_000;
/** After this many deaths of the process a delivery is handled alone, so that no other is blamed. */
const DEATHS_TO_ISOLATE = 2;

const PENDING = "file = ?1 AND ended_at IS NULL";
const FIRST_OF_EACH_LANE = `SELECT serial, source, run, deaths FROM deliveries
  WHERE serial IN (
    SELECT min(serial) FROM deliveries WHERE ${PENDING} GROUP BY source, coalesce(lane, serial)
  ) ORDER BY serial`;

interface Row {
  readonly serial: number;
  readonly source: string;
  /** The run that it has begun. */
  readonly run: string | null;
  /** How many processes died while they had it. */
  readonly deaths: number;
}

/** A delivery that no other process can take, until it is ended or put back. */
export interface Taken extends Row {
  readonly delivery: Delivery;
  release(): void;
}

/** One workflow's deliveries, which every server of that file shares. */
export class Inbox implements Disposable {
  readonly #state: Connection;
  readonly #claims: Claims;
  readonly #file: string;
  readonly #held = new Set<Taken>();

  private constructor(state: Connection, claims: Claims, file: string) {
    this.#state = state;
    this.#claims = claims;
    this.#file = file;
  }

  static async open(file: string): Promise<Inbox> {
    const claims = await openClaims();
    return new Inbox(await openState(), claims, file);
  }

  /** A delivery that is `stored` is on the disk. */
  add(delivery: Delivery, capacity: number): Promise<Receipt> {
    const { source, key = null, lane = null, givesWay } = delivery;
    return this.#state.transact((state): Receipt => {
      if (this.#count("file = ?1 AND source = ? AND key = ?", source, key) > 0) return "repeated";
      const inLane = `${PENDING} AND source = ? AND lane = ?`;
      if (givesWay && this.#count(inLane, source, lane) > 0) return "busy";
      if (this.#count(PENDING) >= capacity) return "full";
      state.run(
        "INSERT INTO deliveries (file, source, key, lane, content) VALUES (?, ?, ?, ?, ?)",
        ...[this.#file, source, key, lane, JSON.stringify(delivery)],
      );
      return "stored";
    });
  }

  /** The oldest delivery from these sources whose turn it is. */
  take(sources: readonly string[]): Promise<Taken | undefined> {
    return this.#state.transact((state) => {
      const held = [...this.#held];
      if (held.some(isSuspect)) return undefined;
      for (const row of state.all<Row>(FIRST_OF_EACH_LANE, this.#file)) {
        const name = `delivery-${row.serial}`;
        if (!sources.includes(row.source) || this.#claims.isHeld(name)) continue;
        return isSuspect(row) && held.length > 0 ? undefined : this.#claim(row, name);
      }
    });
  }

  /** The journal keeps that run for as long as the delivery is pending. */
  noteRun({ serial }: Taken, id: string): void {
    this.#state.run("UPDATE deliveries SET run = ? WHERE serial = ?", id, serial);
  }

  /** Forgets all of it but its key. */
  end(taken: Taken): Promise<void> {
    return this.#letGo(taken, () => {
      const now = Date.now();
      const sql = "UPDATE deliveries SET content = NULL, ended_at = ? WHERE serial = ?";
      this.#state.run(sql, now, taken.serial);
      this.#state.run("DELETE FROM deliveries WHERE ended_at < ?", now - REMEMBERED_MS);
    });
  }

  /** Leaves it for the next server, with no death held against it. */
  putBack(taken: Taken): Promise<void> {
    return this.#letGo(taken, () => this.#setDeaths(taken.serial, taken.deaths));
  }

  [Symbol.dispose](): void {
    this.#state[Symbol.dispose]();
  }

  #count(condition: string, ...values: (string | null)[]): number {
    const sql = `SELECT count(*) AS count FROM deliveries WHERE ${condition}`;
    return this.#state.all<{ count: number }>(sql, this.#file, ...values)[0].count;
  }

  #claim(row: Row, name: string): Taken | undefined {
    // A process that dies cannot say so, and so its death is counted beforehand.
    this.#setDeaths(row.serial, row.deaths + 1);
    const sql = "SELECT content FROM deliveries WHERE serial = ?";
    const delivery = JSON.parse(this.#state.all<{ content: string }>(sql, row.serial)[0].content);
    const release = this.#claims.take(name);
    if (!release) return undefined;
    const taken = { ...row, delivery, release };
    this.#held.add(taken);
    return taken;
  }

  #setDeaths(serial: number, deaths: number): void {
    this.#state.run("UPDATE deliveries SET deaths = ? WHERE serial = ?", deaths, serial);
  }

  async #letGo(taken: Taken, change: () => void): Promise<void> {
    const release = (): void => {
      if (this.#held.delete(taken)) taken.release();
    };
    await this.#state.transact(() => {
      change();
      release();
    }).finally(release);
  }
}

/** How many deliveries, of any workflow, are still to be handled. */
export async function countDeliveries(): Promise<number> {
  if (!hasState()) return 0;
  const sql = "SELECT count(*) AS count FROM deliveries WHERE ended_at IS NULL";
  return await withState((state) => state.all<{ count: number }>(sql)[0].count);
}

/** Forgets the keys of those that were handled before a time. */
export async function pruneDeliveries(before: Date): Promise<void> {
  if (!hasState()) return;
  const sql = "DELETE FROM deliveries WHERE ended_at <= ?";
  await withState((state) => state.run(sql, before.getTime()));
}

function isSuspect({ deaths }: Row): boolean {
  return deaths >= DEATHS_TO_ISOLATE;
}
