// The listening part of `serve`, and the rules that hold for all that it offers.
import { ValidationError } from "../../base/errors.ts";
import { isLoopback } from "../../base/text/address.ts";
import { show } from "../../base/text/phrase.ts";
import { isSameSecret } from "../../base/text/sha256.ts";
import {
  type HttpReply,
  type HttpRequest,
  LOOPBACK,
  serveHttp,
  type ServeOptions,
} from "../../host/sockets.ts";

/** Where to listen, and who may call. */
export interface ListenOptions {
  /** One of this machine's addresses. Absent: 127.0.0.1. Any but loopback needs a `token`. */
  readonly host?: string;
  /** Absent: a free one. */
  readonly port?: number;
  /** The address that clients use, where that is another, as behind a proxy. It needs a `token`. */
  readonly url?: string;
  /** What each request must carry, as `Authorization: Bearer TOKEN`. */
  readonly token?: string;
  /** A larger request is answered with 413. Absent: 4 MiB. */
  readonly maxBodyBytes?: number;
}

/** A server that is running. Disposing of it stops it. */
export interface Listening extends AsyncDisposable {
  /** Its address, ending with a slash. */
  readonly url: string;
  /** The port that it listens on. */
  readonly port: number;
}

/** Answers a request, or gives nothing if the path is not its own. `base` is the server's `url`. */
export type Route = (request: HttpRequest, base: string) => Promise<HttpReply | undefined>;

const MAX_BODY_BYTES = 4 * 1024 * 1024;
const SHORTEST_TOKEN = 16;

/** What only a workflow's file can ask for. */
export interface Protection extends Pick<ServeOptions, "tls"> {
  /** Routes that tell for themselves who may call, and so need no token. */
  readonly guarded?: readonly Route[];
}

export async function listen(
  routes: readonly Route[],
  options: ListenOptions,
  { guarded = [], tls }: Protection = {},
): Promise<Listening> {
  const { host = LOOPBACK, token, maxBodyBytes = MAX_BODY_BYTES } = options;
  const own = `${tls ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}`;
  const [bound, given] = [addressOf(own), addressOf(options.url ?? own)];
  const isAllGuarded = routes.length === 0;
  if (!isAllGuarded) checkExposure([bound, given], options);
  const hasAnyName = isAllGuarded && isEveryAddress(given);

  const baseAt = (port: number): URL => options.url ? given : new URL(`${own}:${port}/`);
  const server = await serveHttp(async (request) => {
    const base = baseAt(server.port);
    return strangerRefusal(request, base, hasAnyName) ??
      await firstReply(guarded, request, base) ??
      await tokenRefusal(request, token) ??
      await firstReply(routes, request, base) ??
      plainReply(404, "There is nothing at this path.");
  }, { host, port: options.port, maxBodyBytes, tls });
  return { ...server, url: baseAt(server.port).href };
}

export function headerOf({ headers }: HttpRequest, name: string): string | undefined {
  return headers.find(([key]) => key === name)?.[1];
}

export function plainReply(status: number, text: string, headers = {}): HttpReply {
  const type = { "content-type": "text/plain; charset=utf-8" };
  return { status, headers: { ...type, ...headers }, body: `${text}\n` };
}

async function firstReply(
  routes: readonly Route[],
  request: HttpRequest,
  base: URL,
): Promise<HttpReply | undefined> {
  for (const route of routes) {
    const reply = await route(request, base.href);
    if (reply) return reply;
  }
}

function isEveryAddress({ hostname }: URL): boolean {
  return ["0.0.0.0", "[::]"].includes(hostname);
}

function addressOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text.replace(/\/?$/, "/")) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new ValidationError("invalid_option", `Cannot serve at ${show(text)}: it is no address.`);
}

function checkExposure([bound, given]: readonly URL[], { token, url }: ListenOptions): void {
  const refuse = (problem: string): never => {
    throw new ValidationError("invalid_option", `Cannot serve at ${given.hostname}: ${problem}.`);
  };
  if (token === undefined && !(isLoopback(bound) && isLoopback(given))) {
    refuse("other machines could call it, so it needs a token in UKIRYU_SERVE_TOKEN");
  }
  if (token !== undefined && (token.length < SHORTEST_TOKEN || /[^!-~]/.test(token))) {
    refuse(`its token must be ${SHORTEST_TOKEN} or more ASCII characters, with no space`);
  }
  if (url === undefined && isEveryAddress(bound)) {
    refuse("that is every address, so --url must name the one that clients use");
  }
}

/** A web page can reach loopback too: from its own origin, or by a name that it points here. */
function strangerRefusal(
  request: HttpRequest,
  base: URL,
  hasAnyName: boolean,
): HttpReply | undefined {
  const host = `http://${headerOf(request, "host") ?? ""}`;
  const asked = URL.canParse(host) ? new URL(host) : undefined;
  if (!asked || !hasAnyName && !isLoopback(asked) && asked.hostname !== base.hostname) {
    return plainReply(403, "The Host header does not name this server.");
  }
  const origin = headerOf(request, "origin");
  if (origin !== undefined && origin !== base.origin) {
    return plainReply(403, "Pages of another origin may not call this server.");
  }
}

async function tokenRefusal(request: HttpRequest, token?: string): Promise<HttpReply | undefined> {
  if (token === undefined) return undefined;
  const given = /^Bearer +(.*)$/i.exec(headerOf(request, "authorization") ?? "")?.[1] ?? "";
  if (await isSameSecret(given, token)) return undefined;
  return plainReply(401, "This server needs its token.", { "www-authenticate": "Bearer" });
}
