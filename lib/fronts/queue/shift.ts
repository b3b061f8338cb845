// A worker's side of the ledger: it claims the calls of a job, runs them, and replies.
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { after, pause } from "../../host/timer.ts";
import { Claims } from "./claims.ts";
import { briefly } from "./connection.ts";
import type { Desk } from "./desk.ts";
import { ENDING, type Ledger } from "./ledger.ts";
import { type Announcement, FORMAT, type Job, questionsOf, type Reply } from "./messages.ts";
import { replyOf } from "./outcomes.ts";

/** Calls share a job because they were thought quick. After this long, the rest go back. */
const HOLD_MS = 250;
/** The longest that a reply waits for the others of its job. */
const GATHER_MS = 150;
/** How long a worker that is leaving waits for Redis to take its replies. */
const LAST_WORDS_MS = 5000;
/** How often a new worker looks whether a sender has noticed it. */
const KNOCK_MS = 50;
const LEAVING = "The worker is leaving.";

interface Held {
  readonly sender: string;
  readonly ticket: string;
  readonly owner: string;
  readonly text: string;
  readonly ending: AbortController;
}

export class Shift {
  readonly #held = new Set<Held>();
  readonly #claiming = new Set<Promise<void>>();
  readonly #working = new Set<Promise<void>>();
  readonly #sending = new Set<Promise<void>>();
  readonly #claims = new Claims();
  #announcedIn = "";
  #count = 0;
  #isClosing = false;
  #isEnding = false;

  constructor(
    readonly id: string,
    readonly ledger: Ledger,
    readonly desk: Desk,
    readonly warn: (message: string) => void,
  ) {}

  /** Tells Redis that we are here and what we hold, and learns which calls to end. */
  async beat(announcement: Announcement): Promise<void> {
    const { queue } = announcement;
    const held = [...this.#held];
    const [isAnnounced, owners, run] = await this.ledger<[number, (string | null)[], string]>(
      "workerBeat",
      ...[this.id, queue, questionsOf(queue)],
      ...held.flatMap(({ sender, ticket, owner }) => [sender, ticket, owner]),
    );
    held.forEach(({ ending }, index) => owners[index]?.startsWith(ENDING) && ending.abort());
    if (isAnnounced && run === this.#announcedIn) return;
    const testimony = this.#claims.testimonyIn(run);
    await this.ledger("announce", this.id, JSON.stringify({ ...announcement, testimony }));
    this.#announcedIn = run;
  }

  /** A job that is refused goes back to BullMQ, for another worker. */
  take(job: Job, kind: "answer" | "run"): Promise<void> {
    if (this.#isClosing) return Promise.reject(new Error(LEAVING));
    return track(this.#claiming, this.#claim(job, kind));
  }

  async #claim({ format, sender, era, tickets }: Job, kind: "answer" | "run"): Promise<void> {
    if (format !== FORMAT) return this.warn(`A job of format ${format} was dropped.`);
    const owner = `${this.id}/${this.#count++}`;
    let won: [string, string][] | null;
    while (!(won = await this.ledger<typeof won>("claim", sender, era, owner, ...tickets))) {
      await pause(KNOCK_MS);
      if (this.#isClosing) throw new Error(LEAVING);
    }
    // A question overtakes calls, and is safe to ask twice.
    if (kind === "run") won.forEach(([ticket]) => this.#claims.note(sender, era, ticket));
    const calls = won.map(([ticket, text]) => (
      { sender, ticket, owner, text, ending: new AbortController() }
    ));
    for (const held of calls) this.#held.add(held);
    await track(this.#working, this.#work(calls, kind));
  }

  /** Starts no more calls, and waits for those that run. For Redis it waits only a while. */
  async finish(): Promise<void> {
    this.#isClosing = true;
    await Promise.allSettled(this.#working);
    await briefly(Promise.allSettled(this.#claiming));
    await briefly(Promise.allSettled(this.#sending), this.#isEnding ? undefined : LAST_WORDS_MS);
  }

  endCalls(): void {
    this.#isEnding = true;
    for (const { ending } of this.#held) ending.abort();
  }

  async #work(calls: readonly Held[], kind: "answer" | "run"): Promise<void> {
    const waiting = [...calls];
    const ready = new Map<Held, Reply>();
    let stopGathering: (() => void) | undefined;
    const flush = (): void => {
      stopGathering?.();
      stopGathering = undefined;
      if (ready.size > 0) track(this.#sending, this.#send(new Map(ready)));
      ready.clear();
    };
    const giveBack = (): void => {
      for (const held of waiting.splice(0)) ready.set(held, { isReturned: true });
      flush();
    };
    const stopHolding = calls.length > 1 ? after(HOLD_MS, giveBack) : undefined;
    while (waiting.length > 0 && !this.#isClosing) {
      const held = waiting.shift()!;
      const reply = await this.desk[kind](held.text, held.ending.signal);
      // Its sender did not ask for this end, so it is told nothing and sees the worker go.
      if (this.#isEnding && reply.error?.code === "aborted") break;
      ready.set(held, reply);
      if (waiting.length > 0) stopGathering ??= after(GATHER_MS, flush);
    }
    stopHolding?.();
    giveBack();
  }

  async #send(replies: ReadonlyMap<Held, Reply>): Promise<void> {
    const calls = [...replies.keys()];
    const post = (replyTo: (held: Held) => Reply | undefined): Promise<void> => {
      const text = JSON.stringify(calls.map((held) => [held.ticket, replyTo(held)]));
      return this.ledger("reply", calls[0].sender, text);
    };
    try {
      await post((held) => replies.get(held));
    } catch (thrown) {
      // Too large, say, or Redis is full. The sender must still hear something.
      const error = new UkiryuError("call_lost", `Its result was lost: ${messageOf(thrown)}`);
      await post(() => replyOf({ error }, this.desk.name)).catch(() => this.warn(error.message));
    }
    for (const held of calls) this.#held.delete(held);
  }
}

function track(pending: Set<Promise<void>>, work: Promise<void>): Promise<void> {
  pending.add(work);
  return work.finally(() => pending.delete(work));
}
