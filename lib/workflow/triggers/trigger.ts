// The contract between a server and each way of starting a run from outside.
import type { Mapping } from "../../base/document/document.ts";
import type { HttpReply, HttpRequest } from "../../host/sockets.ts";
import type { RunResult } from "../run/result.ts";
import type { RunSettings, Selection } from "../run/settings.ts";

/** Something that came from outside, and is kept until it has been handled. */
export interface Delivery {
  /** That of its trigger. */
  readonly source: string;
  /** A repeat of it is ignored. */
  readonly key?: string;
  /** Those of one lane are handled one at a time, in order. */
  readonly lane?: string;
  /** Whether it is dropped, and not queued, while its lane has another. */
  readonly givesWay?: boolean;
  /** What the log calls it. Absent: its source. */
  readonly label?: string;
  /** JSON, with no credential in it. */
  readonly payload: unknown;
}

/** What the inbox did with a delivery. */
export type Receipt = "stored" | "repeated" | "busy" | "full";

export interface Trigger {
  readonly source: string;
  /** What it waits for, a line each. */
  readonly summary?: readonly string[];
  /** The runs that it can start, which are checked first. Absent: the server's own selection. */
  readonly starts?: readonly Start[];
  /** Whether `route` tells for itself who may call, and so needs no token of ours. */
  readonly isGuarded?: boolean;
  /** Nothing, if the path is not its own. The reply is sent once the delivery is stored. */
  route?(request: HttpRequest): Promise<{ reply: HttpReply; delivery?: Delivery } | undefined>;
  /** Makes deliveries of its own accord, until the signal is aborted. */
  watch?(submit: (delivery: Delivery) => Promise<Receipt>, signal: AbortSignal): Promise<void>;
  /** After a kill it is called again for the same delivery. It launches one run at most. */
  handle(delivery: Delivery, launch: Launch): Promise<void>;
}

/** A kind of run. */
export interface Start {
  readonly selection: Selection;
  readonly inputs?: Mapping;
}

/** A journaled run. If the delivery has begun one already, that one is resumed. */
export type Launch = (options: {
  /** Over the server's own. */
  readonly inputs?: Mapping;
  /** Over the server's own. */
  readonly settings?: Partial<RunSettings>;
  readonly resume?: string;
  onStored?(id: string): void;
}) => Promise<RunResult & { id: string }>;
