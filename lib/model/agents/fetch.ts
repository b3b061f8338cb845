import { tracing } from "../../action/trace/span.ts";
import { messageOf } from "../../base/errors.ts";
import { size } from "../../base/text/phrase.ts";
import { wholeResult } from "./dialect.ts";
import { watched } from "../../host/http/watch.ts";

const MOST_BYTES = 16 * 1024 * 1024;

/** A `fetch` for one server. Neither its card nor a redirect can send us, or a token, elsewhere. */
export function fetchWithin(origin: string, own: Readonly<Record<string, string>>): typeof fetch {
  return async (address, init) => {
    const url = new URL(String(address));
    if (url.origin !== origin) throw new Error(`its card leads to ${url.origin}, not ${origin}`);
    const headers = new Headers(init?.headers);
    const added = { ...tracing.tracer?.current()?.carrier, ...own };
    for (const [name, value] of Object.entries(added)) headers.set(name, value);
    const request = { method: init?.method ?? "GET", url, body: init?.body?.toString() };
    const coming = fetch(url, { ...init, headers, redirect: "manual" });
    const response = await watched(request, coming).catch((error) => {
      throw new Error(messageOf(error?.cause ?? error));
    });
    return new Response(response.body?.pipeThrough(bounded()), response);
  };
}

/** For JSON-RPC calls. Only the older protocol has a slash in its methods' names. */
export function withWholeResults(send: typeof fetch): typeof fetch {
  return async (address, init) => {
    const response = await send(address, init);
    if (!response.ok || !JSON.parse(String(init?.body)).method.includes("/")) return response;
    const answer = await response.json();
    return Response.json({ ...answer, result: wholeResult(answer?.result) });
  };
}

function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let length = 0;
  return new TransformStream({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > MOST_BYTES) throw new Error(`its answer is over ${size(MOST_BYTES)}`);
      controller.enqueue(chunk);
    },
  });
}
