/** What a policy can allow, beyond reading and writing inside its roots. */
export type Allowance = "destructive" | "network" | "execute";

/**
 * Limits on a call, for when its parameters come from someone you do not trust. These are checks on
 * parameters. With `sandbox`, the operating system holds the tool to them too.
 */
export interface Policy {
  /** The folders that every path must be inside. Calls run in the first. Absent: the current one. */
  readonly roots?: readonly string[];
  /** What calls may do besides reading and writing. */
  readonly allow?: readonly Allowance[];
  /** Refuse writing too. */
  readonly readOnly?: boolean;
  /** Variables that the tool may inherit, besides the few that every program needs. */
  readonly passEnv?: readonly string[];
  /** A file to append a JSON line to for each call, whether it runs or is refused. */
  readonly audit?: string;
  /**
   * Run each process where it sees only the system, its own installation and the roots. It needs
   * Linux and bubblewrap: without them, a call fails with `sandbox_unavailable` and nothing is run.
   */
  readonly sandbox?: boolean;
}

export const ALLOWANCES: readonly Allowance[] = ["destructive", "network", "execute"];
