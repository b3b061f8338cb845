// What a case may expect. A key that is not here is an error, since it would check nothing.
import { z } from "zod";
import { key, mapping, oneOrMany } from "../../../base/document/keys.ts";

const TEXTS = oneOrMany(z.union([z.string(), z.number(), z.boolean()]));
const AMOUNT = z.number().int("a whole number").refine((amount) => amount >= 0, "0 or more");
const STEP = "The step. In a nested workflow it is `caller.step`.";

const CALLEE = {
  step: key(z.string(), STEP),
  provider: key(z.enum(["github", "slack"]), "The service that is called, in place of a step."),
  op: key(z.string(), "The service's operation, such as `labels.add`. Absent: any."),
  args: key(mapping({ contains: TEXTS }), "The labels or the text that one call must hold."),
};

export const TEXT_TESTS = {
  contains: key(TEXTS, "Text that it must hold."),
  not_contains: key(TEXTS, "Text that it must not hold."),
  matches: key(z.string(), "A regular expression, which may start with flags such as `(?i)`."),
};

export const VALUE_TESTS = {
  equals: key(z.unknown(), "The value that it must be."),
  equalsDeep: key(z.unknown(), "The same as `equals`."),
  ...TEXT_TESTS,
  contains_unordered: key(z.array(z.unknown()), "Items that the list must have, in any order."),
  gt: key(z.number(), "It must be more than this."),
  gte: key(z.number(), "It must be this or more."),
  lt: key(z.number(), "It must be less than this."),
  lte: key(z.number(), "It must be this or less."),
};

const PATH = key(z.string(), "The part to look at, such as `tags['size']` or `items[0].id`.");
const INDEX = key(
  z.union([z.enum(["first", "last"]), AMOUNT], "first, last or a number from 0"),
  "Which of the step's runs, from 0. Absent: the last.",
);
const TURN = key(
  z.union([z.literal("current"), z.number().int().min(1)], "current or a number from 1"),
  "Which turn of the conversation, from 1.",
);
const COMPARISON = mapping({ path: PATH, ...VALUE_TESTS });

const CALL = mapping({
  ...CALLEE,
  exactly: key(AMOUNT, "How many calls there must be. With no count at all: one or more."),
  at_least: key(AMOUNT, "The fewest calls."),
  at_most: key(AMOUNT, "The most calls."),
});

const PROMPT = mapping({
  step: z.string().describe(STEP),
  index: INDEX,
  where: key(mapping(TEXT_TESTS), "Chooses the first prompt that passes these tests."),
  ...TEXT_TESTS,
});

const OUTPUT = mapping({
  step: z.string().describe(STEP),
  index: INDEX,
  turn: TURN,
  where: key(COMPARISON, "Chooses the first output that passes these tests."),
  path: PATH,
  ...VALUE_TESTS,
});

const WORKFLOW_OUTPUT = mapping({
  where: key(COMPARISON, "Chooses the first item of the list at `path` that passes these tests."),
  path: PATH,
  ...VALUE_TESTS,
});

const JUDGEMENT = mapping({
  step: key(z.string(), `${STEP} Absent: every step's outputs.`),
  workflow_output: key(z.boolean(), "Judges the workflow's outputs, and not a step's."),
  index: INDEX,
  turn: TURN,
  path: PATH,
  prompt: z.string().min(1).describe("What the judge is to decide."),
  model: key(z.string(), "The judge, in place of the suite's."),
  schema: key(
    z.union([
      z.literal("verdict"),
      z.looseObject({
        properties: z.record(z.string(), z.unknown()),
        required: z.array(z.string()).optional(),
      }),
    ]),
    "More fields for the judge to fill in, beside `pass` and `reason`.",
  ),
  assert: key(z.record(z.string(), z.unknown()), "What those fields must be, or a list must have."),
});

export const EXPECT = mapping({
  use: key(oneOrMany(z.string()), "Macros whose expectations are added."),
  calls: key(z.array(CALL), "How often steps run, and services are called."),
  no_calls: key(z.array(mapping(CALLEE)), "Steps that must not run, and calls not to be made."),
  prompts: key(z.array(PROMPT), "What steps ask of a model or a person."),
  outputs: key(z.array(OUTPUT), "What steps give."),
  workflow_output: key(z.array(WORKFLOW_OUTPUT), "What the workflow gives."),
  llm_judge: key(z.array(JUDGEMENT), "What a model must think of an output."),
  fail: key(mapping({ message_contains: key(TEXTS, "Text of the error.") }), "The run must fail."),
  strict_violation: key(
    mapping({
      for_step: key(z.string(), STEP),
      message_contains: key(TEXTS, "Text of the complaint."),
    }),
    "A step that `calls` does not list must run.",
  ),
});

export type Expect = z.output<typeof EXPECT>;
export type Comparison = z.output<typeof COMPARISON>;
export type Kind = Exclude<keyof Expect, "use">;

type One<Given> = Given extends readonly (infer Item)[] ? Item : Given;

/** One entry of an `expect`, with its place in the file. */
export type Expectation<Which extends Kind = Kind> = {
  [Each in Which]: One<NonNullable<Expect[Each]>> & {
    readonly kind: Each;
    readonly at: readonly (string | number)[];
  };
}[Which];
