// The server of the live view: the page, and what the page asks for.
import { UkiryuError, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import {
  type HttpReply,
  type HttpRequest,
  jsonReply,
  LOOPBACK,
  serveHttp,
} from "../../host/sockets.ts";
import type { Listening } from "../serve/listen.ts";
import { objectionTo, SAFEGUARDS } from "./guard.ts";
import { newsOf } from "./news.ts";
import { pageFiles } from "./page/html.ts";
import { pictureReply } from "./pictures.ts";
import type { Showcase, Shown } from "./shown.ts";
import { taskReply } from "./task.ts";

const MAX_BODY_BYTES = 1024 * 1024;
const FILES = "/files/";

/** By method and path, as in `GET /api/status`. Each gives what is sent as JSON. */
export type Endpoints = Readonly<Record<string, (request: HttpRequest) => unknown>>;

export interface ViewOptions {
  /** Absent: a free one. */
  readonly port?: number;
  readonly endpoints?: Endpoints;
  /** Told of each request that is let in, and gives what to call once it is answered. */
  onRequest?(): () => void;
}

export async function serveView(showcase: Showcase, options: ViewOptions = {}): Promise<Listening> {
  const closing = new AbortController();
  const endpoints = { ...endpointsOf(showcase, closing.signal), ...options.endpoints };
  const answering = new Set<Promise<HttpReply>>();

  async function admit(request: HttpRequest): Promise<HttpReply> {
    const objection = objectionTo(request);
    if (objection) return refusal(403, objection);
    const done = options.onRequest?.();
    const reply = answer(request, showcase, endpoints).catch(refusalFor);
    answering.add(reply);
    return await reply.finally(() => {
      answering.delete(reply);
      done?.();
    });
  }

  const server = await serveHttp(async (request) => {
    const reply = await admit(request);
    return { ...reply, headers: { ...SAFEGUARDS, ...reply.headers } };
  }, { port: options.port, maxBodyBytes: MAX_BODY_BYTES });
  async function close(): Promise<void> {
    closing.abort();
    await server[Symbol.asyncDispose]();
    await Promise.allSettled(answering);
  }
  const { port } = server;
  return { port, url: `http://${LOOPBACK}:${port}/`, [Symbol.asyncDispose]: close };
}

export function badRequest(message: string): ValidationError {
  return new ValidationError("invalid_parameters", message);
}

async function answer(
  request: HttpRequest,
  showcase: Showcase,
  endpoints: Endpoints,
): Promise<HttpReply> {
  const { method, url: { pathname } } = request;
  const endpoint = endpoints[`${method} ${pathname}`];
  if (endpoint) return jsonReply(await endpoint(request));
  const allow = ["GET", "POST"].filter((each) => endpoints[`${each} ${pathname}`]).join(", ");
  if (allow) return refusal(405, `This path takes ${allow}.`, { allow });
  if (method === "GET" && pathname.startsWith(FILES)) {
    using shown = await runOf(request, showcase);
    return pictureReply(shown, pathname.slice(FILES.length)) ??
      refusal(404, "This run has no such picture, or it has changed since it was written.");
  }
  const file = method === "GET" ? pageFiles()[pathname] : undefined;
  if (!file) return refusal(404, "There is nothing at this path.");
  return { status: 200, headers: { "content-type": file.type }, body: file.body };
}

function endpointsOf(showcase: Showcase, signal: AbortSignal): Endpoints {
  return {
    "GET /api/runs": async () => ({ runs: await showcase.list() }),
    async "GET /api/run"(request) {
      const { after = "0", seen } = Object.fromEntries(request.url.searchParams);
      if (!/^\d{1,9}$/.test(after)) {
        throw badRequest(`"after" is ${show(after)}, expected a whole number.`);
      }
      using shown = await runOf(request, showcase);
      return await newsOf(shown, { after: Number(after), seen, signal });
    },
    async "GET /api/task"(request) {
      const id = request.url.searchParams.get("id") ?? "";
      using shown = await runOf(request, showcase);
      const reply = await taskReply(shown, id);
      if (!reply) throw new UkiryuError("run_not_found", `This run has no task ${show(id)}.`);
      return reply;
    },
  };
}

function runOf({ url }: HttpRequest, showcase: Showcase): Promise<Shown> {
  return showcase.open(url.searchParams.get("run") || undefined);
}

function refusalFor(error: unknown): HttpReply {
  if (!(error instanceof UkiryuError)) throw error;
  if (error.code === "run_not_found") return refusal(404, error.message);
  return refusal(error instanceof ValidationError ? 400 : 500, error.message);
}

function refusal(status: number, error: string, headers = {}): HttpReply {
  return jsonReply({ success: false, error }, headers, status);
}
