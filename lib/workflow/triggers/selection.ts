// Which steps a delivery runs.
import { show } from "../../base/text/phrase.ts";
import { excludedSteps } from "../plan/select.ts";
import type { Selection } from "../run/settings.ts";
import { runsOn } from "../schedule/state.ts";
import type { Definition, Step } from "../workflow.ts";
import { faultAt } from "./config.ts";

/** Some steps and what depends on them. A dependent that waits for another webhook is left out. */
export function selectionFrom(
  definition: Definition,
  firsts: readonly Step[],
  { event, tags, excludeTags }: Selection,
): Selection {
  const deaf = firsts.find((step) => !runsOn(step, event));
  if (deaf) {
    const message = `${show(deaf.name)} would never run, since its "on" lacks ${event}`;
    throw faultAt(definition, [...deaf.at, "on"], message, `Add \`${event}\` to it.`);
  }
  const steps = [...definition.steps.values()];
  const excluded = excludedSteps(definition, { tags, excludeTags });
  const others = steps.filter((step) => step.type === "http_input" && !firsts.includes(step));
  const starved = grown(
    others,
    steps,
    ({ needs }, found) => needs.some((group) => group.every((name) => found.has(name))),
  );
  const chosen = grown(
    firsts,
    steps.filter(({ name }) => !excluded.has(name) && !starved.has(name)),
    ({ needs }, found) => needs.flat().some((name) => found.has(name)),
  );
  const excludeSteps = [...starved].filter((name) => !chosen.has(name));
  return { steps: [...chosen], event, tags, excludeTags, excludeSteps };
}

/** The names of the first steps, and of each candidate that comes to follow from them. */
function grown(
  firsts: readonly Step[],
  candidates: readonly Step[],
  follows: (step: Step, found: ReadonlySet<string>) => boolean,
): Set<string> {
  const found = new Set(firsts.map(({ name }) => name));
  for (let before = 0; before < found.size;) {
    before = found.size;
    for (const step of candidates) if (follows(step, found)) found.add(step.name);
  }
  return found;
}
