import { after } from "../../host/timer.ts";

/** Tells when everyone has gone. An open page always has a request under way. */
export class Presence {
  readonly #patienceMs: number;
  readonly #waiting = new Map<() => void, () => void>();
  #requests = 0;

  /** With endless patience, nobody is ever taken to have gone. */
  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs;
  }

  /** Gives what to call once the request is answered. */
  readonly onRequest = (): () => void => {
    this.#requests++;
    this.#rewind();
    return () => {
      this.#requests--;
      this.#rewind();
    };
  };

  /** A signal that is aborted once there has been no request for a while, from now on. */
  desertion(): { readonly signal: AbortSignal } & Disposable {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    this.#waiting.set(abort, this.#timerFor(abort));
    const dispose = (): void => {
      this.#waiting.get(abort)?.();
      this.#waiting.delete(abort);
    };
    return { signal: controller.signal, [Symbol.dispose]: dispose };
  }

  #rewind(): void {
    for (const [abort, cancel] of this.#waiting) {
      cancel();
      this.#waiting.set(abort, this.#timerFor(abort));
    }
  }

  #timerFor(abort: () => void): () => void {
    const mayLeave = this.#requests === 0 && this.#patienceMs !== Infinity;
    return mayLeave ? after(this.#patienceMs, abort) : () => {};
  }
}
