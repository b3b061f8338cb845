// All of tracing that is loaded while it is off. `start.ts` puts a tracer in place.
import type { Mask } from "../secrets.ts";

/** What is not text, a number or a boolean is recorded as JSON. What is undefined is left out. */
export type Attributes = Readonly<Record<string, unknown>>;

/** A place in a trace, by the W3C's names for its headers. */
export type Carrier = { readonly traceparent: string; readonly tracestate?: string };

export interface Span {
  /** The values are masked, and then cut short, when the span ends. */
  set(attributes: Attributes): void;
  /** For our own words and names, which a reader needs whole: they are neither masked nor cut. */
  label(attributes: Attributes): void;
  event(name: string, attributes: Attributes): void;
  fail(message: string): void;
  /** Hides more secrets, in this span and in those inside it. */
  hide(mask: Mask): void;
  readonly traceparent: string;
  readonly carrier: Carrier;
}

export interface SpanOptions {
  readonly kind?: "client" | "server";
  /** What a caller in another process sent. Its `traceparent`, if any, names the parent. */
  readonly from?: Readonly<Record<string, unknown>>;
}

export interface Tracer {
  /** The span ends when the work does, and fails if the work throws. */
  within<T>(name: string, work: (span: Span) => Promise<T>, options?: SpanOptions): Promise<T>;
  /** A span that takes no time, and so is written at once. */
  mark(name: string, describe: (span: Span) => void): void;
  current(): Span | undefined;
}

export const tracing: { tracer?: Tracer } = {};

export function inSpan<T>(
  name: string,
  attributes: () => Attributes,
  work: (span: Span | undefined) => Promise<T>,
  options?: SpanOptions,
): Promise<T> {
  if (!tracing.tracer) return work(undefined);
  return tracing.tracer.within(name, (span) => {
    span.set(attributes());
    return work(span);
  }, options);
}
