// What is wrong with one file, as far as that is known without reading its templates and code.
import {
  type Document,
  type Fault,
  locate,
  type Mapping,
  mappingsIn,
} from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { show } from "../../base/text/phrase.ts";
import type { Step } from "../workflow.ts";
import { assertionFaults } from "./assertions.ts";
import { circles, unknownSteps } from "./graph.ts";
import { surveyOf } from "./keys/survey.ts";
import { contractKey, statesSchema, whyUnread } from "./schemas.ts";

/** To place a fault takes time, and nobody reads more. */
const MOST_FINDINGS = 100;

export function findingsIn(document: Document<Mapping>, steps: readonly Step[]): Finding[] {
  const { faults, mentions } = surveyOf(document.data);
  const byName = new Map(steps.map((step) => [step.name, step]));
  return firstOf([
    ...faults,
    ...unknownSteps(mentions, byName),
    ...circles(byName),
    ...steps.filter((step) => byName.get(step.name) !== step).map(takenName),
    ...["inputs", "outputs"].flatMap((key) => repeatedNames(document.data, key)),
    ...steps.flatMap((step) => unreadSchema(step, document)),
    ...assertionFaults(document.data, []),
    ...steps.flatMap(({ keys, at }) => assertionFaults(keys, at)),
  ]).map((fault) => locate(document, fault));
}

/** Errors come first, so that no number of warnings can hide one. */
export function firstOf<T extends Pick<Fault, "severity">>(faults: readonly T[]): T[] {
  const warnings = faults.filter(({ severity }) => severity === "warning");
  const errors = faults.filter(({ severity }) => severity !== "warning");
  return [...errors, ...warnings].slice(0, MOST_FINDINGS);
}

function takenName({ name, at }: Step): Fault {
  return {
    path: at,
    atKey: true,
    rule: "duplicate-name",
    message: `Two steps have the name ${show(name)}`,
    suggestion: "Ukiryu gives that name to a step that it makes. Rename the other.",
  };
}

function repeatedNames(file: Mapping, key: string): Fault[] {
  const seen = new Set<unknown>();
  return mappingsIn(file[key]).flatMap(({ name }, index) => {
    const isRepeated = name !== undefined && seen.has(name);
    seen.add(name);
    const message = `Two ${key} have the name ${show(name)}`;
    return isRepeated ? { path: [key, index, "name"], rule: "duplicate-name", message } : [];
  });
}

/** A contract that cannot be read must not pass for no contract. */
function unreadSchema({ keys, at, schema }: Step, document: Document): Fault[] {
  const key = contractKey(keys);
  const text = keys[key];
  if (schema || typeof text !== "string" || !statesSchema(text)) return [];
  return [{
    path: [...at, key],
    rule: "bad-schema",
    message: `${show(text, 60)} is neither a JSON Schema nor a file that holds one`,
    suggestion: whyUnread(text, document, [...at, key]),
  }];
}
