import type { Incoming, Outgoing } from "./http/types.ts";

/** What a trace adds to each process and each request. It is empty while tracing is off. */
export const outbound: {
  variables?(): Readonly<Record<string, string>> | undefined;
  request?(request: Outgoing, send: (request: Outgoing) => Promise<Incoming>): Promise<Incoming>;
} = {};
