// Holds a workflow, or one task, to its `assertions`. Only a file that has some loads this.
import { type Held, hold } from "../../action/conditions/hold.ts";
import type { Requests } from "../../action/conditions/requests.ts";
import type { Subject } from "../../action/conditions/subject.ts";
import type { Value } from "../../action/input/values.ts";
import { variablesUnder } from "../../action/policy/variables.ts";
import type { Condition } from "../../action/signature.ts";
import { type Mapping, mappingOf } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { Assertions } from "../../formats/assertions.ts";
import { conditionsOf } from "../../formats/conditions.ts";
import { withoutNulls } from "../../formats/visor/merge.ts";
import type { Issue, RunEvent } from "../events.ts";
import { maskOf, secretsOf } from "../journal/secrets.ts";
import type { Scope } from "../scope/scope.ts";
import { StepFailure } from "../steps/failure.ts";
import { issuesIn } from "../steps/issues.ts";
import type { Done } from "../steps/step_type.ts";
import type { Step } from "../workflow.ts";
import { conclude } from "./conclude.ts";
import type { RunResult } from "./result.ts";
import { now, type Run } from "./run.ts";
import { variablesOf } from "./variables.ts";
import { type Assignment, doWork } from "./work.ts";

type Ending = Omit<RunResult, "durationMs">;

export async function holdRun(run: Run, runSteps: (run: Run) => Promise<Ending>): Promise<Ending> {
  const { definition: { name, document }, inputs, signal } = run;
  const env = { ...run.caller?.env };
  const subject = subjectOf(run, document.data, { title: name, inputs, env, signal });
  let startedAt: number | undefined;
  let held: Held<Ending>;
  try {
    held = await hold(hasBegun(run) ? { ...subject, pre: [] } : subject, {
      run(requests) {
        startedAt = now();
        return runSteps(journaling(requests, run));
      },
      aftermathOf: ({ success, output }) => success ? aftermath(output, startedAt!) : undefined,
    });
  } catch (error) {
    if (startedAt !== undefined || !(error instanceof UkiryuError)) throw error;
    return await conclude(run, { code: error.code, message: error.message });
  }
  const { value: ending, warnings, breach } = held;
  const issues = [...ending.issues, ...warnings.map((text) => ({ ...issueOf(text), step: name }))];
  if (!breach) return { ...ending, issues };
  const error = { code: "postcondition_failed", message: `${breach}.` } as const;
  return { ...ending, issues, success: false, status: "failed", error };
}

export async function holdTask(assignment: Assignment, step: Step, scope: Scope): Promise<Done> {
  const { run, signal } = assignment;
  const subject = subjectOf(run, step.keys, {
    title: `${run.definition.name} ${step.name}`,
    inputs: mappingOf(await scope.evaluate("inputs")),
    env: await variablesOf(step, scope, run),
    signal,
  });
  let startedAt = 0;
  const { value: done, warnings, breach } = await hold(subject, {
    run(requests) {
      startedAt = now();
      return doWork({ ...assignment, run: journaling(requests, run) }, step, scope);
    },
    aftermathOf: ({ waitsFor, output }) =>
      waitsFor === undefined ? aftermath(output, startedAt) : undefined,
  });
  if (breach) throw new StepFailure("postcondition_failed", `${breach}.`, done.output);
  if (warnings.length === 0) return done;
  const issues = [...done.issues ?? issuesIn(done.output) ?? [], ...warnings.map(issueOf)];
  return { ...done, issues };
}

interface Part {
  readonly title: string;
  readonly inputs: Mapping;
  readonly env: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

function subjectOf({ definition, settings }: Run, keys: Mapping, part: Part): Subject {
  const { cwd, policy, rehearsal, timeoutMs } = settings;
  const { title, inputs, signal } = part;
  const env = { ...policy && variablesUnder(policy), ...settings.env, ...part.env };
  const { pre, post } = conditionsOf(writtenIn(keys));
  // A test's mocks write no file and make no request, so only the values can be held to anything.
  const isMade = ({ check }: Condition): boolean => !rehearsal || /^(?:in|out)put\b/.test(check);
  const given = Object.entries(inputs).filter(([, value]) => (value ?? null) !== null);
  return {
    title,
    owner: rehearsal ? undefined : definition.name,
    pre: pre?.filter(isMade),
    post: post?.filter(isMade),
    values: new Map(given.map(([name, value]) => [name, valueOf(value)])),
    mask: maskOf(secretsOf(definition, inputs, env)),
    options: { cwd, env, policy, signal, timeoutMs, clearEnv: !!policy || settings.clearEnv },
    hasTool: (name) =>
      settings.openTool(name).then(({ toolset }) => toolset.available, () => false),
  };
}

/** The file has been checked. A key with no value is absent, and only a tool's author has `effect`. */
function writtenIn({ assertions }: Mapping): Assertions {
  const sides = Object.entries(withoutNulls(mappingOf(assertions)))
    .filter(([side]) => side === "pre" || side === "post");
  return Object.fromEntries(sides.map(([side, conditions]) => [
    side,
    (conditions as Mapping[]).map((keys) => ({ ...withoutNulls(keys), effect: undefined })),
  ]));
}

function valueOf(input: unknown): Value {
  const isFlat = [input].flat().every((item) => typeof item !== "object");
  return isFlat ? input as Value : { json: input };
}

function aftermath(output: unknown, startedAt: number): { data: unknown; durationMs: number } {
  return { data: output, durationMs: now() - startedAt };
}

function issueOf(message: string): Issue {
  return { severity: "warning", ruleId: "assertion", message };
}

/** The steps that a resumed run has done may have used up what it needed at its start. */
function hasBegun({ definition, settings: { recall }, caller }: Run): boolean {
  const firstTasks = [...definition.steps.keys()].map((name) =>
    `${caller?.prefix ?? ""}${name}#1.1`
  );
  return firstTasks.some((id) => recall?.(id));
}

/** A resumed run does not make its earlier requests again, so the journal keeps their statuses. */
function journaling(requests: Requests | undefined, run: Run): Run {
  if (!requests) return run;
  const onEvent = (event: RunEvent): void => {
    if (event.type !== "task_ended") return run.settings.onEvent?.(event);
    const { sightings: known = [], status, isHandled } = event.outcome;
    if (event.isReplayed) known.forEach((sighting) => requests.recall(sighting));
    // They go with the next outcome that will be recalled, whichever task made them.
    const isKept = !event.isReplayed && (status === "succeeded" || isHandled);
    const news = isKept ? requests.takeNews() : [];
    const outcome = { ...event.outcome, sightings: [...known, ...news] };
    run.settings.onEvent?.(news.length > 0 ? { ...event, outcome } : event);
  };
  return { ...run, settings: { ...run.settings, onEvent } };
}
