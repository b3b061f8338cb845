// The answers that a run's requests got, as far as its `http_status` checks ask about them.
import { shortHash } from "../../base/text/hash.ts";
import { compilePattern, literalPattern } from "../../base/text/pattern.ts";
import { type Watcher, watchRequests } from "../../host/http/watch.ts";
import type { Condition } from "../signature.ts";
import { fill, type Subject } from "./subject.ts";

/** The last that is known of one request. It holds no URL, as a URL may hold a secret. */
export interface Sighting {
  /** Tells the pattern that it fits from the others, and those of other subjects. */
  readonly pattern: string;
  /** The same for each try of the request. */
  readonly request: string;
  /** Its status: 0 if no answer came, and null if it only led on to another request that fits. */
  readonly status: number | null;
  readonly at: number;
}

interface Sought {
  readonly pattern: string;
  fits(url: string): boolean;
}

export class Requests {
  readonly #sought = new Map<Condition, Sought>();
  readonly #sightings = new Map<string, Sighting>();
  /** The redirects that have not been followed yet, by the pattern and where they lead. */
  readonly #leads = new Map<string, Sighting>();
  readonly #news: Sighting[] = [];

  constructor(conditions: readonly Condition[], readonly subject: Subject) {
    for (const condition of conditions) {
      this.#sought.set(condition, soughtBy(condition, subject));
    }
  }

  /** Hears of the requests that some work makes. */
  during<T>(work: () => Promise<T>): Promise<T> {
    return watchRequests(this.#see, work);
  }

  readonly #see: Watcher = ({ method, url, body }, answer) => {
    const address = withoutFragment(url);
    const { status = 0, headers: { location = undefined } = {} } = answer ?? {};
    const isRedirect = status >= 300 && status < 400 && location && URL.canParse(location, url);
    for (const { pattern, fits } of this.#sought.values()) {
      if (!fits(address)) continue;
      const at = performance.timeOrigin + performance.now();
      const lead = this.#leads.get(pattern + address);
      this.#leads.delete(pattern + address);
      if (lead) this.#note({ ...lead, status: null, at });
      const request = shortHash(this.subject.mask(`${method} ${address} ${bodyText(body)}`));
      const sighting = { pattern, request, status, at };
      this.#note(sighting);
      if (isRedirect) this.#leads.set(pattern + withoutFragment(new URL(location, url)), sighting);
    }
  };

  /** The final status of each request that fits a check. */
  statusesFor(condition: Condition): number[] {
    const { pattern } = this.#sought.get(condition)!;
    return [...this.#sightings.values()].filter((sighting) => sighting.pattern === pattern)
      .flatMap(({ status }) => status ?? []);
  }

  /** What has been seen since it was last asked, for a journal to keep. */
  takeNews(): Sighting[] {
    return this.#news.splice(0);
  }

  /** Takes back what a journal has kept. */
  recall(sighting: Sighting): void {
    const key = sighting.pattern + sighting.request;
    if ((this.#sightings.get(key)?.at ?? 0) <= sighting.at) this.#sightings.set(key, sighting);
  }

  #note(sighting: Sighting): void {
    this.recall(sighting);
    this.#news.push(sighting);
  }
}

/** Most patterns are a piece of a URL, whose `?` is not meant as a regular expression's. */
function soughtBy({ urlPattern = "" }: Condition, subject: Subject): Sought {
  const pieces = fill(urlPattern, subject);
  const patterns = fill(urlPattern, subject, literalPattern).flatMap(compiled);
  return {
    pattern: shortHash(JSON.stringify([subject.title, subject.mask(pieces)])),
    fits: (url) =>
      pieces.some((piece) => url.includes(piece)) || patterns.some((each) => each.test(url)),
  };
}

function compiled(source: string): RegExp[] {
  try {
    return [compilePattern(source)];
  } catch {
    return [];
  }
}

function withoutFragment({ href }: URL): string {
  return href.split("#")[0];
}

function bodyText(body: Parameters<Watcher>[0]["body"] = ""): string {
  if (typeof body === "string") return body;
  return body instanceof Uint8Array ? new TextDecoder("latin1").decode(body) : String(body.length);
}
