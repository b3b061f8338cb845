// A sender's side of the ledger. Each sending has a ticket, and each ticket has exactly one fate.
import type { Redis } from "ioredis";
import { onAbort } from "../../base/abort.ts";
import { messageOf } from "../../base/errors.ts";
import { after, pause } from "../../host/timer.ts";
import { rulesOut, runOf } from "./claims.ts";
import { briefly, placeOf } from "./connection.ts";
import { BEAT_MS, ENDING, keyOf, LEASE_MS, type Ledger, ledgerOn } from "./ledger.ts";
import type { Reply } from "./messages.ts";
import { canWait, Outbox, type Parcel } from "./outbox.ts";
import { type Crew, Roster } from "./roster.ts";

/** A reply; or it surely never started; or it may have; or Redis has gone, and it may have. */
export type Fate = Reply | "unstarted" | "lost" | "unreachable";

export interface Stops {
  readonly signal?: AbortSignal;
  readonly withdraw?: AbortSignal;
}

interface Ticket extends Parcel, Stops {
  /** Absent until it is posted. */
  era?: string;
  /** Every worker that could have claimed it. */
  takers?: readonly string[];
  readonly resolve: (fate: Fate) => void;
}

export class Courier {
  readonly roster: Roster;
  /** Why Redis is taken to have gone, while it is. */
  trouble?: string;
  readonly #id = crypto.randomUUID();
  readonly #ledger: Ledger;
  readonly #reader: Redis;
  readonly #outbox: Outbox;
  readonly #tickets = new Map<string, Ticket>();
  readonly #loads = new Map<string, number>();
  readonly #closed = new AbortController();
  #finished: string[] = [];
  #unposted: Ticket[] = [];
  /** Every worker that may be among those invited, by its crew's queue. */
  readonly #invited = new Map<string, readonly string[]>();
  #invitation = "";
  #count = 0;
  #era = "";
  #isEraKnown = false;
  #cancelFlush?: () => void;
  #beating?: Promise<void>;
  #silentBeats = 0;
  #lastError = "it does not answer";
  #calmAt = 0;

  constructor(readonly redis: Redis, readonly patienceMs: number) {
    this.#ledger = ledgerOn(redis);
    this.roster = new Roster(redis);
    this.#outbox = new Outbox(this.#id, redis, this.#ledger);
    this.#reader = redis.duplicate().on("error", () => {});
    redis.on("ready", () => this.#calmAt = performance.now() + LEASE_MS);
    redis.on("close", () => this.#isEraKnown = false);
    this.#read();
    this.#watch();
  }

  /** False for a while after Redis comes back, when a worker's absence proves nothing. */
  get isCalm(): boolean {
    return this.redis.status === "ready" && performance.now() >= this.#calmAt;
  }

  get pending(): number {
    return this.#tickets.size;
  }

  loadOf(queue: string): number {
    return this.#loads.get(queue) ?? 0;
  }

  async send(parcel: Omit<Parcel, "id">, { signal, withdraw }: Stops = {}): Promise<Fate> {
    if (this.trouble || this.#closed.signal.aborted) return "unstarted";
    const { promise, resolve } = Promise.withResolvers<Fate>();
    const ticket = { ...parcel, id: String(this.#count++), signal, withdraw, resolve };
    this.#tickets.set(ticket.id, ticket);
    this.#loads.set(ticket.queue, this.loadOf(ticket.queue) + 1);
    this.#unposted.push(ticket);
    this.#flushSoon();
    const listeners = [signal, withdraw].map((each) => onAbort(each, () => this.#withdraw(ticket)));
    const fate = await promise;
    for (const stopListening of listeners) stopListening();
    return fate;
  }

  /** Renews our lease, reads who is there, and settles the tickets that nobody will answer. */
  beat(): Promise<void> {
    return this.#beating ??= this.#beat()
      .catch((error) => {
        this.#lastError = messageOf(error);
        // A Redis that has never served us, for want of rights or of memory, gets no patience.
        if (!this.#era) this.#giveUp([], this.#lastError);
      })
      .finally(() => this.#beating = undefined);
  }

  /** Reads who is there now. A beat that is under way may have looked before a worker came. */
  async lookAround(): Promise<void> {
    await this.#beating;
    await this.beat();
  }

  async close(): Promise<void> {
    this.#closed.abort();
    this.#cancelFlush?.();
    for (const ticket of this.#tickets.values()) this.#settle(ticket, "unstarted");
    this.#reader.disconnect();
    const keys = (["owners", "calls", "replies"] as const).map((kind) => keyOf(kind, this.#id));
    if (this.redis.status === "ready") {
      await briefly(Promise.all([this.redis.del(keys), this.#outbox.close()]));
    }
    this.redis.disconnect();
  }

  async #beat(): Promise<void> {
    const [era, ids, pairs] = await this.#ledger<[string, string[], string[]]>(
      "senderBeat",
      this.#id,
    );
    if (this.#era && this.#era !== era) this.#calmAt = performance.now() + LEASE_MS;
    this.#era = era;
    this.#isEraKnown = true;
    await this.roster.update(ids);
    await this.#invite([...this.roster.crews.values()]);
    this.#silentBeats = 0;
    this.trouble = undefined;
    const owners = new Map<string, string>();
    for (let at = 0; at < pairs.length; at += 2) owners.set(pairs[at], pairs[at + 1]);
    owners.delete("era");
    owners.delete("invited");
    // A worker's last replies are in Redis before it leaves, so they are read before it is missed.
    const isMissed = (owner: string): boolean => !this.roster.has(workerIn(owner));
    if ([...owners.values()].some(isMissed)) await this.#collect(this.redis);
    if (this.isCalm) {
      this.#audit(owners, isMissed);
      await this.#auditOldEras(owners);
    }
    this.#flush({ isDue: true });
  }

  /** A worker is counted among the takers before it is invited, and until it surely is not. */
  async #invite(crews: readonly Crew[]): Promise<void> {
    const everyone = crews.flatMap(({ ids }) => ids).sort().join();
    if (this.#invitation === this.#era + everyone) return;
    this.#invitation = "";
    for (const { queue, ids } of crews) {
      this.#invited.set(queue, union(this.#invited.get(queue), ids));
    }
    for (const ticket of this.#tickets.values()) {
      if (ticket.era !== this.#era) continue;
      ticket.takers = union(ticket.takers, this.#invited.get(ticket.crew.queue));
    }
    await this.#ledger("invite", this.#id, this.#era, everyone);
    this.#invitation = this.#era + everyone;
    this.#invited.clear();
    for (const { queue, ids } of crews) this.#invited.set(queue, ids);
  }

  #audit(owners: ReadonlyMap<string, string>, isMissed: (owner: string) => boolean): void {
    for (const [id, owner] of owners) {
      const ticket = this.#tickets.get(id);
      if (isMissed(owner)) {
        if (ticket) this.#settle(ticket, owner === "" ? "unstarted" : "lost");
        else this.#finished.push(id);
      } else if (!owner.startsWith(ENDING) && (!ticket || ticket.signal?.aborted)) {
        // Without a ticket, it is a stalled worker's, and we have given it up.
        this.#ledger("withdraw", this.#id, this.#era, id, "end").catch(() => {});
      }
    }
    for (const ticket of this.#tickets.values()) {
      if (ticket.era !== this.#era || owners.has(ticket.id)) continue;
      if (!ticket.crew.ids.some((id) => this.roster.has(id))) this.#withdraw(ticket);
    }
  }

  /** Redis may have forgotten a claim, so a ticket never started only if all its takers say so. */
  async #auditOldEras(owners: ReadonlyMap<string, string>): Promise<void> {
    const old = [...this.#tickets.values()]
      .filter(({ id, era }) => era && era !== this.#era && !owners.has(id));
    if (old.length === 0) return;
    const run = runOf(this.#era);
    const testimonies = await this.roster.testimoniesIn(run);
    for (const ticket of old) {
      const { id, era = "", takers = [] } = ticket;
      // Workers testify only after a restart, and not when our keys have expired.
      const canBeKnown = runOf(era) !== run && takers.every((taker) => this.roster.has(taker));
      const heard = takers.flatMap((taker) => testimonies.get(taker) ?? []);
      if (canBeKnown && heard.length < takers.length) continue;
      const claim = { sender: this.#id, era, ticket: id };
      const isUnstarted = canBeKnown && heard.every((testimony) => rulesOut(testimony, claim));
      this.#settle(ticket, isUnstarted ? "unstarted" : "lost");
    }
  }

  async #withdraw(ticket: Ticket): Promise<void> {
    const { id, era, signal } = ticket;
    const how = signal?.aborted ? "end" : "leave";
    const isWithdrawn = !era ||
      await this.#ledger<number>("withdraw", this.#id, era, id, how).catch(() => 0);
    if (isWithdrawn) this.#settle(ticket, "unstarted");
  }

  #settle(ticket: Ticket, fate: Fate): void {
    if (!this.#tickets.delete(ticket.id)) return;
    this.#loads.set(ticket.queue, this.loadOf(ticket.queue) - 1);
    if (ticket.era) this.#finished.push(ticket.id);
    ticket.resolve(fate);
    this.#flushSoon();
  }

  #flushSoon(): void {
    if (!this.#closed.signal.aborted) this.#cancelFlush ??= after(0, () => this.#flush());
  }

  #flush({ isDue = false } = {}): void {
    this.#cancelFlush?.();
    this.#cancelFlush = undefined;
    // A ticket of an era that has just ended would be reported as lost for nothing.
    if (!this.#isEraKnown || this.#closed.signal.aborted) return;
    while (this.#finished.length > 0) {
      this.#ledger("forget", this.#id, ...this.#finished.splice(0, 1000)).catch(() => {});
    }
    const tickets = this.#unposted.splice(0).filter(({ id }) => this.#tickets.has(id));
    for (const [queue, group] of Map.groupBy(tickets, ({ queue }) => queue)) {
      if (!isDue && canWait(group, this.loadOf(queue))) {
        this.#unposted.push(...group);
        continue;
      }
      for (const ticket of group) {
        ticket.era = this.#era;
        ticket.takers = this.#invited.get(ticket.crew.queue);
      }
      this.#outbox.post(group, this.#era, this.loadOf(queue)).catch((error) => {
        this.#giveUp(group, messageOf(error));
      });
    }
  }

  #giveUp(tickets: Iterable<Ticket>, reason: string): void {
    this.trouble = `Cannot use the queue at ${placeOf(this.redis)}: ${reason}`;
    for (const ticket of tickets) this.#settle(ticket, ticket.era ? "unreachable" : "unstarted");
  }

  /** It counts beats and not time, so that a sender which was suspended does not blame Redis. */
  async #watch(): Promise<void> {
    const { signal } = this.#closed;
    while (!signal.aborted) {
      if (this.#silentBeats++ * BEAT_MS >= this.patienceMs) {
        this.#giveUp(this.#tickets.values(), this.#lastError);
      }
      this.beat();
      await pause(BEAT_MS, signal);
    }
  }

  async #read(): Promise<void> {
    const { signal } = this.#closed;
    while (!signal.aborted) {
      await this.#collect(this.#reader, 5000).catch(() => pause(BEAT_MS, signal));
    }
  }

  /** A reply is deleted only once we have it, so a connection that breaks loses none. */
  async #collect(redis: Redis, waitMs?: number): Promise<void> {
    const key = keyOf("replies", this.#id);
    const found =
      await (waitMs
        ? redis.xread("BLOCK", waitMs, "STREAMS", key, "0")
        : redis.xread("STREAMS", key, "0"));
    const entries = found?.[0][1] ?? [];
    if (entries.length > 0) redis.xdel(key, ...entries.map(([id]) => id)).catch(() => {});
    for (const [, [, text]] of entries) {
      for (const [id, reply] of JSON.parse(text) as [string, Reply][]) {
        const ticket = this.#tickets.get(id);
        if (ticket) this.#settle(ticket, reply.isReturned ? "unstarted" : reply);
        else this.#finished.push(id);
      }
    }
  }
}

function union(some: readonly string[] = [], others: readonly string[] = []): string[] {
  return [...new Set([...some, ...others])];
}

function workerIn(owner: string): string {
  return owner.replace(ENDING, "").split("/")[0];
}
