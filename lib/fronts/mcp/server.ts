// The only module that starts the MCP package.
import {
  type CallToolResult,
  McpServer,
  ProtocolError,
  ProtocolErrorCode,
  type ServerContext,
  type Tool as Listed,
} from "@modelcontextprotocol/server";
import { serveStdio, StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { inSpan } from "../../action/trace/span.ts";
import { VERSION } from "../../base/release.ts";
import { duration, show } from "../../base/text/phrase.ts";
import type { Offer } from "./offer.ts";
import { type CallOptions, offersOf, openCalls, SCRIPT_TOOL } from "./open.ts";
import { scriptOffer } from "./script.ts";

/** What to serve, and within which limits. */
export interface McpOptions extends CallOptions {
  /** Stops the server, as the end of stdin does. */
  readonly signal?: AbortSignal;
}

const PROGRESS_EVERY_MS = 1000;
const FIRST_WITH_LINKS = "2025-06-18";

/** Speaks MCP on stdin and stdout. Settles when stdin has ended, and every tool has gone. */
export async function serveMcp(options: McpOptions = {}): Promise<void> {
  const { signal, onWarning } = options;
  const calls = await openCalls(options);
  const offers = await offersOf(calls, onWarning);
  // A list that a user has written stays just as it is.
  if (options.tools?.includes(SCRIPT_TOOL) ?? true) offers.push(scriptOffer(calls));
  const ended = Promise.withResolvers<unknown>();
  signal?.addEventListener("abort", ended.resolve);
  const connection = serveStdio(() => serverFor(offers), {
    transport: new WatchedTransport(ended.resolve),
    onerror: ({ message }) => onWarning?.(message),
  });
  if (!signal?.aborted) await ended.promise;
  await calls.close();
  await connection.close();
}

/** The package keeps `onclose` for itself, and closes at the end of stdin or when a stream fails. */
class WatchedTransport extends StdioServerTransport {
  readonly #onClosed: (value?: unknown) => void;

  constructor(onClosed: (value?: unknown) => void) {
    super();
    this.#onClosed = onClosed;
  }

  override close(): Promise<void> {
    return super.close().finally(this.#onClosed);
  }
}

/** The handlers are set by hand: the package's own would refuse a call before we could mend or explain it. */
function serverFor(offers: readonly Offer[]): McpServer {
  const mcp = new McpServer({ name: "ukiryu", version: VERSION });
  const { server } = mcp;
  server.registerCapabilities({ tools: {} });
  server.setRequestHandler("tools/list", ({ params }) => {
    // The list is one page, so we never gave out a cursor.
    if (params?.cursor !== undefined) throw invalid(`There is no page ${show(params.cursor)}.`);
    return { tools: offers.map(({ call: _call, ...listed }) => listed as unknown as Listed) };
  });
  server.setRequestHandler("tools/call", async ({ params }, context) => {
    const offer = offers.find(({ name }) => name === params.name);
    if (!offer) throw invalid(`There is no tool ${show(params.name)}.`);
    using _progress = reportProgress(context);
    const attributes = () => ({ "mcp.method.name": "tools/call", "gen_ai.tool.name": offer.name });
    const reply = await inSpan(`tools/call ${offer.name}`, attributes, async (span) => {
      const reply = await offer.call(params.arguments ?? {}, context.mcpReq.signal);
      if (reply.isError) span?.fail("The tool answered with an error.");
      return reply;
    }, { kind: "server", from: context.mcpReq._meta });
    const known = knownTo(server.getNegotiatedProtocolVersion(), reply);
    return server.projectCallToolResult(known, offer.outputSchema);
  });
  return mcp;
}

function invalid(message: string): ProtocolError {
  return new ProtocolError(ProtocolErrorCode.InvalidParams, message);
}

/** An older client refuses a whole reply for content that it does not know. `outputs` has the paths. */
function knownTo(revision: string | undefined, reply: CallToolResult): CallToolResult {
  if (revision === undefined || revision >= FIRST_WITH_LINKS) return reply;
  return { ...reply, content: reply.content.filter(({ type }) => type !== "resource_link") };
}

/** A tool does not say how far it has come, so this is the time so far. It keeps a client waiting. */
function reportProgress({ mcpReq }: ServerContext): Disposable | undefined {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let progress = 0;
  const timer = setInterval(() => {
    const message = `Running for ${duration(++progress * PROGRESS_EVERY_MS)}`;
    mcpReq.notify({
      method: "notifications/progress",
      params: { progressToken, progress, message },
    }).catch(() => {});
  }, PROGRESS_EVERY_MS);
  return { [Symbol.dispose]: () => clearInterval(timer) };
}
