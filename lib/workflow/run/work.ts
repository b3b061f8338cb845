// What a step's type is handed, and the record of what it does with it.
import type { Action } from "../../action/action.ts";
import { attempt, type Callable } from "../../action/attempt.ts";
import { plainValues } from "../../action/input/values.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { type Outcome, resultOf } from "../../action/outcome.ts";
import type { Result } from "../../action/result.ts";
import { maskedData } from "../../action/secrets.ts";
import type { Mapping } from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { shorten, show } from "../../base/text/phrase.ts";
import { toolsetFrom } from "../../formats/toolset.ts";
import { pause } from "../../host/timer.ts";
import type { CallRecord, Task } from "../events.ts";
import { confinementsOf, whyUnconfined } from "../load/confinement.ts";
import type { Job } from "../schedule/state.ts";
import type { Scope } from "../scope/scope.ts";
import { fromMock } from "../steps/mocked.ts";
import type { Done, StepType, Target, Work } from "../steps/step_type.ts";
import { STEP_TYPES } from "../steps/table.ts";
import type { Step } from "../workflow.ts";
import type { Own } from "./ledger.ts";
import { bequestOf } from "./lineage.ts";
import { Nesting } from "./nest.ts";
import { emit, fullName, type Run } from "./run.ts";
import { variablesOf } from "./variables.ts";

const LONGEST_LINE = 4000;
const STDERR_TAIL = 2000;
const MOST_CALLS = 100;
const INTERRUPTION_MS = 500;

/** A task, and all that its work shares. */
export interface Assignment {
  readonly run: Run;
  readonly job: Job;
  readonly task: Task;
  readonly signal: AbortSignal;
  readonly calls: CallRecord[];
  readonly own: Own;
  readonly nesting?: Nesting;
}

const types = new Map<string, StepType>();

export async function doWork(given: Assignment, step: Step, scope: Scope): Promise<Done> {
  const assignment = { ...given, nesting: given.nesting ?? new Nesting(given) };
  let work = await workOf(assignment, step, scope);
  if (!work.mock) refuseUnconfined(step, given);
  // A mocked step touches nothing outside the run, and has no use for what would be fetched.
  if (step.onInit && !work.mock) {
    const { prepare } = await import("../steps/on_init.ts");
    const outputs = await prepare(step.onInit, work);
    work = await workOf(assignment, step, scope.with({ outputs }), { mock: undefined });
  }
  const type = types.get(step.type) ?? await loadType(step.type);
  if (type) return await type.run(work);
  if (work.mock) return fromMock(work.mock.value);
  const message = `"${given.task.step}" is of the type ${
    show(step.type)
  }, which Ukiryu does not run.`;
  throw new ValidationError("unknown_command", message);
}

/** The check before a run cannot see a step that only a computed route or name leads to. */
function refuseUnconfined(step: Step, { run, task }: Assignment): void {
  const [path] = confinementsOf(step, run.definition);
  if (!path) return;
  throw new ValidationError("policy_refused", `Cannot run "${task.step}": ${whyUnconfined(path)}.`);
}

async function loadType(name: string): Promise<StepType | undefined> {
  if (Object.hasOwn(STEP_TYPES, name)) types.set(name, (await STEP_TYPES[name]()).default);
  return types.get(name);
}

async function workOf(
  assignment: Required<Assignment>,
  step: Step,
  given: Scope,
  known?: Pick<Work, "mock">,
): Promise<Work> {
  const { run, job, task, signal, nesting } = assignment;
  const { definition, settings, common: { shared } } = run;
  const env = await variablesOf(step, given, run);
  const marker = settings.markerOf?.(fullName(run, job.step.node.name), task.id);
  const scope = Object.keys(env).length > 0 ? given.with({ env }) : given;
  return {
    ...{ step, definition, settings, task, scope, signal, env, shared },
    mock: known ? known.mock : settings.rehearsal?.mock(task.step, step),
    call: (target, params, options) =>
      call(assignment, target, params, {
        ...options,
        env: { ...settings.env, ...env, ...options?.env, ...marker },
      }),
    nest: (nested, inputs, options) =>
      nesting.run(nested, inputs, {
        env,
        changes: scope.changes,
        signal: options?.signal ?? signal,
      }),
    inline(other, variables: Mapping = {}) {
      const part = { ...assignment, task: { ...task, step: fullName(run, other.name) } };
      return doWork(part, other, scope.with(variables));
    },
    log: (text, level = "info") => emit(run, { type: "task_logged", task, level, text }),
  };
}

async function call(
  { run, signal, calls }: Assignment,
  target: Target,
  params: unknown,
  given: ExecuteOptions,
): Promise<Result> {
  const { cwd, policy, userSettings, clearEnv, processGroup } = run.settings;
  const options = {
    cwd,
    userSettings,
    clearEnv,
    processGroup,
    signal,
    ...given,
    ...bequestOf(run.settings),
    policy: policy ?? given.policy,
  };
  const { callable, command } = "callable" in target
    ? target
    : { callable: callableOf(target, run), command: target.name };
  const outcome = await attempt(guarding(callable, run), { command, params, options });
  if (outcome.call && calls.length < MOST_CALLS) calls.push(recordOf(outcome, run));
  // A signal reaches a process before we hear of it, and its death must not pass for a failure.
  if (mayBeInterrupted(resultOf(outcome))) await pause(INTERRUPTION_MS, signal);
  if (outcome.error) throw outcome.error;
  return outcome.result!;
}

function mayBeInterrupted({ signal, exitCode, failure }: Partial<Result> = {}): boolean {
  if (failure?.code === "timeout" || failure?.code === "output_limit") return false;
  return ["SIGINT", "SIGTERM", "SIGHUP"].includes(signal ?? "") ||
    exitCode === 130 || exitCode === 143;
}

function callableOf(action: Action, { definition }: Run): Callable {
  const source = { type: "file", path: definition.document.file } as const;
  const stated = { name: definition.name, source, implementation: "workflow" };
  return { toolset: toolsetFrom(stated, () => [action]), config: {} };
}

/** A step that could rewrite its own workflow could do anything on the next run. */
function guarding(callable: Callable, { definition, settings }: Run): Callable {
  if (!settings.policy) return callable;
  return { ...callable, sources: () => [...callable.sources?.() ?? [], ...definition.files] };
}

function recordOf(outcome: Outcome, { settings }: Run): CallRecord {
  const { plan, mask, values } = outcome.call!;
  const { exitCode = null, stderr = "", outputs = [], warnings = [], worker } = resultOf(outcome) ??
    {};
  return {
    line: shorten(plan.line({ shell: "sh", mask, isBrief: true }), LONGEST_LINE),
    ...settings.recordsParams && values.size > 0 &&
      { params: maskedData(plainValues(values), mask) as Mapping },
    ...exitCode !== null && { exitCode },
    ...worker !== undefined && { worker },
    ...stderr && { stderr: stderr.slice(-STDERR_TAIL).toWellFormed() },
    ...outputs.length > 0 && { files: outputs },
    ...warnings.length > 0 && { warnings },
  };
}
