// One HTTP request, which behaves the same on every runtime. No redirect is followed.
import { outbound } from "../outbound.ts";
import { rethrowIfDenied } from "../permissions.ts";
import { runtime } from "../runtime/current.ts";
import { type Held, IDEMPOTENT, type Incoming, type Outgoing } from "./types.ts";
import { watched } from "./watch.ts";

export function send(request: Outgoing, signal: AbortSignal): Promise<Incoming> {
  const coming = outbound.request?.(request, (traced) => sendAsIs(traced, signal)) ??
    sendAsIs(request, signal);
  return watched(request, coming);
}

async function sendAsIs(request: Outgoing, signal: AbortSignal): Promise<Incoming> {
  const { method, url, headers, body } = request;
  try {
    if (isBeyondFetch(request)) {
      return await (await import("./socket.ts")).sendAlone(request, { signal });
    }
    const init = { method, headers, body: body as Held, signal, redirect: "manual" } as const;
    const mayBeDoubled = runtime.name === "deno" && !IDEMPOTENT.includes(method);
    const response = await (mayBeDoubled ? fetchOnce(url.href, init) : fetch(url.href, init));
    const answer = { status: response.status, headers: headersOf(response), content: response };
    const encoding = answer.headers["content-encoding"];
    if (!encoding || !isLeftPacked(encoding, request) || !response.body) return answer;
    return { ...answer, content: (await import("./unpack.ts")).unpacked(response.body, encoding) };
  } catch (error) {
    rethrowIfDenied(error, `connect to ${url.host}`, `--allow-net=${url.host}`);
    throw error;
  }
}

/**
 * When a connection that it has used before is cut, Deno sends the request again, though the
 * server may have acted on it. It cannot do that with a Blob, but it sends an empty one in chunks.
 */
async function fetchOnce(url: string, init: RequestInit & { body?: Held }): Promise<Response> {
  if (init.body?.length) return await fetch(url, { ...init, body: new Blob([init.body]) });
  using client = Deno.createHttpClient({ poolMaxIdlePerHost: 0 });
  return await fetch(url, { ...init, client });
}

/** `fetch` refuses the first two. It sends the third with no length on Deno, which servers refuse. */
function isBeyondFetch({ method, body }: Outgoing): boolean {
  if (method === "TRACE") return true;
  if (body === undefined) return false;
  return method === "GET" || typeof body === "object" && "chunks" in body;
}

/** Deno unpacks only what it has asked for, and with a range it asks for nothing. */
function isLeftPacked(encoding: string, { headers }: Outgoing): boolean {
  return runtime.name === "deno" && ("range" in headers || !["gzip", "br"].includes(encoding));
}

function headersOf(response: Response): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const [name, value] of response.headers) {
    headers[name] = Object.hasOwn(headers, name) ? `${headers[name]}\n${value}` : value;
  }
  return headers;
}
