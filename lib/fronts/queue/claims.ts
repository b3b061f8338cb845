// What a worker remembers of its claims, since a Redis that restarts may forget them.
import type { Testimony } from "./messages.ts";

const MOST_SENDERS = 1000;

/** An era is the id of a run of Redis, and then the time at which the era began. */
const RUN_LENGTH = 40;
export const runOf = (era: string): string => era.slice(0, RUN_LENGTH);
const startOf = (era: string): number => Number(era.slice(RUN_LENGTH));

/** Tickets are numbered as they are sent and taken in that order, so the highest is enough. */
export class Claims {
  readonly #highest = new Map<string, number>();
  #forgottenUpTo = 0;

  note(sender: string, era: string, ticket: string): void {
    const key = `${sender}/${era}`;
    this.#highest.set(key, Math.max(this.#highest.get(key) ?? 0, Number(ticket)));
    if (this.#highest.size <= MOST_SENDERS) return;
    const [oldest] = this.#highest.keys();
    this.#highest.delete(oldest);
    this.#forgottenUpTo = Math.max(this.#forgottenUpTo, startOf(oldest.split("/")[1]));
  }

  /** Once `run` has answered us, no claim of an earlier run is still to come. */
  testimonyIn(run: string): Testimony {
    return { run, highest: Object.fromEntries(this.#highest), forgottenUpTo: this.#forgottenUpTo };
  }
}

/** Whether it is sure that the worker never claimed a ticket of an earlier run. */
export function rulesOut(
  { highest, forgottenUpTo }: Testimony,
  { sender, era, ticket }: { sender: string; era: string; ticket: string },
): boolean {
  return startOf(era) > forgottenUpTo && Number(ticket) > (highest[`${sender}/${era}`] ?? -1);
}
