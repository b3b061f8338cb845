// The keys that a step of any type can have.
import { CONFINING } from "../confinement.ts";
import { CRITICALITIES } from "../step.ts";
import {
  about,
  all,
  anyOf,
  ANYTHING,
  BOOLEAN,
  byName,
  choice,
  CODE,
  ignored,
  type Keys,
  list,
  MAPPING,
  mapping,
  NUMBER,
  oneOrMany,
  type Shape,
  STEP_NAME,
  TEMPLATE,
  TEMPLATES,
  TEXT,
  WHOLE,
} from "./shape.ts";

export const UNCONFINED = ignored(
  CONFINING.join(" "),
  "Ukiryu cannot confine a step in this way, so it refuses to run one that asks for it.",
);

const RETRY = mapping({
  max: about(WHOLE, "How many more tries."),
  backoff: mapping({
    mode: about(choice("fixed", "constant", "linear", "exponential"), "How the wait grows."),
    delay_ms: about(NUMBER, "The first wait."),
  }),
});

const PREPARATION = mapping({
  ...all("tool workflow as", TEXT),
  step: STEP_NAME,
  with: byName(TEMPLATES),
  overrides: byName(MAPPING),
  output_mapping: MAPPING,
}, "tool|step|workflow");

export const ROUTE_KEYS: Keys = {
  run: about(
    anyOf(STEP_NAME, list(anyOf(STEP_NAME, PREPARATION))),
    "Steps to run next, in order. An entry may also be a call `with` arguments, as in `on_init`.",
  ),
  run_js: about(CODE, "JavaScript that gives more of them."),
  transitions: about(
    list(mapping({ when: CODE, to: STEP_NAME, goto_event: TEXT }, "when")),
    "A list of `when` and `to`. The first that holds is taken, and `to: null` goes nowhere.",
  ),
  goto_js: about(CODE, "JavaScript that gives the step to go to."),
  goto: about(STEP_NAME, "The step to go to. It runs again, and so do its dependents."),
  goto_event: about(TEXT, "The event that the run has after the jump."),
};

export const ROUTE = mapping(ROUTE_KEYS);
export const FAILURE_ROUTE = mapping({ ...ROUTE_KEYS, retry: RETRY });
const INLINE_STEPS = list(anyOf(STEP_NAME, { kind: "step" }));

export const VARIABLES: Shape = byName(TEMPLATE);
export const FAILURE_CONDITIONS: Shape = byName(anyOf(
  CODE,
  mapping({
    condition: CODE,
    message: TEXT,
    severity: choice("error", "warning", "info"),
    halt_execution: BOOLEAN,
  }, "condition"),
));

const INPUT_SOURCE = mapping({
  source: choice("param", "step", "constant", "expression"),
  value: ANYTHING,
  stepId: STEP_NAME,
  outputParam: TEXT,
  expression: CODE,
}, "source|expression");

const CONDITION = mapping({
  ...all("check message path pattern name tool url_pattern matches equals", TEXT),
  ...all("max_ms exit_code", WHOLE),
  ...all("command when unless", oneOrMany(TEXT)),
  severity: choice("error", "warn"),
  not_empty: BOOLEAN,
  greater_than: TEXT,
}, "check");

export const ASSERTIONS = mapping(all("pre post", list(CONDITION)));

export const COMMON_KEYS: Keys = {
  type: about(TEXT, "What kind of work it does. The default is `ai`."),
  name: about(TEXT, "A name for people. Other steps use its key."),
  description: about(TEXT, "What it is for."),
  group: about(TEXT, "A label that steps can share."),
  criticality: about(choice(...CRITICALITIES), "How much depends on it."),
  depends_on: about(
    oneOrMany({ kind: "text", names: "dependency" }),
    "The steps that must succeed first. Of `a|b`, one is enough.",
  ),
  on: about(oneOrMany(TEXT), "The events that it runs on. The default is all."),
  tags: about(oneOrMany(TEXT), "With tags, it runs only when one of them is asked for."),
  if: about(CODE, "JavaScript. The step is skipped unless it holds."),
  assume: about(oneOrMany(CODE), "More such conditions."),
  forEach: about(
    anyOf(
      BOOLEAN,
      TEMPLATE,
      list(TEMPLATES),
      mapping({ items: TEMPLATES, itemVar: TEXT }, "items"),
    ),
    "`true`: its dependents run for each item of its output. A list, or a template that gives one: it runs for each `item` itself.",
  ),
  fanout: about(choice("map", "reduce"), "Whether it runs for each item, or once for all."),
  reduce: about(BOOLEAN, "The same as `fanout: reduce`."),
  env: about(
    VARIABLES,
    "Variables, over those of the file. The values are templates, and may have `${NAME}` or `${{ env.NAME }}`.",
  ),
  inputs: about(
    byName(anyOf(INPUT_SOURCE, ANYTHING)),
    "More `inputs` for this step, each with a `source`: `param`, `step`, `constant` or `expression`.",
  ),
  on_init: about(
    mapping({ run: list(anyOf(STEP_NAME, PREPARATION)), run_js: CODE }),
    "Tools, steps or workflows to `run` first. What they give is in `outputs`.",
  ),
  timeout: about(NUMBER, "Its time, in milliseconds. For `human-input` and `mcp`, in seconds."),
  schema: about(
    anyOf(TEMPLATE, MAPPING),
    "A JSON Schema that its output must fit, or the path of one. A name such as `code-review` only tells a model what to write.",
  ),
  output_schema: about(anyOf(TEXT, MAPPING), "The schema to hold it to, where `schema` is a name."),
  template: about(
    anyOf(TEMPLATE, mapping({ content: TEMPLATE, file: TEXT })),
    "Liquid that shows its output in the report.",
  ),
  guarantee: about(oneOrMany(CODE), "JavaScript. The step fails unless it holds of its `output`."),
  assertions: about(
    ASSERTIONS,
    "`pre` and `post`: checks around each try. This key is Ukiryu's own.",
  ),
  fail_if: about(CODE, "JavaScript. The step fails if it holds. It replaces the file's."),
  failure_conditions: about(FAILURE_CONDITIONS, "As the file's, which they replace by name."),
  continue_on_failure: about(BOOLEAN, "Whether its dependents run even if it fails."),
  retry: about(RETRY, "`max` more tries, with a `backoff` of `mode` and `delay_ms`."),
  max_runs: about(WHOLE, "How many times routing may start it. 0 is no limit."),
  on_success: about(anyOf(ROUTE, INLINE_STEPS), "A route, or a list of steps, for a success."),
  on_fail: about(anyOf(FAILURE_ROUTE, INLINE_STEPS), "The same for a failure. It can `retry`."),
  on_finish: about(anyOf(ROUTE, INLINE_STEPS), "The same for when all of its items are done."),
  cache: { refused: "Only a tool step says which files it reads and writes." },
  ...UNCONFINED,
  schedule: about(TEXT, "A cron line. `ukiryu serve` runs it at those times, with its dependents."),
  ...ignored("triggers command", "A run starts only when it is asked for."),
  ...ignored("debounce debounce_key", "A step starts as soon as it can."),
};
