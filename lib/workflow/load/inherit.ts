// How one workflow's file is laid over another's, where that is more than merging mappings.
import {
  blanksIn,
  isMapping,
  type Mapping,
  mappingOf,
  offsetsOf,
  place,
  valueAt,
} from "../../base/document/document.ts";
import { merge, replace, without } from "../../formats/visor/merge.ts";
import { textOf } from "./values.ts";

/** Both are lifted. In the result, the steps are a mapping under `steps`. */
export function inherit(base: Mapping, written: Mapping): Mapping {
  const changes = withSteps(written);
  const merged = merge(base, changes);
  if (Array.isArray(base.imports) && Array.isArray(changes.imports)) {
    replace(merged, "imports", joinedImports([base, changes]));
  }
  if (!isMapping(merged.steps)) return merged;
  const steps = without(merged.steps, switchedOff(base, changes));
  for (const [name, keys] of Object.entries(steps)) {
    if (!isMapping(keys) || !("appendPrompt" in keys)) continue;
    const path = ["steps", name, "appendPrompt"];
    const waiting = valueAt(changes, path) === undefined ? undefined : valueAt(base, path);
    replace(steps, name, withAppended(keys, waiting));
  }
  replace(merged, "steps", steps);
  return merged;
}

/** `checks` is another name for `steps`, which wins where a file has both. */
function withSteps(file: Mapping): Mapping {
  const folded = without(file, ["checks"]);
  const [checks, steps] = [byName(file.checks), byName(file.steps)];
  if (isMapping(checks) && isMapping(steps)) replace(folded, "steps", merge(checks, steps));
  else if (steps !== undefined && steps !== null) replace(folded, "steps", steps);
  else if (checks !== undefined) place(folded, "steps", checks, offsetsOf(file, "checks"));
  return folded;
}

/** Steps that are listed, each with an `id`, run in that order. */
function byName(steps: unknown): unknown {
  if (isMapping(steps)) return withBlanks(steps);
  if (!Array.isArray(steps)) return steps;
  const names = steps.map((step) => textOf(valueAt(step, ["id"])));
  if (names.includes(undefined) || new Set(names).size < names.length) return steps;
  const named = {};
  steps.forEach((step, index) => {
    const keys = without(step, ["id"]);
    if (index > 0) keys.depends_on ??= [names[index - 1]];
    place(named, String(names[index]), keys, offsetsOf(steps, index));
  });
  return named;
}

/** A step with no keys changes nothing in an inherited one, and is otherwise reported. */
function withBlanks(steps: Mapping): Mapping {
  const all = without(steps, []);
  for (const [name, at] of blanksIn(steps)) place(all, name, {}, at);
  return all;
}

/** Each keeps its file, which its path starts from. */
function joinedImports(files: readonly Mapping[]): unknown[] {
  const joined: unknown[] = [];
  for (const file of files) {
    const imports = file.imports as unknown[];
    const source = offsetsOf(file, "imports")?.source;
    imports.forEach((entry, index) => {
      const at = { key: 0, value: 0, source, ...offsetsOf(imports, index) };
      place(joined, joined.length, entry, at);
    });
  }
  return joined;
}

/** `on: []` takes out an inherited step. */
function switchedOff(base: Mapping, changes: Mapping): string[] {
  return Object.keys(mappingOf(changes.steps)).filter((name) => {
    const on = valueAt(changes, ["steps", name, "on"]);
    return Array.isArray(on) && on.length === 0 && isMapping(valueAt(base, ["steps", name]));
  });
}

/**
 * It waits if there is no prompt yet, as a file that is merged later may bring one, and if the
 * prompt may be a file's path. `waiting` is what the step has inherited in that way.
 */
function withAppended(keys: Mapping, waiting: unknown): Mapping {
  const { prompt, appendPrompt } = keys;
  if (typeof appendPrompt !== "string") return keys;
  const added = typeof waiting === "string" ? [waiting, appendPrompt] : [appendPrompt];
  const isWords = typeof prompt === "string" && /\s/.test(prompt.trim());
  const joined = without(keys, isWords ? ["appendPrompt"] : []);
  if (isWords) replace(joined, "prompt", [prompt, ...added].join("\n\n"));
  else replace(joined, "appendPrompt", added.join("\n\n"));
  return joined;
}
