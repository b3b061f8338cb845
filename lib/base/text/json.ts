// JSON, read without losing what `JSON.parse` does: a number's spelling, and the order of keys.
const DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** The entries of each object that cannot hold them as they were written. */
const written = new WeakMap<object, [string, unknown][]>();

/** The keys of each object or list whose texts were written as numbers. */
const numbers = new WeakMap<object, Set<string>>();

/** A number, on its way through the parser as text. */
class Spelt {
  constructor(readonly text: string) {}
}

/** What the text holds as JSON, or `otherwise` if it is not JSON. */
export function parseJsonOr(text: string, otherwise?: unknown): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return otherwise;
  }
}

/** Such as " at line 3", if the parser says where. Its own words may quote a secret. */
export function whereNotJson(text: string): string {
  try {
    JSON.parse(text);
  } catch (error) {
    const [, position] = / at position (\d+)/.exec(String(error)) ?? [];
    if (position) return ` at line ${text.slice(0, Number(position)).split("\n").length}`;
  }
  return /^\s*[{[]/.test(text) ? "" : " at its start";
}

export function isJsonText(text: string): boolean {
  return parseJsonOr(text) !== undefined;
}

/** JSON in which a number that would change its spelling stays text: as a name, `1.10` is not `1.1`. */
export function parseJsonExactly(text: string): unknown {
  JSON.parse(text); // An error's position must be in the text as it was given.
  let keys = 0;
  const marked = rewrite(text, (token, isKey) => {
    if (isKey) return `"${keys++}:${token.slice(1)}`;
    return DECIMAL.test(token) && token !== String(+token) ? `{"":"${token}"}` : token;
  });
  const parsed = JSON.parse(marked, unmark);
  return parsed instanceof Spelt ? parsed.text : parsed;
}

/** Whether an entry is a number that `parseJsonExactly` kept as text. */
export function wasNumber(parent: object, key: string): boolean {
  return numbers.get(parent)?.has(key) ?? false;
}

/** An object's entries. If `parseJsonExactly` made it, they are in the text's order, with repeats. */
export function entriesAsWritten(object: object): [string, unknown][] {
  return written.get(object) ?? Object.entries(object);
}

/** JSON in which the numbers and booleans that `isText` picks stay as they are spelt. */
export function parseJsonKeeping(text: string, isText: (spelt: string) => boolean): unknown {
  const parsed = JSON.parse(text);
  const kept = rewrite(text, (token, isKey) => !isKey && isText(token) ? `"${token}"` : token);
  return kept === text ? parsed : JSON.parse(kept);
}

/** An object puts keys that are whole numbers first, and keeps only the last of a repeated one. */
function unmark(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("" in value) return new Spelt(String(value[""]));
  const spelt = new Set<string>();
  const entries = Object.entries(value).map(([marked, inner]): [string, unknown] => {
    const key = marked.slice(marked.indexOf(":") + 1);
    if (inner instanceof Spelt) spelt.add(key);
    return [key, inner instanceof Spelt ? inner.text : inner];
  });
  const plain = Array.isArray(value)
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries);
  const keys = Object.keys(plain);
  if (entries.some(([key], index) => key !== keys[index])) written.set(plain, entries);
  if (spelt.size > 0) numbers.set(plain, spelt);
  return plain;
}

/** Changes the keys, numbers and booleans of valid JSON. Node 20's parser does not show them. */
function rewrite(json: string, change: (token: string, isKey: boolean) => string): string {
  const start = /"|-?\d[\d.eE+-]*|true|false/g;
  const colon = /\s*:/y;
  let changed = "";
  let copied = 0;
  for (let match = start.exec(json); match; match = start.exec(json)) {
    const isString = match[0] === '"';
    if (isString) colon.lastIndex = start.lastIndex = endOfString(json, match.index);
    if (isString && !colon.test(json)) continue;
    const token = json.slice(match.index, start.lastIndex);
    const replacement = change(token, isString);
    if (replacement === token) continue;
    changed += json.slice(copied, match.index) + replacement;
    copied = start.lastIndex;
  }
  return changed + json.slice(copied);
}

/** A pattern would overflow the stack on a long string. */
function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at + 1;
}
