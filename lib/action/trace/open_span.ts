// A span that is under way. It tells nothing until it ends, since a secret may be learnt late.
import { type Mask, maskedData } from "../secrets.ts";
import { type AttributeValue, type SpanRecord, timeOf } from "./record.ts";
import type { Attributes, Carrier, Span } from "./span.ts";

const LONGEST_VALUE = 10_000;
/** Of each name, so that a step's log cannot crowd out its calls. */
const MOST_EVENTS = 100;

type Ids = Pick<SpanRecord, "traceId" | "spanId" | "parentSpanId">;

export class OpenSpan implements Span {
  readonly #attributes: Record<string, unknown> = {};
  readonly #labels: Record<string, unknown> = {};
  readonly #events: { name: string; at: number; attributes: Attributes }[] = [];
  readonly #masks: Mask[] = [];
  readonly #counts = new Map<string, number>();
  #eventsLeftOut = 0;
  #hasFailed = false;

  constructor(
    readonly name: string,
    readonly startedAt: number,
    readonly carrier: Carrier,
    readonly parent?: OpenSpan,
  ) {}

  get traceparent(): string {
    return this.carrier.traceparent;
  }

  set(attributes: Attributes): void {
    Object.assign(this.#attributes, attributes);
  }

  label(attributes: Attributes): void {
    Object.assign(this.#labels, attributes);
  }

  event(name: string, attributes: Attributes): void {
    const count = this.#counts.get(name) ?? 0;
    this.#counts.set(name, count + 1);
    if (count < MOST_EVENTS) this.#events.push({ name, at: now(), attributes });
    else this.label({ "ukiryu.events_left_out": ++this.#eventsLeftOut });
  }

  fail(message: string): void {
    this.#hasFailed = true;
    this.set({ "error.message": message });
  }

  hide(mask: Mask): void {
    this.#masks.push(mask);
  }

  readonly mask: Mask = (value) => {
    const masked = this.#masks.reduce((rest, mask) => mask(rest), value);
    return this.parent ? this.parent.mask(masked) : masked;
  };

  end(ids: Ids): SpanRecord {
    const endedAt = now();
    const safe = (value: unknown): AttributeValue => cut(plain(masked(value, this.mask)));
    return {
      ...ids,
      name: this.name,
      startTime: timeOf(this.startedAt),
      endTime: timeOf(endedAt),
      duration: endedAt - this.startedAt,
      attributes: {
        ...mapped(this.#attributes, safe),
        ...mapped(this.#labels, (value) => isTexts(value) ? value : plain(value)),
      },
      events: this.#events.map(({ name, at, attributes }) => ({
        name,
        time: timeOf(at),
        attributes: mapped(attributes, safe),
      })),
      status: this.#hasFailed ? "error" : "ok",
    };
  }
}

export function now(): number {
  return performance.timeOrigin + performance.now();
}

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

function mapped(
  attributes: Attributes,
  change: (value: unknown) => AttributeValue,
): Record<string, AttributeValue> {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, change(value)]));
}

function masked(value: unknown, mask: Mask): unknown {
  return typeof value === "object" ? maskedData(value, mask) : mask(value);
}

function plain(value: unknown): AttributeValue {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  return JSON.stringify(value, (_, part) => typeof part === "bigint" ? String(part) : part) ?? "";
}

function cut(value: AttributeValue): AttributeValue {
  if (typeof value !== "string" || value.length <= LONGEST_VALUE) return value;
  // Half of a surrogate pair is not UTF-8, and a collector would refuse the whole batch.
  return `${value.slice(0, LONGEST_VALUE - 1).replace(/[\uD800-\uDBFF]$/, "")}…`;
}
