// Runs one case: its hooks, and each of its stages in turn.
import { UkiryuError } from "../../base/errors.ts";
import type { Evidence } from "./evidence.ts";
import { type Complaint, complaintsAbout } from "./expect/check.ts";
import { runHook } from "./hooks.ts";
import { openJudge } from "./judges.ts";
import type { CaseResult, StageResult } from "./report.ts";
import { type Failure, resultOf } from "./result.ts";
import { play, type Staging } from "./stage.ts";
import type { Case, Stage } from "./suite.ts";

export async function runCase(tested: Case, staging: Staging): Promise<CaseResult> {
  const started = performance.now();
  const { hooks } = staging.suite.tests;
  const own = tested.raw.hooks;
  const failures: Failure[] = [];
  const stages: StageResult[] = [];
  // The hooks that clean up run after an interruption too.
  const always = { ...staging, settings: { ...staging.settings, signal: undefined } };
  try {
    failures.push(...await runHook(hooks?.before_each, ["tests", "hooks", "before_each"], staging));
    if (failures.length === 0) {
      failures.push(...await runHook(own?.before, [...tested.at, "hooks", "before"], staging));
    }
    if (failures.length === 0) {
      for await (const [result, complaints] of playAll(tested, staging)) {
        stages.push(result);
        failures.push(...complaints.map((complaint) => ({ ...complaint, stage: result.name })));
      }
    }
  } finally {
    failures.push(
      ...await runHook(own?.after, [...tested.at, "hooks", "after"], always),
      ...await runHook(hooks?.after_each, ["tests", "hooks", "after_each"], always),
    );
  }
  const durationMs = performance.now() - started;
  return resultOf(tested, { failures, stages, durationMs }, staging);
}

/** Each stage has a memory and a history of its own. Visor's own flows need that. */
async function* playAll(
  { raw, stages }: Case,
  staging: Staging,
): AsyncGenerator<[StageResult, Complaint[]]> {
  const { signal } = staging.settings;
  const earlier: Evidence[] = [];
  for (const stage of stages) {
    const { evidence, refusal, unlisted, suggested } = await play(stage, staging);
    throwIfAborted(signal);
    const complaints = refusal !== undefined && !expectsFailure(stage)
      ? [{ rule: "run", message: refusal, path: [...stage.at, "workflow_input"] }]
      : await complaintsAbout(stage, evidence, {
        earlier,
        unlisted,
        signal,
        openJudge: (name) => openJudge(name, staging),
      });
    if (raw.conversation) earlier.push(evidence);
    yield [{
      name: stage.name,
      status: complaints.length > 0 ? "failed" : "passed",
      calls: Object.fromEntries(evidence.runs),
      errors: evidence.errors,
      ...Object.keys(suggested).length > 0 && { suggestedMocks: suggested },
    }, complaints];
  }
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new UkiryuError("aborted", "The tests were aborted.");
}

function expectsFailure({ expectations }: Stage): boolean {
  return expectations.some(({ kind }) => kind === "fail");
}
