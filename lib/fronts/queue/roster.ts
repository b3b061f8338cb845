// The workers that a sender knows of, and the queues that they share.
import type { Redis } from "ioredis";
import { keyOf } from "./ledger.ts";
import { type Announcement, FORMAT, type Testimony, type WorkerInfo } from "./messages.ts";

/** Workers with the same tools and policy. */
export interface Crew {
  readonly queue: string;
  readonly ids: readonly string[];
  readonly tools: ReadonlySet<string>;
  /** How many calls they run at once. */
  readonly jobs: number;
}

export class Roster {
  #known = new Map<string, Announcement>();
  #living = new Set<string>();
  crews: ReadonlyMap<string, Crew> = new Map();

  constructor(readonly redis: Redis) {}

  get workers(): WorkerInfo[] {
    return [...this.#known.values()].map(({ info }) => info)
      .sort((a, b) => a.name < b.name ? -1 : 1);
  }

  has(id: string): boolean {
    return this.#living.has(id);
  }

  /** What each living worker has told this run of Redis. One that has yet to is left out. */
  async testimoniesIn(run: string): Promise<Map<string, Testimony>> {
    const found = new Map<string, Testimony>();
    await Promise.all([...this.#living].map(async (id) => {
      const testimony = read(await this.redis.get(keyOf("worker", id)))?.testimony;
      if (testimony?.run === run) found.set(id, testimony);
    }));
    return found;
  }

  async update(ids: readonly string[]): Promise<void> {
    const known = new Map<string, Announcement>();
    await Promise.all(ids.map(async (id) => {
      const announcement = this.#known.get(id) ?? read(await this.redis.get(keyOf("worker", id)));
      if (announcement) known.set(id, announcement);
    }));
    this.#known = known;
    this.#living = new Set(ids);
    const groups = Map.groupBy(known, ([, { queue }]) => queue);
    this.crews = new Map([...groups].map(([queue, members]) => [queue, {
      queue,
      ids: members.map(([id]) => id),
      tools: new Set(members[0][1].info.tools.map(({ name }) => name)),
      jobs: members.reduce((sum, [, { info }]) => sum + info.jobs, 0),
    }]));
  }
}

/** A worker of another format is not ours to use. */
function read(text: string | null): Announcement | undefined {
  try {
    const announcement = JSON.parse(text ?? "");
    return announcement.format === FORMAT ? announcement : undefined;
  } catch {
    return undefined;
  }
}
