// A thread's posts, which are stored before they are sent, and are sent in order.
import { UkiryuError } from "../../../base/errors.ts";
import { toMessages } from "./mrkdwn.ts";
import type { Thread } from "./threads.ts";

export class Outbox {
  readonly #faults: unknown[] = [];
  #sending = Promise.resolve();

  constructor(
    readonly thread: Thread,
    readonly save: () => void,
    readonly post: (text: string) => Promise<void>,
  ) {}

  /** It is kept with whatever else has changed in the thread. */
  add(markdown: string): void {
    this.thread.unsent.push(...toMessages(markdown));
    this.save();
    this.#sendSoon();
  }

  /** Waits for all the posts, and then throws if one of them failed. */
  async empty(): Promise<void> {
    this.#sendSoon();
    await this.#sending;
    if (this.#faults.length > 0) throw this.#faults[0];
  }

  #sendSoon(): void {
    this.#sending = this.#sending.then(() => this.#send())
      .catch((fault) => void this.#faults.push(fault));
  }

  async #send(): Promise<void> {
    const { unsent } = this.thread;
    while (unsent.length > 0) {
      try {
        await this.post(unsent[0]);
      } catch (fault) {
        // The next server sends what was cut short. What Slack refuses must not hold up the rest.
        if (fault instanceof UkiryuError && fault.code === "aborted") throw fault;
        this.#faults.push(fault);
      }
      unsent.shift();
      this.save();
    }
  }
}
