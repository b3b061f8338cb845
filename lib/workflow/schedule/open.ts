// A step's turn has come: whether it runs, and for which items.
import { listOf } from "../../base/document/document.ts";
import { either } from "../../base/text/phrase.ts";
import { LIMITS } from "../limits.ts";
import { type Item, type Job, letsOn, type Pass, type Progress } from "./state.ts";

/** Begins a pass, and gives its jobs. There is always one. */
export function open(step: Progress): Job[] {
  step.status = "open";
  const obstacle = obstacleTo(step);
  const source = obstacle ? undefined : sourceOf(step);
  const items = source ? itemsFor(step, source) : [];
  const verdict = source ? verdictOn(items) : obstacle;
  const jobs: Job[] = source && !verdict
    ? items.map((item) => ({ step, item, attempt: 1 }))
    : [{ step, attempt: 1, verdict }];
  step.passes++;
  step.pass = {
    source,
    outcomes: new Map(jobs.map(({ item }) => [item, undefined])),
    items: [],
    left: jobs.length,
    routes: [],
    retries: [],
    hasLooped: false,
  };
  return jobs;
}

function obstacleTo(step: Progress): Job["verdict"] {
  const sender = step.passedOverBy?.node.name;
  if (sender) return { status: "skipped", reason: `"${sender}" sent the run elsewhere` };
  const unmet = needsOf(step).find((group) => !group.some(isMet));
  if (unmet) return { status: "skipped", reason: either(unmet.map(fateOf), "and") };
  const { maxRuns = Infinity } = step.node;
  if (step.passes - step.forgiven < maxRuns) return undefined;
  const message = `It has been run ${maxRuns} times, which is its limit (max_runs).`;
  return { status: "failed", error: { code: "call_limit", message } };
}

function verdictOn({ length }: readonly Item[]): Job["verdict"] {
  if (length === 0) return { status: "skipped", reason: "it has no items" };
  if (length <= LIMITS.items) return undefined;
  const message = `It has ${length} items, which is over the limit of ${LIMITS.items}.`;
  return { status: "failed", error: { code: "call_limit", message } };
}

/** The step that sent the run here has done its part, however it ended. */
function needsOf({ needs, summons }: Progress): Progress[][] {
  const sender = summons?.by;
  return sender ? needs.filter((group) => !group.includes(sender)) : needs;
}

/** An empty list is no fault, and the items that succeeded go on without those that failed. */
function isMet(step: Progress): boolean {
  const { pass, status } = step;
  if (status === "skipped" && step.node.continuesOnFailure) return true;
  if (!pass?.source) return letsOn(step, step);
  if (status === "skipped") return pass.source.pass?.items.length === 0;
  for (const outcome of pass.outcomes.values()) {
    if (letsOn(step, outcome)) return true;
  }
  return false;
}

function fateOf({ node, status }: Progress): string {
  const fate = status === "failed"
    ? "failed"
    : status === "skipped"
    ? "was skipped"
    : "did not run";
  return `"${node.name}" ${fate}`;
}

/** Of the lists that reach a step, the most deeply nested. */
function sourceOf(step: Progress): Progress | undefined {
  const { node: { fanout }, summons } = step;
  if (fanout === "reduce") return undefined;
  const feeders = [...step.dependencies, ...summons && fanout === "map" ? [summons.by] : []];
  let deepest: Progress | undefined;
  for (const feeder of feeders.filter((each) => each === summons?.by || isMet(each))) {
    const source = feeder.node.forEach ? feeder : feeder.pass?.source;
    // Past an empty list's own dependents, Visor runs a step once.
    if (!source || depthOf(source) === 0 && source !== feeder && fanout !== "map") continue;
    if (!deepest || depthOf(source) > depthOf(deepest)) deepest = source;
  }
  return deepest;
}

function depthOf({ pass }: Progress): number {
  return pass?.items[0]?.path.length ?? 0;
}

function itemsFor(step: Progress, source: Progress): Item[] {
  const needs = needsOf(step);
  const { summons } = step;
  const isAsked = (item: Item): boolean => {
    const asker = itemOf(summons?.by.pass, item);
    return !asker || summons!.items.has(asker);
  };
  return (source.pass?.items ?? []).filter((item) =>
    isAsked(item) && needs.every((group) => group.some((each) => passes(each, item)))
  );
}

function passes(step: Progress, item: Item): boolean {
  const own = itemOf(step.pass, item);
  return own ? letsOn(step, step.pass!.outcomes.get(own)) : isMet(step);
}

/** The item, or the one that it came from, that a pass would have run for. */
export function itemOf(pass: Pass | undefined, item: Item | undefined): Item | undefined {
  let found = item;
  while (found && found.producer !== pass?.source) found = found.parent;
  return found;
}

/** What a `forEach` step hands on, once it has ended. */
export function itemsOf(producer: Progress, { outcomes }: Pass): Item[] {
  return [...outcomes].flatMap(([parent, outcome]) => {
    const values = letsOn(producer, outcome) ? listOf(outcome?.output) : [];
    return values.map((value, index) => {
      const path = [...parent?.path ?? [], index];
      return { producer, value, path, total: values.length, parent };
    });
  });
}
