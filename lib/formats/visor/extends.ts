// A file with all that it extends merged in. It knows no key but `extends` and `include`.
import {
  type Document,
  isMapping,
  locate,
  type Mapping,
  type Path,
  valueAt,
} from "../../base/document/document.ts";
import { formatFinding } from "../../base/document/finding.ts";
import { DefinitionError, DefinitionLoadError, UkiryuError } from "../../base/errors.ts";
import { isRemote } from "../../base/text/address.ts";
import { show } from "../../base/text/phrase.ts";
import { readData } from "../../host/document.ts";
import { realPath, statOf } from "../../host/read.ts";
import type { FormatOptions } from "../format.ts";
import { lifted, merge, without } from "./merge.ts";
import { isAbsentDefault, locationAt, referenceError } from "./references.ts";

const KEYS = ["extends", "include"];
const DEEPEST = 10;
const MOST_FILES = 200;

/** A file's data, merged, and the files that led to it, ending with itself. */
export interface Extended extends Document<Mapping> {
  readonly trail: readonly string[];
}

interface Options extends Pick<FormatOptions, "allowRemote"> {
  /** Visor's own default has steps and no tools, so a reader of tools can do without it. */
  readonly skipsDefault?: boolean;
  /** Lays a file over what it extends, in place of `merge`. */
  readonly combine?: typeof merge;
}

/** Reads the files that one file leads to. Its methods throw a `DefinitionError`. */
export class Loader {
  /** The local files that it has read. */
  readonly needs = new Set<string>();
  readonly #documents = new Map<string, Document>();
  #followed = 0;

  constructor(readonly options: Options) {}

  /** `document.file` is its path or its URL. */
  async extend(document: Document, before: readonly string[] = []): Promise<Extended> {
    if (!isMapping(document.data)) {
      const message = `The file holds ${show(document.data ?? "", 40)}, expected a mapping`;
      throw referenceError(document, { path: [], message });
    }
    const trail = [...before, identityOf(document.file)];
    const { combine = merge } = this.options;
    let data: Mapping = {};
    for (const path of parentsIn(document)) {
      if (this.options.skipsDefault && isAbsentDefault(valueAt(document.data, path))) continue;
      data = combine(data, (await this.follow({ ...document, trail }, path)).data);
    }
    return { ...document, trail, data: combine(data, without(lifted(document, []), KEYS)) };
  }

  /** The file that the text at a path names, itself extended. */
  async follow(from: Document & Pick<Extended, "trail">, path: Path): Promise<Extended> {
    const refuse = (message: string): never => {
      throw referenceError(from, { path, message });
    };
    const written = valueAt(from.data, path);
    if (typeof written !== "string" || written === "") {
      refuse(`${show(written, 40)} names no file: expected a path or a URL`);
    }
    const location = locationAt(from, path);
    if (!isRemote(location) && !statOf(location)?.isFile) {
      refuse(`There is no file ${show(location, 300)}`);
    }
    const { trail } = from;
    const start = trail.indexOf(identityOf(location));
    if (start >= 0) {
      refuse(`These files form a circle: ${[...trail.slice(start), trail[start]].join(" -> ")}`);
    }
    if (trail.length > DEEPEST) refuse(`Files lead to other files more than ${DEEPEST} deep`);
    if (++this.#followed > MOST_FILES) refuse(`Files lead to others more than ${MOST_FILES} times`);
    const document = await this.#read(location).catch((error) => placed(error, from, path));
    return await this.extend(document, trail);
  }

  async #read(location: string): Promise<Document> {
    if (!isRemote(location)) this.needs.add(location);
    const document = this.#documents.get(location) ?? (
      isRemote(location)
        ? await (await import("../../kinds/http/remote.ts")).fetchDocument(location, this.options)
        : readData(location)
    );
    this.#documents.set(location, document);
    return document;
  }
}

function parentsIn({ data }: Document): Path[] {
  return KEYS.flatMap((key): Path[] => {
    const value = valueAt(data, [key]) ?? [];
    return Array.isArray(value) ? value.map((_, index) => [key, index]) : [[key]];
  });
}

/** One name for a file, through any links. */
export function identityOf(location: string): string {
  return !isRemote(location) && statOf(location)?.isFile ? realPath(location) : location;
}

/** An error that has no place of its own gets that of the reference. It keeps its code. */
function placed(error: unknown, from: Document, path: Path): never {
  if (!(error instanceof UkiryuError) || error.code === "permission_denied") throw error;
  if (error instanceof DefinitionError && error.findings.length > 0) throw error;
  const message = error.message.replace(/\.$/, "");
  const finding = locate(from, { path, rule: "bad-reference", message });
  throw new DefinitionLoadError(error.code, formatFinding(finding), [finding]);
}
