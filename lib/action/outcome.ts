import type { UkiryuError } from "../base/errors.ts";
import type { Shell } from "../host/shells.ts";
import type { Call } from "./action.ts";
import { RunError } from "./failure.ts";
import type { Result } from "./result.ts";

/** How far a call got, and how it ended: with a result, or with an error. */
export interface Outcome {
  readonly call?: Call;
  readonly result?: Result;
  readonly error?: UkiryuError;
  /** A call that a worker made has these in the place of `call`. */
  readonly worker?: string;
  readonly shown?: Shown;
  readonly isUnrepeatable?: boolean;
}

/** A call as its response shows it, with its secrets masked. */
export interface Shown {
  readonly request: { options: Given[]; flags: string[]; positional: Given[] };
  readonly command: {
    readonly executable: string | null;
    readonly argv: readonly string[];
    readonly full_command: string | null;
    readonly shell: Shell | null;
  };
}

export interface Given {
  readonly name: string;
  readonly value: string;
  readonly type: "option" | "positional";
}

export function resultOf({ result, error }: Outcome): Result | undefined {
  return error instanceof RunError ? error.result : result;
}
