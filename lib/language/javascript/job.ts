// What passes between the caller's thread and the engine's. Values cross as JSON text.

export type Language = "javascript" | "typescript";

export const MEMORY_BYTES = 256 * 1024 * 1024;
/** For a script's variables, and for its result. The text and the value must both fit in memory. */
export const MOST_JSON_CHARACTERS = 32 * 1024 * 1024;

/** The engine keeps its own time, but cannot look at the clock inside a built-in such as `indexOf`. */
export const GRACE_MS = 250;

export interface Job {
  readonly code: string;
  readonly language: Language;
  /** A list of `[name, value]`, or `[name]` for one that is undefined. Absent: only compile. */
  readonly variables?: string;
  /** A function that is called once the variables are set. The one that it returns wraps the result. */
  readonly setup?: string;
  /** Whether statements with no `return` give the value of the last. */
  readonly givesLast?: boolean;
  /** 0 is no limit. */
  readonly timeoutMs: number;
  /** Shared memory, since a busy thread hears no message. Its one cell turns to 1 to stop the job. */
  readonly stop?: Int32Array;
  /** For a script that can ask things of its host. The answers come through the mailbox. */
  readonly hosting?: Library & { readonly mailbox: SharedArrayBuffer };
}

/** The functions that a host gives its scripts. */
export interface Library {
  /** A function that sets the globals. It is given what `hosted/waiting.ts` returns. */
  readonly source: string;
  /** The names of those that wait for the host. */
  readonly waits: readonly string[];
  /** The name of the one that runs a script's own functions side by side. */
  readonly parallel?: string;
}

export interface Trouble {
  readonly code: "tool_error" | "timeout" | "aborted" | "memory_limit";
  /** The end of a sentence that starts with the script's name. */
  readonly problem: string;
}

export interface Verdict {
  /** The result, unless it is undefined. */
  readonly json?: string;
  readonly trouble?: Trouble;
  /** Whether the engine grew large or broke. Only the end of its thread is sure to free it. */
  readonly isSpent?: boolean;
}

/** What is heard of a job while it runs. */
export interface Listener {
  /** Everything is loaded, and the script's time starts. */
  started(): void;
  log(line: string): void;
  asked(question: string): void;
  /** The mailbox has room again. */
  took(): void;
}

export type Report =
  | { readonly started: true }
  | { readonly log: string }
  | { readonly asked: string }
  | { readonly took: true }
  | Verdict;
