// Our spans as OpenTelemetry's, each inside the span whose work started it.
import * as otel from "@opentelemetry/api";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { newContext } from "../../host/context.ts";
import { carrierOf, remoteSpanOf } from "./carrier.ts";
import { now, OpenSpan } from "./open_span.ts";
import { type SpanRecord, timeOf } from "./record.ts";
import type { SpanOptions, Tracer } from "./span.ts";

const KINDS = { client: otel.SpanKind.CLIENT, server: otel.SpanKind.SERVER };

interface Place {
  readonly span: OpenSpan;
  readonly context: otel.Context;
  end(): void;
}

/** `inherited` is the span that our process was started in. `onSpan` hears the unsampled too. */
export function tracerOver(
  source: otel.Tracer,
  inherited: SpanOptions["from"],
  onSpan: (span: SpanRecord) => void,
): Tracer {
  const places = newContext<Place>();

  function surroundings(from: SpanOptions["from"]): otel.Context {
    // Only a program that has set OpenTelemetry up has an active span, which is then the innermost.
    const active = otel.context.active();
    const near = otel.trace.getSpan(active) ? active : places.current()?.context;
    const remote = remoteSpanOf(from) ?? (near ? undefined : remoteSpanOf(inherited));
    return remote ? otel.trace.setSpanContext(active, remote) : near ?? active;
  }

  function open(name: string, { kind, from }: SpanOptions = {}): Place {
    const outer = surroundings(from);
    const startedAt = now();
    const options = { kind: kind && KINDS[kind], startTime: timeOf(startedAt) };
    const theirs = source.startSpan(name, options, outer);
    const { traceId, spanId } = theirs.spanContext();
    const parentSpanId = otel.trace.getSpanContext(outer)?.spanId;
    const carrier = carrierOf(theirs.spanContext());
    const span = new OpenSpan(name, startedAt, carrier, places.current()?.span);
    const end = (): void => {
      const record = span.end({ traceId, spanId, ...parentSpanId && { parentSpanId } });
      finish(theirs, record);
      onSpan(record);
    };
    return { span, context: otel.trace.setSpan(outer, theirs), end };
  }

  return {
    async within(name, work, options) {
      const place = open(name, options);
      const { span, context } = place;
      try {
        return await places.run(place, () => otel.context.with(context, () => work(span)));
      } catch (error) {
        span.fail(messageOf(error));
        span.label({ "error.type": error instanceof UkiryuError ? error.code : "_OTHER" });
        throw error;
      } finally {
        place.end();
      }
    },
    mark(name, describe): void {
      const { span, end } = open(name);
      describe(span);
      end();
    },
    current: () => places.current()?.span,
  };
}

function finish(span: otel.Span, { attributes, events, status, endTime }: SpanRecord): void {
  span.setAttributes(attributes);
  for (const event of events) span.addEvent(event.name, event.attributes, event.time);
  if (status === "error") {
    const message = String(attributes["error.message"]);
    span.setStatus({ code: otel.SpanStatusCode.ERROR, message });
  }
  span.end(endTime);
}
