// One run of a workflow that was called as a tool, within its caller's limits.
import { deadlineOf, sinkFor } from "../../action/answer.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { variablesUnder } from "../../action/policy/variables.ts";
import type { Mapping } from "../../base/document/document.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { toBytes, toText } from "../../base/text/utf8.ts";
import type { ToolFinder } from "../../formats/format.ts";
import { absolute } from "../../host/path.ts";
import { problemOf, type Returned } from "../../kinds/function/returned.ts";
import type { RunEvent } from "../events.ts";
import { LIMITS } from "../limits.ts";
import { checkDefinition } from "../plan/check.ts";
import { execute } from "../run/execute.ts";
import { inheritedFrom } from "../run/lineage.ts";
import type { RunResult } from "../run/result.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";

/** What is settled when the workflow is opened. */
export interface Standing {
  readonly definition: Definition;
  readonly settings: RunSettings;
  /** Finds the steps' tools under a policy. */
  readonly fenced: ToolFinder;
}

export class Trip {
  /** The declared files that its steps wrote. */
  readonly files = new Set<string>();
  readonly warnings = new Set<string>();
  /** Why it failed, unless its caller ended it. */
  cause?: string;

  constructor(readonly standing: Standing) {}

  async run(inputs: Mapping, options: ExecuteOptions): Promise<Returned> {
    const { definition } = this.standing;
    using deadline = deadlineOf(options);
    const { signal } = deadline;
    const settings = { ...settingsUnder(options, this.standing), signal };
    refuseDeep(definition, settings);
    refuseFaulty(await checkDefinition(definition, settings));
    const sink = sinkFor("stderr", options);
    let printed: string;
    let result: RunResult;
    try {
      const onEvent = (event: RunEvent): void => {
        if (event.type === "task_logged") sink.write(toBytes(`${event.text}\n`));
        else this.#note(event);
      };
      result = await execute(definition, inputs, { ...settings, onEvent });
    } finally {
      printed = toText(sink.close());
    }
    for (const { ruleId, message } of result.issues) {
      if (ruleId === "assertion") this.warnings.add(message);
    }
    if (result.success) return { value: result.output, printed };
    if (signal.aborted) return { printed, problem: problemOf(signal.reason, options) };
    const { brake } = settings;
    // The step that called it has not failed, and runs again when its run is resumed.
    if (brake?.stopped.aborted && result.status === "aborted") {
      throw new UkiryuError(brake.error.code, brake.error.message);
    }
    this.cause = causeOf(result);
    const isPermanent = result.status === "waiting" || result.error?.code === "policy_refused";
    return { printed, problem: { code: "step_failed", cause: "failed", isPermanent } };
  }

  #note(event: RunEvent): void {
    if (event.type !== "task_ended") return;
    for (const { files = [], warnings = [] } of event.outcome.calls ?? []) {
      for (const file of files) this.files.add(file);
      for (const warning of warnings) this.warnings.add(`${event.task.step}: ${warning}`);
    }
  }
}

function settingsUnder(options: ExecuteOptions, standing: Standing): RunSettings {
  const { policy, userSettings, processGroup, clearEnv } = options;
  // A policy has added what it passes. Each step is given that again, without the tool's own.
  const passed = policy ? variablesUnder(policy) : {};
  const env = Object.entries(options.env ?? {}).filter(([name, value]) => passed[name] !== value);
  return {
    ...standing.settings,
    ...inheritedFrom(options),
    ...{ policy, userSettings, processGroup },
    ...policy
      ? { openTool: (name, choice) => standing.fenced(name, { ...choice, policy }) }
      : { clearEnv },
    cwd: absolute(options.cwd ?? "."),
    env: Object.fromEntries(env),
  };
}

function refuseDeep({ name }: Definition, { depth = 0 }: RunSettings): void {
  if (depth <= LIMITS.depth) return;
  const problem = `workflows call each other more than ${LIMITS.depth} deep, perhaps in a circle`;
  throw new UkiryuError("call_limit", `Cannot run ${show(name)}: ${problem}.`);
}

function causeOf({ status, steps, error }: RunResult): string {
  const waiting = status === "waiting" && steps.find((step) => step.status === "waiting");
  if (!waiting) return error?.message ?? `Its run is ${status}.`;
  return `The step ${show(waiting.name)} needs a person's answer, and a tool has nobody to ask.`;
}
