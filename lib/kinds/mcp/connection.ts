// One connection for each server, which every call in this process shares.
import { unlessAborted } from "../../base/abort.ts";
import type { Mapping } from "../../base/document/document.ts";
import { atEnd } from "../../host/farewell.ts";
import { beginSession } from "./begin.ts";
import { type Listed, listTools } from "./list.ts";
import type { Server } from "./server.ts";
import type { Session } from "./session.ts";
import { Trouble } from "./trouble.ts";

const SIGN_OF_LIFE_MS = 2000;

const connections = new Map<string, Connection>();

/** Entries that differ in any way, if only by name, are different servers. */
export function connectionTo(server: Server): Connection {
  const key = JSON.stringify(server);
  if (!connections.has(key)) connections.set(key, new Connection(server));
  return connections.get(key)!;
}

/** Begins a session when one is needed, and another after that has ended. */
export class Connection {
  readonly #server: Server;
  /** The latest session, which may still be beginning, or be over. */
  #session?: Session;
  /** The wait for a session that can be used, while there is one. */
  #awaited?: Promise<Session>;
  #users = 0;
  /** Whether a request was given up, so that the server may be stuck. */
  #isSuspect = false;
  #list?: { readonly session: Session; readonly changes: number; readonly tools: Listed[] };

  constructor(server: Server) {
    this.#server = server;
  }

  get version(): string | undefined {
    return this.#session?.version;
  }

  asides(): string {
    return this.#session?.link.asides?.() ?? "";
  }

  tools(signal: AbortSignal): Promise<readonly Listed[]> {
    return this.#use(signal, async (session) => {
      const { changes, hearsNews } = session;
      const known = this.#list;
      if (hearsNews && known?.session === session && known.changes === changes) return known.tools;
      const tools = await listTools((params) => session.ask("tools/list", params, signal));
      this.#list = { session, changes, tools };
      return tools;
    });
  }

  call(tool: Listed, values: Mapping, signal: AbortSignal): Promise<Mapping> {
    return this.#use(signal, (session) => session.call(tool, values, signal));
  }

  async #use<T>(signal: AbortSignal, work: (session: Session) => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    this.#users++;
    try {
      const session = await unlessAborted(this.#usable(), signal);
      return await work(session).catch(async (error: unknown) => {
        if (signal.aborted) this.#isSuspect = true;
        if (!this.#isForgotten(session, error)) throw error;
        // The server turned the request away unread, so this does not do it twice.
        session.retire();
        return work(await unlessAborted(this.#usable(), signal));
      });
    } finally {
      if (--this.#users === 0 && this.#awaited) await this.#abandon();
    }
  }

  #usable(): Promise<Session> {
    if (this.#awaited) return this.#awaited;
    const session = this.#session;
    const isLive = session !== undefined && !session.isOver;
    // To end a server that others are waiting for would end their calls too.
    if (isLive && !(this.#isSuspect && this.#users === 1)) return Promise.resolve(session);
    this.#isSuspect = false;
    const isWanted = (): boolean => this.#awaited === awaited;
    const awaited = this.#renewed(isLive ? session : undefined, isWanted).finally(() => {
      if (isWanted()) this.#awaited = undefined;
    });
    return this.#awaited = awaited;
  }

  async #renewed(suspect: Session | undefined, isWanted: () => boolean): Promise<Session> {
    if (suspect && await showsLife(suspect)) return suspect;
    await suspect?.close();
    return await beginSession(this.#server, (session) => {
      if (!isWanted()) throw new Trouble("aborted", "is no longer wanted");
      this.#session = session;
      session.closed.then(atEnd(() => session.close()));
    });
  }

  async #abandon(): Promise<void> {
    this.#awaited = undefined;
    await this.#session?.close();
  }

  /** The protocol has 404 for a session that has expired. The official servers say 400. */
  #isForgotten({ link }: Session, error: unknown): boolean {
    const isGiven = "sessionId" in this.#server && this.#server.sessionId !== undefined;
    if (!(error instanceof Trouble) || isGiven || link.sessionId === undefined) return false;
    const { status, words = "" } = error.details;
    return status === 404 || status === 400 && /session.?id/i.test(words);
  }
}

/** Any answer will do, even an error. Not every server knows `ping`. */
async function showsLife(session: Session): Promise<boolean> {
  const signal = AbortSignal.timeout(SIGN_OF_LIFE_MS);
  await session.ask("tools/list", undefined, signal).catch(() => {});
  return !signal.aborted && !session.isOver;
}
