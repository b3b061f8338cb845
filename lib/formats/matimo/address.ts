// A request's URL. Each value is held to the part of it that its placeholder stands in.
import { BadValue } from "../../action/input/mistakes.ts";
import { show } from "../../base/text/phrase.ts";
import { hostLabel, pathSegment, webAddress, withoutLogin } from "../../kinds/http/address.ts";
import type { Filler } from "./filler.ts";
import { once } from "./once.ts";
import { type Slot, slotsIn, splitAt, type Template } from "./template.ts";
import { joined, percentEncoded } from "./writers.ts";

export interface Address {
  /** Up to the query. */
  readonly start: string;
  /** The query's pairs, encoded. */
  readonly query: readonly string[];
  /** The placeholders through which the caller has picked the site. */
  readonly choosers: readonly string[];
}

/** The parts of a URL's template. `tail` is a slot that follows the host with no slash between. */
interface Parts {
  readonly origin: Template;
  readonly tail: Template;
  readonly path: Template;
  readonly query: Template;
}

/** The end of a host's name that keeps it within one site. */
const SITE = /\.(?:[^.]+\.[a-z][^.]*|localhost)\.?$/i;

const partsOnce = once(partsOf);
const pairsOnce = once(pairsOf);
const originOnce = once(splitOrigin);
const siteSlotsOnce = once(siteSlots);

export function addressOf(template: Template, filler: Filler): Address {
  const { origin, tail, path, query } = partsOnce(template);
  const rest = filler.fill(tail, rootedPath) +
    filler.fill(path, (value) => pathSegment(joined(value)));
  const pairs = pairsOnce(query).filter((pair) => !filler.isUnset(pair))
    .map((pair) => filler.fill(pair, percentEncoded));
  const isListed = (slot: Slot): boolean => isTheAuthors(slot, filler);
  const choosers = siteSlotsOnce(origin).filter((slot) => !isListed(slot)).map(({ name }) => name);
  if (typeof origin[0] === "string") {
    return { start: fillOrigin(origin, filler, isListed) + rest, query: pairs, choosers };
  }
  const given = filler.fill(origin, (value) => wholeUrl(joined(value), rest !== ""));
  const [start, own] = given.split(/\?(.*)/s);
  return { start: start + rest, query: own ? [own, ...pairs] : pairs, choosers };
}

/** The placeholders that a URL cannot do without. */
export function vitalSlots(template: Template): Slot[] {
  const { origin, tail, path } = partsOf(template);
  return slotsIn([...origin, ...tail, ...path]);
}

/** The placeholders that could lead a request to another site. */
export function openSlots(template: Template): Slot[] {
  return siteSlots(partsOf(template).origin);
}

/** Whether it starts with a scheme, or with a placeholder that can be a URL. */
export function isAddress(template: Template): boolean {
  const { origin } = partsOf(template);
  if (typeof origin[0] !== "string") return origin.length === 1;
  return origin.length === 1 ? !!webAddress(origin[0]) : /^https?:\/\//i.test(origin[0]);
}

function partsOf(template: Template): Parts {
  const [wanted] = splitAt(template, /#/);
  const [located, query] = splitAt(wanted, /\?/);
  const [origin, path] = splitAt(located, /(?<!:|:\/)\//);
  const [before, last] = origin.slice(-2);
  const endsHost = typeof before === "string" ? /[a-z\d\]]$/i.test(before) : origin.length === 2;
  if (typeof last !== "object" || !endsHost) return { origin, tail: [], path, query };
  return { origin: origin.slice(0, -1), tail: [last], path, query };
}

function pairsOf(query: Template): Template[] {
  const pairs: (string | Slot)[][] = [[]];
  for (const [index, part] of query.entries()) {
    const [first, ...others] = typeof part === "string"
      ? part.slice(index === 0 ? 1 : 0).split("&")
      : [part];
    pairs.at(-1)!.push(first);
    pairs.push(...others.map((text) => [text]));
  }
  return pairs.filter((pair) => pair.some((part) => part !== ""));
}

/** An origin's template as its login, its host and its port. The scheme is in the first. */
function splitOrigin(origin: Template): [Template, Template, Template] {
  const [before, after] = splitAt(origin, /@/);
  const [login, place] = after.length > 0 ? [before, after] : [[], before];
  const [host, port] = splitAt(place, /:(?=\d*$)/);
  return [login, host, port];
}

function fillOrigin(origin: Template, filler: Filler, isListed: (slot: Slot) => boolean): string {
  const [login, host, port] = originOnce(origin);
  return filler.fill(login, percentEncoded) +
    filler.fill(host, (value, slot) => isListed(slot) ? joined(value) : hostLabel(joined(value))) +
    filler.fill(port, portNumber);
}

function siteSlots(origin: Template): Slot[] {
  const [, host] = splitOrigin(origin);
  const end = host.at(-1);
  return typeof end === "string" && SITE.test(end) ? [] : slotsIn(host);
}

/** A value that the file itself offers is no choice of the caller's. */
function isTheAuthors(slot: Slot, filler: Filler): boolean {
  const { parameters = {} } = filler.layout.definition;
  const { default: usual, enum: allowed = [] } = parameters[slot.name] ?? {};
  const value = filler.valueOf(slot);
  const written = slot.expression?.texts ?? [];
  return [usual, ...allowed, ...written].some((each) =>
    each !== undefined && String(each) === String(value)
  );
}

function portNumber(value: unknown): string {
  if (/^\d+$/.test(joined(value)) && Number(value) <= 65535) return joined(value);
  throw new BadValue(`is ${show(value)}, expected the number of a port.`);
}

function rootedPath(value: unknown): string {
  const [first, ...segments] = joined(value).split("/");
  if (first !== "") throw new BadValue(`is ${show(value)}, expected a path that starts with "/".`);
  return segments.map((segment) => `/${segment && pathSegment(segment)}`).join("");
}

function wholeUrl(text: string, isFollowed: boolean): string {
  const url = webAddress(text);
  if (!url || isFollowed && /[?#]/.test(text)) {
    const expected = "a URL that starts with http:// or https://" +
      (isFollowed ? " and has no query" : "");
    throw new BadValue(`is ${show(withoutLogin(text))}, expected ${expected}.`);
  }
  return isFollowed ? url.href.replace(/\/$/, "") : url.href;
}
