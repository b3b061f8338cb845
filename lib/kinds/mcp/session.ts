// The protocol over one link, from the handshake to the close.
import { Client, ProtocolError, SdkError, SdkErrorCode } from "@modelcontextprotocol/client";
import { z } from "zod";
import { tracing } from "../../action/trace/span.ts";
import type { Mapping } from "../../base/document/document.ts";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { VERSION } from "../../base/release.ts";
import { after } from "../../host/timer.ts";
import type { Link } from "./link.ts";
import type { Listed } from "./list.ts";
import { Trouble } from "./trouble.ts";

/** Our own deadlines end a request. The package's timer only keeps the program running meanwhile. */
const NEVER_MS = 2 ** 31 - 1;

/** The package would refuse a whole list for one odd tool, and a whole answer for one odd part. */
const ANY_RESULT = z.looseObject({});

const CLOSED = new Trouble("connection_failed", "was disconnected");

export class Session {
  readonly link: Link;
  readonly #client: Client;
  /** Settles once the link has closed, for whatever reason. */
  readonly closed: Promise<void>;
  #isRetired = false;
  #awaited = 0;
  /** Counts the times that the server has said that its tools have changed. */
  changes = 0;

  /** The revisions from 2026 on have no handshake, and a server may speak no others. */
  constructor(link: Link, { isModern = false } = {}) {
    this.link = link;
    this.#client = new Client({ name: "ukiryu", version: VERSION }, {
      versionNegotiation: { mode: isModern ? "auto" : "legacy" },
      inputRequired: { autoFulfill: false },
    });
    this.closed = new Promise((resolve) => this.#client.onclose = resolve);
    this.#client.setNotificationHandler("notifications/tools/list_changed", () => {
      this.changes++;
    });
  }

  get isOver(): boolean {
    return this.#isRetired || this.link.trouble !== undefined;
  }

  get hearsNews(): boolean {
    return this.link.hearsNews && !this.#isModern;
  }

  get version(): string | undefined {
    return this.#client.getServerVersion()?.version;
  }

  get #isModern(): boolean {
    return this.#client.getProtocolEra() === "modern";
  }

  async begin(): Promise<void> {
    // Nothing else keeps the program running until the first request, as no link does.
    const letGo = after(NEVER_MS, () => {});
    // A stream of events that is closed while it opens says nothing more.
    const cutShort = this.closed.then(() => Promise.reject(CLOSED));
    const connected = this.#client.connect(this.link, { timeout: NEVER_MS });
    await this.#explained(Promise.race([connected, cutShort])).finally(letGo);
  }

  /** To abort the signal tells the server to stop. */
  ask(method: string, params: Mapping | undefined, signal: AbortSignal): Promise<Mapping> {
    const options = { signal, timeout: NEVER_MS };
    return this.#explained(this.#client.request({ method, params }, ANY_RESULT, options));
  }

  call({ name, inputSchema }: Listed, values: Mapping, signal: AbortSignal): Promise<Mapping> {
    const carrier = tracing.tracer?.current()?.carrier;
    const params = { name, arguments: values, ...carrier && { _meta: carrier } };
    if (!this.#isModern) return this.ask("tools/call", params, signal);
    // A modern schema can ask for some values as headers too. Given one, the package never retries.
    const toolDefinition = { name, inputSchema: { ...inputSchema, type: "object" as const } };
    const options = { signal, timeout: NEVER_MS, toolDefinition };
    return this.#explained(this.#client.callTool(params, options));
  }

  /** Takes no more requests, and closes once those under way are answered. */
  retire(): void {
    this.#isRetired = true;
    if (this.#awaited === 0) void this.close();
  }

  close(): Promise<void> {
    this.#isRetired = true;
    return this.link.close();
  }

  async #explained<T>(work: Promise<T>): Promise<T> {
    this.#awaited++;
    try {
      return await work;
    } catch (error) {
      throw this.link.trouble ?? troubleOf(error);
    } finally {
      this.#awaited--;
      if (this.#isRetired) this.retire();
    }
  }
}

function troubleOf(error: unknown): Error {
  if (error instanceof Trouble || error instanceof UkiryuError) return error;
  if (error instanceof ProtocolError) {
    const { code: rpcCode, message: words } = error;
    return new Trouble("tool_error", `answered with the error ${rpcCode}`, { rpcCode, words });
  }
  if (error instanceof SdkError && error.code === SdkErrorCode.ConnectionClosed) return CLOSED;
  const words = wordsFor(error);
  return new Trouble("output_unparsable", "does not answer as MCP has it", { words });
}

function wordsFor(error: unknown): string {
  // The parser's own message quotes a little of the text, and might cut a secret in half.
  if (error instanceof SyntaxError) return "Its answer is not JSON.";
  // The validator's is a page of JSON, on each kind of message that the answer is not.
  if (error instanceof Error && "issues" in error) return "Its answer is JSON, but not JSON-RPC.";
  return messageOf(error).replace(/\s+/g, " ");
}
