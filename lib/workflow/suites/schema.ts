// The `tests` of a workflow's file.
import { z } from "zod";
import { key, mapping, oneOrMany } from "../../base/document/keys.ts";
import { EXPECT } from "./expect/schema.ts";

const DATA = z.record(z.string(), z.unknown());
const SCALAR = z.union([z.string(), z.number(), z.boolean()]);
const ENV = key(z.record(z.string(), SCALAR), "Variables for the steps.");
const DESCRIPTION = key(z.string(), "What it is for.");
const MOCKS = key(DATA, "What steps give in place of their work. `step[]` has one for each call.");
const OVERRIDES = key(DATA, "Values to change, by paths such as `pr.title`.");
const ROUTING = key(
  mapping({ max_loops: key(z.number().int().min(0), "How often routing may jump.") }),
  "In place of the workflow's.",
);
const FIXTURE = key(
  z.union([z.string(), mapping({ builtin: key(z.string(), "Its name."), overrides: OVERRIDES })]),
  "The event, and all that comes with it.",
);

const HOOK = mapping({
  exec: z.string().min(1).describe("A shell command."),
  timeout: key(z.number().min(1), "In milliseconds. Absent: 30000."),
});

/** What the defaults, a case and a stage may each say. */
const LAYER = {
  strict: key(z.boolean(), "Whether a step that `calls` does not list fails it. Absent: true."),
  tags: key(oneOrMany(z.string()), "Steps with these tags run too."),
  exclude_tags: key(oneOrMany(z.string()), "Steps with these tags do not run."),
  ai_include_code_context: key(z.boolean(), "Whether prompts are given the fixture's diff."),
  github_recorder: key(
    mapping({
      error_code: key(z.number(), "Each call fails with this HTTP status."),
      timeout_ms: key(z.number(), "Each call fails, as if it had taken this long."),
    }),
    "Makes calls of GitHub fail.",
  ),
};

const STAGE = mapping({
  name: key(SCALAR, "Its name."),
  description: DESCRIPTION,
  ...LAYER,
  event: key(z.string(), "The event. Only `slack_message` outranks the fixture's."),
  fixture: FIXTURE,
  slack_message: key(
    mapping({
      channel: key(z.string(), "Where it was written."),
      user: key(z.string(), "Who wrote it."),
      text: key(z.string(), "What it says."),
      ts: key(z.string(), "Its timestamp."),
      thread_ts: key(z.string(), "The timestamp of its thread."),
      is_bot: key(z.boolean(), "Whether a bot wrote it."),
    }),
    "The message of a `slack_message` event.",
  ),
  execution_context: key(DATA, "More variables for templates, such as `conversation`."),
  env: ENV,
  mocks: MOCKS,
  routing: ROUTING,
  workflow_input: key(DATA, "The workflow's inputs."),
  expect: key(EXPECT, "What must happen."),
});

const TURNS = z.array(mapping({
  role: z.enum(["user", "assistant"]).describe("Who speaks. Each turn of the user is a run."),
  text: z.string().describe("What is said."),
  user: key(z.string(), "The speaker's name."),
  mocks: MOCKS,
  expect: key(EXPECT, "What must happen."),
})).min(1);

const CASE = mapping({
  ...STAGE.shape,
  name: SCALAR.describe("Its name."),
  skip: key(z.boolean(), "Leaves it out."),
  hooks: key(
    mapping({ before: key(HOOK, "Runs first."), after: key(HOOK, "Always runs last.") }),
    "Commands around this case.",
  ),
  flow: key(z.array(STAGE).min(1), "Several runs, one after another."),
  conversation: key(
    z.union([
      TURNS,
      mapping({
        transport: key(z.string(), "Where it is held. Absent: slack."),
        thread_id: key(z.string(), "Its thread."),
        fixture: FIXTURE,
        routing: ROUTING,
        turns: TURNS.describe("What is said."),
      }),
    ]),
    "A run for each message of the user.",
  ),
});

const CUSTOM_FIXTURE = mapping({
  name: z.string().describe("What cases call it."),
  description: DESCRIPTION,
  builtin: key(z.string(), "The built-in fixture that it starts from."),
  event: key(z.string(), "Its event. Absent: that of its webhook, or of the built-in one."),
  webhook: key(
    mapping({
      name: key(z.string(), "GitHub's name for it, such as `pull_request`."),
      action: key(z.string(), "Such as `opened`."),
      payload: key(DATA, "What it holds."),
    }),
    "What the service sent.",
  ),
  git: key(
    mapping({ branch: key(z.string(), "The head."), baseBranch: key(z.string(), "The base.") }),
    "The branches.",
  ),
  files: key(z.array(DATA), "The changed files, each with a `path`."),
  diff: key(z.string(), "Their diff."),
  env: ENV,
  overrides: OVERRIDES,
});

const FRONTEND = mapping({ name: z.string(), config: key(DATA, "Its settings.") });

export const TESTS = mapping({
  defaults: key(
    mapping({
      ...LAYER,
      ai_provider: key(z.string(), "Answers `ai` steps that have no mock. Absent: mock."),
      prompt_max_chars: key(z.number().int().min(1), "Keeps this much of each prompt."),
      fail_on_unexpected_calls: key(z.boolean(), "Has no effect, as in Visor."),
      frontends: key(z.array(z.union([z.string(), FRONTEND])), "Whose posts are recorded."),
      macros: key(z.record(z.string(), EXPECT), "Expectations that cases can `use`."),
      llm_judge: key(
        mapping({
          model: key(z.string(), "Its name."),
          provider: key(z.string(), "Who serves it."),
        }),
        "The model that judges.",
      ),
    }),
    "For every case.",
  ),
  hooks: key(
    mapping({
      before_all: key(HOOK, "Runs before the first case."),
      after_all: key(HOOK, "Always runs after the last."),
      before_each: key(HOOK, "Runs before each case."),
      after_each: key(HOOK, "Always runs after each."),
    }),
    "Commands around the cases.",
  ),
  fixtures: key(z.array(CUSTOM_FIXTURE), "The suite's own fixtures."),
  cases: z.array(CASE).min(1).describe("The cases."),
});

export type Tests = z.output<typeof TESTS>;
export type RawCase = z.output<typeof CASE>;
export type RawStage = z.output<typeof STAGE>;
export type RawTurn = z.output<typeof TURNS>[number];
export type RawFixture = z.output<typeof CUSTOM_FIXTURE>;
export type Hook = z.output<typeof HOOK>;
