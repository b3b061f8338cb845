// From the end of a run to its result.
import { UkiryuError } from "../../base/errors.ts";
import type { RunStatus, TaskOutcome } from "../events.ts";
import type { Progress } from "../schedule/state.ts";
import { Scope } from "../scope/scope.ts";
import type { RunResult, StepResult } from "./result.ts";
import { fullName, type Run } from "./run.ts";

type Cause = TaskOutcome["error"];

/** `failure` is the first that nothing handled. */
export async function conclude(run: Run, failure: Cause): Promise<Omit<RunResult, "durationMs">> {
  const progress = [...run.schedule.steps.values()];
  const steps = progress.map((step) => resultOf(run, step));
  const issues = progress.flatMap((step) => issuesOf(run, step));
  const critical = issues.find(({ severity }) => severity === "critical");
  const isWaiting = steps.some(({ status }) => status === "waiting");
  let error: Cause = run.signal?.aborted
    ? { code: "aborted", message: "The run was aborted." }
    : failure;
  let output: unknown;
  try {
    output = await outputOf(run);
  } catch (thrown) {
    if (!(thrown instanceof UkiryuError)) throw thrown;
    // An output that lacks its step says less than that step's own end does.
    if (!isWaiting) error ??= { code: thrown.code, message: thrown.message };
  }
  error ??= critical &&
    {
      code: "critical_issue",
      message: `"${critical.step}" has a critical issue: ${critical.message}`,
    };
  const status = statusOf(error, isWaiting);
  return { success: status === "succeeded", status, output, steps, issues, ...error && { error } };
}

function statusOf(error: Cause, isWaiting: boolean): RunStatus {
  if (error) return error.code === "aborted" ? "aborted" : "failed";
  return isWaiting ? "waiting" : "succeeded";
}

function resultOf(
  { definition, ledger }: Run,
  { node: { name }, pass, status }: Progress,
): StepResult {
  const { runs = 0, cached = 0, durationMs = 0 } = ledger.accounts.get(name) ?? {};
  const outcomes = [...pass?.outcomes.values() ?? []].filter((outcome) => outcome !== undefined);
  const withStatus = (wanted: string): TaskOutcome[] =>
    outcomes.filter((each) => each.status === wanted);
  const [failed, succeeded, skipped, waiting] = ["failed", "succeeded", "skipped", "waiting"].map(
    withStatus,
  );
  const texts = outcomes.flatMap(({ text }) => text ?? []);
  const interrupted = failed.filter(({ error }) => error?.code === "aborted");
  const unhandled = failed.filter(({ isHandled }) => !isHandled);
  const failure = unhandled.find(({ error }) => error?.code !== "aborted") ?? unhandled[0] ??
    failed[0];
  // A step that was cut short has not succeeded, whatever its first items did.
  const shown: TaskOutcome | undefined = failure ?? waiting[0] ??
    (status === "open" ? undefined : succeeded[0] ?? skipped[0]);
  return {
    name,
    type: definition.steps.get(name)!.type,
    status: shown?.status ?? "not_run",
    output: ledger.raw(name),
    ...texts.length > 0 && { text: texts.filter(Boolean).join("\n\n") },
    ...failure && { error: failure.error, isHandled: failure.isHandled ?? false },
    ...shown?.reason !== undefined && { reason: shown.reason },
    runs,
    cached,
    ...interrupted.length > 0 && { interrupted: interrupted.length },
    ...pass?.source && !pass.outcomes.has(undefined) &&
      { items: { succeeded: succeeded.length, failed: failed.length, skipped: skipped.length } },
    durationMs,
  };
}

/** Only a step's last pass counts: a loop that mends a fault leaves no issue. */
function issuesOf(run: Run, { node: { name }, pass: latest }: Progress): RunResult["issues"] {
  const { pass = latest, finishIssues = [] } = run.ledger.accounts.get(name) ?? {};
  const outcomes = [...new Set([pass, latest])].flatMap((
    each,
  ) => [...each?.outcomes.values() ?? []]);
  return [...outcomes.flatMap((outcome) => outcome?.issues ?? []), ...finishIssues]
    .map((issue) => ({ ...issue, step: fullName(run, name) }));
}

async function outputOf(run: Run): Promise<unknown> {
  const { definition, settings, inputs, ledger, signal, common: { memory } } = run;
  const past = ledger.seenFrom();
  if (definition.outputs.length === 0) {
    const own = [...definition.steps.values()].filter(({ madeFor }) => !madeFor).map(({ name }) =>
      name
    );
    if (own.length === 1) return past.raw(own[0]);
    return Object.fromEntries(own.filter(past.has).map((name) => [name, past.raw(name) ?? null]));
  }
  const scope = new Scope({
    definition,
    settings,
    past,
    inputs,
    memory,
    signal,
    event: settings.event,
    log() {},
  });
  const outputs: [string, unknown][] = [];
  for (const { name, value, code } of definition.outputs) {
    // An output may read those before it, unless a step has the same name.
    const seen = scope.with({
      outputs: Object.fromEntries(outputs.filter(([each]) => !past.has(each))),
    });
    const made = code === undefined ? seen.value(value) : seen.evaluate(code);
    outputs.push([name, await made.catch((error) => rethrowFor(name, error))]);
  }
  return Object.fromEntries(outputs);
}

function rethrowFor(name: string, error: unknown): never {
  if (!(error instanceof UkiryuError)) throw error;
  throw new UkiryuError(error.code, `The output "${name}" cannot be made. ${error.message}`);
}
