// One step from its keys, with every spelling folded and the file's defaults filled in.
import {
  isMapping,
  listOf,
  type Mapping,
  mappingOf,
  overlay,
  type Path,
  textsByName,
} from "../../base/document/document.ts";
import { withoutNulls } from "../../formats/visor/merge.ts";
import type { Definition, Gate, InputSource, Preparation, Step } from "../workflow.ts";
import { failuresOf, retryOf, routeKeys, routingOf } from "./routing.ts";
import { contractOf } from "./schemas.ts";
import { choiceOf, numberOf, textOf, textsOf } from "./values.ts";

export const CRITICALITIES = ["external", "internal", "policy", "info"] as const;

const MAX_RUNS = 50;
const MOST_SECONDS = 3600;
const RUN_ONCE = ["log", "memory", "script", "workflow", "noop"];

export function stepOf(
  { document }: Pick<Definition, "document">,
  name: string,
  written: Mapping,
  at: Path,
): Step {
  const file = document.data;
  const keys = keysOf(written, file);
  const type = typeOf(keys);
  const onFail = routeKeys(name, "on_fail", keys, file);
  const maxRuns = numberOf(keys.max_runs) ??
    numberOf(mappingOf(file.limits).max_runs_per_check) ?? MAX_RUNS;
  return {
    name,
    type,
    keys,
    at,
    needs: textsOf(keys.depends_on).map(alternativesIn),
    forEach: keys.forEach === true,
    fanout: fanoutOf(keys, type),
    on: keys.on === undefined ? undefined : textsOf(keys.on),
    continuesOnFailure: keys.continue_on_failure === true,
    maxRuns: maxRuns || undefined,
    tags: textsOf(keys.tags),
    criticality: choiceOf(keys.criticality, CRITICALITIES),
    env: { ...textsByName(file.env), ...textsByName(keys.env) },
    timeoutMs: timeoutOf(keys, type),
    gates: [...gatesOf("if", keys), ...gatesOf("assume", keys)],
    inputs: sourcesOf(keys.inputs),
    onInit: preparationOf(keys.on_init),
    guarantees: textsOf(keys.guarantee),
    schema: contractOf(document, keys, at),
    failures: failuresOf(keys, file),
    onSuccess: routingOf(routeKeys(name, "on_success", keys, file)),
    onFail: routingOf(onFail),
    onFinish: routingOf(routeKeys(name, "on_finish", keys, file)),
    retry: retryOf(onFail.retry ?? keys.retry),
  };
}

function typeOf(keys: Mapping): string {
  const type = textOf(keys.type) ?? "ai";
  return type === "logger" ? "log" : type;
}

/** The steps of `a|b`, of which one must succeed. */
export function alternativesIn(dependency: string): string[] {
  return dependency.split("|").map((name) => name.trim());
}

/** A key with no value is absent, but for `value`, where null is one. */
function keysOf(written: Mapping, file: Mapping): Mapping {
  const keys = overlay(withoutNulls(mappingOf(file.defaults)), withoutNulls(written));
  if (written.value === null) keys.value = null;
  if (keys.prompt === undefined && keys.appendPrompt !== undefined) keys.prompt = keys.appendPrompt;
  return keys;
}

function fanoutOf(keys: Mapping, type: string): Step["fanout"] {
  const stated = choiceOf(keys.fanout, ["map", "reduce"] as const);
  if (stated) return stated;
  if (keys.reduce === true || RUN_ONCE.includes(type)) return "reduce";
  return type === "tool" ? "map" : undefined;
}

/** Visor counts in seconds for these two types alone. Nobody means more than an hour by that. */
function timeoutOf(keys: Mapping, type: string): number | undefined {
  const timeout = numberOf(keys.timeout) ?? 0;
  const isSeconds = type === "human-input" || type === "mcp" && timeout <= MOST_SECONDS;
  return (isSeconds ? timeout * 1000 : timeout) || undefined;
}

function gatesOf(key: Gate["key"], keys: Mapping): Gate[] {
  return textsOf(keys[key]).filter((code) => code.trim() !== "").map((code) => ({ key, code }));
}

function preparationOf(written: unknown): Preparation | undefined {
  if (!isMapping(written)) return undefined;
  return { run: listOf(written.run), runCode: textOf(written.run_js) };
}

function sourcesOf(written: unknown): Record<string, InputSource> {
  const entries = Object.entries(mappingOf(written));
  return Object.fromEntries(entries.map(([name, mapping]) => [name, sourceOf(mapping)]));
}

function sourceOf(mapping: unknown): InputSource {
  if (!isMapping(mapping)) return { value: mapping };
  const index = (key: unknown): string => `[${JSON.stringify(String(key))}]`;
  const { source, value, stepId, outputParam, expression } = mapping;
  if (source === "param") return { code: `inputs${index(value)}` };
  if (source === "constant") return { value };
  if (source === "step") {
    const field = outputParam === undefined ? "" : `?.${index(outputParam)}`;
    return { code: `outputs${index(stepId)}${field}` };
  }
  return expression === undefined ? { value: mapping } : { code: String(expression) };
}
