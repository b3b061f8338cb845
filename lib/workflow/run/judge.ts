// Holds what a step gave to its contract and its failure conditions.
import { isMapping } from "../../base/document/document.ts";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { shorten, size } from "../../base/text/phrase.ts";
import type { Issue, TaskOutcome } from "../events.ts";
import { LIMITS } from "../limits.ts";
import type { Scope } from "../scope/scope.ts";
import type { FailureCondition, Step } from "../workflow.ts";

/** A task's work, as it is judged. */
export interface Worked {
  readonly output?: unknown;
  readonly issues: readonly Issue[];
  readonly error?: TaskOutcome["error"];
  readonly isCached?: boolean;
  readonly isAnswered?: boolean;
  readonly isWrapped?: boolean;
  readonly halts?: boolean;
}

export async function judged(worked: Worked, step: Step, given: Scope): Promise<Worked> {
  if (isTooLarge(worked.output)) {
    const message = `Its output is over the limit of ${
      size(LIMITS.outputBytes)
    }. Write it to a file.`;
    return { issues: [], error: { code: "output_limit", message } };
  }
  if (!step.schema && step.guarantees.length + step.failures.length === 0) return worked;

  const { output, issues } = worked;
  const scope = given.with({ output, issues });
  const contract = worked.isWrapped ? { ...step, schema: undefined } : step;
  const broken = worked.error ? [] : await breaches(contract, output, scope);
  // Conditions are written to read `output.issues`, whatever the step gave.
  const seen = isMapping(output ?? {})
    ? scope.with({ output: { issues, ...output ?? {} } })
    : scope;
  const met: FailureCondition[] = [];
  const doubts: Issue[] = [];
  for (const condition of step.failures) {
    if (await holds(condition.code, seen, { key: condition.name, doubts })) met.push(condition);
  }
  const found = [...broken, ...met.map(issueOf)];
  const halts = met.some((condition) => condition.halts);
  const causes = found.filter(({ severity }) => halts || severity === "error").map(({ message }) =>
    message
  );
  const error = causes.length > 0
    ? { code: "postcondition_failed", message: causes.join("\n") } as const
    : undefined;
  return {
    ...worked,
    issues: [...issues, ...found, ...doubts],
    error: worked.error ?? error,
    halts,
  };
}

function isTooLarge(output: unknown): boolean {
  const text = typeof output === "string" ? output : JSON.stringify(output) ?? "";
  return text.length > LIMITS.outputBytes;
}

async function breaches(
  { schema, guarantees }: Step,
  output: unknown,
  scope: Scope,
): Promise<Issue[]> {
  const issues: Issue[] = [];
  const misfit = schema && await misfitWith(schema, output);
  if (misfit) {
    const message = `Its output does not fit its schema. ${misfit}`;
    issues.push({ severity: "error", ruleId: "contract/schema_validation_failed", message });
  }
  for (const code of guarantees) {
    const doubts: Issue[] = [];
    if (await holds(code, scope, { key: "guarantee", doubts })) continue;
    const message = doubts[0]?.message ?? `Its guarantee does not hold: ${brief(code)}`;
    issues.push({ severity: "error", ruleId: "contract/guarantee_failed", message });
  }
  return issues;
}

async function misfitWith(
  schema: NonNullable<Step["schema"]>,
  output: unknown,
): Promise<string | undefined> {
  const { misfitOf } = await import("../../action/schema/misfit.ts");
  try {
    const misfit = misfitOf(output, schema);
    if (!misfit || !isMapping(output) || !("ts" in output)) return misfit;
    // The time is ours, and no schema should have to allow for it.
    const { ts: _, ...own } = output;
    return misfitOf(own, schema);
  } catch (error) {
    return `The schema cannot be used: ${messageOf(error).split("\n")[0]}`;
  }
}

function issueOf({ name, code, message, severity }: FailureCondition): Issue {
  return { severity, ruleId: name, message: message ?? `Its ${name} holds: ${brief(code)}` };
}

/** Where a condition that cannot be evaluated is reported. */
export interface Doubts {
  readonly key: string;
  readonly doubts: Issue[];
}

/** As Visor's manual has it, a condition that throws does not hold. We also say so. */
export async function holds(code: string, scope: Scope, report: Doubts): Promise<boolean> {
  return await doubted(scope.holds(code), report) ?? false;
}

export async function doubted<T>(
  answer: Promise<T>,
  { key, doubts }: Doubts,
): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (!(error instanceof UkiryuError) || error.code === "aborted") throw error;
    const message = `Its ${key} cannot be evaluated. ${error.message}`;
    doubts.push({ severity: "warning", ruleId: "condition/error", message });
  }
}

export function brief(code: string): string {
  return shorten(code.trim().replace(/\s+/g, " "), 200);
}
