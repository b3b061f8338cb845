/** What a process may reach, beside the system and its own installation. It is plain data. */
export interface Sandbox {
  /** The folders that it works in, as the user wrote them but absolute. */
  readonly roots: readonly string[];
  readonly mayWrite: boolean;
  readonly mayConnect: boolean;
  /** Real paths inside the roots that it cannot change, or make if they are missing. */
  readonly guarded: readonly string[];
  /** Real paths inside the roots that look empty. */
  readonly hidden: readonly string[];
  /** Those of the guarded paths that define tools, for another process of the same call. */
  readonly definitions?: readonly string[];
  /** Other programs and scripts that it starts. Each is shown with its installation. */
  readonly programs?: readonly string[];
  /** A folder that we made for this run. */
  readonly scratch?: string;
}

/** Options that a policy may have put a sandbox in. Whatever starts a process must pass it on. */
export interface Sandboxed {
  readonly sandbox?: Sandbox;
}

/** The sandbox in a call's options. It is no part of their public type. */
export function sandboxIn(options: object): Sandbox | undefined {
  return (options as Sandboxed).sandbox;
}
