// One task from start to end: its gates, its work, its contract, then its route.
import { deadlineOf } from "../../action/answer.ts";
import { backoffOf } from "../../action/retry.ts";
import { UkiryuError } from "../../base/errors.ts";
import { duration } from "../../base/text/phrase.ts";
import { pause } from "../../host/timer.ts";
import type { CallRecord, Issue, Task, TaskOutcome } from "../events.ts";
import { diverts } from "../schedule/routes.ts";
import type { Job } from "../schedule/state.ts";
import { Scope } from "../scope/scope.ts";
import { StepFailure } from "../steps/failure.ts";
import { issuesIn } from "../steps/issues.ts";
import { jsonIn } from "../steps/json.ts";
import type { Step } from "../workflow.ts";
import { brief, doubted, holds, judged, type Worked } from "./judge.ts";
import { routeAfter, routeAtFinish } from "./route.ts";
import { emit, now, type Run } from "./run.ts";
import { variablesOf } from "./variables.ts";
import { textFrom } from "./text.ts";
import { type Assignment, doWork } from "./work.ts";

type Ending = Omit<TaskOutcome, "startedAt" | "durationMs">;

/** Waits for a task's turn, and takes a slot for it. False: it is held back for good. */
export async function admit(run: Run, job: Job, signal: AbortSignal): Promise<boolean> {
  const { definition, settings: { brake }, common: { slots } } = run;
  const retry = job.attempt > 1 && !job.isFinish && definition.steps.get(job.step.node.name)!.retry;
  const delayMs = retry ? backoffOf(retry, job.attempt - 1) : 0;
  if (brake) return await brake.admit(slots, delayMs, signal);
  if (retry) await pause(delayMs, signal);
  await slots.take();
  return true;
}

/** For a task that was admitted. Whatever we could foresee going wrong is in the outcome. */
export async function perform(
  run: Run,
  job: Job,
  task: Task,
  signal: AbortSignal,
): Promise<TaskOutcome> {
  const step = run.definition.steps.get(job.step.node.name)!;
  const startedAt = now();
  const calls: CallRecord[] = [];
  const assignment = { run, job, task, signal, calls, own: {} };
  const scope = scopeOf(assignment, step);
  try {
    const ending = await endingOf(assignment, step, scope).catch(failureOf);
    const { changes } = scope;
    return {
      ...ending,
      ...calls.length > 0 && { calls },
      ...changes.length > 0 && { changes },
      startedAt,
      durationMs: now() - startedAt,
    };
  } finally {
    run.common.slots.give();
  }
}

function scopeOf(
  { run, job: { item, step: progress }, task, signal, own }: Assignment,
  step: Step,
): Scope {
  const { definition, settings, inputs, ledger, common: { memory } } = run;
  return new Scope({
    ...{ definition, settings, step, inputs, memory, signal },
    past: ledger.seenFrom(item, own),
    item: item && { value: item.value, index: item.path.at(-1)!, total: item.total },
    event: progress.event ?? settings.event,
    log: (text) => emit(run, { type: "task_logged", task, level: "info", text }),
  });
}

async function endingOf(assignment: Assignment, step: Step, given: Scope): Promise<Ending> {
  const { run, job, task, signal } = assignment;
  if (signal.aborted) throw new UkiryuError("aborted", "The run was aborted.");
  const doubts: Issue[] = [];
  const forWork = await withOwnInputs(step, given);
  const scope = await withOwnVariables(step, forWork, run);
  const deciding = { run, job, scope, doubts };
  if (job.isFinish) {
    return {
      status: "succeeded",
      route: await routeAtFinish(step.onFinish!, deciding),
      ...listed(doubts),
    };
  }
  for (const { key, code } of step.gates) {
    // Before a step has an output, `output` is its item.
    const seen = job.item ? scope.with({ output: job.item.value }) : scope;
    if (await holds(code, seen, { key, doubts })) continue;
    const reason = doubts[0]?.message ?? `its ${key} is false: ${brief(code)}`;
    return { status: "skipped", reason, ...listed(doubts) };
  }

  emit(run, { type: "task_started", task });
  const done = await workInTime(assignment, step, forWork);
  if ("waitsFor" in done) return { status: "waiting", reason: done.waitsFor };
  if (done.error && signal.aborted) {
    // A signal to the whole group ends a process before we do, which is no failure of its own.
    const aborted = { code: "aborted", message: `"${task.step}" was aborted.` } as const;
    return { status: "failed", error: done.error.code === "aborted" ? done.error : aborted };
  }
  const { brake } = run.settings;
  if (brake?.hasCutShort(task.id, done.error)) return { status: "failed", error: brake.error };
  Object.assign(assignment.own, { step: step.name, output: done.output });
  const worked = await judged(done, step, scope);
  const route = await routeAfter(worked, step, deciding);
  const { output, issues, error, isCached, isAnswered } = worked;
  const text = step.keys.template && output !== undefined &&
    await doubted(textFrom(step, worked, scope), { key: "template", doubts });
  // Steps that were run to mend a failure have not handled it, if the retry then failed too.
  const isRouted = route?.retries || route?.goto !== undefined ||
    diverts(route) && job.attempt === 1;
  const isHandled = error && !route?.halts && (isRouted || step.continuesOnFailure);
  return {
    status: error ? "failed" : "succeeded",
    ...output !== undefined && { output },
    ...typeof text === "string" && { text },
    ...listed([...issues, ...doubts]),
    ...error && { error },
    ...isCached && { isCached },
    ...isAnswered && { isAnswered },
    ...route && { route },
    ...isHandled && { isHandled },
  };
}

async function withOwnInputs(step: Step, scope: Scope): Promise<Scope> {
  const entries: [string, unknown][] = [];
  for (const [name, source] of Object.entries(step.inputs)) {
    entries.push([name, "code" in source ? await scope.evaluate(source.code) : source.value]);
  }
  return entries.length > 0 ? scope.with({ inputs: Object.fromEntries(entries) }) : scope;
}

/** For its conditions and routes. A variable that cannot be made fails the work, if it comes to that. */
async function withOwnVariables(step: Step, scope: Scope, run: Run): Promise<Scope> {
  const { gates, guarantees, failures, onSuccess, onFail, onFinish } = step;
  const hasCode = gates[0] ?? guarantees[0] ?? failures[0] ?? onSuccess ?? onFail ?? onFinish;
  const env = hasCode &&
    await doubted(variablesOf(step, scope, run), { key: "env", doubts: [] });
  return env ? scope.with({ env }) : scope;
}

async function workInTime(
  assignment: Assignment,
  step: Step,
  scope: Scope,
): Promise<Worked | { waitsFor: string }> {
  const timeoutMs = step.timeoutMs ?? assignment.run.settings.timeoutMs;
  using deadline = timeoutMs ? deadlineOf({ timeoutMs, signal: assignment.signal }) : undefined;
  const { signal } = deadline ?? assignment;
  const work = step.keys.assertions ? (await import("./held.ts")).holdTask : doWork;
  try {
    const { waitsFor, output, issues, isCached, isAnswered, isWrapped } = await work(
      { ...assignment, signal },
      step,
      scope,
    );
    if (waitsFor !== undefined) return { waitsFor };
    return {
      output: step.forEach ? itemsIn(output) : output,
      issues: issues ?? issuesIn(output) ?? [],
      isCached,
      isAnswered,
      isWrapped,
    };
  } catch (thrown) {
    const { error, output } = failureOf(thrown);
    const issues = issuesIn(output) ?? [];
    if (deadline?.signal.reason !== "timeout") return { error, output, issues };
    // Whatever was ended knows only that its signal was aborted. What follows its first line still tells.
    const [, ...details] = error!.message.split("\n");
    const message = [
      `"${assignment.task.step}" timed out after ${duration(timeoutMs!)}.`,
      ...details,
    ].join("\n");
    return { error: { code: "timeout", message }, output, issues };
  }
}

/** A `forEach` step may give its list as JSON text. To give nothing at all is a mistake. */
function itemsIn(output: unknown): unknown {
  if (output === undefined) {
    const message = "It has forEach, and gave no value. For no items, give [] or null.";
    throw new UkiryuError("step_failed", message);
  }
  const data = typeof output === "string" ? jsonIn(output.trim()) : undefined;
  return Array.isArray(data) ? data : output;
}

function failureOf(error: unknown): Ending {
  if (!(error instanceof UkiryuError)) throw error;
  const { code, message } = error;
  return {
    status: "failed",
    error: { code, message },
    ...error instanceof StepFailure && { output: error.output },
  };
}

function listed(issues: readonly Issue[]): Pick<TaskOutcome, "issues"> {
  return issues.length > 0 ? { issues } : {};
}
