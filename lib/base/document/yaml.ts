// The only module that knows the YAML package. Import it lazily: a warm call never needs it.
import {
  dump,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from "js-yaml";
import { cleanText } from "../encoding/loosely.ts";
import { DefinitionLoadError } from "../errors.ts";
import { show, size } from "../text/phrase.ts";
import { type Document, findingAt, isMapping, noteBlank, overlay, place } from "./document.ts";
import { formatFinding } from "./finding.ts";
import { withoutJsonComments } from "./json_comments.ts";
import { DATA_LIMITS, LIMITS } from "./limits.ts";

/** The most characters to parse again while mending one file. */
const REPARSE_BUDGET = 4 * LIMITS.bytes;

/**
 * Parses one YAML document. A number stays text unless it would be written back the same, which
 * keeps `1.10` and `010` whole. A key with no value is left out.
 */
export function parseYaml(source: string, file: string): Document {
  if (source.length > LIMITS.bytes) throw tooLarge(file);
  return parse(cleanText(source), file, false);
}

/**
 * Parses YAML or JSON in which values are data, as in a schema or the body of a request. Numbers
 * and a written `null` are what they say, and JSON may have comments.
 */
export function parseData(source: string, file: string): Document {
  if (source.length > DATA_LIMITS.bytes) throw tooLarge(file, DATA_LIMITS.bytes);
  const text = cleanText(source);
  try {
    // Ten times as quick, but its faults can no longer be given a line.
    if (text.length > LIMITS.bytes) return { file, text, data: JSON.parse(text) };
  } catch {
    // It is YAML, or the other parser will say where it is broken.
  }
  return parse(withoutJsonComments(text), file, true);
}

function parse(source: string, file: string, isData: boolean): Document {
  let text = source;
  for (let budget = REPARSE_BUDGET;; budget -= text.length) {
    try {
      return { file, text, data: new Builder(text, isData).document() };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const mended = budget < 0 ? text : mend(text, error);
      if (mended === text) throw syntaxError({ file, text }, error);
      text = mended;
    }
  }
}

/** Writes data as YAML for people to edit. */
export function formatYaml(data: unknown): string {
  return dump(data, { lineWidth: 100, noRefs: true, skipInvalid: true });
}

/** Two things that are not YAML, and that definitions have all the same. */
function mend(text: string, { reason, mark }: YAMLException): string {
  const at = mark?.position ?? 0;
  // Formatters line a closing bracket up with its key, and Ruby reads that.
  if (reason === "deficient indentation" && /[\]}]/.test(text[at] ?? "")) {
    return `${text.slice(0, at)}  ${text.slice(at)}`;
  }
  // The manual writes a pair of versions without brackets.
  return text.replace(/^([ -]*between: +)((["'])[\w.+-]+\3, *(["'])[\w.+-]+\4)/gm, "$1[$2]");
}

export function tooLarge(file: string, limit: number = LIMITS.bytes): DefinitionLoadError {
  return new DefinitionLoadError(
    "definition_unreadable",
    `Cannot read ${show(file, 300)}: it is over the limit of ${size(limit)}.`,
  );
}

function syntaxError(source: Omit<Document, "data">, error: YAMLException): DefinitionLoadError {
  const offset = Math.min(error.mark?.position ?? 0, source.text.length);
  const lineEnd = source.text.indexOf("\n", offset);
  const read = source.text.slice(0, lineEnd < 0 ? undefined : lineEnd);
  const { at, ...words } = hiddenCause(read) ??
    { at: offset, message: `Cannot read YAML: ${error.reason}` };
  const finding = findingAt(source, at, { rule: "syntax", ...words });
  return new DefinitionLoadError("definition_unreadable", formatFinding(finding), [finding]);
}

/** The parser may stop at a pasted mark or on the line after it, for a reason that hides the cause. */
function hiddenCause(
  read: string,
): { at: number; message: string; suggestion: string } | undefined {
  const fence = /^\s*(?=```)/.exec(read);
  if (fence) {
    const message = "The file starts with a Markdown fence";
    return { at: fence[0].length, message, suggestion: "Remove the lines of backticks." };
  }
  const tab = /^ *\t.*(?:\n.*)?(?![^])/m.exec(read);
  if (tab) {
    const message = "A tab is used to indent, which YAML forbids";
    return { at: tab.index + tab[0].indexOf("\t"), message, suggestion: "Indent with spaces." };
  }
  const pasted = /(?:^ *|:|-)\u00A0/m.exec(read);
  if (!pasted) return undefined;
  const message = "A no-break space stands where YAML needs a plain one";
  return { at: pasted.index + pasted[0].length - 1, message, suggestion: "Type the space again." };
}

/** Digits that start with a zero, or are too many to hold, are more likely a code. */
function isNumber(text: string): boolean {
  if (/^-?\d+$/.test(text)) return !/^-?0\d/.test(text) && Number.isSafeInteger(Number(text));
  return /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
}

interface Node {
  /** Undefined where there is none. */
  readonly value: unknown;
  readonly offset: number;
  readonly spelt?: string;
}

/** Builds plain data from the parser's events, noting where each value starts. */
class Builder {
  readonly #text: string;
  readonly #events: Event[];
  readonly #anchors = new Map<string, { value: unknown; weight: number }>();
  readonly #isData: boolean;
  readonly #limits: { readonly aliases: number; readonly values: number };
  #next = 0;
  #values = 0;
  #aliases = 0;

  constructor(text: string, isData: boolean) {
    this.#isData = isData;
    this.#limits = isData ? DATA_LIMITS : LIMITS;
    this.#text = text;
    this.#events = parseEvents(text, { maxDepth: LIMITS.depth });
  }

  document(): unknown {
    const documents: Node[] = [];
    while (this.#events[this.#next++]) {
      while (this.#more()) documents.push(this.#node());
    }
    const [first, second] = documents.filter(({ value }) => value !== undefined);
    if (second) this.#fail(second.offset, "a second document starts here; keep one to a file");
    return first?.value;
  }

  /** Whether the open collection has another entry. If not, steps out of it. */
  #more(): boolean {
    if (this.#events[this.#next].type !== EVENT_ID.POP) return true;
    this.#next++;
    return false;
  }

  #node(asText = false): Node {
    const event = this.#events[this.#next++];
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      return this.#fail(0, "the document is incomplete");
    }
    const anchor = this.#text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.#alias(anchor, event.anchorStart - 1);
    const before = this.#values;
    const offset = event.type === EVENT_ID.SCALAR ? event.valueStart : event.start;
    this.#count(1, offset);
    let value: unknown;
    if (event.type === EVENT_ID.SCALAR) value = this.#scalar(event, asText);
    else value = event.type === EVENT_ID.SEQUENCE ? this.#sequence() : this.#mapping();
    if (anchor) this.#anchors.set(anchor, { value, weight: this.#values - before });
    const isRespelt = this.#isData && typeof value === "number" && event.type === EVENT_ID.SCALAR;
    return { value, offset, spelt: isRespelt ? getScalarValue(this.#text, event) : undefined };
  }

  #alias(name: string, offset: number): Node {
    const anchor = this.#anchors.get(name) ?? this.#fail(offset, `no anchor is named "${name}"`);
    if (++this.#aliases > this.#limits.aliases) {
      this.#fail(offset, `it is over the limit of ${this.#limits.aliases} aliases`);
    }
    this.#count(anchor.weight, offset);
    return { value: anchor.value, offset };
  }

  #scalar(event: ScalarEvent, asText: boolean): unknown {
    const text = getScalarValue(this.#text, event);
    const tag = this.#text.slice(event.tagStart, event.tagEnd);
    if (event.style !== SCALAR_STYLE.PLAIN || tag === "!!str" || asText && text) return text;
    if (/^(?:~|null|)$/i.test(text)) return this.#isData && text ? null : undefined;
    if (/^(?:true|false)$/i.test(text)) return text.length === 4;
    if (this.#isData && isNumber(text)) return Number(text);
    return /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
  }

  #sequence(): unknown[] {
    const items: unknown[] = [];
    while (this.#more()) {
      const { value, offset, spelt } = this.#node();
      if (value === undefined) continue;
      place(items, items.length, value, { key: offset, value: offset, spelt });
    }
    return items;
  }

  #mapping(): object {
    const own = {};
    const seen = new Set<string>();
    let merged: object[] = [];
    while (this.#more()) {
      const { value: key, offset } = this.#node(true);
      if (typeof key !== "string") return this.#fail(offset, "a key must be text; add quotes");
      if (seen.has(key)) this.#fail(offset, `the key ${show(key)} is repeated`);
      seen.add(key);
      // Real tools have parameters named `null` and `true`.
      const entry = this.#node(key === "name" && !this.#isData);
      if (key === "<<") merged = [entry.value].flat().filter(isMapping);
      else if (entry.value === undefined) noteBlank(own, key, { key: offset, value: offset });
      else place(own, key, entry.value, { key: offset, value: entry.offset, spelt: entry.spelt });
    }
    return merged.reduce((mapping, base) => overlay(base, mapping), own);
  }

  #count(values: number, offset: number): void {
    this.#values += values;
    if (this.#values > this.#limits.values) {
      this.#fail(offset, `it is over the limit of ${this.#limits.values} values, counting aliases`);
    }
  }

  #fail(offset: number, reason: string): never {
    return YAMLException.throwAt(this.#text, Math.max(0, offset), reason);
  }
}
