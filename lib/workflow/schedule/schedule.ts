// The scheduler: `take` says what to do next, and `record` hears how it ended.
import type { TaskOutcome } from "../events.ts";
import type { Node } from "../workflow.ts";
import { itemsOf, open } from "./open.ts";
import { RankedQueue } from "./queue.ts";
import {
  awaitFinish,
  breakDeadlock,
  divert,
  diverts,
  enqueue,
  meetRequests,
  summingUp,
} from "./routes.ts";
import type { Job, Pass, Progress, Rules, Schedule, Status } from "./state.ts";
import { mayOpen, release, wake } from "./wake.ts";

/** The nodes form no circle, and name only each other. */
export function begin(nodes: readonly Node[], rules: Rules): Schedule {
  const steps = new Map(nodes.map((node, order) => [node.name, idle(node, order)]));
  for (const step of steps.values()) {
    for (const names of step.node.needs) {
      const group = names.filter((name) => !rules.excluded.has(name)).map((name) =>
        steps.get(name)!
      );
      if (group.length > 0) step.needs.push(group);
      group.forEach((dependency) => step.dependencies.add(dependency));
    }
    for (const dependency of step.dependencies) dependency.dependents.push(step);
  }
  const schedule: Schedule = {
    steps,
    rules,
    ready: new RankedQueue(),
    pending: [],
    running: 0,
    loops: 0,
    wave: 0,
    isStopped: false,
  };
  wake(schedule, [...steps.values()].filter(({ node }) => rules.selected.has(node.name)));
  return schedule;
}

function idle(node: Node, order: number): Progress {
  return {
    node,
    order,
    needs: [],
    dependencies: new Set(),
    dependents: [],
    status: "idle",
    rank: [0, 0, order],
    blockers: new Set(),
    successors: new Set(),
    isHeld: false,
    passes: 0,
    forgiven: 0,
  };
}

/** The next job that can start. If there is none and none is running, the run is over. */
export function take(schedule: Schedule): Job | undefined {
  const { ready } = schedule;
  while (!schedule.isStopped) {
    const turn = ready.first;
    if (!turn) {
      if (meetRequests(schedule) || schedule.running === 0 && breakDeadlock(schedule)) continue;
      return undefined;
    }
    if ("jobs" in turn) {
      const job = turn.jobs.pop();
      if (turn.jobs.length === 0) ready.dropFirst();
      schedule.running++;
      return job;
    }
    ready.dropFirst();
    // Routing may have moved the step since it was put in line.
    const { step, rank } = turn;
    if (mayOpen(step) && step.rank === rank) ready.add(rank, { jobs: open(step).reverse() });
  }
}

/** Whether the budget has room for a job's route. All the items of a step count as one loop. */
export function mayLoop({ loops, rules }: Schedule, { step, isFinish }: Job): boolean {
  return loops < rules.maxLoops || !isFinish && step.pass!.hasLooped;
}

export function record(schedule: Schedule, job: Job, outcome: TaskOutcome): void {
  schedule.running--;
  if (outcome.isAnswered) renew(schedule);
  const isUnhandled = outcome.status === "failed" && !outcome.isHandled;
  if (outcome.route?.halts || isUnhandled && schedule.rules.failFast) schedule.isStopped = true;
  if (job.isFinish) recordFinish(schedule, job, outcome);
  else recordWork(schedule, job, outcome);
  meetRequests(schedule, ["goto"]);
}

/** The limits are for a loop that runs away, and one that waits for a person does not. */
function renew(schedule: Schedule): void {
  schedule.loops = 0;
  for (const step of schedule.steps.values()) step.forgiven = step.passes;
}

function recordWork(schedule: Schedule, job: Job, outcome: TaskOutcome): void {
  const { step, item } = job;
  const { route } = outcome;
  const pass = step.pass!;
  pass.outcomes.set(item, outcome);
  if (diverts(route)) {
    if (!pass.hasLooped) schedule.loops++;
    pass.hasLooped = true;
    pass.routes.push({ route, item });
  }
  if (route?.retries && !diverts(route)) return enqueue(schedule, [again(job)]);
  if (route?.retries) pass.retries.push(again(job));
  if (--pass.left > 0) return;

  const awaits = divert(schedule, step, pass.routes.splice(0));
  const jobs = pass.retries.splice(0);
  pass.left = jobs.length;
  if (jobs.length > 0) schedule.pending.push({ kind: "retry", jobs, awaits });
  else close(schedule, step, pass);
}

function recordFinish(schedule: Schedule, job: Job, { route }: TaskOutcome): void {
  if (diverts(route)) {
    schedule.loops++;
    const awaits = divert(schedule, job.step, [{ route }]);
    if (route.retries) schedule.pending.push({ kind: "retry", jobs: [again(job)], awaits });
  }
  release(schedule, job.step, summingUp(job.step));
}

function again(job: Job): Job {
  return { ...job, attempt: job.attempt + 1 };
}

function close(schedule: Schedule, step: Progress, pass: Pass): void {
  step.status = statusOf(pass);
  if (step.status === "asking") return;
  if (step.node.forEach) pass.items = itemsOf(step, pass);
  if (step.node.onFinish && pass.items.length > 0) awaitFinish(schedule, step);
  release(schedule, step, [...step.dependents, ...step.successors]);
  step.successors.clear();
}

function statusOf({ outcomes }: Pass): Status {
  const statuses = new Set(Array.from(outcomes.values(), (outcome) => outcome?.status));
  if (statuses.has("waiting")) return "asking";
  return (["failed", "succeeded"] as const).find((status) => statuses.has(status)) ?? "skipped";
}
