// A request's body, in the form that its Content-Type asks for.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { isJsonText } from "../../base/text/json.ts";
import type { Body } from "../../kinds/http/plan.ts";
import type { Filler } from "./filler.ts";
import { soleSlot, type Template } from "./template.ts";
import { inProse, joined, percentEncoded, writeEach } from "./writers.ts";

export interface Content {
  /** The definition's `body`. */
  readonly written: unknown;
  /** Fields to add, where the body has none of that name. */
  readonly extra: Mapping;
  readonly type?: string;
}

const FORM = /^application\/x-www-form-urlencoded/i;
const MULTIPART = /^multipart\/form-data/i;

export function bodyOf({ written, extra, type = "" }: Content, filler: Filler): Body | undefined {
  const template = typeof written === "string" ? filler.layout.parse(written, "body") : undefined;
  if (template && !soleSlot(template)) return textBody(template, type, filler);
  const filled = isMapping(written) ? fillFields(written, filler) : fillValue(written, filler);
  const hasExtra = Object.keys(extra).length > 0;
  const value = hasExtra && (filled === undefined || isMapping(filled))
    ? { ...extra, ...filled }
    : filled;
  if (value === undefined) return undefined;
  if (typeof value === "string") {
    return /json/i.test(type) && !isJsonText(value) ? { json: value } : { text: value };
  }
  if (!isMapping(value) || !(FORM.test(type) || MULTIPART.test(type))) return { json: value };
  const fields = Object.entries(value).filter(([, field]) => field !== null);
  const form = writeEach(fields, joined, filler.input.mistakes);
  return FORM.test(type) ? { form } : { parts: form.map(([name, text]) => ({ name, text })) };
}

/** What is unset vanishes, and so does an object or a list that loses all that it had. */
function fillValue(written: unknown, filler: Filler): unknown {
  if (typeof written === "string") {
    const template = filler.layout.parse(written, "body");
    const slot = soleSlot(template);
    return slot ? filler.valueOf(slot) : filler.fill(template, inProse);
  }
  if (typeof written !== "object" || written === null) return written;
  const filled = Array.isArray(written)
    ? written.map((item) => fillValue(item, filler)).filter((item) => item !== undefined)
    : fillFields(written, filler);
  return Object.keys(filled).length > 0 || Object.keys(written).length === 0 ? filled : undefined;
}

function fillFields(written: object, filler: Filler): Mapping {
  const fields = Object.entries(written).map(([key, inner]) => [key, fillValue(inner, filler)]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** A body that is written as text. A value must not be able to add to its structure. */
function textBody(template: Template, type: string, filler: Filler): Body {
  if (FORM.test(type)) return { text: filler.fill(template, percentEncoded) };
  const [start] = template;
  const startsWith = (mark: RegExp): boolean => typeof start === "string" && mark.test(start);
  if (type ? /json/i.test(type) : startsWith(/^\s*[[{]/)) {
    return { text: jsonText(template, filler) };
  }
  const isMarkup = type ? /xml|html/i.test(type) : startsWith(/^\s*</);
  return { text: filler.fill(template, isMarkup ? inMarkup : inProse) };
}

function jsonText(template: Template, filler: Filler): string {
  let isQuoted = false;
  return template.map((part) => {
    if (typeof part === "string") {
      const quotes = part.replace(/\\./gs, "").split('"').length - 1;
      if (quotes % 2 === 1) isQuoted = !isQuoted;
      return part;
    }
    if (!isQuoted) return JSON.stringify(filler.valueOf(part) ?? null);
    return JSON.stringify(filler.fill([part], inProse)).slice(1, -1);
  }).join("");
}

function inMarkup(value: unknown): string {
  return inProse(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
