// A value that follows a piece of work through its awaits. It is slow to load, so load it on demand.
import { AsyncLocalStorage } from "node:async_hooks";

export interface Context<Value> {
  /** The value that the work under way was started with. */
  current(): Value | undefined;
  run<T>(value: Value, work: () => T): T;
}

export function newContext<Value>(): Context<Value> {
  const storage = new AsyncLocalStorage<Value>();
  return { current: () => storage.getStore(), run: (value, work) => storage.run(value, work) };
}
