// What senders and workers tell each other. All of it is JSON.
import type { Shown } from "../../action/outcome.ts";
import type { Policy } from "../../action/policy/types.ts";
import type { QueueWorker } from "../../action/queue.ts";
import type { ErrorCode, Mistake } from "../../base/errors.ts";

export const FORMAT = 1;
/** The most that a call may hold, and the most output that a worker captures from each stream. */
export const MOST_BYTES = 16 * 1024 * 1024;

/** What a worker says of itself. */
export interface WorkerInfo extends QueueWorker {
  /** The machine that it runs on. */
  readonly host: string;
  /** The limits that it holds each call to. */
  readonly policy: Pick<Policy, "roots" | "allow" | "readOnly" | "sandbox">;
}

export interface Announcement {
  readonly format: number;
  /** Workers with the same tools and policy share one. */
  readonly queue: string;
  readonly info: WorkerInfo;
  readonly testimony?: Testimony;
}

/** What a worker had claimed when it first met a run of Redis. */
export interface Testimony {
  readonly run: string;
  /** Its highest ticket of each `SENDER/ERA`. */
  readonly highest: Readonly<Record<string, number>>;
  /** It cannot speak for an era that began at this time or before. */
  readonly forgottenUpTo: number;
}

/** What BullMQ carries. The calls wait among the sender's own keys, which expire without it. */
export interface Job {
  readonly format: number;
  readonly sender: string;
  readonly era: string;
  readonly tickets: readonly string[];
}

/** What is to be called, and from where. Alone, it asks whether the worker could. */
export interface Target {
  readonly tool: string;
  readonly command?: string;
  readonly version?: string;
  readonly implementation?: string;
  readonly cwd: string;
}

export interface SentCall extends Target {
  readonly params?: unknown;
  readonly options?: Readonly<Record<string, unknown>>;
  readonly mayRepeat?: boolean;
  /** An earlier sending was lost after a worker may have started it. */
  readonly mayHaveRun?: boolean;
  /** The rank of whoever set off the workflow that makes the call, for a tool that is one too. */
  readonly association?: string;
  readonly trace?: Readonly<Record<string, unknown>>;
}

export interface SentError {
  readonly name: string;
  readonly code: ErrorCode;
  readonly message: string;
  readonly mistakes?: readonly Mistake[];
}

export interface Reply {
  /** A `Result`, whose `bytes` are in base64, or are left out where they are just `stdout`. */
  readonly result?: Readonly<Record<string, unknown>>;
  readonly error?: SentError;
  readonly worker?: string;
  readonly shown?: Shown;
  readonly isUnrepeatable?: boolean;
  /** The answer to a `Target`: the parameters and credentials that must not be sent. */
  readonly secrets?: readonly { readonly name: string; readonly aliases?: readonly string[] }[];
  /** The answer to a `Target`: the worker's policy allows no call of that command. */
  readonly isForbidden?: boolean;
  /** The worker's policy refused it before it started, so another worker's may be tried. */
  readonly isRefused?: boolean;
  /** It was not started, and can be sent again. */
  readonly isReturned?: boolean;
}

/** Questions have a queue of their own, so that they never wait behind calls. */
export function questionsOf(queue: string): string {
  return `${queue}-questions`;
}
