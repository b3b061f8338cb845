// A document together with the files that it refers to.
import {
  type Fault,
  isMapping,
  type Mapping,
  type Path,
  valueAt,
} from "../../../base/document/document.ts";
import { DefinitionError, UkiryuError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { keyOfStep } from "../../../action/schema/plain.ts";
import { addressOf, anchored, type Files, type Origin, REFUSED } from "./files.ts";
import { flaw } from "./loose.ts";
import { anchorsIn, isReference, referencesIn } from "./walk.ts";

const LONGEST_CHAIN = 100;

/** A fault, and the file that it is in. */
export interface Placed extends Fault {
  readonly origin: Origin;
}

interface Loaded {
  readonly origin: Origin;
  readonly data: unknown;
  anchors?: Map<string, Path>;
}

interface Target {
  readonly origin: Origin;
  readonly path: Path;
  readonly value: unknown;
}

export class References {
  /** Our own copy of the document, which overlays may change. */
  readonly root: Mapping;
  /** By URL. The document itself is "". */
  readonly #loaded = new Map<string, Loaded | UkiryuError>();

  constructor(readonly origin: Origin, readonly files: Files) {
    this.root = this.#copyOf(origin) as Mapping;
  }

  /** Opens each file that can be reached. Returns a fault for each reference that is broken. */
  async load(): Promise<Placed[]> {
    this.#loaded.set("", { origin: this.origin, data: this.root }); // An overlay may move anchors.
    const sites = new Map<string, Pick<Placed, "origin" | "path">>();
    const queue: Target[] = [{ origin: this.origin, path: [], value: this.root }];
    for (const { origin, path, value } of queue) {
      for (const [reference, inner] of referencesIn(value)) {
        if (sites.has(reference)) continue;
        sites.set(reference, { origin, path: [...path, ...inner, "$ref"] });
        await this.#open(reference.split("#")[0]);
        const target = this.#find(reference);
        if (!(target instanceof UkiryuError)) queue.push(target);
      }
    }
    return [...sites].flatMap(([$ref, site]) => {
      try {
        this.follow({ $ref });
        return [];
      } catch (error) {
        if (!(error instanceof UkiryuError)) throw error;
        return [{ ...site, rule: "broken-reference", message: error.message }];
      }
    });
  }

  /** What one reference points to, which may be another. */
  target(reference: string): unknown {
    const found = this.#find(reference);
    if (found instanceof UkiryuError) throw found;
    return found.value;
  }

  /** What a value stands for. The keys beside a reference lie over those of its target. */
  follow(value: unknown): unknown {
    const seen = new Set<string>();
    while (isReference(value)) {
      const { $ref, ...beside } = value;
      if (seen.has($ref)) {
        const circle = [...seen, $ref].map((each) => this.#show(each)).join(" -> ");
        throw flaw(`The references lead round in a circle: ${circle}`);
      }
      if (seen.size >= LONGEST_CHAIN) {
        throw flaw(`Over ${LONGEST_CHAIN} references lead one to the next`);
      }
      seen.add($ref);
      const target = this.target($ref);
      value = isMapping(target) ? { ...target, ...beside } : target;
    }
    return value;
  }

  /** The same, but a broken reference stays as it is, to be reported with the others. */
  followIfSound(value: unknown): unknown {
    try {
      return this.follow(value);
    } catch (error) {
      if (error instanceof UkiryuError) return value;
      throw error;
    }
  }

  async #open(url: string): Promise<void> {
    if (this.#loaded.has(url) || url.startsWith(REFUSED)) return;
    try {
      const origin = await this.files.open(addressOf(url));
      this.#loaded.set(url, { origin, data: this.#copyOf(origin) });
    } catch (error) {
      if (error instanceof URIError) this.#loaded.set(url, flaw("Its escapes are not UTF-8"));
      else if (error instanceof UkiryuError) this.#loaded.set(url, error);
      else throw error;
    }
  }

  #copyOf({ document, at, url }: Origin): unknown {
    return anchored(valueAt(document.data, at), { base: url, own: url, root: this.origin.url });
  }

  #find(reference: string): Target | UkiryuError {
    const start = (): string => `The reference ${this.#show(reference)}`;
    if (reference.startsWith(REFUSED)) {
      const rule =
        "a remote document can refer only to http and https URLs, a local one to files too";
      return flaw(`${start()} is refused: ${rule}`);
    }
    const [, url, fragment] = /^([^#]*)#(.*)$/s.exec(reference)!;
    const file = this.#loaded.get(url) ?? flaw("Its file was not read");
    if (file instanceof UkiryuError) {
      const message = `${start()} cannot be followed. ${file.message.replace(/\.$/, "")}`;
      return new DefinitionError(file.code, message);
    }
    const isPointer = fragment === "" || fragment.startsWith("/");
    const path = isPointer
      ? fragment.split("/").slice(1).map(keyOfStep)
      : (file.anchors ??= anchorsIn(file.data)).get(fragment);
    const value = path && valueAt(file.data, path);
    if (!path || value === undefined || value === null) return flaw(`${start()} leads to nothing`);
    return { origin: file.origin, path, value };
  }

  /** As its author would have written it. */
  #show(reference: string): string {
    const folder = new URL(".", this.origin.url).href;
    return show(reference.replace(REFUSED, "").replace(folder, "").replace(/(?<=.)#$/, ""), 200);
  }
}
