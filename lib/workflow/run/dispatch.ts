// The loop between the scheduler and the tasks.
import { onAbort } from "../../base/abort.ts";
import type { Task, TaskOutcome } from "../events.ts";
import { diverts } from "../schedule/routes.ts";
import { mayLoop, record, take } from "../schedule/schedule.ts";
import type { Job, Schedule } from "../schedule/state.ts";
import { admit, perform } from "./perform.ts";
import { recalled } from "./replay.ts";
import { emit, fullName, now, type Run } from "./run.ts";

export class Dispatcher {
  readonly #halt = new AbortController();
  readonly #over = Promise.withResolvers<void>();
  /** Those that nothing handled, by step and item. */
  readonly #failures = new Map<string, TaskOutcome["error"]>();
  /** What was thrown: a fault of ours, or of a listener's. */
  readonly #faults: unknown[] = [];
  #working = 0;
  /** Why work was left undone, if the run was stopped from outside. */
  #shortfall: TaskOutcome["error"];

  constructor(readonly run: Run, readonly limit: number) {}

  /** Gives the first failure that nothing handled. It throws only once every task has ended. */
  async runAll(): Promise<TaskOutcome["error"]> {
    const stopListening = onAbort(this.run.signal, () => this.#stop());
    this.#advance();
    await this.#over.promise;
    stopListening();
    if (this.#faults.length > 0) throw this.#faults[0];
    return this.#shortfall ?? [...this.#failures.values()][0];
  }

  #advance(): void {
    try {
      while (this.#working < this.limit) {
        const job = take(this.run.schedule);
        if (!job) break;
        this.#start(job, taskOf(this.run, job));
      }
    } catch (fault) {
      this.#stop(fault);
    }
    if (this.#working === 0) this.#over.resolve();
  }

  #start(job: Job, task: Task): void {
    if (job.verdict) {
      // To store a skip again at each resume would make a long conversation's journal quadratic.
      const isKnown = job.verdict.status === "skipped" &&
        this.run.settings.recall?.(task.id)?.status === "skipped";
      const outcome = { ...job.verdict, startedAt: now(), durationMs: 0 };
      return this.#end(job, task, outcome, isKnown ? { isReplayed: true } : undefined);
    }
    const replayed = recalled(this.run, job, task);
    if (!replayed) return void this.#work(job, task);
    replayed.changes?.forEach((change) => this.run.common.memory.apply(change));
    this.#end(job, task, replayed, { isReplayed: true });
  }

  async #work(job: Job, task: Task): Promise<void> {
    this.#working++;
    try {
      const { run } = this;
      const { signal } = this.#halt;
      if (await admit(run, job, signal)) {
        const work = (): Promise<TaskOutcome> => perform(run, job, task, signal);
        const outcome = await (run.trace?.around(job, task, work) ?? work());
        if (run.settings.brake?.hasCutShort(task.id, outcome.error)) this.#leave();
        this.#end(job, task, withinBudget(outcome, job, run.schedule));
      } else this.#leave();
    } catch (fault) {
      this.#stop(fault);
    }
    this.#working--;
    this.#advance();
  }

  #end(job: Job, task: Task, outcome: TaskOutcome, marks?: { isReplayed: true }): void {
    const { run } = this;
    emit(run, { type: "task_ended", task, outcome, ...marks });
    outcome.changes?.forEach((change) => run.caller?.changes.push(change));
    this.#noteFailure(task, outcome);
    run.ledger.enter(job, outcome);
    record(run.schedule, job, outcome);
    if (outcome.route?.halts) this.#stop();
  }

  /** A later pass that succeeds makes up for an earlier one. */
  #noteFailure(task: Task, { status, isHandled, error }: TaskOutcome): void {
    const key = `${task.step} ${task.item} ${task.isFinish}`;
    if (status === "succeeded") this.#failures.delete(key);
    if (status !== "failed" || isHandled || this.#halt.signal.aborted) return;
    this.#failures.set(key, causeOf(task, error));
  }

  /** Starts nothing more, and lets the tasks in flight end. */
  #leave(): void {
    const { schedule, caller, settings: { brake } } = this.run;
    schedule.isStopped = true;
    if (!brake?.stopped.aborted) return;
    this.#shortfall = brake.error;
    if (caller) brake.leaveUnfinished(caller.id);
  }

  #stop(...faults: unknown[]): void {
    this.#faults.push(...faults);
    this.run.schedule.isStopped = true;
    this.#halt.abort();
  }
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
  const isRenewed = outcome.isAnswered && schedule.rules.maxLoops > 0;
  if (!diverts(route) || isRenewed || mayLoop(schedule, job)) return outcome;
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
  if (!error) return undefined;
  // A call's own message may begin with the step's name already.
  const { code, message } = error;
  const named = `"${step}" failed`;
  const rest = message.startsWith(`${named} `)
    ? `${which && ","}${message.slice(named.length)}`
    : `: ${message}`;
  return { code, message: `The step ${named}${which}${rest}` };
}
