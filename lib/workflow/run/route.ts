// Where a task sends the run next.
import { UkiryuError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Issue, Route } from "../events.ts";
import type { Job } from "../schedule/state.ts";
import type { Scope } from "../scope/scope.ts";
import type { Definition, Routing, Step } from "../workflow.ts";
import { doubted, holds, type Worked } from "./judge.ts";
import type { Run } from "./run.ts";

/** Trying again would only repeat these. */
const FINAL = [
  "policy_refused",
  "sandbox_unavailable",
  "permission_denied",
  "aborted",
  "output_limit",
  "unknown_command",
];

interface Deciding {
  readonly run: Run;
  readonly job: Job;
  readonly scope: Scope;
  readonly doubts: Issue[];
}

export async function routeAfter(
  worked: Worked,
  step: Step,
  deciding: Deciding,
): Promise<Route | undefined> {
  if (worked.halts) return { halts: true };
  const { output, issues, error } = worked;
  const routing = error ? step.onFail : step.onSuccess;
  const scope = routing && scopeFor(deciding).with({ output, issues, error: error ?? null });
  const route = routing && scope && {
    ...await runOf(routing, { ...deciding, scope }),
    ...await gotoOf(routing, { ...deciding, scope }),
  };
  if (!error && countsItself(step, route, deciding)) return route?.run && { run: route.run };
  // A `goto` takes the place of a retry: it leads back to the step, if that is wanted.
  if (route?.goto === undefined && mayRetry(worked, step, deciding.job)) {
    return { ...route, retries: true };
  }
  return route?.run || route?.goto !== undefined ? route : undefined;
}

/** The steps of `run` end before the `goto` is chosen, since it may read what they found. */
export async function routeAtFinish(routing: Routing, given: Deciding): Promise<Route> {
  const { job: { step, attempt }, run: { ledger } } = given;
  const items = step.pass?.items.map(({ value }) => value) ?? [];
  const outcomes = step.dependents.flatMap(({ pass }) =>
    pass?.source === step ? [...pass.outcomes] : []
  );
  const failed =
    new Set(outcomes.filter(([, each]) => each?.status === "failed").map(([item]) => item)).size;
  const total = items.length;
  const forEach = { items, total, failed, successful: total - failed, last_wave_size: total };
  const scope = scopeFor(given).with({ output: ledger.raw(step.node.name), forEach, error: null });
  const first = attempt === 1 ? await runOf(routing, { ...given, scope }) : {};
  return first.run ? { ...first, retries: true } : await gotoOf(routing, { ...given, scope });
}

function scopeFor({ run, job: { step, attempt, isFinish }, scope }: Deciding): Scope {
  return scope.with({
    attempt: step.passes + (isFinish ? 0 : attempt - 1),
    loop: run.schedule.loops,
  });
}

/** Visor gives `on_success` no `attempt`, and its own files rely on such a step running once. */
function countsItself(
  { name, onSuccess }: Step,
  route: Route | undefined,
  { doubts }: Deciding,
): boolean {
  if (route?.goto !== name || !/(?<![.\w])attempt\b/.test(onSuccess?.gotoCode ?? "")) return false;
  const message =
    "As in Visor, a goto_js that reads `attempt` cannot repeat its own step. Use transitions.";
  doubts.push({ severity: "warning", ruleId: "routing/ignored", message });
  return true;
}

/** A step that matters is not tried again for giving a wrong answer. */
function mayRetry({ error }: Worked, { retry, criticality = "info" }: Step, job: Job): boolean {
  if (!error || !retry || job.attempt > retry.retries || FINAL.includes(error.code)) return false;
  return error.code !== "postcondition_failed" || criticality === "info";
}

async function runOf(
  { run: listed, runCode }: Routing,
  { run, scope, doubts }: Deciding,
): Promise<Route> {
  const computed = runCode && await doubted(scope.evaluate(runCode), { key: "run_js", doubts });
  const names = [computed || []].flat().filter(Boolean).map((name) =>
    known(name, "run_js", run.definition)
  );
  const all = [...new Set([...listed, ...names])];
  return all.length > 0 ? { run: all } : {};
}

async function gotoOf(routing: Routing, { run, scope, doubts }: Deciding): Promise<Route> {
  const to = (goto?: string, event = routing.gotoEvent): Route =>
    goto === undefined ? {} : { goto, ...event && { event } };
  for (const transition of routing.transitions) {
    if (await holds(transition.when, scope, { key: "when", doubts })) {
      return to(transition.to, transition.gotoEvent);
    }
  }
  const { gotoCode } = routing;
  const computed = gotoCode && await doubted(scope.evaluate(gotoCode), { key: "goto_js", doubts });
  return to(computed ? known(computed, "goto_js", run.definition) : routing.goto);
}

function known(name: unknown, key: string, { steps }: Definition): string {
  if (typeof name === "string" && steps.has(name)) return name;
  const message = `Its ${key} gave ${show(name)}, which is not a step.`;
  throw new UkiryuError("step_failed", sentences(message, didYouMean(String(name), steps.keys())));
}
