// The spans of a trace file, however it was saved.
import { millisecondsOf, type SpanRecord, TRACE_FORMAT } from "../../action/trace/record.ts";
import { isMapping, mappingOf } from "../../base/document/document.ts";
import { decodeFile } from "../../base/encoding/decode.ts";
import { UkiryuError } from "../../base/errors.ts";
import { parseJsonOr } from "../../base/text/json.ts";
import { show, size } from "../../base/text/phrase.ts";
import { readBounded } from "../../host/read.ts";

const MOST_BYTES = 256 * 1024 * 1024;

type Refuse = (cause: string) => UkiryuError;

/** In the order in which they began. There is at least one. */
export function readTrace(path: string): SpanRecord[] {
  const refuse: Refuse = (cause) =>
    new UkiryuError("file_error", `Cannot read the trace ${show(path, 300)}: ${cause}.`);
  const bytes = readBounded(path, MOST_BYTES);
  if (!bytes) throw refuse(`it is over the limit of ${size(MOST_BYTES)}`);
  const spans = entriesIn(decodeFile(bytes, path), refuse)
    .map(([place, data]) => spanOf(data, (cause) => refuse(`${place} ${cause}`)));
  if (spans.length === 0) throw refuse("it holds no spans");
  // Files that were joined may overlap.
  const unique = new Map(spans.map((span) => [`${span.traceId} ${span.spanId}`, span]));
  return [...unique.values()]
    .sort((a, b) => millisecondsOf(a.startTime) - millisecondsOf(b.startTime));
}

/** A span to a line; or else one list of them, as `jq -s` and `/api/spans` give. */
function entriesIn(text: string, refuse: Refuse): [place: string, data: unknown][] {
  const whole = parseJsonOr(text);
  if (whole !== undefined) {
    const list = isMapping(whole) ? whole.spans ?? whole : whole;
    return [list].flat().map((data, index) => [`span ${index + 1}`, data]);
  }
  const lines = text.split(/\r\n?|\n/);
  return lines.flatMap((line, index): [string, unknown][] => {
    // `trim` also takes the byte order mark of a file that was appended.
    const data = parseJsonOr(line.trim());
    if (data !== undefined) return [[`line ${index + 1}`, data]];
    const wasCutOff = index > 0 && index === lines.length - 1 && line.startsWith("{");
    if (line.trim() === "" || wasCutOff) return [];
    throw refuse(`line ${index + 1} is not JSON, expected a whole span on each line`);
  });
}

function spanOf(data: unknown, refuse: Refuse): SpanRecord {
  if (!isMapping(data)) throw refuse(`is ${show(data)}, expected a span`);
  const { version = TRACE_FORMAT, name, traceId, spanId, parentSpanId, startTime, endTime } = data;
  if (typeof name !== "string" || typeof spanId !== "string") {
    throw refuse('is not a span: it needs a "name" and a "spanId"');
  }
  if (version !== TRACE_FORMAT) {
    throw refuse(`has the version ${show(version)}, and this Ukiryu reads only ${TRACE_FORMAT}`);
  }
  if (!isTime(startTime) || !isTime(endTime)) {
    throw refuse('needs a "startTime" and an "endTime", each as [seconds, nanoseconds]');
  }
  const events = Array.isArray(data.events) ? data.events.filter(isMapping) : [];
  const hasFailed = data.status === "error" || isMapping(data.status) && data.status.code === 2;
  return {
    ...{ traceId: String(traceId), spanId, name, startTime, endTime },
    ...typeof parentSpanId === "string" && { parentSpanId },
    duration: millisecondsOf(endTime) - millisecondsOf(startTime),
    attributes: attributesOf(data.attributes),
    events: events.map((event) => ({
      name: String(event.name),
      time: isTime(event.time) ? event.time : startTime,
      attributes: attributesOf(event.attributes),
    })),
    status: hasFailed ? "error" : "ok",
  };
}

function isTime(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
}

/** Whoever reads one checks its type. */
function attributesOf(value: unknown): SpanRecord["attributes"] {
  return mappingOf(value) as SpanRecord["attributes"];
}
