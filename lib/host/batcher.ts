import { after } from "./timer.ts";

const DELAY_MS = 25;

/**
 * Keeps what is not urgent for a moment, and hands it on in order. Between one short process and
 * the next, each write would cost a good part of what the process does.
 */
export class Batcher<Entry> {
  readonly #take: (entries: Entry[]) => void;
  #entries: Entry[] = [];
  #cancel?: () => void;

  constructor(take: (entries: Entry[]) => void) {
    this.#take = take;
  }

  add(entry: Entry): void {
    this.#entries.push(entry);
    this.#cancel ??= after(DELAY_MS, () => this.close());
  }

  /** Hands on what it has, with these. Its timer runs on, since to set one costs too. */
  flush(...urgent: Entry[]): void {
    const entries = [...this.#entries.splice(0), ...urgent];
    if (entries.length > 0) this.#take(entries);
  }

  /** Hands on what it has, and leaves no timer. It can still be used. */
  close(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.flush();
  }
}
