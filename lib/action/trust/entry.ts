// The format of the spool, which calls write and the history reads.

/** One line: a run, and whether each of its checks held. */
export interface Entry {
  readonly at: number;
  readonly tool: string;
  readonly checks: readonly (readonly [label: string, hasHeld: boolean])[];
}

/** The number is that of the lines' format. */
export const SPOOL_NAME = "assertions.1.jsonl";
export const MOST_SPOOL_BYTES = 512 * 1024;
