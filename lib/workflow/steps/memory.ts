import { UkiryuError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { rendered, written } from "./keys.ts";
import type { StepType, Work } from "./step_type.ts";
import { transformed } from "./transform.ts";

interface Place {
  readonly namespace: string;
  readonly key: string;
}

/** Each gives the step's output. */
const OPERATIONS: Readonly<Record<string, (place: Place, work: Work) => unknown>> = {
  get: ({ namespace, key }, { scope }) => scope.memory.get(namespace, key),
  list: ({ namespace }, { scope }) => scope.memory.keys(namespace),
  set: (place, work) => store("set", place, work),
  append: (place, work) => store("append", place, work),
  increment: (place, work) => store("increment", place, work),
  delete({ namespace, key }, { scope }) {
    const wasThere = scope.memory.has(namespace, key);
    scope.change({ operation: "delete", namespace, key });
    return wasThere;
  },
  clear: ({ namespace }, { scope }) => scope.change({ operation: "clear", namespace }),
  exec_js: (_, work) => work.scope.evaluate(written(work, "memory_js") ?? ""),
};

export default {
  preview(site) {
    return ["memory", written(site, "operation"), written(site, "key")].filter(Boolean).join(" ");
  },
  async run(work) {
    const operation = written(work, "operation") ?? "";
    if (!Object.hasOwn(OPERATIONS, operation)) {
      const known = either(Object.keys(OPERATIONS));
      throw new UkiryuError("step_failed", `"operation" is ${show(operation)}, expected ${known}.`);
    }
    const namespace = await rendered(work, "namespace") || work.scope.namespace;
    const key = await rendered(work, "key") ?? "";
    return { output: await OPERATIONS[operation]({ namespace, key }, work) };
  },
} satisfies StepType;

/** The new value is often made from the old, so no other task may come between. */
function store(
  operation: "set" | "append" | "increment",
  place: Place,
  work: Work,
): Promise<unknown> {
  return work.scope.inTurn(async (scope) => {
    const { value: stated, value_js: code } = work.step.keys;
    const given = await (typeof code === "string" ? scope.evaluate(code) : scope.value(stated));
    const value = await transformed(given, { ...work, scope }, { value: given });
    scope.change({
      operation,
      ...place,
      value: operation === "increment" ? amountOf(value) : value,
    });
    return scope.memory.get(place.namespace, place.key);
  });
}

/** A template gives its number as text. */
function amountOf(value: unknown): unknown {
  const isNumeral = typeof value === "string" && /^\s*-?\d+(?:\.\d+)?\s*$/.test(value);
  return isNumeral ? Number(value) : value ?? 1;
}
