// The W3C's Trace Context: how one process tells another which span it is in.
import { createTraceState, isSpanContextValid, type SpanContext } from "@opentelemetry/api";
import type { Carrier, SpanOptions } from "./span.ts";

/** A later version may add fields. */
const TRACEPARENT = /^(?!ff)([\da-f]{2})-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})(-.*)?$/;

/** Nothing for one that is malformed: the standard has a new trace begin then. */
export function remoteSpanOf(from: SpanOptions["from"]): SpanContext | undefined {
  const match = typeof from?.traceparent === "string" && TRACEPARENT.exec(from.traceparent.trim());
  if (!match) return undefined;
  const [, version, traceId, spanId, flags, more] = match;
  const traceState = typeof from.tracestate === "string"
    ? createTraceState(from.tracestate)
    : undefined;
  const span = { traceId, spanId, traceFlags: parseInt(flags, 16), traceState, isRemote: true };
  return isSpanContextValid(span) && !(version === "00" && more) ? span : undefined;
}

export function carrierOf({ traceId, spanId, traceFlags, traceState }: SpanContext): Carrier {
  const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, "0")}`;
  const tracestate = traceState?.serialize();
  return tracestate ? { traceparent, tracestate } : { traceparent };
}
