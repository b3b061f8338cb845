// Faults in how the steps of a file refer to each other.
import type { Fault } from "../../base/document/document.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Step } from "../workflow.ts";
import type { Mention } from "./keys/survey.ts";
import { alternativesIn } from "./step.ts";

type Steps = ReadonlyMap<string, Step>;

/** Each suggestion looks at every step. */
const MOST_SUGGESTIONS = 20;
const MOST_NAMED = 12;

export function unknownSteps(mentions: readonly Mention[], steps: Steps): Fault[] {
  const faults: Fault[] = [];
  for (const { path, text, as } of mentions) {
    const names = as === "dependency" ? alternativesIn(text) : [text];
    const unknown = names.filter((name) => !steps.has(name));
    for (const name of unknown) {
      const isAbsent = as === "dependency" && names.length === 1 &&
        allowsForAbsence(steps.get(String(path[1])), name);
      faults.push({
        path,
        rule: isAbsent ? "absent-step" : "unknown-step",
        // One of `a|b` is enough, so a file can name a step that only some of its users add.
        severity: unknown.length < names.length || isAbsent ? "warning" : "error",
        message: `There is no step ${show(name)}`,
        suggestion: faults.length < MOST_SUGGESTIONS && didYouMean(name, steps.keys()) || undefined,
      });
    }
  }
  return faults;
}

/** Code such as `outputs['x']?.y` shows that a file which extends this one is to add the step. */
function allowsForAbsence(step: Step | undefined, name: string): boolean {
  const readings = [`outputs['${name}']?.`, `outputs["${name}"]?.`, `outputs.${name}?.`];
  return Object.values(step?.keys ?? {}).some((value) =>
    typeof value === "string" && readings.some((reading) => value.includes(reading))
  );
}

/** One circle from each tangle, in one pass. It does not recurse, as a chain can be very long. */
export function circles(steps: Steps): Fault[] {
  const faults: Fault[] = [];
  const seen = new Set<string>();
  for (const first of steps.values()) {
    const trail: { readonly step: Step; readonly left: string[] }[] = [];
    const depths = new Map<string, number>();
    let lastCircle = -1;
    const enter = (step: Step | undefined): void => {
      if (!step || seen.has(step.name)) return;
      seen.add(step.name);
      depths.set(step.name, trail.length);
      trail.push({ step, left: step.needs.flat().reverse() });
    };
    enter(first);
    while (trail.length > 0) {
      const { step, left } = trail[trail.length - 1];
      const next = left.pop();
      const depth = next === undefined ? undefined : depths.get(next);
      if (next === undefined) {
        trail.pop();
        depths.delete(step.name);
        lastCircle = Math.min(lastCircle, trail.length - 1);
      } else if (depth === undefined) enter(steps.get(next));
      else if (depth > lastCircle) {
        faults.push(circleOf(trail.slice(depth).map(({ step }) => step)));
        lastCircle = trail.length - 1;
      }
    }
  }
  return faults;
}

function circleOf(members: readonly Step[]): Fault {
  const written = members.filter(({ madeFor }) => madeFor !== "items");
  const names = written.map(({ name }) => name);
  const shown = names.length > MOST_NAMED
    ? [...names.slice(0, MOST_NAMED - 1), `(${names.length - MOST_NAMED + 1} more)`]
    : names;
  return {
    path: [...(written[0] ?? members[0]).at, "depends_on"],
    rule: "circle",
    message: `These steps wait for each other: ${[...shown, names[0]].join(" -> ")}`,
    suggestion: "To go back to an earlier step, use `goto` in a route.",
  };
}
