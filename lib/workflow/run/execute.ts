// A run from its inputs to its result.
import type { Queue } from "../../action/queue.ts";
import { tracing } from "../../action/trace/span.ts";
import { type Mapping, valueAt } from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { RunStarted } from "../events.ts";
import { maskOf, secretsOf } from "../journal/secrets.ts";
import { selectSteps } from "../plan/select.ts";
import { begin } from "../schedule/schedule.ts";
import type { Schedule } from "../schedule/state.ts";
import { Memory } from "../scope/memory.ts";
import { checkInputs } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { conclude } from "./conclude.ts";
import { Dispatcher } from "./dispatch.ts";
import { Ledger } from "./ledger.ts";
import { withMarkerApart } from "./lineage.ts";
import type { RunResult } from "./result.ts";
import { emit, type Frame, fullName, now, type Run } from "./run.ts";
import type { RunSettings } from "./settings.ts";
import { Slots } from "./slots.ts";

const USUAL_PARALLELISM = 3;

/** It keeps no journal. It throws only for a bad file, bad inputs or a bad selection. */
export async function execute(
  definition: Definition,
  given: Mapping,
  settings: RunSettings,
): Promise<RunResult> {
  const limit = settings.maxParallelism ?? definition.maxParallelism ??
    (settings.queue ? await parallelismOn(settings.queue) : USUAL_PARALLELISM);
  if (!Number.isInteger(limit) || limit < 1) {
    throw new ValidationError(
      "invalid_option",
      `"maxParallelism" is ${show(limit)}, expected 1 or more.`,
    );
  }
  if (settings.policy?.sandbox) {
    await (await import("../../host/sandbox/require.ts")).requireSandbox();
  }
  const memory = new Memory();
  const common = { memory, slots: new Slots(limit), shared: new Map(), drive };
  const inputs = await checkInputs(definition, given);
  const isKept = valueAt(definition.document.data, ["memory", "storage"]) === "file";
  const file = isKept ? await import("../scope/memory_file.ts") : undefined;
  file?.loadMemory(memory, definition, settings);
  const result = await drive({
    definition,
    inputs,
    settings: await discreet(withMarkerApart(settings), definition, inputs),
    signal: settings.signal,
    common,
  });
  if (result.success) file?.saveMemory(memory, definition, settings);
  return result;
}

/** Enough to keep every worker busy. */
async function parallelismOn(queue: Queue): Promise<number> {
  const places = (await queue.workers()).reduce((sum, { jobs }) => sum + jobs, 0);
  return Math.max(places, USUAL_PARALLELISM);
}

/** A call cannot tell that a value came from a secret input, so its audit log has to be told. */
async function discreet(
  settings: RunSettings,
  definition: Definition,
  inputs: Mapping,
): Promise<RunSettings> {
  if (settings.policy?.audit === undefined) return settings;
  const { hidingInLog } = await import("../../action/policy/audit.ts");
  const mask = maskOf(secretsOf(definition, inputs, settings.env));
  return { ...settings, policy: hidingInLog(settings.policy, mask) };
}

function drive(frame: Frame): Promise<RunResult> {
  if (!tracing.tracer) return runSteps(frame);
  return import("../trace/run.ts").then(({ traceRun }) => traceRun(frame, runSteps));
}

async function runSteps(frame: Frame): Promise<RunResult> {
  const startedAt = now();
  const run = { ...frame, schedule: scheduleOf(frame), ledger: new Ledger() };
  const steps = outlineOf(frame, run.schedule.rules.selected);
  emit(run, { type: "run_started", workflow: frame.definition.name, steps });
  const result = frame.definition.document.data.assertions
    ? await (await import("./held.ts")).holdRun(run, dispatch)
    : await dispatch(run);
  emit(run, { type: "run_ended", status: result.status });
  return { ...result, durationMs: now() - startedAt };
}

async function dispatch(run: Run): Promise<Omit<RunResult, "durationMs">> {
  return await conclude(run, await new Dispatcher(run, limitOf(run)).runAll());
}

/** The steps, as the first event tells of them. */
export function outlineOf(
  frame: Pick<Frame, "definition" | "caller">,
  selected: ReadonlySet<string>,
): RunStarted["steps"] {
  return Array.from(frame.definition.steps.values(), ({ name, type, needs, forEach }) => ({
    name: fullName(frame, name),
    type,
    needs: needs.flat().map((need) => fullName(frame, need)),
    isSelected: selected.has(name),
    ...forEach && { forEach },
  }));
}

function scheduleOf({ definition, settings, caller }: Frame): Schedule {
  if (definition.findings.some(({ severity }) => severity === "error")) {
    throw invalidError(definition.findings);
  }
  const { event } = settings;
  // A caller's tags and names are those of its own steps.
  const everything = { event, steps: [...definition.steps.keys()] };
  const selection = caller ? everything : settings;
  return begin([...definition.steps.values()], {
    ...selectSteps(definition, selection),
    event,
    maxLoops: definition.maxLoops,
    failFast: settings.failFast ?? definition.failFast,
  });
}

/** A nested workflow may ask for fewer tasks at once than its caller, and not for more. */
function limitOf({ settings, definition, common: { slots } }: Frame): number {
  return Math.min(slots.limit, settings.maxParallelism ?? definition.maxParallelism ?? Infinity);
}
