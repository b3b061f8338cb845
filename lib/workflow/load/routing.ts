// A step's routes, its retries and the conditions that fail it.
import { isMapping, type Mapping, mappingOf, mappingsIn } from "../../base/document/document.ts";
import type { FailureCondition, Retry, Routing } from "../workflow.ts";
import { choiceOf, numberOf, textOf, textsOf } from "./values.ts";

export const ROUTES = ["on_success", "on_fail", "on_finish"] as const;

/** The name of the step that is written at an index of a route's list. */
export function inlineName(step: string, route: string, index: number): string {
  return `${step}.${route}.${index + 1}`;
}

/** A route's keys, over the defaults for it. A list is what to run. */
export function routeKeys(name: string, route: string, keys: Mapping, file: Mapping): Mapping {
  const written = keys[route];
  const defaults = mappingOf(mappingOf(mappingOf(file.routing).defaults)[route]);
  const stated = Array.isArray(written) ? { run: written } : mappingOf(written);
  if (!Array.isArray(stated.run)) return { ...defaults, ...stated };
  const run = stated.run.map((entry, index) =>
    isMapping(entry) ? inlineName(name, route, index) : entry
  );
  return { ...defaults, ...stated, run };
}

/** Nothing if it leads nowhere. */
export function routingOf(keys: Mapping): Routing | undefined {
  const routing: Routing = {
    run: textsOf(keys.run),
    runCode: textOf(keys.run_js),
    transitions: mappingsIn(keys.transitions).map((transition) => ({
      when: textOf(transition.when) ?? "true",
      to: textOf(transition.to),
      gotoEvent: textOf(transition.goto_event),
    })),
    gotoCode: textOf(keys.goto_js),
    goto: textOf(keys.goto),
    gotoEvent: textOf(keys.goto_event),
  };
  const { run, runCode, transitions, gotoCode, goto } = routing;
  return run.length > 0 || transitions.length > 0 || runCode || gotoCode || goto
    ? routing
    : undefined;
}

export function retryOf(written: unknown): Retry | undefined {
  const { max, backoff } = mappingOf(written);
  const { mode, delay_ms } = mappingOf(backoff);
  const retries = numberOf(max);
  if (!retries) return undefined;
  return {
    retries,
    backoff: choiceOf(mode, ["linear", "exponential"] as const) ?? "constant",
    delayMs: numberOf(delay_ms) ?? 0,
  };
}

/** A step's condition replaces the file's of the same name. */
export function failuresOf(keys: Mapping, file: Mapping): FailureCondition[] {
  const conditions = {
    fail_if: keys.fail_if ?? file.fail_if,
    ...mappingOf(file.failure_conditions),
    ...mappingOf(keys.failure_conditions),
  };
  return Object.entries(conditions).flatMap(([name, written]) => {
    const stated: Mapping = isMapping(written) ? written : { condition: written };
    const code = textOf(stated.condition);
    if (!code) return [];
    return {
      name,
      code,
      message: textOf(stated.message),
      severity: choiceOf(stated.severity, ["warning", "info"] as const) ?? "error",
      halts: stated.halt_execution === true,
    };
  });
}
