// Mappings whose values are worked out when they are read, so that a long run makes none dearer.
import type { Mapping } from "../../base/document/document.ts";

export interface Source {
  names(): Iterable<string>;
  /** It may have more than it lists. */
  has(name: string): boolean;
  get(name: string): unknown;
}

const views = new WeakSet<object>();

export function viewOf({ names, has, get }: Source): Mapping {
  const holds = (name: string | symbol): name is string => typeof name === "string" && has(name);
  return live(
    new Proxy<Mapping>({}, {
      get: (target, name) => holds(name) ? get(name) : Reflect.get(target, name),
      has: (_, name) => holds(name),
      ownKeys: () => [...new Set(names())],
      getOwnPropertyDescriptor: (_, name) =>
        holds(name) ? { get: () => get(name), enumerable: true, configurable: true } : undefined,
    }),
  );
}

/** Marks a value as one that changes as the run goes on. */
export function live<Value extends object>(value: Value): Value {
  views.add(value);
  return value;
}

/** A value that can be kept: a view becomes what it shows now. */
export function settled(value: unknown): unknown {
  if (!views.has(value as object)) return value;
  if (Array.isArray(value)) return [...value];
  return Object.fromEntries(
    Object.entries(value as Mapping).map(([name, inner]) => [name, settled(inner)]),
  );
}
