// What a run is handed. `workflow/` knows no register, no terminal and no test.
import type { Callable } from "../../action/attempt.ts";
import type { Policy } from "../../action/policy/types.ts";
import type { Queue } from "../../action/queue.ts";
import type { Mapping } from "../../base/document/document.ts";
import type { FormatOptions } from "../../formats/format.ts";
import type { Model } from "../../model/model.ts";
import type { RunEvent, Task, TaskOutcome } from "../events.ts";
import type { Step } from "../workflow.ts";
import type { Brake } from "./brake.ts";

export interface RunSettings extends Selection {
  /** Finds a tool of the catalog, by its name or by the path of its file. */
  openTool(
    name: string,
    /** `tool` picks from a file of several. */
    options?: {
      readonly version?: string;
      readonly implementation?: string;
      readonly tool?: string;
      readonly policy?: Policy;
    },
  ): Promise<Callable>;
  /** How the tools and the files that the workflow names are read. */
  readonly formats?: FormatOptions;
  /** The absolute path of the folder that steps run in. */
  readonly cwd: string;
  /** Variables for every step, on top of the inherited ones. */
  readonly env?: Readonly<Record<string, string>>;
  /** Every call of every step is held to it, and templates see only the variables that it passes. */
  readonly policy?: Policy;
  /** Its workers make the calls of `tool` steps that name a tool of the catalog. */
  readonly queue?: Queue;
  readonly userSettings?: boolean;
  readonly clearEnv?: boolean;
  readonly processGroup?: boolean;
  /** More variables for templates and code: `pr`, `files`, `event`, `conversation` and the like. */
  readonly context?: Mapping;
  /** The rank of whoever set off the run that called this one as a tool. */
  readonly association?: string;
  readonly maxParallelism?: number;
  readonly failFast?: boolean;
  /** For a step that states none. */
  readonly timeoutMs?: number;
  readonly signal?: AbortSignal;
  readonly brake?: Brake;
  /** Whether the record of each call has its parameters, which only the live view shows. */
  readonly recordsParams?: boolean;
  /** For `ai` steps, in place of the one that they name. */
  readonly model?: Model;
  /** Asks a person. No answer leaves the run waiting. */
  ask?(question: Question, signal: AbortSignal, task: Task): Promise<string | undefined>;
  /** Whether no answer leaves the run waiting even at a step that has a default. */
  readonly awaitsAnswers?: boolean;
  /** Hears each event, with its secrets. The next task waits for nothing that it starts. */
  onEvent?(event: RunEvent): void;
  /** How a task ended before the run was resumed, by its `id`. */
  recall?(id: string): TaskOutcome | undefined;
  /** A variable for a task's processes, by which they are found if the run is killed. */
  markerOf?(step: string, id: string): Readonly<Record<string, string>>;
  /** Whether a server takes Slack's events, even if the file does not ask for them. */
  readonly slack?: boolean;
  /** How many workflows have called this one as a tool. */
  readonly depth?: number;
  readonly rehearsal?: Rehearsal;
}

/** Which steps a run starts with. */
export interface Selection {
  /** Only these, and what they depend on. */
  readonly steps?: readonly string[];
  /** Only those that run on this event. Absent: all. */
  readonly event?: string;
  /** Also the steps with one of these tags. */
  readonly tags?: readonly string[];
  /** Not the steps with one of these tags. */
  readonly excludeTags?: readonly string[];
  /** Not these steps, even if another depends on them. */
  readonly excludeSteps?: readonly string[];
}

/** What a `human-input` step asks. */
export interface Question {
  /** `caller.step` in a nested workflow. */
  readonly step: string;
  /** The question. */
  readonly prompt: string;
  /** A hint at the form of an answer. */
  readonly placeholder?: string;
  /** What an empty answer means. */
  readonly default?: string;
  /** Whether the answer may have several lines. */
  readonly isMultiline: boolean;
}

/** What a test puts between a run and the world. Steps go by their names in events. */
export interface Rehearsal {
  /** Asked once for each task that gets as far as its work. */
  mock(name: string, step: Step): { readonly value: unknown } | undefined;
  /** Told of each prompt, before it goes to a model or to its mock. */
  prompted(name: string, prompt: string): void;
  /** Takes what would have been sent to a service, and gives the answer. */
  sent(service: "github" | "slack", operation: string, args: Mapping): unknown;
}
