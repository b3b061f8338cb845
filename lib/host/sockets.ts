// Servers on loopback. Every runtime has Node's modules, and no quick call loads this one.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { type AddressInfo, connect, type Server as Listener } from "node:net";
import { messageOf, UkiryuError } from "../base/errors.ts";
import { concatenate, toBytes } from "../base/text/utf8.ts";
import { rethrowIfDenied } from "./permissions.ts";

export const LOOPBACK = "127.0.0.1";
const MAX_BODY_BYTES = 100 * 1024 * 1024;
const TOO_LARGE: HttpReply = {
  status: 413,
  headers: { connection: "close", "content-type": "text/plain" },
  body: "The request's body is larger than this server takes.\n",
};

export interface Server extends AsyncDisposable {
  readonly port: number;
}

export interface HttpRequest {
  readonly method: string;
  readonly url: URL;
  /** By their names in lower case, and in that order. */
  readonly headers: readonly (readonly [string, string])[];
  readonly body: Uint8Array;
}

export interface HttpReply {
  readonly status: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** In place of `body`: sent as it comes, and read to its end even if the client has gone. */
  readonly stream?: AsyncIterable<string>;
  /** Called once it has left, or the client has. To close the server sooner would lose it. */
  onSent?(): void;
}

export interface ServeOptions {
  /** One of this machine's own addresses. Absent: 127.0.0.1. */
  readonly host?: string;
  /** Absent: a free one. */
  readonly port?: number;
  /** A larger request is answered with 413. Absent: 100 MiB. */
  readonly maxBodyBytes?: number;
  /** A certificate and its key, as PEM. Absent: plain HTTP. */
  readonly tls?: { readonly cert: string; readonly key: string };
}

export async function serveHttp(
  answer: (request: HttpRequest) => HttpReply | Promise<HttpReply>,
  { maxBodyBytes = MAX_BODY_BYTES, tls, ...address }: ServeOptions = {},
): Promise<Server> {
  const server = tls ? await secureServer(tls) : createServer();
  server.on("request", async (incoming: IncomingMessage, response: ServerResponse) => {
    const closed = new Promise((resolve) => response.on("close", resolve));
    if (!URL.canParse(incoming.url!, originOf(incoming))) return void response.writeHead(400).end();
    try {
      const request = await requestOf(incoming, maxBodyBytes);
      const reply = request ? await answer(request) : TOO_LARGE;
      const { status, headers, body, stream, onSent } = reply;
      const length = (typeof body === "string" ? toBytes(body) : body)?.length;
      closed.then(onSent);
      if (stream) await pour(stream, response.writeHead(status, headers));
      else response.writeHead(status, { ...headers, "content-length": length ?? 0 }).end(body);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  });
  const port = await listen(server, address);
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { port, [Symbol.asyncDispose]: close };
}

/** A port that nothing listens on just now. */
export async function freePort(): Promise<number> {
  await using server = await serveHttp(() => ({ status: 404 }));
  return server.port;
}

export function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on("error", () => resolve(false));
  });
}

async function secureServer(
  { cert, key }: NonNullable<ServeOptions["tls"]>,
): Promise<ReturnType<typeof createServer>> {
  const https = await import("node:https");
  const { createPrivateKey, X509Certificate } = await import("node:crypto");
  try {
    // Deno would start with a bad pair, and then fail each client.
    if (!new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))) {
      throw new Error("they do not belong together");
    }
    return https.createServer({ cert, key });
  } catch (error) {
    const message = `Cannot serve with that certificate and key: ${messageOf(error)}.`;
    throw new UkiryuError("cannot_start", message);
  }
}

function originOf({ headers }: IncomingMessage): string {
  return `http://${headers.host ?? LOOPBACK}`;
}

async function pour(stream: AsyncIterable<string>, response: ServerResponse): Promise<void> {
  for await (const text of stream) {
    if (!response.destroyed) response.write(text);
  }
  response.end();
}

/** Nothing, if its body is over the limit. */
async function requestOf(
  incoming: IncomingMessage,
  limit: number,
): Promise<HttpRequest | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of incoming.iterator({ destroyOnReturn: false })) {
    length += chunk.length;
    if (length > limit) return undefined;
    chunks.push(chunk);
  }
  return {
    method: incoming.method!,
    url: new URL(incoming.url!, originOf(incoming)),
    headers: Object.keys(incoming.headers).sort().map((
      name,
    ) => [name, String(incoming.headers[name])]),
    body: concatenate(chunks),
  };
}

async function listen(
  server: Listener,
  { host = LOOPBACK, port = 0 }: ServeOptions,
): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    rethrowIfDenied(error, `listen on ${host}`, `--allow-net=${host}`);
    const isTaken = (error as { code?: string }).code === "EADDRINUSE";
    const reason = isTaken ? "another program has that port" : messageOf(error);
    throw new UkiryuError("cannot_start", `Cannot listen on ${host}:${port}: ${reason}.`);
  }
}

export function jsonReply(data: unknown, headers = {}, status = 200): HttpReply {
  const type = { "content-type": "application/json" };
  return { status, headers: { ...type, ...headers }, body: JSON.stringify(data) };
}
