// The faults in a step's keys that several types look for.
import { type Fault, type Path, valueAt } from "../../base/document/document.ts";
import { either, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Site } from "./step_type.ts";

export function lacking({ step: { name, keys } }: Site, key: string): Fault[] {
  if ((keys[key] ?? "") !== "") return [];
  return [{ path: [], rule: "missing-key", message: `The step ${show(name)} needs "${key}"` }];
}

/** A key that is absent has no fault. */
export function unfit(
  { step }: Site,
  path: Path,
  [expected, fits]: readonly [string, (value: unknown) => boolean],
): Fault[] {
  const value = valueAt(step.keys, path) ?? undefined;
  if (value === undefined || fits(value)) return [];
  const message = `"${path.at(-1)}" is ${show(value, 60)}, expected ${expected}`;
  return [{ path, rule: "wrong-value", message }];
}

export function notAmong(site: Site, path: Path, choices: readonly string[]): Fault[] {
  const suggestion = didYouMean(String(valueAt(site.step.keys, path)), choices) || undefined;
  return unfit(site, path, [either(choices), (value) => choices.includes(String(value))])
    .map((fault) => ({ ...fault, suggestion }));
}

export function atLeast(least: number): [string, (value: unknown) => boolean] {
  const fits = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least;
  return [`a whole number, ${least} or more`, fits];
}
