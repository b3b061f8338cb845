import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { shortHash } from "../../base/text/hash.ts";
import type { Task } from "../events.ts";
import { LIMITS } from "../limits.ts";
import type { Job } from "../schedule/state.ts";
import { StepFailure } from "../steps/failure.ts";
import type { Done } from "../steps/step_type.ts";
import type { Definition } from "../workflow.ts";
import { basisOf } from "./replay.ts";
import type { RunResult } from "./result.ts";
import type { Caller, Run } from "./run.ts";

interface Host {
  readonly run: Run;
  readonly job: Job;
  readonly task: Task;
}

/** The workflows that one task runs as parts of itself. */
export class Nesting {
  /** How many times each has been run with the same inputs. */
  #counts?: Map<string, number>;
  #running = 0;

  constructor(readonly host: Host) {}

  async run(
    definition: Definition,
    inputs: Mapping,
    { signal, ...given }: Pick<Caller, "env" | "changes"> & { readonly signal: AbortSignal },
  ): Promise<Done> {
    const { run, job, task: { id, step } } = this.host;
    const { settings, common } = run;
    const depth = (run.caller?.depth ?? settings.depth ?? 0) + 1;
    if (depth > LIMITS.depth) {
      throw new UkiryuError("call_limit", `Workflows are nested more than ${LIMITS.depth} deep.`);
    }
    const prefix = `${id}/${this.#label(definition, inputs)}/`;
    const caller = { ...given, id, step, prefix, depth, basis: basisOf(run, job) };
    // The task lends its slot, or its steps could wait for ever.
    if (this.#running++ === 0) common.slots.give();
    try {
      return doneOf(await common.drive({ definition, inputs, settings, signal, common, caller }));
    } finally {
      if (--this.#running === 0) await common.slots.take();
    }
  }

  /** A model may call several, in another order when the run is resumed. */
  #label({ name }: Definition, inputs: Mapping): string {
    const key = shortHash(JSON.stringify([name, inputs]));
    const count = (this.#counts ??= new Map()).get(key) ?? 0;
    this.#counts.set(key, count + 1);
    return count === 0 ? key : `${key}-${count}`;
  }
}

/** A critical issue is left for the caller's conditions to see. It fails the whole run anyway. */
function doneOf({ status, output, issues: found, error, steps }: RunResult): Done {
  if (status === "waiting") {
    return { waitsFor: steps.find((step) => step.status === status)?.reason ?? "" };
  }
  const issues = found.map(({ step: _, ...issue }) => issue);
  if (!error || error.code === "critical_issue") {
    return issues.length > 0 ? { output, issues } : { output };
  }
  throw new StepFailure(error.code, error.message, output);
}
