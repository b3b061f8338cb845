// The `fetch` that the package's transports are given: bounded, and clear about what went wrong.
import { masker } from "../../action/secrets.ts";
import { UkiryuError } from "../../base/errors.ts";
import { shorten } from "../../base/text/phrase.ts";
import { concatenate, toText } from "../../base/text/utf8.ts";
import { reasonOf } from "../../host/http/reason.ts";
import { sendAlone } from "../../host/http/socket.ts";
import type { Incoming, Outgoing } from "../../host/http/types.ts";
import { watched } from "../../host/http/watch.ts";
import { outbound } from "../../host/outbound.ts";
import { within } from "../../host/within.ts";
import { adviceOf, statusText } from "../http/status.ts";
import { Lines } from "./lines.ts";
import type { RemoteServer } from "./server.ts";
import { MOST_MESSAGE_BYTES, oversized, Trouble } from "./trouble.ts";

export interface Listener {
  /** How many messages have come so far, which tells a long stream from an endless message. */
  heard(): number;
  /** Told of each trouble, since the package passes on only the words of some. */
  onTrouble(error: Error): void;
}

const REFUSAL_BYTES = 16 * 1024;
const REFUSAL_MS = 1000;
const LONGEST_QUOTE = 500;
const MOST_REDIRECTS = 5;
const WITHOUT_BODY = [204, 205];

export function fetcherFor(
  server: RemoteServer,
  listener: Listener,
): (url: string | URL, init?: RequestInit) => Promise<Response> {
  return async (url, init = {}) => {
    try {
      const answer = await follow(new URL(url), init);
      const { status } = answer;
      // The line breaks between cookies would be refused.
      const { "set-cookie": _, ...headers } = answer.headers;
      if (status >= 300) throw await refusal(answer, server);
      if (!WITHOUT_BODY.includes(status)) {
        return new Response(ReadableStream.from(bounded(answer, listener)), { status, headers });
      }
      await startOf(answer);
      return new Response(null, { status, headers });
    } catch (error) {
      const isKnown = error instanceof Trouble || error instanceof UkiryuError;
      const trouble = isKnown ? error : cutOff(error);
      if (!init.signal?.aborted) listener.onTrouble(trouble);
      throw trouble;
    }
  };
}

/** The headers are for one origin, so a redirect is followed only inside it. */
async function follow(url: URL, init: RequestInit, hops = 0): Promise<Incoming> {
  const { method = "GET" } = init;
  const headers = Object.fromEntries(new Headers(init.headers));
  // Not `fetch`: an open stream of its keeps the program running.
  const send = (request: Outgoing): Promise<Incoming> =>
    sendAlone(request, { signal: init.signal ?? undefined, isInBackground: true });
  const request = { method, url, headers, body: init.body?.toString() };
  // The stream that a GET opens belongs to no call, and a server need not offer one.
  const answer =
    await (method === "POST"
      ? watched(request, outbound.request?.(request, send) ?? send(request))
      : send(request));
  const { status } = answer;
  const location = status >= 300 && status < 400 ? answer.headers.location : undefined;
  if (location === undefined || !URL.canParse(location, url.href)) return answer;
  await startOf(answer);
  const target = new URL(location, url);
  const refuse = (cause: string): Trouble =>
    new Trouble("http_status", cause, { status, isPermanent: true });
  if (target.origin !== url.origin) {
    throw refuse(`redirects to another origin, ${target.origin}, where its headers may not go`);
  }
  if (method !== "GET" && status !== 307 && status !== 308) {
    throw refuse(`redirects to ${target.pathname} with ${status}, which does not carry a message`);
  }
  if (hops === MOST_REDIRECTS) throw refuse(`redirects more than ${MOST_REDIRECTS} times`);
  return await follow(target, init, hops + 1);
}

/** Whole lines, since a parser that is given pieces of one may read it again for each. */
async function* bounded({ content }: Incoming, listener: Listener): AsyncGenerator<Uint8Array> {
  const lines = new Lines();
  let since = { heard: listener.heard(), bytes: 0 };
  try {
    for await (const chunk of content.body!) {
      if (since.heard !== listener.heard()) since = { heard: listener.heard(), bytes: 0 };
      since.bytes += chunk.length;
      if (Math.max(since.bytes, lines.waitingBytes) > MOST_MESSAGE_BYTES) throw oversized();
      const whole = lines.take(chunk);
      if (whole.length > 0) yield whole;
    }
  } catch (error) {
    if (!(error instanceof Trouble)) throw cutOff(error);
    listener.onTrouble(error);
    throw error;
  }
  yield lines.flush();
}

async function refusal(answer: Incoming, { secrets }: RemoteServer): Promise<Trouble> {
  const { status } = answer;
  const words = shorten(masker(secrets)(await startOf(answer)).trim(), LONGEST_QUOTE);
  const hint = status === 401 ? ', and wants a valid token in "headers"' : "";
  const cause = `answered ${statusText(status)}${hint}`;
  return new Trouble("http_status", cause, { status, words, ...adviceOf(answer) });
}

/** As much of the start of a body as comes soon. */
async function startOf({ content }: Incoming): Promise<string> {
  const chunks: Uint8Array[] = [];
  const read = async (): Promise<void> => {
    let bytes = 0;
    for await (const chunk of content.body!) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > REFUSAL_BYTES) return;
    }
  };
  await within(REFUSAL_MS, read().catch(() => {}));
  return toText(concatenate(chunks));
}

function cutOff(error: unknown): Trouble {
  const { text, isPermanent } = reasonOf(error);
  return new Trouble("connection_failed", `gave no answer: ${text}`, { isPermanent });
}
