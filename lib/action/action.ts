// The contract between the kinds of tool and their callers. The input check, the policy, the
// conditions, retries, batches and MCP are written against this file, and know no kind.
import type { Source } from "../base/document/source.ts";
import type { UkiryuError } from "../base/errors.ts";
import type { Invocation, ProcessOptions } from "../host/process/types.ts";
import type { Shell } from "../host/shells.ts";
import type { JsonSchema } from "./describe/json_schema.ts";
import type { Mistakes } from "./input/mistakes.ts";
import type { Value, Values } from "./input/values.ts";
import type { HttpExchange, Result } from "./result.ts";
import type { Mask } from "./secrets.ts";
import type { ParameterSignature, Signature } from "./signature.ts";

/** A named set of actions, as this machine has it. `Tool` is its public face. */
export interface Toolset {
  readonly name: string;
  readonly displayName: string;
  readonly description?: string;
  readonly homepage?: string;
  /** Whether its actions can be run here, and not only planned. */
  readonly available: boolean;
  readonly executable?: string;
  readonly version?: string;
  readonly implementation: string;
  readonly profile?: string;
  readonly definitionVersion: string;
  readonly source: Source;
  readonly warnings: readonly string[];
  /** The shell that its lines are written for. */
  readonly shell?: Shell;
  readonly actions: readonly Action[];
  /** One action by its exact name, for a tool that has too many to make them all for one call. */
  action?(name: string): Action | undefined;
  /** The name of the action that a call means when it names none. */
  readonly defaultAction?: string;
  /** Why it lacks an action of this name, where there is more to say than that it does. */
  lacks?(name: string): UkiryuError | undefined;
}

/** One thing that can be called. */
export interface Action<P extends Plan = Plan> extends Signature {
  /** The tool and the action, as messages name them. */
  readonly title: string;
  /** The shape of its results' `data`, if they have any. */
  dataSchema?(): JsonSchema | undefined;
  /** Whether that shape is only what its author says, so that real data may depart from it. */
  readonly dataMayDiffer?: boolean;
  /** Holds a value to its parameter's `schema`. Throws `BadValue`. */
  fit?(parameter: ParameterSignature, value: Value, given?: unknown): Value;
  /** How the tool itself writes a parameter. */
  spell?(parameter: string): string;
  /** Why no call of it can be planned here. */
  obstacle?(): UkiryuError | undefined;
  /** Why a parameter or a `LIST.FIELD`, declared or not, cannot be given here: a sentence that follows its name. */
  obstacleTo?(parameter: string): string | undefined;
  /** The variables of a workflow that its templates read, and the same action with their values. */
  readonly context?: {
    readonly names: readonly string[];
    given(values: Readonly<Record<string, unknown>>): Action<P>;
  };
  /** Works out what a call would do. It does nothing, and notes each value that it cannot use. */
  plan(input: CheckedInput): P;
}

/** How the caller wants a call made. */
export interface Wishes {
  /** Whether it wants `data`. */
  readonly parse: boolean;
  /** Whether the user's own settings for the tool apply. */
  readonly userSettings?: boolean;
  /** The variables that the call inherits, where they are not ours. */
  readonly inherited?: Readonly<Record<string, string>>;
}

/** What an action is given to plan with. */
export interface CheckedInput extends Wishes {
  readonly values: Values;
  readonly mistakes: Mistakes;
  /** Hides the values of the secret parameters, the credentials, and whatever `hide` is given. */
  readonly mask: Mask;
  /** Makes a text a secret of this call, such as a credential once it is encoded. */
  hide(secret: string): void;
  /** The secrets that are known so far. */
  secrets(): Iterable<string>;
  /**
   * A credential by any of its variable's names: from the parameters, the call's `env`, or our own.
   * A public one, such as a user's name, is not hidden.
   */
  credential(
    names: string | readonly string[],
    options?: { readonly isPublic?: boolean },
  ): string | undefined;
  /** The variables that a process of this call would get. A policy leaves few. */
  variables(): Readonly<Record<string, string>>;
  /** The folder that the call will run in, if it is not ours. */
  readonly cwd?: string;
}

/** What one call would do, and the way to do it. */
export interface Plan {
  /** What `Tool.build` and a result's `command` show. Its secrets are not masked. */
  readonly invocation: Invocation;
  /** The request, for a call that is one. Its secrets are not masked either. */
  readonly http?: HttpExchange;
  /** What the caller should know of it, even on a dry run. */
  readonly warnings?: readonly string[];
  /** Every path that it is declared to write, from a folder. */
  writes(cwd: string): readonly string[];
  /** The files on disk that can only be its outputs, where a name in `writes` stands for many. */
  ownFiles?(cwd: string): readonly string[];
  /** The parameters that name a folder which it only writes into. */
  destinations?(): readonly string[];
  /** The call as a line to paste. Throws if the shell cannot carry it. */
  line(style: LineStyle): string;
  /** Throws if it cannot be run here, or under these options. */
  check?(options: ProcessOptions): void;
  /** The part of that check that is about its files, and so holds on any machine that has them. */
  checkFiles?(options: ProcessOptions): void;
  /** A run that fails gives a result with a `failure`. It throws only if nothing ran. */
  run(options: ProcessOptions): Promise<Result>;
}

export interface LineStyle {
  readonly shell?: Shell;
  /** Applied to each value before it is quoted. */
  readonly mask?: Mask;
  /** For a reader: leave out what matters only to running it. */
  readonly isBrief?: boolean;
  /** For a job runner: carry the folder, the variables and the input too. */
  readonly carrying?: ProcessOptions;
}

/** An action with its parameters, checked and planned. */
export interface Call<P extends Plan = Plan> {
  readonly action: Action<P>;
  readonly values: Values;
  readonly mask: Mask;
  readonly plan: P;
}
