// The workflows that a file can call by name. As in Visor, the files of one load share one list.
import {
  type Document,
  type Fault,
  isMapping,
  locate,
  type Mapping,
  mappingOf,
  offsetsOf,
  type Path,
  place,
  valueAt,
} from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { DefinitionError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { show } from "../../base/text/phrase.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { identityOf, Loader } from "../../formats/visor/extends.ts";
import { lifted, merge, originOf, without } from "../../formats/visor/merge.ts";
import { isAbsentBundle, locationAt } from "../../formats/visor/references.ts";
import { LIMITS } from "../limits.ts";
import type { Definition } from "../workflow.ts";
import { build } from "./build.ts";
import { filesMatching } from "./globs.ts";
import { inherit } from "./inherit.ts";

const MOST_FILES = 1000;

const unread = new WeakSet<Finding>();

/** Whether it tells of an import that could not be read, whose workflow and tools are so unknown. */
export function isUnreadImport(finding: Finding): boolean {
  return unread.has(finding);
}

export class Imports {
  readonly byName = new Map<string, Definition>();
  readonly files = new Set<string>();
  readonly findings: Finding[] = [];
  /** Each file is read once, so two may import each other. */
  readonly #seen = new Set<string>();

  constructor(readonly options: FormatOptions) {}

  /** Adds the workflows that a file writes under `workflows` and those that it imports. */
  async gather(document: Document<Mapping>, depth = 0): Promise<void> {
    for (const [name, keys] of Object.entries(mappingOf(document.data.workflows))) {
      const at = ["workflows", name];
      if (isMapping(keys)) await this.#add(inlineAt(document, at), { document, at, depth }, name);
    }
    const { imports } = document.data;
    for (const index of Array.isArray(imports) ? imports.keys() : []) {
      const entry = { document, at: ["imports", index], depth };
      if (typeof valueAt(document.data, entry.at) !== "string") continue;
      for (const location of await this.#attempt(entry, () => this.#locations(entry)) ?? []) {
        await this.#attempt(entry, () => this.#import(location, entry));
      }
    }
  }

  #locations(entry: Entry): string[] {
    const location = locationAt(entry.document, entry.at);
    if (isRemote(location) || !location.includes("*")) return [location];
    const files = filesMatching(location);
    if (files.length === 0) {
      this.#report(entry, `No file matches ${show(location, 300)}`, "warning");
    }
    return files;
  }

  async #import(location: string, entry: Entry): Promise<void> {
    const identity = identityOf(location);
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);
    if (this.#seen.size > MOST_FILES) {
      return this.#report(entry, `More than ${MOST_FILES} files are imported`);
    }
    const loader = new Loader({ ...this.options, combine: inherit });
    const file = await loader.follow(naming(location, entry), ["file"]);
    for (const path of loader.needs) this.files.add(path);
    await this.#add({ ...file, data: without(file.data, ["tests"]) }, entry);
  }

  async #add(document: Document<Mapping>, entry: Entry, name?: string): Promise<void> {
    if (entry.depth >= LIMITS.depth) {
      return this.#report(entry, `Workflows import others more than ${LIMITS.depth} deep`);
    }
    const definition = build(document, this.byName, name);
    const other = this.byName.get(definition.name);
    if (other && definition.steps.size > 0) {
      const message = `${show(document.file, 300)} is left out, as the workflow ` +
        `${show(definition.name)} is already that of ${show(other.document.file, 300)}`;
      return this.#report(entry, message, "warning");
    }
    // A file of tools is called by no name, so any will do.
    this.byName.set(other ? document.file : definition.name, definition);
    for (const path of definition.files) this.files.add(path);
    for (const finding of definition.findings) this.findings.push(finding);
    await this.gather(document, entry.depth + 1);
  }

  /** One bad import does not hide the faults of the others. */
  async #attempt<T>(entry: Entry, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      // The file may well be right: it is this machine that lacks Visor's own workflows.
      const isExcused = isAbsentBundle(valueAt(entry.document.data, entry.at));
      const { length } = this.findings;
      for (const finding of error.findings) {
        this.findings.push(isExcused ? { ...finding, severity: "warning" } : finding);
      }
      if (error.findings.length === 0) this.#report(entry, error.message);
      if (!isExcused) this.findings.slice(length).forEach((finding) => unread.add(finding));
    }
  }

  #report({ document, at }: Entry, message: string, severity?: Fault["severity"]): void {
    this.findings.push(locate(document, { path: at, rule: "bad-reference", message, severity }));
  }
}

/** These workflows, and then all that they import, the nearest first. */
export function withImports(...definitions: readonly Definition[]): Definition[] {
  const found = new Set(definitions);
  for (const { imports } of found) imports.forEach((imported) => found.add(imported));
  return [...found];
}

/** Where a workflow is asked for. */
interface Entry {
  readonly document: Document<Mapping>;
  readonly at: Path;
  readonly depth: number;
}

/** A workflow that is written inside a file. It has that file's tools. */
function inlineAt(document: Document<Mapping>, at: Path): Document<Mapping> {
  const file = lifted(document, []);
  const shared = without(file, Object.keys(file).filter((key) => key !== "tools"));
  return { ...originOf(document, at), data: merge(shared, inherit({}, lifted(document, at))) };
}

/** A document that names one file, at the place of the entry that led to it. */
function naming(location: string, { document, at }: Entry): Document & { trail: string[] } {
  const data = {};
  place(data, "file", location, offsetsOf(Object(document.data.imports), at[1]));
  return { ...originOf(document, at), data, trail: [] };
}
