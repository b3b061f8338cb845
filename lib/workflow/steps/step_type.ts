// The contract between the engine and each type of step.
import type { Action } from "../../action/action.ts";
import type { Callable } from "../../action/attempt.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import type { Result } from "../../action/result.ts";
import type { Fault, Mapping } from "../../base/document/document.ts";
import type { Issue, Task, TaskLogged } from "../events.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Scope } from "../scope/scope.ts";
import type { Definition, Step } from "../workflow.ts";

/** The default export of each type's module. */
export interface StepType {
  /** What would go wrong on this machine, found without running anything. Paths start at the step. */
  check?(site: Site): Promise<readonly Fault[]> | readonly Fault[];
  /** What it would do, in a line, for a dry run. Holes stay as they were written. */
  preview?(site: Site): Promise<string> | string;
  /**
   * Does the work, with the transforms of its type. A `UkiryuError` fails the step. Where the mock
   * of a test is given, nothing outside the run may be touched.
   */
  run(work: Work): Promise<Done> | Done;
}

/** A step, where it stands. */
export interface Site {
  readonly step: Step;
  readonly definition: Definition;
  readonly settings: RunSettings;
}

/** What a type is given to run one task with. */
export interface Work extends Site {
  readonly task: Task;
  readonly scope: Scope;
  /** Aborted when the run is, or when the step's time is up. */
  readonly signal: AbortSignal;
  /** The step's variables, rendered. */
  readonly env: Readonly<Record<string, string>>;
  /** What a test has put in the place of this step's work. */
  readonly mock?: { readonly value: unknown };
  /** What steps keep for each other while the run lasts, such as a rate limit's count. */
  readonly shared: Map<string, unknown>;
  /**
   * Makes a call under the run's policy, in its folder, with the step's variables and signal, and
   * records it. A failure throws, unless `allowFailure` is given.
   */
  call(target: Target, params?: unknown, options?: ExecuteOptions): Promise<Result>;
  /** Runs another workflow as a part of this task, and gives its output. Throws if it fails. */
  nest(definition: Definition, inputs: Mapping, options?: { signal?: AbortSignal }): Promise<Done>;
  /** Runs a step that is made up on the spot as a part of this task, with more variables. */
  inline(step: Step, variables?: Mapping): Promise<Done>;
  log(text: string, level?: TaskLogged["level"]): void;
}

/** A tool's command, or an action that a step has made for itself. */
export type Target = { readonly callable: Callable; readonly command?: string } | Action;

export interface Done {
  readonly output?: unknown;
  /** Absent: the output's own `issues`, if it has such a list. */
  readonly issues?: readonly Issue[];
  readonly isCached?: boolean;
  /** Whether the output only wraps a mock's text, and so is not held to the step's schema. */
  readonly isWrapped?: boolean;
  /** Whether the output is what a person answered, and not a default or a mock. */
  readonly isAnswered?: boolean;
  /** What it asks of a person, if it cannot go on without the answer. */
  readonly waitsFor?: string;
}
