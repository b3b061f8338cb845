// `memory` in the sandbox: a copy of the values that the code can read, and a list of what it changes.
import { type Frame, namespaceOf } from "../frame.ts";
import { remembered } from "../remembered.ts";

const USE =
  /(?<![\w$]|[\w$)\]?]\.)memory\b(?:\??\.(\w+)\((?:\s*(?:'([^'\\]*)'|"([^"\\]*)")\s*[,)])?)?/g;
const BY_KEY = /^(?:get|has|append|increment|delete)$/;

interface Uses {
  /** Absent: any. */
  readonly keys?: ReadonlySet<string>;
  readonly mayWrite: boolean;
}

/** Statements that define `memory`, from `given.memory`, and add to `changes`. */
export const MEMORY = `
  const spaces = new Map(given.memory.spaces.map(([name, entries]) => [name, new Map(entries)]));
  const nameOf = (namespace) => String(namespace || given.memory.namespace);
  const read = (namespace) => spaces.get(nameOf(namespace)) ?? new Map();
  const copy = (value) => value === undefined ? value : JSON.parse(JSON.stringify(value));
  const note = (operation, namespace, key, value) =>
    changes.push({ operation, namespace: nameOf(namespace), key, value: copy(value) });
  const store = (namespace, key, value) => {
    spaces.set(nameOf(namespace), read(namespace).set(key, value));
    return value;
  };
  this.memory = {
    get: (key, namespace) => read(namespace).get(String(key)),
    has: (key, namespace) => read(namespace).has(String(key)),
    list: (namespace) => [...read(namespace).keys()],
    getAll: (namespace) => Object.fromEntries(read(namespace)),
    listNamespaces: () => [...spaces.keys()],
    set(key, value, namespace) {
      note("set", namespace, String(key), value);
      return store(namespace, String(key), value);
    },
    append(key, value, namespace) {
      const before = read(namespace).get(String(key));
      const list = Array.isArray(before) ? before : before === undefined ? [] : [before];
      note("append", namespace, String(key), value);
      list.push(value);
      return store(namespace, String(key), list);
    },
    increment(key, amount = 1, namespace) {
      const before = read(namespace).get(String(key)) ?? 0;
      if (typeof before !== "number" || !Number.isFinite(amount)) {
        throw new TypeError("cannot add " + JSON.stringify(amount) + " to " + key + ", which is " + JSON.stringify(before));
      }
      note("increment", namespace, String(key), amount);
      return store(namespace, String(key), before + amount);
    },
    delete(key, namespace) {
      note("delete", namespace, String(key));
      return read(namespace).delete(String(key));
    },
    clear(namespace) {
      note("clear", namespace);
      spaces.delete(nameOf(namespace));
    },
  };`;

export const memoryUses: (code: string) => Uses = remembered((code) => {
  const keys = new Set<string>();
  let readsAny = false;
  for (const { 1: method = "", 2: single, 3: double, index } of code.matchAll(USE)) {
    if (method === "set" || method === "append" && isStatement(code, index)) continue;
    const key = single ?? double;
    if (BY_KEY.test(method) && key !== undefined) keys.add(key);
    else readsAny = true;
  }
  const mayWrite = /\bmemory\b(?!\??\.(?:get|has|list|getAll|listNamespaces)\()/.test(code);
  return { keys: readsAny ? undefined : keys, mayWrite };
});

/** What `MEMORY` starts from. */
export function copyOf(frame: Frame, keys: Uses["keys"]): object {
  const { memory } = frame;
  const spaces = memory.namespaces().map((namespace) => {
    const held = [...keys ?? memory.keys(namespace)].filter((key) => memory.has(namespace, key));
    // In a list, JSON would turn what is undefined into null.
    const entries = held.map((key) => [key, memory.get(namespace, key)]);
    return [namespace, entries.map((entry) => entry[1] === undefined ? [entry[0]] : entry)];
  });
  return { namespace: namespaceOf(frame), spaces };
}

/** A list that is only added to need not be copied in. The last statement may be the code's value. */
function isStatement(code: string, index: number): boolean {
  const before = code.slice(0, index).trimEnd().slice(-2);
  const isAtStart = /^$|;$|(?<!\$)\{$/.test(before);
  const [statement, ...rest] = code.slice(index).split(";");
  return isAtStart && !/\)\s*[.[?&|]/.test(statement) && /\breturn\b/.test(rest.join(";"));
}
