// Which steps a run starts with, and which it could come to.
import { ValidationError } from "../../base/errors.ts";
import { reach } from "../../base/reach.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Selection } from "../run/settings.ts";
import { runsOn } from "../schedule/state.ts";
import type { Definition, Step } from "../workflow.ts";

export interface Chosen {
  /** The steps that a run starts with. */
  readonly selected: ReadonlySet<string>;
  /** Those that not even a route leads on to. */
  readonly excluded: ReadonlySet<string>;
}

export function selectSteps(definition: Definition, selection: Selection): Chosen {
  const excluded = excludedSteps(definition, selection);
  const fits = (name: string): boolean => {
    const step = definition.steps.get(name);
    return step !== undefined && !excluded.has(name) && runsOn(step, selection.event);
  };
  const { steps: names = [] } = selection;
  const isForAll = names.length === 0 || names.includes("all") && !definition.steps.has("all");
  const wanted = isForAll
    ? [...definition.steps.values()]
    : names.map((name) => stepNamed(name, definition));
  const first = wanted.filter((step) => !step.madeFor).map(({ name }) => name).filter(fits);
  const selected = reach(first, (name) => needsOf(name, definition).filter(fits));
  return { selected: new Set(selected), excluded };
}

/** As in Visor, a tagged step runs only when a tag of its own, or its name, is asked for. */
export function excludedSteps(definition: Definition, selection: Selection): ReadonlySet<string> {
  const [wanted, unwanted] = (["tags", "excludeTags"] as const)
    .map((key) => selection[key]?.length ? selection[key] : definition.tagFilter?.[key] ?? []);
  const named = new Set(reach(selection.steps ?? [], (name) => needsOf(name, definition)));
  const isLeftOut = ({ name, tags }: Step): boolean => {
    if (selection.excludeSteps?.includes(name)) return true;
    if (tags.length === 0) return false;
    if (tags.some((tag) => unwanted.includes(tag))) return true;
    if (wanted.length > 0) return !tags.some((tag) => wanted.includes(tag));
    return unwanted.length === 0 && !named.has(name);
  };
  return new Set([...definition.steps.values()].filter(isLeftOut).map(({ name }) => name));
}

function needsOf(name: string, { steps }: Definition): string[] {
  return steps.get(name)?.needs.flat() ?? [];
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
  const { selected, excluded } = selectSteps(definition, selection);
  const targets = (name: string): string[] => targetsOf(definition.steps.get(name));
  const first = [...selected].flatMap(targets);
  if (first.length === 0) return selected;
  const included = [...definition.steps.keys()].filter((name) => !excluded.has(name));
  const dependents = Map.groupBy(
    included.flatMap((name) => needsOf(name, definition).map((need) => ({ need, name }))),
    ({ need }) => need,
  );
  const routed = reach(first, (name) => [
    ...targets(name),
    ...(dependents.get(name) ?? []).map((dependent) => dependent.name),
  ]);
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
