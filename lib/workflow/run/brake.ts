// Pausing and stopping a run from outside. Unlike an abort, both let the work in flight end.
import { onAbort } from "../../base/abort.ts";
import { pause } from "../../host/timer.ts";
import type { TaskOutcome } from "../events.ts";
import type { Slots } from "./slots.ts";

const LONGEST_RUSH_MS = 20;

/** It serves one run, with the workflows that it nests. */
export class Brake {
  /** What a run that was stopped short fails with. */
  readonly error = { code: "aborted", message: "The run was stopped." } as const;
  readonly #stop = new AbortController();
  readonly #unfinished = new Set<string>();
  /** It is there during a pause, and is aborted at its end. */
  #pause?: AbortController;
  #listenedAt = performance.now();
  #listening?: Promise<void>;

  get stopped(): AbortSignal {
    return this.#stop.signal;
  }

  pause(): void {
    if (!this.stopped.aborted) this.#pause ??= new AbortController();
  }

  resume(): void {
    this.#pause?.abort();
    this.#pause = undefined;
  }

  stop(): void {
    this.#stop.abort();
    this.resume();
  }

  /** Waits for a task's delay, for the end of any pause, and for a slot. False: it may not start. */
  async admit(slots: Slots, delayMs: number, signal: AbortSignal): Promise<boolean> {
    if (delayMs > 0) await pause(delayMs, AbortSignal.any([signal, this.stopped]));
    await this.#listen();
    while (true) {
      await slots.take();
      if (!this.#pause && !this.stopped.aborted) return true;
      // A task in flight may need the slot in order to end.
      slots.give();
      if (this.stopped.aborted || signal.aborted) return false;
      await eitherOf(this.#pause!.signal, signal);
    }
  }

  /** Notes that a workflow which this task nests was stopped short. */
  leaveUnfinished(id: string): void {
    this.#unfinished.add(id);
  }

  /** Such a task must run again when the run is resumed, even if its step may fail. */
  hasCutShort(id: string, error: TaskOutcome["error"]): boolean {
    return this.stopped.aborted && (error?.code === "aborted" || this.#unfinished.has(id));
  }

  /** Tasks that wait for nothing would follow each other without a gap for a request to come in. */
  #listen(): Promise<void> | undefined {
    if (performance.now() - this.#listenedAt < LONGEST_RUSH_MS) return undefined;
    return this.#listening ??= pause(0).then(() => {
      this.#listenedAt = performance.now();
      this.#listening = undefined;
    });
  }
}

async function eitherOf(...signals: AbortSignal[]): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const listening = signals.map((signal) => onAbort(signal, () => resolve()));
  await promise;
  listening.forEach((stopListening) => stopListening());
}
