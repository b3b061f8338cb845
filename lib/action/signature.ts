// What an action declares about itself. All of it is plain JSON.
import type { JsonSchema } from "./describe/json_schema.ts";

/** The most that a command can do, from least to most. */
export type Effect = "read" | "write" | "destructive" | "execute";

/** The type of a parameter's value, or of each item in it. */
export type ValueType =
  | "string"
  | "file"
  | "integer"
  | "float"
  | "symbol"
  | "boolean"
  | "uri"
  | "datetime"
  | "record"
  | "json";

/** Inclusive limits. */
export interface Bounds {
  /** The least that is allowed. */
  readonly min?: number;
  /** The most that is allowed. */
  readonly max?: number;
}

/** What a command, a parameter or a value makes a call do. */
export interface Reach {
  readonly effect?: Effect;
  readonly network?: boolean;
}

/** What one of the calls that an action is made of does. */
export interface Part extends Reach {
  /** The call, as the subject of a sentence. */
  readonly cause: string;
}

export interface Signature extends Reach {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description?: string;
  readonly keywords?: readonly string[];
  readonly usage?: string;
  readonly parameters: readonly ParameterSignature[];
  readonly requiresOneOf?: readonly (readonly string[])[];
  /**
   * For an action that only makes other calls, each under its caller's policy: what they are sure
   * to do. Its own effect is then the most that they may do.
   */
  readonly parts?: readonly Part[];
  /** Whether it also takes names that it does not declare, with any JSON as their values. */
  readonly takesOthers?: boolean;
  /** The variables that hold its credentials. A call may give one as a parameter of that name. */
  readonly credentials?: readonly string[];
  readonly retry?: RetryRule;
  /** Whether a second run could do its work twice, as a POST can. Only `retry` repeats it then. */
  readonly isUnrepeatable?: boolean;
  readonly interactive?: boolean;
  readonly timeoutMs?: number;
  /** What each exit code means. */
  readonly meanings?: Readonly<Record<string, string>>;
  readonly successCodes?: readonly number[];
  readonly pre?: readonly Condition[];
  readonly post?: readonly Condition[];
  readonly examples?: readonly ExampleInfo[];
}

/** How to try a failed run again. */
export interface RetryRule {
  readonly retries: number;
  readonly backoff: "exponential" | "linear" | "constant";
  /** The first wait. */
  readonly delayMs: number;
  /** The longest wait. Absent: a minute. */
  readonly maxDelayMs?: number;
}

/** A parameter, as its caller sees it. Those of the type `file` are the call's paths. */
export interface ParameterSignature extends Reach {
  readonly name: string;
  readonly kind: "argument" | "option" | "flag";
  readonly type: ValueType;
  /** A list of such values, or a mapping to them. */
  readonly shape?: "list" | "hash";
  readonly aliases?: readonly string[];
  readonly description?: string;
  readonly required?: boolean;
  readonly default?: unknown;
  readonly example?: unknown;
  readonly values?: readonly string[];
  readonly range?: Bounds;
  readonly length?: Bounds;
  readonly pattern?: string;
  /** What the whole value must fit, with no `$ref`. The type `json` has only this to go by. */
  readonly schema?: JsonSchema;
  /** For a list of records. A field that has none holds records like the one that it is in. */
  readonly fields?: readonly ParameterSignature[];
  readonly oneField?: boolean;
  readonly requiresOneOf?: readonly (readonly string[])[];
  /** Whether a whole number beyond 2^53 is taken too, and stays as its digits. */
  readonly keepsLongDigits?: boolean;
  /** Whether a path is made absolute. */
  readonly absolute?: boolean;
  /** The parameter whose folder a path starts from. */
  readonly relativeTo?: string;
  /** Whether a call that gives it needs none of the required parameters, as one for help. */
  readonly standsAlone?: boolean;
  /** Whether empty text counts as not given, as a sample sheet's empty cell does. */
  readonly emptyIsUnset?: boolean;
  readonly conflicts?: readonly string[];
  readonly requires?: readonly string[];
  /** What the values that match a pattern make the call do. */
  readonly raises?: readonly (Reach & { readonly match: string })[];
  readonly secret?: boolean;
}

/** A call that shows a command at work. */
export interface ExampleInfo {
  /** What it does. */
  readonly name: string;
  /** Its parameters. */
  readonly params: Readonly<Record<string, unknown>>;
  /** Its standard input. */
  readonly stdin?: string;
}

/** Tests on a call's parameters: `name`, `name=value` or `name>1`. */
export interface Guarded {
  readonly when?: readonly string[];
  readonly unless?: readonly string[];
}

/** Something that must hold before a run, or after it. `check` says which other keys count. */
export interface Condition extends Guarded {
  readonly check: string;
  readonly message?: string;
  readonly severity?: "error" | "warn";
  readonly path?: string;
  readonly pattern?: string;
  readonly name?: string;
  readonly tool?: string;
  readonly maxMs?: number;
  /** A program and its arguments, already split, so that a value can never become syntax. */
  readonly command?: readonly string[];
  readonly exitCode?: number;
  /** What that command does, for a policy. Absent: `execute`. */
  readonly effect?: Effect;
  readonly urlPattern?: string;
  readonly notEmpty?: boolean;
  readonly matches?: string;
  readonly equals?: string | number | boolean;
  readonly greaterThan?: number;
}

/** An effect and the use of the network, as one list. */
export function needsOf({ effect, network }: Reach): (Effect | "network")[] {
  const needs = effect ? [effect] : [];
  return network ? [...needs, "network"] : needs;
}
