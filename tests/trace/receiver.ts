// An OTLP receiver on loopback. The fields' numbers are those of OpenTelemetry's protocol.
import { Buffer } from "node:buffer";
import { gunzipSync } from "node:zlib";
import protobuf from "protobufjs";
import { serve } from "../support/server.ts";

const Request = protobuf.parse(`syntax = "proto3";
  message Request { repeated ResourceSpans resourceSpans = 1; }
  message ResourceSpans { Resource resource = 1; repeated ScopeSpans scopeSpans = 2; }
  message Resource { repeated Pair attributes = 1; }
  message ScopeSpans { repeated Span spans = 2; }
  message Span {
    bytes traceId = 1; bytes spanId = 2; string traceState = 3; bytes parentSpanId = 4;
    string name = 5; int32 kind = 6; fixed64 startTimeUnixNano = 7; fixed64 endTimeUnixNano = 8;
    repeated Pair attributes = 9; Status status = 15;
  }
  message Status { string message = 2; int32 code = 3; }
  message Pair { string key = 1; Value value = 2; }
  message Value {
    oneof one { string stringValue = 1; bool boolValue = 2; int64 intValue = 3; double doubleValue = 4; }
  }`).root.lookupType("Request");

export async function receiver() {
  const spans = [];
  const server = await serve(({ bytes, headers }, response) => {
    const body = headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : Buffer.from(bytes);
    const isJson = headers["content-type"] === "application/json";
    const { resourceSpans } = isJson
      ? JSON.parse(body.toString())
      : Request.toObject(Request.decode(body), { longs: String });
    for (const { resource, scopeSpans } of resourceSpans) {
      spans.push(
        ...scopeSpans.flatMap((scope) => scope.spans).map((span) => ({
          ...span,
          traceId: hex(span.traceId),
          spanId: hex(span.spanId),
          parentSpanId: hex(span.parentSpanId),
          attributes: mappingOf(span.attributes),
          resource: mappingOf(resource.attributes),
        })),
      );
    }
    response.setHeader("content-type", headers["content-type"]).end(isJson ? "{}" : "");
  });
  return { ...server, spans };
}

const hex = (id) => id instanceof Uint8Array ? Buffer.from(id).toString("hex") : id;

function mappingOf(pairs = []) {
  return Object.fromEntries(pairs.map(({ key, value }) => [
    key,
    "intValue" in value ? Number(value.intValue) : Object.values(value)[0],
  ]));
}
