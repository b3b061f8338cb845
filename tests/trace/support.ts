import { startTracing } from "../../mod.ts";
import { assert } from "../support.ts";

export const TRACE_ID = "0af7651916cd43dd8448eb211c80319c";
export const SPAN_ID = "b7ad6b7169203331";
export const PARENT = `00-${TRACE_ID}-${SPAN_ID}-01`;

/** The spans of some work, and what it gave. */
export async function traced(work, options = {}) {
  const spans = [];
  await using _ = await startTracing({ ...options, onSpan: (span) => spans.push(span) });
  return { spans, result: await work() };
}

export const spansIn = (text) => text.trim().split("\n").map((line) => JSON.parse(line));

export function only(spans, name) {
  const found = spans.filter((span) => span.name === name);
  assert.equal(found.length, 1, `${name} among ${spans.map((span) => span.name)}`);
  return found[0];
}

export const parentOf = (spans, span) => spans.find(({ spanId }) => spanId === span.parentSpanId);

/** The names from the outermost span down to this one. */
export function pathTo(spans, span) {
  return span ? [...pathTo(spans, parentOf(spans, span)), span.name] : [];
}

export const traceparentOf = ({ traceId, spanId }) => `00-${traceId}-${spanId}-01`;
