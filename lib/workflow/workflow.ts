// A workflow as it was loaded: every spelling folded into one, and every default filled in.
// Templates and code are still text, so that a run loads only the languages that it meets.
import type { Document, Mapping, Path } from "../base/document/document.ts";
import type { Finding } from "../base/document/finding.ts";

export interface Definition {
  /** Its `id`, or else its file's name without the extension. */
  readonly name: string;
  readonly description?: string;
  /** The file with all that it extends merged in. `file` is its absolute path, or its URL. */
  readonly document: Document<Mapping>;
  /** In the file's order, each after the steps that were made for it. */
  readonly steps: ReadonlyMap<string, Step>;
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
  /** The workflows that its steps can call by name. */
  readonly imports: ReadonlyMap<string, Definition>;
  readonly maxParallelism?: number;
  readonly failFast: boolean;
  /** How many times routing may send the run elsewhere. */
  readonly maxLoops: number;
  /** The file's `tag_filter`, for a run that is given no tags of its own. */
  readonly tagFilter?: {
    readonly tags: readonly string[];
    readonly excludeTags: readonly string[];
  };
  /** The local files that it was read from, and those of what it imports. */
  readonly files: readonly string[];
  /** What is wrong with it, and with what it imports. An error keeps it from being run. */
  readonly findings: readonly Finding[];
}

export interface Input {
  readonly name: string;
  readonly description?: string;
  readonly schema?: Mapping;
  readonly default?: unknown;
  readonly isRequired: boolean;
}

export interface Output {
  readonly name: string;
  readonly description?: string;
  /** Liquid. */
  readonly value?: unknown;
  /** JavaScript. */
  readonly code?: string;
}

/** All that the scheduler knows of a step. */
export interface Node {
  readonly name: string;
  /** A key of the table of step types, or a type that we know and cannot run. */
  readonly type: string;
  /** It needs one success from each group. */
  readonly needs: readonly (readonly string[])[];
  /** Whether its output is a list of items for its dependents. */
  readonly forEach: boolean;
  /** Whether it runs for each item, or once for all. Absent: for each, or once if there are none. */
  readonly fanout?: "map" | "reduce";
  /** The events that it runs on. Absent: all. */
  readonly on?: readonly string[];
  readonly continuesOnFailure: boolean;
  /** How many times it may be started, retries aside. Absent: no limit. */
  readonly maxRuns?: number;
  readonly onFinish?: Routing;
}

export interface Step extends Node {
  /** Its keys as they were written, over the file's defaults. Its type reads its own. */
  readonly keys: Mapping;
  /** Where in the document it was written. */
  readonly at: Path;
  /** Why it exists, if the file does not list it: for a `forEach` template, or inside a route. */
  readonly madeFor?: "items" | "route";
  readonly tags: readonly string[];
  readonly criticality?: "external" | "internal" | "policy" | "info";
  /** The file's variables, then its own. The values are templates. */
  readonly env: Readonly<Record<string, string>>;
  readonly timeoutMs?: number;
  /** JavaScript: `if`, then each `assume`. It is skipped unless all hold. */
  readonly gates: readonly Gate[];
  /** More `inputs` for this step alone, by name. */
  readonly inputs: Readonly<Record<string, InputSource>>;
  readonly onInit?: Preparation;
  readonly guarantees: readonly string[];
  /** A JSON Schema that its output must fit. */
  readonly schema?: Mapping;
  /** The file's and its own, with `fail_if` among them. */
  readonly failures: readonly FailureCondition[];
  readonly onSuccess?: Routing;
  readonly onFail?: Routing;
  readonly retry?: Retry;
}

export interface Gate {
  readonly key: "if" | "assume";
  readonly code: string;
}

/** Each way of mapping an input is folded into a constant, or into JavaScript. */
export type InputSource = { readonly value: unknown } | { readonly code: string };

export interface Preparation {
  /** Entries of `on_init.run`, as they were written. */
  readonly run: readonly unknown[];
  readonly runCode?: string;
}

export interface FailureCondition {
  /** `fail_if`, or its key in `failure_conditions`. */
  readonly name: string;
  readonly code: string;
  readonly message?: string;
  /** Only an error fails the step. */
  readonly severity: "error" | "warning" | "info";
  readonly halts: boolean;
}

export interface Routing {
  readonly run: readonly string[];
  readonly runCode?: string;
  /** The first whose `when` holds is taken, in place of `gotoCode` and `goto`. */
  readonly transitions: readonly Transition[];
  readonly gotoCode?: string;
  readonly goto?: string;
  readonly gotoEvent?: string;
}

export interface Transition {
  readonly when: string;
  /** Absent: go nowhere. */
  readonly to?: string;
  readonly gotoEvent?: string;
}

export interface Retry {
  /** How many more tries. */
  readonly retries: number;
  readonly backoff: "constant" | "linear" | "exponential";
  readonly delayMs: number;
}
