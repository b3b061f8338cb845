// Puts a sender's calls on BullMQ's queues, many in one round trip, and quick ones in one job.
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { type Ledger, PREFIX } from "./ledger.ts";
import { FORMAT, type Job } from "./messages.ts";
import type { Crew } from "./roster.ts";

/** A job costs about as much as the quickest call, so it should hold this much work. */
const JOB_MS = 100;
const MOST_IN_JOB = 32;

export interface Parcel {
  readonly id: string;
  readonly queue: string;
  readonly crew: Crew;
  readonly text: string;
  /** How long such a call has been taking. */
  readonly expectedMs: number;
}

export class Outbox {
  readonly #queues = new Map<string, Queue<Job>>();

  constructor(readonly sender: string, readonly redis: Redis, readonly ledger: Ledger) {}

  /** `load` is how many calls the crew has been given in all, these included. */
  async post(parcels: readonly Parcel[], era: string, load: number): Promise<void> {
    const [{ queue, crew }] = parcels;
    const { sender } = this;
    // No job is so large that it would leave one of the crew's places idle.
    const bundles = bundlesOf(parcels, Math.min(MOST_IN_JOB, load / crew.jobs));
    const stored = bundles.map((bundle) =>
      this.ledger("post", sender, era, queue, ...bundle.flatMap(({ id, text }) => [id, text]))
    );
    const jobs = bundles.map((bundle) => ({
      name: "calls",
      data: { format: FORMAT, sender, era, tickets: bundle.map(({ id }) => id) },
      opts: { removeOnComplete: true, removeOnFail: true, attempts: 5 },
    }));
    await Promise.all(stored);
    await this.#queue(queue).addBulk(jobs);
  }

  async close(): Promise<void> {
    await Promise.all([...this.#queues.values()].map((queue) => queue.close()));
  }

  #queue(name: string): Queue<Job> {
    const queue = this.#queues.get(name) ?? new Queue<Job>(name, {
      connection: this.redis,
      prefix: PREFIX,
      // Nobody reads its events, and they cannot be turned off.
      streams: { events: { maxLen: 1 } },
    }).on("error", () => {});
    this.#queues.set(name, queue);
    return queue;
  }
}

/** While a crew has plenty to do, a few calls can wait for others to share their job. */
export function canWait(parcels: readonly Parcel[], load: number): boolean {
  const posted = load - parcels.length;
  return parcels.length < MOST_IN_JOB && posted >= MOST_IN_JOB * parcels[0].crew.jobs;
}

function bundlesOf(parcels: readonly Parcel[], most: number): Parcel[][] {
  const bundles: Parcel[][] = [];
  let totalMs = 0;
  for (const parcel of parcels) {
    const last = bundles.at(-1);
    totalMs += parcel.expectedMs;
    if (last && last.length + 1 <= most && totalMs <= JOB_MS) {
      last.push(parcel);
    } else {
      bundles.push([parcel]);
      totalMs = parcel.expectedMs;
    }
  }
  return bundles;
}
