// Each HTTP request is a span, with the attributes of OpenTelemetry's conventions.
import { percentDecoded } from "../../base/text/address.ts";
import type { Incoming, Outgoing } from "../../host/http/types.ts";
import { inSpan } from "./span.ts";

/** The span ends with the head of the answer, since the body is its caller's to read. */
export function traceRequest(
  request: Outgoing,
  send: (request: Outgoing) => Promise<Incoming>,
): Promise<Incoming> {
  const { method, url, headers } = request;
  const attributes = () => ({
    "http.request.method": method,
    "url.full": addressOf(url),
    "server.address": url.hostname,
    "server.port": Number(url.port || (url.protocol === "https:" ? 443 : 80)),
  });
  return inSpan(method, attributes, async (span) => {
    // A runtime's error may quote the address.
    span?.hide((value) =>
      typeof value === "string" ? value.replaceAll(url.href, addressOf(url)) as typeof value : value
    );
    const hasOwn = Object.keys(headers).some((name) => name.toLowerCase() === "traceparent");
    const answer = await send(
      hasOwn ? request : { ...request, headers: { ...headers, ...span?.carrier } },
    );
    span?.label({ "http.response.status_code": answer.status });
    if (answer.status >= 400) {
      span?.fail(`The answer's status was ${answer.status}.`);
      span?.label({ "error.type": String(answer.status) });
    }
    return answer;
  }, { kind: "client" });
}

/** A query may be signed, so its values are left out. The path is decoded for masks to see into. */
function addressOf({ origin, pathname, searchParams }: URL): string {
  const query = [...searchParams].map(([name, value]) => `${value && `${name}=`}REDACTED`);
  return `${origin}${percentDecoded(pathname)}${query.length > 0 ? "?" : ""}${query.join("&")}`;
}
