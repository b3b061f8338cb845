// The journal holds a reference in the place of each secret, which a later process can follow.
import { isMapping } from "../../base/document/document.ts";
import { toHex } from "../../base/text/bytes.ts";
import { shortHash } from "../../base/text/hash.ts";
import { literalPattern } from "../../base/text/pattern.ts";
import { type Rewrite, type Secrets, spellingsOf } from "./secrets.ts";

/**
 * A reference is the run's mark, `s`, and a hash of a secret's name and spelling. The mark is random
 * and never shown, so no step's output can be taken for a reference. A number that has references
 * among its digits is a text that starts with the mark and `n`.
 */
export class References {
  readonly #mark: string;
  readonly #byText = new Map<string, string>();
  readonly #byReference = new Map<string, string>();
  readonly #texts: RegExp | undefined;
  readonly #references: RegExp;

  constructor(mark: string, secrets: Secrets) {
    this.#mark = mark;
    for (const [name, text] of secrets) {
      for (const [index, spelt] of spellingsOf(text).entries()) {
        const reference = `${mark}s${shortHash(`${index} ${name}`)}`;
        // If the secret is another by the time that the run is resumed, a plain one stays plain.
        if (!this.#byText.has(spelt)) this.#byText.set(spelt, reference);
        this.#byReference.set(reference, spelt);
      }
    }
    const texts = [...this.#byText.keys()].sort((a, b) => b.length - a.length);
    this.#texts = texts.length > 0 ? RegExp(texts.map(literalPattern).join("|"), "g") : undefined;
    this.#references = RegExp(`${mark}s[0-9a-f]{16}`, "g");
  }

  get isEmpty(): boolean {
    return this.#texts === undefined;
  }

  readonly conceal: Rewrite = (data) =>
    mapLeaves(data, (leaf) => {
      const text = String(leaf);
      const hidden = this.#texts ? text.replace(this.#texts, (it) => this.#byText.get(it)!) : text;
      if (hidden === text) return leaf;
      return typeof leaf === "number" ? `${this.#mark}n${hidden}` : hidden;
    });

  /** A reference to a secret that we were not given stays as it is. */
  readonly reveal: Rewrite = (data) =>
    mapLeaves(data, (leaf) => {
      if (typeof leaf === "number" || !leaf.includes(this.#mark)) return leaf;
      const text = leaf.replace(this.#references, (it) => this.#byReference.get(it) ?? it);
      if (!text.startsWith(`${this.#mark}n`)) return text;
      const digits = text.slice(this.#mark.length + 1);
      return Number.isNaN(Number(digits)) ? digits : Number(digits);
    });

  /** For people: stars in the place of each reference. */
  readonly mask: Rewrite = (data) =>
    mapLeaves(data, (leaf) => {
      if (typeof leaf === "number") return leaf;
      return leaf.replace(this.#references, "***").replace(`${this.#mark}n`, "");
    });

  areIn(data: unknown): boolean {
    return JSON.stringify(data)?.includes(this.#mark) ?? false;
  }
}

export function newMark(): string {
  return `§${toHex(crypto.getRandomValues(new Uint8Array(8)))}`;
}

/** Keys are texts too. */
function mapLeaves<T>(data: T, change: (leaf: string | number) => string | number): T {
  if (typeof data === "string" || typeof data === "number") return change(data) as T;
  if (Array.isArray(data)) return data.map((item) => mapLeaves(item, change)) as T;
  if (!isMapping(data)) return data;
  const entries = Object.entries(data).map(([key, value]) => [
    change(key),
    mapLeaves(value, change),
  ]);
  return Object.fromEntries(entries);
}
