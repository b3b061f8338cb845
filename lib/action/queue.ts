// What a batch and a workflow ask of a queue. Only types, so that neither loads Redis's client.
import type { UkiryuError } from "../base/errors.ts";
import type { ExecuteOptions } from "./options.ts";
import type { Shown } from "./outcome.ts";
import type { Result } from "./result.ts";

/** A way to make calls on other machines. `openQueue`, of `@ukiryu/ukiryu/queue`, gives one. */
export interface Queue {
  /** The workers that are there now. */
  workers(): Promise<readonly QueueWorker[]>;
  /** Makes a call on a worker. A failure is returned, and not thrown. */
  attempt(request: QueueRequest): Promise<QueueOutcome>;
}

/** A process that takes calls from a queue. */
export interface QueueWorker {
  /** The name that its results carry. */
  readonly name: string;
  /** How many calls it runs at once. */
  readonly jobs: number;
  /** What it holds calls to. */
  readonly policy: { readonly sandbox?: boolean };
  /** The tools that it has. */
  readonly tools: readonly {
    readonly name: string;
    readonly implementation: string;
    readonly version?: string;
  }[];
}

/** A call for a worker. */
export interface QueueRequest {
  /** The tool's name. */
  readonly tool: string;
  /** Absent: the tool's default command. */
  readonly command?: string;
  /** The command's parameters. */
  readonly params?: unknown;
  /** A constraint on the tool's version. */
  readonly version?: string;
  /** One implementation, in place of the worker's first. */
  readonly implementation?: string;
  /** How to run it. Aborting its `signal` withdraws the call, or ends it. */
  readonly options?: ExecuteOptions;
  /** Whether a call that writes may run again, if its worker is lost. */
  readonly mayRepeat?: boolean;
  /** Withdraws the call when aborted, unless a worker has taken it. */
  readonly withdraw?: AbortSignal;
}

/** How a call on a worker ended: with a result, or with an error. */
export interface QueueOutcome {
  /** What came of it, if it did not fail. */
  readonly result?: Result;
  /** Why it failed. */
  readonly error?: UkiryuError;
  /** The worker that took it, if one did. */
  readonly worker?: string;
  /** Whether it is not safe to try again. */
  readonly isUnrepeatable?: boolean;
  /** @internal How the worker built it. */
  readonly shown?: Shown;
}
