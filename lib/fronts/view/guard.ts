// Any page in the user's browser can reach loopback, so only our own is answered.
import { isLoopback } from "../../base/text/address.ts";
import type { HttpRequest } from "../../host/sockets.ts";
import { headerOf } from "../serve/listen.ts";

/** On every reply. */
export const SAFEGUARDS = {
  "content-security-policy": "default-src 'none'; script-src 'self'; worker-src 'self'; " +
    "style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; " +
    "frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "cross-origin-resource-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "referrer-policy": "same-origin",
  "cache-control": "no-store",
} as const;

/** Why a request is refused, if it is. Any port will do, since a tunnel may have its own. */
export function objectionTo(request: HttpRequest): string | undefined {
  const own = urlOf(`http://${headerOf(request, "host") ?? ""}`);
  if (!own || !isLoopback(own)) return "The Host header does not name this server.";
  if (isVisit(request)) return undefined;
  // An <img> sends no Origin, but the browser says where it is in one of the other two.
  const sources = [headerOf(request, "origin"), headerOf(request, "referer")];
  const isForeign = sources.some((it) => it !== undefined && urlOf(it)?.origin !== own.origin) ||
    !["same-origin", "none", undefined].includes(headerOf(request, "sec-fetch-site"));
  return isForeign ? "Pages of another origin may not call this server." : undefined;
}

/** A person may follow a link to the page, as from a terminal in the browser. It holds no data. */
function isVisit(request: HttpRequest): boolean {
  return request.method === "GET" && request.url.pathname === "/" &&
    headerOf(request, "sec-fetch-dest") === "document";
}

function urlOf(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}
