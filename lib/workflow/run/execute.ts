// The engine: it does what the scheduler asks, and tells it what came of that.
import { onAbort } from "../../base/abort.ts";
import type { Mapping } from "../../base/document/document.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Task, TaskOutcome } from "../events.ts";
import { excludedSteps, selectSteps } from "../plan/select.ts";
import { diverts } from "../schedule/routes.ts";
import { begin, mayLoop, record, take } from "../schedule/schedule.ts";
import type { Job, Schedule } from "../schedule/state.ts";
import { Memory } from "../scope/memory.ts";
import { checkInputs } from "../tool/inputs.ts";
import type { Definition } from "../workflow.ts";
import { conclude } from "./conclude.ts";
import { Ledger } from "./ledger.ts";
import { perform } from "./perform.ts";
import { recalled } from "./replay.ts";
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
  const limit = settings.maxParallelism ?? definition.maxParallelism ?? USUAL_PARALLELISM;
  if (!Number.isInteger(limit) || limit < 1) {
    throw new ValidationError(
      "invalid_option",
      `"maxParallelism" is ${show(limit)}, expected 1 or more.`,
    );
  }
  const { memory = new Memory(), signal } = settings;
  const common = { memory, slots: new Slots(limit), shared: new Map(), drive };
  return await drive({
    definition,
    inputs: await checkInputs(definition, given),
    settings,
    signal,
    common,
  });
}

async function drive(frame: Frame): Promise<RunResult> {
  const startedAt = now();
  const run = { ...frame, schedule: scheduleOf(frame), ledger: new Ledger() };
  const steps = Array.from(frame.definition.steps.values(), ({ name, type, needs }) => ({
    name: fullName(run, name),
    type,
    needs: needs.flat().map((need) => fullName(run, need)),
    isSelected: run.schedule.rules.selected.has(name),
  }));
  emit(run, { type: "run_started", workflow: frame.definition.name, steps });
  const result = await conclude(run, await runJobs(run));
  emit(run, { type: "run_ended", status: result.status });
  return { ...result, durationMs: now() - startedAt };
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
    selected: selectSteps(definition, selection),
    excluded: excludedSteps(definition, selection),
    event,
    maxLoops: definition.maxLoops,
    failFast: settings.failFast ?? definition.failFast,
  });
}

/** Gives the first failure that nothing handled. */
async function runJobs(run: Run): Promise<TaskOutcome["error"]> {
  const { schedule, definition, settings, common } = run;
  const limit = Math.min(
    common.slots.limit,
    settings.maxParallelism ?? definition.maxParallelism ?? Infinity,
  );
  const halt = new AbortController();
  const over = Promise.withResolvers<void>();
  const failures = new Map<string, TaskOutcome["error"]>();
  const faults: unknown[] = [];
  let working = 0;

  const stop = (): void => {
    schedule.isStopped = true;
    halt.abort();
  };
  const end = (job: Job, task: Task, outcome: TaskOutcome, isReplayed = false): void => {
    const { status, isHandled, error, changes = [], route } = outcome;
    emit(run, { type: "task_ended", task, outcome, ...isReplayed && { isReplayed } });
    if (isReplayed) changes.forEach((change) => common.memory.apply(change));
    run.caller?.changes.push(...changes);
    // A later pass that succeeds makes up for an earlier one.
    const key = `${task.step} ${task.item} ${job.isFinish}`;
    if (status === "succeeded") failures.delete(key);
    if (status === "failed" && !isHandled && !halt.signal.aborted) {
      failures.set(key, causeOf(task, error));
    }
    run.ledger.enter(job, outcome);
    record(schedule, job, outcome);
    if (route?.halts) stop();
  };
  const work = async (job: Job, task: Task): Promise<void> => {
    working++;
    try {
      const outcome = await perform(run, job, task, halt.signal);
      end(job, task, withinBudget(outcome, job, schedule));
    } catch (fault) {
      faults.push(fault);
      stop();
    }
    working--;
    advance();
  };
  const advance = (): void => {
    try {
      for (let job; working < limit && (job = take(schedule));) {
        const task = taskOf(run, job);
        const replayed = job.verdict ? undefined : recalled(run, job, task);
        if (job.verdict) end(job, task, { ...job.verdict, startedAt: now(), durationMs: 0 });
        else if (replayed) end(job, task, replayed, true);
        else work(job, task);
      }
    } catch (fault) {
      faults.push(fault);
      stop();
    }
    if (working === 0) over.resolve();
  };

  const stopListening = onAbort(run.signal, stop);
  advance();
  await over.promise;
  stopListening();
  // A fault of ours, or of a listener's, is thrown only once every process has been ended.
  if (faults.length > 0) throw faults[0];
  return [...failures.values()][0];
}

function taskOf(
  run: Run,
  { step: { node, passes: pass, pass: current }, item, attempt, isFinish }: Job,
): Task {
  const path = item?.path ?? [];
  const id = `${run.caller?.prefix ?? ""}${node.name}${item ? `[${path}]` : ""}#${pass}.${attempt}${
    isFinish ? "f" : ""
  }`;
  return {
    id,
    step: fullName(run, node.name),
    item: path,
    ...item && { items: current?.outcomes.size },
    pass,
    attempt,
    ...isFinish && { isFinish },
  };
}

/** A loop that does not end has failed, however well its last step went. */
function withinBudget(outcome: TaskOutcome, job: Job, schedule: Schedule): TaskOutcome {
  const { route, isHandled, issues = [], ...rest } = outcome;
  if (!diverts(route) || mayLoop(schedule, job)) return outcome;
  const message =
    `Routing has sent the run elsewhere ${schedule.rules.maxLoops} times, which is its limit (routing.max_loops).`;
  return {
    ...rest,
    issues: [...issues, { severity: "critical", ruleId: "routing/loop_budget_exceeded", message }],
    ...isHandled && job.step.node.continuesOnFailure && { isHandled },
  };
}

function causeOf({ step, item }: Task, error: TaskOutcome["error"]): TaskOutcome["error"] {
  const which = item.length > 0 ? `, for item ${item.map((index) => index + 1).join(".")}` : "";
  return error &&
    { code: error.code, message: `The step "${step}" failed${which}: ${error.message}` };
}
