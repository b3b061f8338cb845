// Takes deliveries from the inbox, a few at a time, and hands each to its trigger.
import { messageOf } from "../../base/errors.ts";
import { pause } from "../../host/timer.ts";
import type { RunStatus } from "../events.ts";
import type { Inbox, Taken } from "./inbox.ts";
import { launcher, maskFor, type Served } from "./launch.ts";
import type { Trigger } from "./trigger.ts";

/** How often we look for what another server stored, or left behind when it died. */
const LOOK_MS = 1000;
export const MOST_DEATHS = 4;

export interface Duty extends Served {
  readonly triggers: readonly Trigger[];
  readonly maxRuns: number;
  /** It ends the work, and is the signal of `settings` too. */
  readonly signal: AbortSignal;
}

export class Worker {
  readonly #inbox: Inbox;
  readonly #duty: Duty;
  readonly #working = new Set<Promise<void>>();
  #news = new AbortController();

  constructor(inbox: Inbox, duty: Duty) {
    this.#inbox = inbox;
    this.#duty = duty;
  }

  /** Ends once the signal is aborted, and each run has stopped. */
  async work(): Promise<void> {
    const { signal } = this.#duty;
    signal.addEventListener("abort", () => this.wake(), { once: true });
    while (!signal.aborted) {
      this.#news = new AbortController();
      await this.#fill().catch((error) => this.#warn("Cannot read the inbox.", error));
      await pause(LOOK_MS, this.#news.signal);
      // Runs that never wait would otherwise leave no turn for requests and signals.
      await pause(0);
    }
    await Promise.all(this.#working);
  }

  wake(): void {
    this.#news.abort();
  }

  async #fill(): Promise<void> {
    const { triggers, maxRuns, signal } = this.#duty;
    while (this.#working.size < maxRuns && !signal.aborted) {
      const taken = await this.#inbox.take(triggers.map(({ source }) => source));
      if (!taken) return;
      const work = this.#settle(taken)
        .catch((error) => this.#warn("Cannot write to the inbox.", error))
        .finally(() => {
          this.#working.delete(work);
          this.wake();
        });
      this.#working.add(work);
    }
  }

  async #settle(taken: Taken): Promise<void> {
    const status = await this.#handle(taken);
    // Ctrl-C reaches a step's process too, so a failure may be only the interruption.
    const isCutShort = this.#duty.signal.aborted && status !== "succeeded" && status !== "waiting";
    await (isCutShort ? this.#inbox.putBack(taken) : this.#inbox.end(taken));
  }

  async #handle(taken: Taken): Promise<RunStatus | undefined> {
    const { delivery, deaths, run } = taken;
    const name = delivery.label ?? delivery.source;
    if (deaths >= MOST_DEATHS) {
      const where = run ? ` See \`ukiryu runs show ${run}\`.` : "";
      this.#duty.onWarning?.(`Gave up on ${name}: the server died ${deaths} times on it.${where}`);
      return "failed";
    }
    const launch = launcher(this.#duty, this.#inbox, taken);
    const trigger = this.#duty.triggers.find(({ source }) => source === delivery.source);
    let status: RunStatus | undefined;
    try {
      await trigger?.handle(delivery, async (options) => {
        const result = await launch(options);
        status = result.status;
        return result;
      });
      return status;
    } catch (error) {
      if (!this.#duty.signal.aborted) this.#warn(`Cannot handle ${name}.`, error);
      return "failed";
    }
  }

  #warn(problem: string, error: unknown): void {
    this.#duty.onWarning?.(`${problem} ${maskFor(this.#duty)(messageOf(error))}`);
  }
}
