// One run of a workflow that was called as a tool, within its caller's limits.
import { deadlineOf, sinkFor } from "../../action/answer.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { variablesUnder } from "../../action/policy/variables.ts";
import type { Mapping } from "../../base/document/document.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import { PolicyError, ValidationError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { toBytes, toText } from "../../base/text/utf8.ts";
import { absolute, namesFile } from "../../host/path.ts";
import { type Problem, problemOf, type Returned } from "../../kinds/function/returned.ts";
import type { RunEvent } from "../events.ts";
import { LIMITS } from "../limits.ts";
import { checkDefinition } from "../plan/check.ts";
import { execute } from "../run/execute.ts";
import type { RunResult } from "../run/result.ts";
import type { RunSettings } from "../run/settings.ts";
import { isTemplate } from "../steps/keys.ts";
import type { Definition } from "../workflow.ts";
import type { Member } from "./family.ts";
import { toolFileOf } from "./files.ts";

/** What is settled when the workflow is opened. */
export interface Standing {
  readonly settings: RunSettings;
  readonly members: readonly Member[];
  /** The only tools that its caller may name. Absent: any. */
  readonly only?: readonly string[];
}

export class Trip {
  /** The declared files that its steps wrote. */
  readonly files = new Set<string>();
  readonly warnings = new Set<string>();

  constructor(readonly definition: Definition, readonly standing: Standing) {}

  async run(inputs: Mapping, options: ExecuteOptions): Promise<Returned> {
    using deadline = deadlineOf(options);
    const { signal } = deadline;
    const settings = { ...settingsUnder(options, this.standing), signal };
    refuseDeep(this.definition, settings);
    refuseFaulty(await checkDefinition(this.definition, settings));
    const sink = sinkFor("stderr", options);
    let printed: string;
    let result: RunResult;
    try {
      const onEvent = (event: RunEvent): void => {
        if (event.type === "task_logged") sink.write(toBytes(`${event.text}\n`));
        else this.#note(event);
      };
      result = await execute(this.definition, inputs, { ...settings, onEvent });
    } finally {
      printed = toText(sink.close());
    }
    if (result.success) return { value: result.output, printed };
    return { printed, problem: problemOf(signal.reason, options) ?? problemIn(result) };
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
    ...{ policy, userSettings, processGroup },
    ...policy ? { openTool: fenced(standing) } : { clearEnv },
    cwd: absolute(options.cwd ?? "."),
    env: Object.fromEntries(env),
  };
}

/** The author has chosen the tools that the file names. Any other name may be the caller's own. */
function fenced({ settings, members, only }: Standing): RunSettings["openTool"] {
  const named = members.flatMap(({ step: { keys } }) => [keys.tool, keys.ai_custom_tools].flat())
    .filter((name) => typeof name === "string").filter((name) => !isTemplate(name));
  const isNamed = (name: string): boolean =>
    named.includes(name) ||
    members.some((member) => [toolFileOf(member), member.definition.document.file].includes(name));
  return async (name, choice) => {
    const problem = namesFile(name)
      ? "a step may use a file only where the workflow spells its path out"
      : only && !only.includes(name) && `--tools names only ${either(only, "and")}`;
    if (!problem || isNamed(name)) return await settings.openTool(name, choice);
    throw new PolicyError("policy_refused", `The policy refuses ${show(name, 300)}: ${problem}.`);
  };
}

function refuseDeep({ name }: Definition, { depth = 0 }: RunSettings): void {
  if (depth <= LIMITS.depth) return;
  const problem = `workflows call each other more than ${LIMITS.depth} deep, perhaps in a circle`;
  throw new ValidationError("invalid_option", `Cannot run ${show(name)}: ${problem}.`);
}

function problemIn({ status, steps, error }: RunResult): Problem {
  const waiting = status === "waiting" && steps.find((step) => step.status === "waiting");
  const cause = waiting
    ? `needs a person's answer at the step ${show(waiting.name)}, and a tool has nobody to ask`
    : `failed: ${error?.message.replace(/\.$/, "")}`;
  return { code: "step_failed", cause, isPermanent: !!waiting || error?.code === "policy_refused" };
}
