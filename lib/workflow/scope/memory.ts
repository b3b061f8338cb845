import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { MemoryChange } from "../events.ts";

/** The values that the steps of a run keep for each other, by namespace and key. */
export class Memory {
  readonly #spaces = new Map<string, Map<string, unknown>>();
  /** Lists that nobody else has seen, which can therefore grow in place. */
  readonly #unseen = new WeakSet<object>();
  #lastTurn: Promise<unknown> = Promise.resolve();

  apply({ operation, namespace, key = "", value }: MemoryChange): void {
    if (operation === "clear") return void this.#spaces.delete(namespace);
    if (operation === "delete") return void this.#spaces.get(namespace)?.delete(key);
    const space = this.#spaces.get(namespace) ?? new Map<string, unknown>();
    if (operation === "set") space.set(key, value);
    else if (operation === "append") space.set(key, this.#appended(space.get(key), value));
    else space.set(key, sum(key, space.get(key) ?? 0, value ?? 1));
    this.#spaces.set(namespace, space);
  }

  get(namespace: string, key: string): unknown {
    const value = this.#spaces.get(namespace)?.get(key);
    if (Array.isArray(value)) this.#unseen.delete(value);
    return value;
  }

  has(namespace: string, key: string): boolean {
    return this.#spaces.get(namespace)?.has(key) ?? false;
  }

  keys(namespace: string): string[] {
    return [...this.#spaces.get(namespace)?.keys() ?? []];
  }

  /** Without those in which Ukiryu keeps things of its own, such as a model's conversations. */
  namespaces(): string[] {
    return [...this.#spaces.keys()].filter((name) => !name.startsWith("ukiryu."));
  }

  /** Runs one piece of work at a time, so that what it has read still holds when it writes. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  #appended(before: unknown, value: unknown): unknown[] {
    const isOurs = Array.isArray(before) && this.#unseen.has(before);
    const list = isOurs ? before : before === undefined ? [] : [before].flat();
    list.push(value);
    this.#unseen.add(list);
    return list;
  }
}

function sum(key: string, before: unknown, amount: unknown): number {
  if (typeof before === "number" && Number.isFinite(amount)) return before + Number(amount);
  const state = typeof before === "number"
    ? `the amount is ${show(amount)}`
    : `it is ${show(before)}`;
  throw new UkiryuError(
    "step_failed",
    `Cannot increment ${show(key)} in the memory: ${state}, expected a number.`,
  );
}
