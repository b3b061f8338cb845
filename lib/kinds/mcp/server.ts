// An MCP server, as any format describes it: with its variables filled in, and its paths absolute.
import type { Sandboxed } from "../../host/sandbox/types.ts";

export type Server = LocalServer | RemoteServer;

interface Common {
  readonly name: string;
  /** How messages name the program or the address. It has no secret in it. */
  readonly label: string;
  /** The file to name in the command line of a call, if its tool has to be found that way. */
  readonly file?: string;
  /** The texts that nothing may show. */
  readonly secrets: readonly string[];
  /** The time for a call, and for the start. */
  readonly timeoutMs?: number;
}

export interface LocalServer extends Common, Sandboxed {
  readonly transport: "stdio";
  readonly executable: string;
  readonly args: readonly string[];
  /** All of its variables. */
  readonly env: Readonly<Record<string, string>>;
  readonly cwd: string;
}

export interface RemoteServer extends Common {
  /** `either` is streamable HTTP, or else SSE. */
  readonly transport: "http" | "sse" | "either";
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly sessionId?: string;
}
