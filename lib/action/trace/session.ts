// Tracing, while it is on. Only `start.ts` loads this, and with it OpenTelemetry.
import { type ProxyTracerProvider, trace } from "@opentelemetry/api";
import { detectResources, envDetector, resourceFromAttributes } from "@opentelemetry/resources";
import { BasicTracerProvider, type SpanProcessor } from "@opentelemetry/sdk-trace-base";
import { VERSION } from "../../base/release.ts";
import { variable } from "../../host/environment.ts";
import { outbound } from "../../host/outbound.ts";
import type { Collector } from "./destinations.ts";
import type { SpanRecord } from "./record.ts";
import { traceRequest } from "./requests.ts";
import { tracing } from "./span.ts";
import { tracerOver } from "./tracer.ts";

export async function openSession(
  collector: Collector | undefined,
  onSpan: (span: SpanRecord) => void,
  warn: (message: string) => void,
): Promise<AsyncDisposable> {
  const joins = hasGlobalProvider();
  const sender = collector && !joins
    ? await (await import("./collector.ts")).senderTo(collector, warn)
    : undefined;
  const provider = joins ? trace : ownProvider(sender ? [sender.processor] : []);
  const inherited = { traceparent: variable("TRACEPARENT"), tracestate: variable("TRACESTATE") };
  const tracer = tracerOver(provider.getTracer("ukiryu", VERSION), inherited, onSpan);
  tracing.tracer = tracer;
  outbound.request = traceRequest;
  outbound.variables = () => {
    const { traceparent, tracestate } = tracer.current()?.carrier ?? {};
    if (!traceparent) return undefined;
    // The state that we inherited must not go on with another trace's parent.
    const hasState = tracestate ?? inherited.tracestate;
    return { TRACEPARENT: traceparent, ...hasState && { TRACESTATE: tracestate ?? "" } };
  };
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      tracing.tracer = outbound.request = outbound.variables = undefined;
      await sender?.close();
    },
  };
}

/** Not by its class, since the program may have another copy of the API than ours. */
function hasGlobalProvider(): boolean {
  const provider = trace.getTracerProvider() as Partial<ProxyTracerProvider>;
  return !provider.getDelegateTracer || provider.getDelegateTracer("ukiryu") !== undefined;
}

/** It reads the sampler and the limits from the environment. We do not register it. */
function ownProvider(spanProcessors: SpanProcessor[]): BasicTracerProvider {
  const resource = resourceFromAttributes({ "service.name": "ukiryu", "service.version": VERSION })
    .merge(detectResources({ detectors: [envDetector] }));
  return new BasicTracerProvider({ resource, spanProcessors });
}
