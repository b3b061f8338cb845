// What routing asks for, and when each request can be met.
import { reach } from "../../base/reach.ts";
import type { Route } from "../events.ts";
import type { Node } from "../workflow.ts";
import {
  type Diversion,
  isUnderWay,
  type Item,
  type Job,
  letsOn,
  type Pass,
  type Pending,
  type Progress,
  runsOn,
  type Schedule,
  type Summons,
} from "./state.ts";
import { wake } from "./wake.ts";

/** A `goto` comes first, and an `on_finish` sees everything else done. */
const PRECEDENCE = ["goto", "run", "retry", "finish"] as const;

export function diverts(route: Route | undefined): route is Route {
  return route?.goto !== undefined || Boolean(route?.run?.length);
}

/** Makes one request of all the routes that a step's jobs chose, and gives its targets. */
export function divert(schedule: Schedule, by: Progress, routes: Pass["routes"]): Progress[] {
  const targets = new Map<Progress, Summons & { items: Set<Item> }>();
  for (const { route: { run = [], goto }, item } of routes) {
    for (const name of goto === undefined ? run : [...run, goto]) {
      const target = schedule.steps.get(name)!;
      if (!targets.has(target)) targets.set(target, { by, items: new Set() });
      if (item) targets.get(target)!.items.add(item);
    }
  }
  if (targets.size === 0) return [];
  const jump = routes.find(({ route }) => route.goto !== undefined)?.route;
  const event = jump?.event ?? by.event;
  const awaits = reach([...targets.keys()], (step) => followers(schedule, step, event));
  schedule.pending.push({ kind: jump ? "goto" : "run", targets, event, awaits });
  if (jump) {
    hold(awaits, by);
    // One item does not speak for the others.
    if (routes.every(({ item }) => !item)) passOver(by, awaits);
  }
  return [...targets.keys()];
}

/** A `goto` is taken in place of those of the step's dependents that it has no use for. */
function passOver(by: Progress, awaits: readonly Progress[]): void {
  const needed = withDependencies(awaits);
  for (const step of by.dependents.filter((each) => !needed.has(each))) step.passedOverBy = by;
}

function withDependencies(steps: readonly Progress[]): ReadonlySet<Progress> {
  return new Set(reach(steps, ({ dependencies }) => [...dependencies]));
}

/** As in Visor, the steps of the level that jumps still run. */
function hold(steps: readonly Progress[], by: Progress): void {
  for (const step of steps.filter(({ status }) => status === "waiting")) {
    step.isHeld ||= step.blockers.size > 0 || step.rank[1] > by.rank[1];
  }
}

/** A step's `on_finish` waits for all that follows the step. */
export function awaitFinish(schedule: Schedule, step: Progress): void {
  const jobs = [{ step, attempt: 1, isFinish: true }];
  const later = new Set(summingUp(step));
  const awaits = reach([step], ({ dependents }) => dependents).filter((each) => !later.has(each));
  for (const each of later) each.blockers.add(step);
  schedule.pending.push({ kind: "finish", jobs, awaits });
}

/**
 * The steps that sum up the items' results, if the `on_finish` only decides whether to go round
 * again. They wait for it, and so run once, as in Visor. But it waits for one that it may read.
 */
export function summingUp(step: Progress): Progress[] {
  const { run, runCode, transitions, goto, gotoCode } = step.node.onFinish!;
  if (run?.length || runCode || !(transitions?.length || goto || gotoCode)) return [];
  const perItem = reach(
    [step, ...step.dependents],
    ({ dependents }) => dependents.filter(({ node }) => node.fanout !== "reduce"),
  );
  const all = reach([step], ({ dependents }) => dependents);
  const code = [gotoCode, ...(transitions ?? []).map(({ when }) => when)].join("\n");
  const needed = withDependencies([...perItem, ...all.filter(({ node }) => mayRead(code, node))]);
  return all.filter((each) => !needed.has(each));
}

function mayRead(code: string, { name, type }: Node): boolean {
  if ((type === "script" || type === "memory") && /\bmemory\.(?:get|has|list)/.test(code)) {
    return true;
  }
  return code.split(/["'`]/).includes(name) || code.split(/[^\w$]/).includes(name);
}

/** Meets the most pressing kind of request that can be met now. Says whether there was one. */
export function meetRequests(
  schedule: Schedule,
  kinds: readonly Pending["kind"][] = PRECEDENCE,
): boolean {
  for (const kind of kinds) {
    const due = schedule.pending.filter((each) => each.kind === kind && isDue(schedule, each));
    if (due.length > 0) return meet(schedule, due);
  }
  return false;
}

/** A step that waits to be tried again keeps its dependents waiting, and so a `run` of theirs. */
export function breakDeadlock(schedule: Schedule): boolean {
  if ([...schedule.steps.values()].some(({ status }) => status === "asking")) return false;
  const due = schedule.pending.find(({ kind }) => kind === "run") ??
    schedule.pending.find(({ kind }) => kind === "retry") ?? schedule.pending[0];
  return due !== undefined && meet(schedule, [due]);
}

function isDue({ pending }: Schedule, request: Pending): boolean {
  const isBusy = (step: Progress): boolean =>
    isUnderWay(step) && !(step.isHeld && request.kind === "goto");
  if (request.awaits.some(isBusy)) return false;
  // What it waits for may not even have been woken yet.
  return "targets" in request ||
    !pending.some((other) =>
      "targets" in other && request.awaits.some((step) => other.targets.has(step))
    );
}

function meet(schedule: Schedule, due: readonly Pending[]): true {
  schedule.pending = schedule.pending.filter((each) => !due.includes(each));
  const diversions = due.filter((each) => "targets" in each);
  if (diversions.length > 0) restart(schedule, diversions);
  for (const request of due) {
    if ("jobs" in request) enqueue(schedule, request.jobs);
  }
  return true;
}

/** Behind all that is already in line. */
export function enqueue(schedule: Schedule, jobs: readonly Job[]): void {
  schedule.ready.add([schedule.wave++, 0, 0], { jobs: jobs.toReversed() });
}

function restart(schedule: Schedule, diversions: readonly Diversion[]): void {
  const targets = new Map(diversions.flatMap(({ targets }) => [...targets]));
  const woken = new Set(targets.keys());
  for (const { awaits, event, targets } of diversions) {
    const before = reach([...targets.keys()], (step) => lacked(schedule, step, event));
    for (const step of [...before, ...awaits].sort((a, b) => a.order - b.order)) {
      woken.add(step);
      step.event = event;
    }
  }
  const steps = [...woken].filter(({ status }) => status !== "open");
  for (const step of steps) step.summons = targets.get(step);
  // A `forEach` step that is run again will ask for its `on_finish` again.
  schedule.pending = schedule.pending
    .filter((each) => each.kind !== "finish" || !woken.has(each.jobs[0].step));
  wake(schedule, steps);
  for (const { targets } of diversions) keepInOrder([...targets.keys()]);
}

/** A route's steps run one after another, and its `goto` last, unless `depends_on` says otherwise. */
function keepInOrder(targets: readonly Progress[]): void {
  const waiting = targets.filter(({ status }) => status === "waiting");
  for (const [index, step] of waiting.slice(1).entries()) {
    const later = reach([step], ({ dependents, successors }) => [...dependents, ...successors]);
    const before = waiting.slice(0, index + 1).findLast((each) => !later.includes(each));
    if (!before) continue;
    step.blockers.add(before);
    before.successors.add(step);
  }
}

function followers(schedule: Schedule, step: Progress, event: string | undefined): Progress[] {
  return step.dependents.filter((each) => isUnderWay(each) || isEligible(schedule, each, event));
}

/** The dependencies that a target needs, and that have not been run. */
function lacked(schedule: Schedule, step: Progress, event: string | undefined): Progress[] {
  return step.needs.filter((group) => !group.some((each) => letsOn(each, each))).flat()
    .filter((each) => each.status === "idle" && isEligible(schedule, each, event));
}

function isEligible({ rules }: Schedule, { node }: Progress, event = rules.event): boolean {
  return !rules.excluded.has(node.name) && runsOn(node, event);
}
