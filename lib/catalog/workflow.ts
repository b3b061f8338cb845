import type { Finding } from "../base/document/finding.ts";
import { refuseFaulty } from "../base/document/invalid.ts";
import { parseData } from "../base/document/yaml.ts";
import { ValidationError } from "../base/errors.ts";
import type { Policy } from "../action/policy/types.ts";
import type { Queue } from "../action/queue.ts";
import type { FormatOptions } from "../formats/format.ts";
import type { RunEvent } from "../workflow/events.ts";
import { definitionOf, readDefinition } from "../workflow/load/read.ts";
import { checkDefinition } from "../workflow/plan/check.ts";
import { execute } from "../workflow/run/execute.ts";
import type { RunResult } from "../workflow/run/result.ts";
import type { Question, Selection } from "../workflow/run/settings.ts";
import type { Definition } from "../workflow/workflow.ts";
import type { Scope } from "./register/registers.ts";
import { settingsFor } from "./workflow_settings.ts";

/** How to read a workflow, and where to find the tools that it names. */
export interface WorkflowOptions extends Scope, Omit<FormatOptions, "timeoutMs" | "signal"> {}

/** What a run would be: which steps, where, and within which limits. */
export interface WorkflowCheckOptions extends Selection {
  /** The folder that the steps run in. Absent: a policy's first root, or else the current one. */
  readonly cwd?: string;
  /** Variables for every step, on top of the inherited ones. */
  readonly env?: Readonly<Record<string, string>>;
  /** Limits to hold every call of every step to. */
  readonly policy?: Policy;
  /** Send the calls of `tool` steps to this queue's workers. Other steps run here. */
  readonly queue?: Queue;
}

/** How to run a workflow. */
export interface WorkflowRunOptions extends WorkflowCheckOptions {
  /** How many steps and items may run at once. */
  readonly maxParallelism?: number;
  /** Start nothing more once a step has failed. */
  readonly failFast?: boolean;
  /** The time limit of each step that states none. */
  readonly stepTimeoutMs?: number;
  /** Ends the run and its processes when aborted. */
  readonly signal?: AbortSignal;
  /** False stores nothing, so the run cannot be resumed. */
  readonly journal?: boolean;
  /** Carry on a run: by its `id`, or with true the file's last unfinished one in this folder. */
  readonly resume?: string | true;
  /** Answers a `human-input` step. No answer leaves the run waiting. */
  ask?(question: Question, signal: AbortSignal): Promise<string | undefined>;
  /** Hears each event as it happens. Outputs in it are not masked. */
  onEvent?(event: RunEvent): void;
  /** Told of what is odd but not fatal, such as a file that has changed since the run began. */
  onWarning?(message: string): void;
}

/** What came of a run, and how to find it again. */
export interface WorkflowResult extends RunResult {
  /** The run in the journal, for `resume`. Undefined if `journal` was false. */
  readonly id: string | undefined;
}

/**
 * Steps that depend on each other, from a file in Visor's format.
 *
 * @example
 * ```ts
 * import { Workflow } from "@ukiryu/ukiryu/workflow";
 * import assert from "node:assert/strict";
 *
 * const workflow = await Workflow.loadFromString(`
 *   steps:
 *     greet: { type: command, exec: "echo Hello {{ inputs.who }}" }`);
 * const { output } = await workflow.run({ who: "Ada" }, { journal: false });
 * assert.equal(output, "Hello Ada");
 * ```
 */
export class Workflow {
  /** Its `id`, or else its file's name without the extension. */
  readonly name: string;
  /** What it does. */
  readonly description: string | undefined;
  readonly #definition: Definition;
  readonly #options: WorkflowOptions;

  private constructor(definition: Definition, options: WorkflowOptions) {
    this.name = definition.name;
    this.description = definition.description;
    this.#definition = definition;
    this.#options = options;
  }

  /** Reads a file, and all that it extends and imports. It throws only if that cannot be done. */
  static async load(path: string, options: WorkflowOptions = {}): Promise<Workflow> {
    return new Workflow(await readDefinition(path, options), options);
  }

  /** The same from YAML text, whose relative paths start in the current folder. */
  static async loadFromString(yaml: string, options: WorkflowOptions = {}): Promise<Workflow> {
    return new Workflow(await definitionOf(parseData(yaml, "<string>"), options), options);
  }

  /** All that would go wrong on this machine and can be known without running a step. */
  async check(options: WorkflowCheckOptions = {}): Promise<Finding[]> {
    return await checkDefinition(this.#definition, settingsFor({ ...this.#options, ...options }));
  }

  /**
   * Checks it, then runs it. A fault in the file or the inputs is thrown before any step starts. A
   * step that fails is not thrown: the result says so.
   */
  async run(
    inputs: Readonly<Record<string, unknown>> = {},
    { journal = true, resume, onWarning, stepTimeoutMs, ...rest }: WorkflowRunOptions = {},
  ): Promise<WorkflowResult> {
    if (!journal && resume !== undefined) {
      throw new ValidationError("invalid_option", '"resume" needs the journal.');
    }
    const definition = this.#definition;
    const settings = settingsFor({ ...this.#options, ...rest, timeoutMs: stepTimeoutMs });
    refuseFaulty(await checkDefinition(definition, settings));
    if (!journal) return { ...await execute(definition, inputs, settings), id: undefined };
    const { executeJournaled } = await import("../workflow/journal/journaled.ts");
    return await executeJournaled(definition, inputs, settings, { resume, onWarning });
  }
}
