// Holds what was seen of a run to all that its stage expects.
import type { Path } from "../../../base/document/document.ts";
import type { Evidence } from "../evidence.ts";
import type { Stage } from "../suite.ts";
import { checkCalls, checkNoCalls } from "./calls.ts";
import { shown, textsOf } from "./compare.ts";
import { checkJudgement, type Judging } from "./judge.ts";
import type { Expectation } from "./schema.ts";
import { checkOutput, checkPrompt, checkWorkflowOutput } from "./values.ts";

export interface Complaint {
  readonly rule: string;
  readonly message: string;
  readonly path: Path;
}

export interface Setting extends Judging {
  /** The turns of the conversation before this one. */
  readonly earlier: readonly Evidence[];
  /** The steps that ran, which `calls` does not list. */
  readonly unlisted: readonly string[];
}

export async function complaintsAbout(
  stage: Stage,
  evidence: Evidence,
  setting: Setting,
): Promise<Complaint[]> {
  const complaints: Complaint[] = [];
  for (const expected of stage.expectations) {
    const messages = await check(expected, evidence, setting);
    complaints.push(...messages.map((message) => ({
      rule: expected.kind,
      message,
      path: expected.at,
    })));
  }
  const isForeseen = (step: string): boolean =>
    stage.expectations.some((each) =>
      each.kind === "strict_violation" && (each.for_step ?? step) === step
    );
  const strays = stage.isStrict ? setting.unlisted.filter((step) => !isForeseen(step)) : [];
  const path = [...stage.at, "expect", "calls"];
  return [...complaints, ...strays.map((step) => ({ rule: "strict", message: stray(step), path }))];
}

function check(
  expected: Expectation,
  evidence: Evidence,
  setting: Setting,
): string[] | Promise<string[]> {
  switch (expected.kind) {
    case "calls":
      return checkCalls(expected, evidence);
    case "no_calls":
      return checkNoCalls(expected, evidence);
    case "prompts":
      return checkPrompt(expected, evidence);
    case "outputs":
      return checkOutput(expected, evidence, setting.earlier);
    case "workflow_output":
      return checkWorkflowOutput(expected, evidence);
    case "llm_judge":
      return checkJudgement(expected, evidence, setting);
    case "fail":
      return checkFailure(expected, evidence);
    case "strict_violation":
      return checkViolation(expected, setting.unlisted);
  }
}

function checkFailure(expected: Expectation<"fail">, { hasFailed, errors }: Evidence): string[] {
  if (!hasFailed) return ["The run succeeded, expected it to fail."];
  return lacking(errors, expected).map((part) =>
    `The run failed with ${shown(errors)}, expected an error that contains ${shown(part)}.`
  );
}

function checkViolation(
  expected: Expectation<"strict_violation">,
  unlisted: readonly string[],
): string[] {
  const { for_step } = expected;
  const messages = unlisted.filter((step) => (for_step ?? step) === step).map(stray);
  if (messages.length === 0) {
    const wanted = for_step === undefined ? "one" : shown(for_step);
    return [`The steps that ran unlisted are ${shown(unlisted)}, expected ${wanted}.`];
  }
  return lacking(messages, expected).map((part) =>
    `The violation is ${shown(messages[0])}, expected it to contain ${shown(part)}.`
  );
}

function lacking(
  messages: readonly string[],
  { message_contains }: Expectation<"fail" | "strict_violation">,
): string[] {
  return textsOf(message_contains).filter((part) => !messages.some((each) => each.includes(part)));
}

/** Suites assert these words, so they are part of the format. */
function stray(step: string): string {
  return `Step executed without expect: ${step}. Add an expect for this step or set strict: false.`;
}
