import type { ErrorCode } from "../base/errors.ts";
import type { Invocation } from "../host/process/types.ts";

/** What came of running a command. Values that are marked secret are masked, except in `bytes`. */
export interface Result<Data = unknown> {
  /** Whether the command did its job. An exit code that is an answer, such as grep's 1, counts. */
  readonly success: boolean;
  /** The tool's exit code, or null if a signal ended it or it never ran. */
  readonly exitCode: number | null;
  /** The signal that ended the tool, such as `"SIGKILL"`. */
  readonly signal: string | null;
  /** What the definition says that the exit code means. */
  readonly meaning: string | undefined;
  /** The captured standard output, as UTF-8 text, untrimmed. */
  readonly stdout: string;
  /** The captured standard error, likewise. */
  readonly stderr: string;
  /** The captured standard output, byte for byte. */
  readonly bytes: Uint8Array;
  /** The parsed output of a success, or the findings of a failure. Undefined if the command, or this form of it, has no parser. */
  readonly data: Data;
  /** The absolute paths of the declared files that the run wrote. */
  readonly outputs: readonly string[];
  /** What was run. */
  readonly command: Invocation;
  /** The request and its answer, for a call to an HTTP API. */
  readonly http?: HttpExchange;
  /** The parts of an MCP tool's answer that are not text, such as pictures, in that protocol's form. */
  readonly content?: readonly Readonly<Record<string, unknown>>[];
  /** How long it ran, in milliseconds. */
  readonly durationMs: number;
  /** Why it is not a success. */
  readonly failure: Failure | undefined;
  /** What is not exact in `data`, and conditions of severity `warn` that did not hold. */
  readonly warnings: readonly string[];
  /** Whether the call was only built and checked, and not run. */
  readonly dryRun: boolean;
  /** The name of the worker that made the call, if it was sent to a queue. */
  readonly worker?: string;
}

/** Why a run failed. */
export interface Failure {
  /** The code of the error that it throws. */
  readonly code: ErrorCode;
  /** That error's message. */
  readonly message: string;
  /** Whether it would only fail again, as a request that is answered with 404 would. */
  readonly isPermanent?: boolean;
  /** How long the server asked us to wait before the next try, in milliseconds. */
  readonly retryAfterMs?: number;
}

/** An HTTP request, and the head of its answer. The names of headers are in lower case. */
export interface HttpExchange {
  /** The method, in capitals. */
  readonly method: string;
  /** The whole URL, with its query. */
  readonly url: string;
  /** The headers that the call sets. */
  readonly headers: Readonly<Record<string, string>>;
  /** The text that is sent. Null if there is no body, or it is not text. */
  readonly body: string | null;
  /** The status of the answer. Null if none came. */
  readonly status: number | null;
  /** The headers of the answer. */
  readonly response_headers: Readonly<Record<string, string>>;
}

/** The `command` of a call that starts no process. */
export const NO_PROCESS: Invocation = { executable: "", argv: [], env: {} };

/** A success in which nothing ran. Each kind fills in the fields that apply to it. */
export function blankResult(command: Invocation): Result {
  return {
    success: true,
    exitCode: null,
    signal: null,
    meaning: undefined,
    stdout: "",
    stderr: "",
    bytes: new Uint8Array(),
    data: undefined,
    outputs: [],
    command,
    durationMs: 0,
    failure: undefined,
    warnings: [],
    dryRun: false,
  };
}
