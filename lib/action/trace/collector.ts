// Sends spans to an OTLP collector, in batches. One that is down or slow costs a warning.
import { BatchSpanProcessor, type SpanExporter } from "@opentelemetry/sdk-trace-base";
import { messageOf } from "../../base/errors.ts";
import { variable } from "../../host/environment.ts";
import { within } from "../../host/within.ts";
import { type Collector, otlpSetting } from "./destinations.ts";

/** How long the last spans may keep us from ending, unless the user has set a timeout. */
const PATIENCE_MS = 2000;
/** Quick steps end faster than the SDK's usual queue of 2,048 is emptied. */
const QUEUE = 32_768;

export interface Sender {
  readonly processor: BatchSpanProcessor;
  /** Sends what is left. It never throws. */
  close(): Promise<void>;
}

export async function senderTo(
  { url, isJson }: Collector,
  warn: (message: string) => void,
): Promise<Sender> {
  const { OTLPTraceExporter } = isJson
    ? await import("@opentelemetry/exporter-trace-otlp-http")
    : await import("@opentelemetry/exporter-trace-otlp-proto");
  const asked = Number(otlpSetting(variable, "TIMEOUT"));
  const timeoutMillis = asked > 0 && Number.isFinite(asked) ? asked : PATIENCE_MS;
  // It reads the headers, the compression and the certificates from the environment itself.
  const otlp = new OTLPTraceExporter({ url, timeoutMillis, concurrencyLimit: QUEUE });
  let hasWarned = false;
  const complain = (reason: string): void => {
    if (!hasWarned) warn(`Some spans did not reach ${new URL(url).origin}: ${reason}.`);
    hasWarned = true;
  };
  const exporter: SpanExporter = {
    export: (spans, done) =>
      otlp.export(spans, (result) => {
        if (result.code !== 0) complain(messageOf(result.error ?? "") || "it could not be reached");
        done(result);
      }),
    shutdown: () => otlp.shutdown(),
  };
  const maxQueueSize = variable("OTEL_BSP_MAX_QUEUE_SIZE") ? {} : { maxQueueSize: QUEUE };
  const processor = new BatchSpanProcessor(exporter, maxQueueSize);
  return {
    processor,
    async close(): Promise<void> {
      const isOver = processor.shutdown().catch(() => {}).then(() => true);
      if (!await within(timeoutMillis, isOver)) complain("it did not answer in time");
    },
  };
}
