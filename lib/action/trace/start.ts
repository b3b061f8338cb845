import { messageOf, UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { toText } from "../../base/text/utf8.ts";
import { variable } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";
import { keepNetwork } from "../../host/permissions.ts";
import { optionalStat, readPart } from "../../host/read.ts";
import { makeFolder, openWriter, type Writer } from "../../host/write.ts";
import { destinationsIn } from "./destinations.ts";
import { type SpanRecord, TRACE_FORMAT } from "./record.ts";

/** Where spans go, besides where the environment's variables send them. */
export interface TracingOptions {
  /** A file to write, with a line of JSON as each span ends. An older trace there is replaced. */
  readonly file?: string;
  /** Given each span as it ends. */
  onSpan?(span: SpanRecord): void;
  /** Told of a setting that cannot be used, and of spans that were lost. */
  onWarning?(message: string): void;
}

type Listener = (span: SpanRecord) => void;

/** There is one tracer in a process, however many want its spans. */
const listeners = new Set<Listener>();
let session: Promise<AsyncDisposable> | undefined;

/**
 * Makes a span of each call, request, run, step and model call, until the result is disposed of.
 * If the program has registered an OpenTelemetry provider, the spans are that provider's.
 * If not, they go to the collector that the `OTEL_` variables name, if any.
 */
export async function startTracing(options: TracingOptions = {}): Promise<AsyncDisposable> {
  const warn = options.onWarning ?? (() => {});
  const asked = session ? {} : destinationsIn(variable, warn);
  if (asked.collector) keepNetwork();
  const path = options.file ?? asked.file;
  const file = path === undefined ? undefined : openTrace(path, options.file === undefined);
  const sinks = new Set<Listener>();
  if (file) sinks.add((span) => file.write(`${lineOf(span)}\n`));
  if (asked.console) sinks.add((span) => console.error(lineOf(span)));
  if (options.onSpan) sinks.add(options.onSpan);

  // A full disk must not fail the work that is being traced.
  const listener: Listener = (span) =>
    sinks.forEach((sink) => {
      try {
        sink(span);
      } catch (error) {
        sinks.delete(sink);
        warn(`The trace ends here. ${messageOf(error)}`);
      }
    });
  listeners.add(listener);
  session ??= import("./session.ts").then(({ openSession }) =>
    openSession(asked.collector, (span) => listeners.forEach((hear) => hear(span)), warn)
  );
  const opened = await session;
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      if (!listeners.delete(listener)) return;
      file?.[Symbol.dispose]();
      if (listeners.size > 0) return;
      session = undefined;
      await opened[Symbol.asyncDispose]();
    },
  };
}

/** It holds what steps wrote, so it is private to the user. */
function openTrace(path: string, isShared: boolean): Writer {
  const isTaken = !isShared && optionalStat(path)?.isFile;
  // `--trace deploy.yaml` is an easy slip.
  if (isTaken && !/^$|^\{"version":\d+,"traceId"/.test(toText(readPart(path, 0, 64)))) {
    const message = `Cannot write a trace to ${show(path, 300)}: it exists, and is not a trace.`;
    throw new UkiryuError("file_exists", message);
  }
  makeFolder(paths.dirname(path));
  return openWriter(path, isShared ? "append" : "replace", 0o600);
}

function lineOf(span: SpanRecord): string {
  return JSON.stringify({ version: TRACE_FORMAT, ...span });
}
