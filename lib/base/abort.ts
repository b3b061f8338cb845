const waiting = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls back when a signal is aborted, or at once if it is already, unless the function that it
 * returns is called first. Many calls share one listener, since Node prints a warning at eleven.
 */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal?.aborted) callback();
  if (signal?.aborted !== false) return () => {};
  const callbacks = waiting.get(signal) ?? new Set();
  if (callbacks.size === 0) signal.addEventListener("abort", tell);
  waiting.set(signal, callbacks.add(callback));
  return () => {
    callbacks.delete(callback);
    // While it has a listener, a signal from `AbortSignal.any` lives as long as its sources do.
    if (callbacks.size === 0) signal.removeEventListener("abort", tell);
  };
}

/** What a promise gives, unless the signal is aborted first. The work itself is not stopped. */
export function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopListening = onAbort(signal, () => reject(signal.reason));
    promise.then(resolve, reject).finally(stopListening);
  });
}

function tell(this: AbortSignal): void {
  waiting.get(this)?.forEach((callback) => callback());
}
