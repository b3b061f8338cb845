// Runs the workflow once, with a stage's mocks and recorders between it and the world.
import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { withFileKeys } from "../load/read.ts";
import { execute } from "../run/execute.ts";
import type { Rehearsal, RunSettings } from "../run/settings.ts";
import { onlyRead } from "../tool/inputs.ts";
import type { Definition, Step } from "../workflow.ts";
import { addTo, Evidence } from "./evidence.ts";
import { sceneOf } from "./fixtures.ts";
import { mockGiving, Mocks, NEVER_MOCKED, standInFor } from "./mocks.ts";
import type { Suite } from "./read.ts";
import { answerTo, frontPosts } from "./recorders.ts";
import { listedIn, selectionOf, type Stage } from "./suite.ts";

export interface Staging {
  readonly suite: Suite;
  readonly settings: RunSettings;
  /** Whether steps of this type do their real work, whatever mocks they have. */
  isLive(type: string): boolean;
  readonly promptMaxChars?: number;
}

export interface Played {
  readonly evidence: Evidence;
  /** Why the run could not start, such as a wrong input. */
  readonly refusal?: string;
  /** The steps that ran, which `calls` does not list. */
  readonly unlisted: readonly string[];
  /** Mocks for what the live steps gave. */
  readonly suggested: Mapping;
}

/** GitHub is recorded, and a nested workflow's own steps are mocked in its place. */
const NEVER_SUGGESTED = [...NEVER_MOCKED, "github", "workflow"];

export async function play(stage: Stage, staging: Staging): Promise<Played> {
  const { suite, settings } = staging;
  const scene = sceneOf(stage.keys, suite.tests.fixtures);
  const definition = definitionFor(stage, suite);
  const evidence = new Evidence();
  const steps = new Map<string, Step>();
  const listed = listedIn(stage);
  let refusal: string | undefined;
  try {
    const inputs = await onlyRead(definition, stage.keys.workflow_input ?? {});
    const run = await execute(definition, inputs, {
      ...settings,
      ...selectionOf(stage, definition, scene.event),
      context: { ...settings.context, ...scene.context },
      env: variablesOf(stage, staging),
      onEvent: (event) => evidence.hear(event),
      rehearsal: rehearsalOf(stage, staging, { evidence, steps }),
    });
    evidence.output = run.output;
    evidence.hasFailed = run.status === "failed";
    if (run.error && evidence.errors.length === 0) evidence.errors.push(run.error.message);
    evidence.posts.push(...frontPosts(suite, run, scene));
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    refusal = error.message;
    evidence.hasFailed = true;
    evidence.errors.push(refusal);
  }
  const unlisted = [...evidence.runs]
    .filter(([name, runs]) => runs > 0 && !listed.includes(name) && !steps.get(name)?.madeFor)
    .map(([name]) => name);
  const live = [...steps]
    .filter(([name, { type }]) => staging.isLive(type) && !evidence.broken.has(name));
  return { evidence, refusal, unlisted, suggested: suggestedMocks(live, evidence) };
}

export function variablesOf({ keys }: Stage, { suite, settings }: Staging): Record<string, string> {
  const all = { ...settings.env, ...sceneOf(keys, suite.tests.fixtures).env, ...keys.env };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [name, String(value)]));
}

function definitionFor({ keys: { routing } }: Stage, { definition, tests }: Suite): Definition {
  const { ai_provider = "mock" } = tests.defaults ?? {};
  const overrides = { ...routing && { routing }, ...ai_provider !== "mock" && { ai_provider } };
  return Object.keys(overrides).length > 0 ? withFileKeys(definition, overrides) : definition;
}

function rehearsalOf(
  { keys }: Stage,
  { suite, settings, isLive, promptMaxChars }: Staging,
  { evidence, steps }: { evidence: Evidence; steps: Map<string, Step> },
): Rehearsal {
  const { ai_provider = "mock", prompt_max_chars } = suite.tests.defaults ?? {};
  const hasModel = ai_provider !== "mock" || settings.model !== undefined;
  const mocks = new Mocks(keys.mocks);
  return {
    mock(name, step) {
      steps.set(name, step);
      // A test has no person to ask.
      if (isLive(step.type) && step.type !== "human-input") return undefined;
      const mock = mocks.take(name, step);
      if (mock || step.type !== "ai" || hasModel) return mock;
      return { value: standInFor(step, suite.definition) };
    },
    prompted(name, prompt) {
      addTo(evidence.prompts, name, prompt.slice(0, promptMaxChars ?? prompt_max_chars));
    },
    sent(service, operation, args) {
      const post = { service, operation, args };
      evidence.posts.push(post);
      return answerTo(post, keys);
    },
  };
}

function suggestedMocks(steps: readonly [string, Step][], { outputs }: Evidence): Mapping {
  return Object.fromEntries(steps.flatMap(([name, { type }]) => {
    const mocks = (outputs.get(name) ?? []).map((output) => mockGiving(output ?? null, type));
    if (mocks.length === 0 || NEVER_SUGGESTED.includes(type)) return [];
    return [mocks.length === 1 ? [name, mocks[0]] : [`${name}[]`, mocks]];
  }));
}
