// What a run would do, as far as that is known before it starts.
import { count, duration } from "../../base/text/phrase.ts";
import type { RunSettings } from "../run/settings.ts";
import { STEP_TYPES } from "../steps/table.ts";
import type { Definition, Step } from "../workflow.ts";
import { reachableSteps, routesOf, selectSteps } from "./select.ts";

export interface Preview {
  readonly name: string;
  readonly type: string;
  /** It needs one success from each group. */
  readonly needs: readonly (readonly string[])[];
  /** What it would do. Holes stay as they were written. */
  readonly action?: string;
  /** When it runs, how often, and where it leads. */
  readonly notes: readonly string[];
}

/** The steps that could run, each after those that it needs. */
export async function previewOf(definition: Definition, settings: RunSettings): Promise<Preview[]> {
  const { selected } = selectSteps(definition, settings);
  const previews: Preview[] = [];
  for (const step of inOrder(definition, reachableSteps(definition, settings))) {
    const { name, type, needs } = step;
    const action = await (await STEP_TYPES[type]?.())?.default
      .preview?.({ step, definition, settings });
    const notes = notesOn(step, definition);
    if (!selected.has(name)) notes.unshift("only if a route leads to it");
    previews.push({ name, type, needs, action, notes });
  }
  return previews;
}

function notesOn(step: Step, { steps }: Definition): string[] {
  const lists = step.needs.flat().filter((name) => steps.get(name)?.forEach);
  return [
    ...step.fanout === "reduce" ? [] : lists.map((name) => `for each item of ${name}`),
    ...step.gates.map(({ key, code }) => `${key}: ${code}`),
    ...step.timeoutMs ? [`timeout: ${duration(step.timeoutMs)}`] : [],
    ...step.retry?.retries ? [`on a failure: up to ${count(step.retry.retries, "more run")}`] : [],
    ...routesOf(step).map(({ label, to }) => `${label}: ${to}`),
  ];
}

/** Level by level, and in the file's order within a level. */
function inOrder({ steps }: Definition, names: ReadonlySet<string>): Step[] {
  const chosen = [...steps.values()].filter(({ name }) => names.has(name));
  const places = new Map(chosen.map((step, index) => [step, index]));
  const unmet = new Map<Step, number>();
  const dependents = new Map(chosen.map(({ name }): [string, Step[]] => [name, []]));
  for (const step of chosen) {
    const needs = step.needs.flat().filter((name) => names.has(name));
    unmet.set(step, needs.length);
    for (const name of needs) dependents.get(name)?.push(step);
  }
  const levels: Step[][] = [];
  for (let level = chosen.filter((step) => unmet.get(step) === 0); level.length > 0;) {
    levels.push(level);
    const next: Step[] = [];
    for (const step of level.flatMap(({ name }) => dependents.get(name) ?? [])) {
      unmet.set(step, unmet.get(step)! - 1);
      if (unmet.get(step) === 0) next.push(step);
    }
    level = next.sort((a, b) => places.get(a)! - places.get(b)!);
  }
  return levels.flat();
}
