import { onAbort } from "../base/abort.ts";
import { runtime } from "./runtime/current.ts";

/** A longer delay overflows the timer, which then fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Calls back after a delay, unless the function that it returns is called first. */
export function after(ms: number, callback: () => void): () => void {
  return runtime.after(Math.min(Math.ceil(ms), LONGEST_MS), callback);
}

/** Waits, but no longer than until the signal is aborted. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, Math.min(ms, LONGEST_MS));
  const stopListening = onAbort(signal, () => resolve());
  await promise;
  clearTimeout(timer);
  stopListening();
}
