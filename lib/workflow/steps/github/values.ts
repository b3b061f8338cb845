import { isMapping } from "../../../base/document/document.ts";
import { jsonIn } from "../json.ts";
import { written } from "../keys.ts";
import type { Work } from "../step_type.ts";

/** The step's `values`, rendered, or else what `value_js` makes of them. Empty ones are left out. */
export async function valuesOf(work: Work): Promise<string[]> {
  const values = textsIn(await work.scope.value(work.step.keys.values ?? []));
  const code = written(work, "value_js");
  return code ? textsIn(await work.scope.with({ values }).evaluate(code)) : values;
}

/** A value may hold several labels, as a JSON list or one on each line. GitHub ignores their case. */
export function labelsIn(values: readonly string[]): string[] {
  const labels = values.flatMap((value) => {
    const list = jsonIn(value.trim());
    return Array.isArray(list) ? textsIn(list) : textsIn(value.split("\n"));
  }).map((label) => label.trim());
  return [...Map.groupBy(labels, (label) => label.toLowerCase()).values()].map(([first]) => first);
}

function textsIn(values: unknown): string[] {
  return [values].flat(3)
    .map((value) => isMapping(value) ? JSON.stringify(value) : String(value ?? ""))
    .filter((text) => text.trim() !== "");
}
