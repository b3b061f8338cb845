// Which steps a run starts with, and which it could come to.
import { ValidationError } from "../../base/errors.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Selection } from "../run/settings.ts";
import { runsOn } from "../schedule/state.ts";
import type { Definition, Step } from "../workflow.ts";

export function selectSteps(definition: Definition, selection: Selection): ReadonlySet<string> {
  const excluded = excludedSteps(definition, selection);
  const fits = (step: Step): boolean => !excluded.has(step.name) && runsOn(step, selection.event);
  const { steps: names = [] } = selection;
  const isForAll = names.length === 0 || names.includes("all") && !definition.steps.has("all");
  const wanted = isForAll
    ? [...definition.steps.values()]
    : names.map((name) => stepNamed(name, definition));
  const selected = new Set(wanted.filter((step) => !step.madeFor && fits(step)));
  for (const { needs } of selected) {
    for (const step of needs.flat().flatMap((name) => definition.steps.get(name) ?? [])) {
      if (fits(step)) selected.add(step);
    }
  }
  return new Set(Array.from(selected, ({ name }) => name));
}

/** As in Visor, a tagged step runs only when a tag of its own, or its name, is asked for. */
export function excludedSteps(definition: Definition, selection: Selection): ReadonlySet<string> {
  const [wanted, unwanted] = (["tags", "excludeTags"] as const)
    .map((key) => selection[key]?.length ? selection[key] : definition.tagFilter?.[key] ?? []);
  const named = withAncestors(selection.steps ?? [], definition);
  const isLeftOut = ({ name, tags }: Step): boolean => {
    if (selection.excludeSteps?.includes(name)) return true;
    if (tags.length === 0) return false;
    if (tags.some((tag) => unwanted.includes(tag))) return true;
    if (wanted.length > 0) return !tags.some((tag) => wanted.includes(tag));
    return unwanted.length === 0 && !named.has(name);
  };
  return new Set([...definition.steps.values()].filter(isLeftOut).map(({ name }) => name));
}

function withAncestors(names: readonly string[], { steps }: Definition): Set<string> {
  const found = new Set(names);
  for (const name of found) steps.get(name)?.needs.flat().forEach((each) => found.add(each));
  return found;
}

function stepNamed(name: string, definition: Definition): Step {
  const step = definition.steps.get(name);
  if (step) return step;
  const message = `${definition.name} has no step ${show(name)}.`;
  throw new ValidationError(
    "invalid_option",
    sentences(message, didYouMean(name, definition.steps.keys())),
  );
}

/** A route that is computed could lead anywhere, so such a step is checked when it is reached. */
export function reachableSteps(definition: Definition, selection: Selection): ReadonlySet<string> {
  const selected = selectSteps(definition, selection);
  const excluded = excludedSteps(definition, selection);
  const dependents = Map.groupBy(
    [...definition.steps.values()].flatMap((step) =>
      step.needs.flat().map((need) => ({ need, step }))
    ),
    ({ need }) => need,
  );
  const routed = new Set([...selected].flatMap((name) => targetsOf(definition.steps.get(name))));
  for (const name of routed) {
    const followers = (dependents.get(name) ?? []).map(({ step }) => step.name);
    for (
      const next of [
        ...targetsOf(definition.steps.get(name)),
        ...followers.filter((each) => !excluded.has(each)),
      ]
    ) {
      routed.add(next);
    }
  }
  return new Set([...selected, ...routed].filter((name) => definition.steps.has(name)));
}

/** The routes that a step names outright. */
export function routesOf({ onSuccess, onFail, onFinish }: Step): { label: string; to: string }[] {
  const routings = { on_success: onSuccess, on_fail: onFail, on_finish: onFinish };
  return Object.entries(routings).flatMap(([key, routing]) => {
    if (!routing) return [];
    const jumps = new Set([...routing.transitions.map(({ to }) => to), routing.goto]);
    return [
      ...routing.run.map((to) => ({ label: `${key} run`, to })),
      ...[...jumps].flatMap((to) => to === undefined ? [] : [{ label: `${key} goto`, to }]),
    ];
  });
}

function targetsOf(step: Step | undefined): string[] {
  return step ? routesOf(step).map(({ to }) => to) : [];
}
