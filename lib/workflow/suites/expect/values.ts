// What steps asked and gave, and what the workflow gave.
import { count } from "../../../base/text/phrase.ts";
import type { Evidence } from "../evidence.ts";
import { whyNot } from "./calls.ts";
import { partOf, shown, unmetBy } from "./compare.ts";
import type { Comparison, Expectation } from "./schema.ts";

type Choice = Pick<Expectation<"outputs">, "step" | "index" | "turn" | "where">;

/** A value, or why there is none. */
export type Chosen = { readonly value: unknown } | { readonly complaint: string };

export function checkPrompt(expected: Expectation<"prompts">, evidence: Evidence): string[] {
  const chosen = choose("prompt", evidence.prompts.get(expected.step) ?? [], expected, evidence);
  return complaintsOf(chosen, `The prompt of ${shown(expected.step)}`, expected);
}

export function checkOutput(
  expected: Expectation<"outputs">,
  evidence: Evidence,
  earlier: readonly Evidence[],
): string[] {
  const chosen = chooseOutput(expected, evidence, earlier);
  return complaintsOf(chosen, `The output of ${shown(expected.step)}`, expected);
}

export function checkWorkflowOutput(
  { where, ...tests }: Expectation<"workflow_output">,
  { output }: Evidence,
): string[] {
  const subject = "The workflow's output";
  if (!where) return complaintsOf({ value: output }, subject, tests);
  const part = partOf(output, tests.path);
  const items = [part].flat().filter((item) => passes(item, where));
  if (items.length > 0) {
    return complaintsOf({ value: items[0] }, "The chosen item", { ...tests, path: undefined });
  }
  return [`${partName(subject, tests)} is ${shown(part)}, expected an item with ${shown(where)}.`];
}

/** `earlier` are the turns of the conversation so far, which an `index` counts through. */
export function chooseOutput(choice: Choice, now: Evidence, earlier: readonly Evidence[]): Chosen {
  const { step, turn, index = "last" } = choice;
  const turns = [...earlier, now];
  const evidence = typeof turn === "number" ? turns[turn - 1] : now;
  if (!evidence) return { complaint: `Turn ${turn} has not been run.` };
  const sources = turn === undefined && index !== "last" ? turns : [evidence];
  const outputs = sources.flatMap(({ outputs }) => outputs.get(step) ?? []);
  return choose("output", outputs, choice, evidence);
}

function choose(noun: string, all: readonly unknown[], choice: Choice, evidence: Evidence): Chosen {
  const { step, where, index = where ? "first" : "last" } = choice;
  const fitting = where ? all.filter((each) => passes(each, where)) : all;
  const position = index === "first" ? 0 : index === "last" ? fitting.length - 1 : index;
  if (position in fitting) return { value: fitting[position] };
  const had = `The step ${shown(step)} had ${count(all.length, noun)}`;
  if (all.length === 0) return { complaint: `${had}, expected one.${whyNot(choice, evidence)}` };
  if (fitting.length > 0) return { complaint: `${had}, expected one at index ${index}.` };
  return { complaint: `${had}, ${shown(all)}, expected one with ${shown(where)}.` };
}

function passes(value: unknown, tests: Comparison): boolean {
  return unmetBy(partOf(value, tests.path), tests).length === 0;
}

function complaintsOf(chosen: Chosen, subject: string, tests: Comparison): string[] {
  if ("complaint" in chosen) return [chosen.complaint];
  const part = partOf(chosen.value, tests.path);
  const unmet = unmetBy(part, tests);
  if (unmet.length === 0) return [];
  const whole = part === undefined && tests.path ? ` The whole is ${shown(chosen.value)}.` : "";
  return [
    `${partName(subject, tests)} is ${shown(part)}, expected ${unmet.join(", and ")}.${whole}`,
  ];
}

function partName(subject: string, { path }: Comparison): string {
  return path ? `${subject} at ${path}` : subject;
}
