import type { Finding } from "./finding.ts";

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];
export type Mapping = Record<string, unknown>;

/** A parsed file that can still say where each of its values was written. */
export interface Document<Data = unknown> {
  readonly file: string;
  readonly text: string;
  readonly data: Data;
}

/** A fault whose place is known only as a path. */
export interface Fault {
  readonly path: Path;
  readonly rule: string;
  readonly message: string;
  readonly suggestion?: string;
  readonly severity?: Finding["severity"];
  /** Point at the key, not at its value. */
  readonly atKey?: boolean;
}

interface Offsets {
  readonly key: number;
  readonly value: number;
  /** How a number was written, if not as it prints. */
  readonly spelt?: string;
  /** The file, for an entry that was merged in from another. What is inside it is there too. */
  readonly source?: Omit<Document, "data">;
}

// Kept beside the data, so that the data stays plain and a shared part keeps its place.
const offsets = new WeakMap<object, Map<string | number, Offsets>>();

export function isMapping(value: unknown): value is Mapping {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Anything but a mapping counts as an empty one. */
export function mappingOf(value: unknown): Mapping {
  return isMapping(value) ? value : {};
}

/** One value stands for a list of it. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

/** Those items of a list that are mappings. Anything but a list has none. */
export function mappingsIn(list: unknown): Mapping[] {
  return Array.isArray(list) ? list.filter(isMapping) : [];
}

/** Sets an entry, and remembers where it was written. */
export function place(parent: object, key: string | number, value: unknown, at?: Offsets): void {
  // Assignment would let a key named `__proto__` change the prototype.
  Object.defineProperty(parent, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
  if (at) offsets.set(parent, (offsets.get(parent) ?? new Map()).set(key, at));
}

const blanks = new WeakMap<object, Map<string, Offsets>>();

/** A key that is written with no value is not in its mapping, but a reader may care. */
export function noteBlank(parent: object, key: string, at: Offsets): void {
  blanks.set(parent, (blanks.get(parent) ?? new Map()).set(key, at));
}

export function blanksIn(parent: object): ReadonlyMap<string, Offsets> {
  return blanks.get(parent) ?? new Map();
}

export function offsetsOf(parent: object, key: string | number): Offsets | undefined {
  return offsets.get(parent)?.get(key);
}

/** A scalar entry as it was written, for where text is meant: `1.10` is not `1.1` there. */
export function textAt(parent: object, key: string | number): string {
  return offsetsOf(parent, key)?.spelt ?? String((parent as Mapping)[key]);
}

/** The same for each entry of a mapping that has a value, as for variables or headers. */
export function textsByName(written: unknown): Record<string, string> {
  const mapping = mappingOf(written);
  const names = Object.keys(mapping).filter((name) => mapping[name] !== null);
  return Object.fromEntries(names.map((name) => [name, textAt(mapping, name)]));
}

/** One mapping laid over another. */
export function overlay<T extends object>(base: T, changes: Partial<T>): T {
  const merged = {};
  for (const part of [base, changes]) {
    for (const [key, value] of Object.entries(part)) {
      place(merged, key, value, offsetsOf(part, key));
    }
  }
  return merged as T;
}

/** Gives a fault its line and column: those of the nearest part of its path that exists. */
export function locate(document: Document, fault: Fault): Finding {
  let source: Omit<Document, "data"> = document;
  let node = document.data;
  let offset = isMapping(node) ? offsetsOf(node, Object.keys(node)[0])?.key ?? 0 : 0;
  for (const key of fault.path) {
    if (typeof node !== "object" || node === null) break;
    const at = offsetsOf(node, key);
    node = (node as Mapping)[key];
    source = at?.source ?? source;
    if (at) offset = fault.atKey || typeof node === "object" ? at.key : at.value;
  }
  return findingAt(source, offset, fault);
}

export function findingAt(
  { file, text }: Omit<Document, "data">,
  offset: number,
  { rule, message, suggestion, severity = "error" }: Omit<Fault, "path">,
): Finding {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < start; at = text.indexOf("\n", at + 1)) line++;
  const source = text.slice(start, end < 0 ? undefined : end);
  return { severity, rule, message, suggestion, file, line, column: offset - start + 1, source };
}

export function warning(path: Path, rule: string, message: string, suggestion?: string): Fault {
  return { path, rule, message, suggestion, severity: "warning" };
}

/** Takes out the values at these paths. What is left keeps its place in the file. */
export function prune(data: unknown, paths: readonly Path[]): void {
  const doomed = new Map<object, Set<string | number>>();
  for (const path of paths) {
    const parent = valueAt(data, path.slice(0, -1));
    if (typeof parent !== "object" || parent === null || path.length === 0) continue;
    doomed.set(parent, (doomed.get(parent) ?? new Set()).add(path.at(-1)!));
  }
  for (const [parent, keys] of doomed) {
    if (Array.isArray(parent)) {
      const kept = parent.map((item, index) => ({ item, at: offsetsOf(parent, index) }))
        .filter((_, index) => !keys.has(index));
      parent.length = 0;
      kept.forEach(({ item, at }, index) => place(parent, index, item, at));
    } else for (const key of keys) delete (parent as Mapping)[key];
  }
}

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (node, key) =>
      typeof node === "object" && node !== null && Object.hasOwn(node, key)
        ? (node as Mapping)[key]
        : undefined,
    data,
  );
}
