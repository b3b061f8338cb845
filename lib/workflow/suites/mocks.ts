// What stands in for a step's work, and what a real run suggests for it.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import { schemaNamed } from "../load/schemas.ts";
import { sampleOf } from "../steps/ai/sample.ts";
import { RUN_FIELDS } from "../steps/command/mock.ts";
import type { Definition, Step } from "../workflow.ts";

export const NEVER_MOCKED = ["log", "memory", "noop", "items"];

/** The mocks of one run, which remember how often each was asked for. */
export class Mocks {
  readonly #given: Mapping;
  readonly #uses = new Map<string, number>();

  constructor(given: Mapping = {}) {
    this.#given = given;
  }

  /** `name` is `caller.step` in a nested workflow, and is tried with ever fewer of its callers. */
  take(name: string, step: Step): { readonly value: unknown } | undefined {
    const callers = name.slice(0, -step.name.length).split(".").slice(0, -1);
    const key = [...callers.keys(), callers.length]
      .map((start) => [...callers.slice(start), step.name].join("."))
      .flatMap((each) => [`${each}[]`, each])
      .find((each) => Object.hasOwn(this.#given, each));
    if (key === undefined) return undefined;
    const uses = this.#uses.get(key) ?? 0;
    this.#uses.set(key, uses + 1);
    const given = this.#given[key];
    const isList = key.endsWith("[]") && Array.isArray(given);
    // A person who has answered has no more to say, which ends a chat's loop.
    if (!isList && step.type === "human-input" && uses > 0) return undefined;
    return { value: structuredClone(isList ? given[Math.min(uses, given.length - 1)] : given) };
  }
}

/** The answer of a model that is not there: the least that fits the step's schema. */
export function standInFor(step: Step, definition: Definition): unknown {
  const named = step.keys.schema;
  const schema = step.schema ?? (typeof named === "string" && schemaNamed(named, definition));
  return isMapping(schema) ? sampleOf(schema) : { text: "mock" };
}

/** A mock that would make a step of this type give this output. */
export function mockGiving(output: unknown, type: string): unknown {
  if (type === "human-input" && isMapping(output)) return output.text;
  const isStamped = (type === "ai" || type === "script") && isMapping(output);
  const value = isStamped ? withoutTime(output) : output;
  if (type === "script") return value;
  if (type !== "command") return isMapping(value) && "output" in value ? { output: value } : value;
  const isMistakable = !isMapping(value) || RUN_FIELDS.some((key) => key in value);
  return isMistakable && !Array.isArray(value) ? { exact_output: value } : value;
}

function withoutTime({ ts: _, ...rest }: Mapping): Mapping {
  return rest;
}
