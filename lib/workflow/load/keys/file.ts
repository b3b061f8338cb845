// The outermost keys of a workflow's file.
import {
  ASSERTIONS,
  FAILURE_CONDITIONS,
  FAILURE_ROUTE,
  ROUTE,
  UNCONFINED,
  VARIABLES,
} from "./common.ts";
import { MODEL_KEYS } from "./model.ts";
import { SERVING_KEYS } from "./serving.ts";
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
  list,
  MAPPING,
  mapping,
  oneOrMany,
  type Shape,
  TEMPLATES,
  TEXT,
  WHOLE,
} from "./shape.ts";
import { ANY_STEP } from "./types.ts";

const STEPS = byName({ kind: "step" });
const FILES = oneOrMany(TEXT);

const UNSET: Shape = { ignored: "A front end has no settings.", harmless: [{ enabled: false }] };
const FRONT = anyOf(
  TEXT,
  mapping(
    { name: TEXT, config: byName(UNSET), ...ignored("package", "No package is loaded.") },
    "name",
  ),
);

const INPUT = mapping({
  ...all("name description", TEXT),
  schema: MAPPING,
  default: ANYTHING,
  required: BOOLEAN,
}, "name");

const OUTPUT = mapping(
  {
    ...all("name description", TEXT),
    value: TEMPLATES,
    value_js: CODE,
    ...ignored("schema", "Give the step that makes the value a `schema`."),
  },
  "name",
  "value|value_js",
);

export const FILE: Shape = mapping({
  id: about(TEXT, "The name that other workflows call it by. The default is the file's name."),
  name: about(TEXT, "A name for people."),
  description: about(TEXT, "What it does."),
  ...all("version tags category author license examples", about(ANYTHING, "Notes for people.")),
  ...all(
    "extends include",
    about(FILES, "Files to start from: paths, URLs or `visor://NAME`. A later one wins."),
  ),
  imports: about(
    list(TEXT),
    "Files of workflows that steps can call, or of tools. A path can have `*` and `**`.",
  ),
  workflows: about(byName({ kind: "file" }), "More workflows that steps can call, by name."),
  tools: about(anyOf(MAPPING, list(TEXT)), "Commands, APIs and servers that steps can call."),
  inputs: about(
    list(INPUT),
    "A list of `name`, `description`, `schema` and `default`. One with no default must be given, unless it has `required: false`.",
  ),
  outputs: about(list(OUTPUT), "A list of `name`, and `value` (Liquid) or `value_js`."),
  output_mapping: about(byName(TEMPLATES), "More outputs, as a mapping from names to Liquid."),
  ...all("steps checks", about(STEPS, "The steps, by name.")),
  defaults: about(ANY_STEP, "Keys for each step that does not have them."),
  env: about(VARIABLES, "Variables for every step. The values are templates."),
  assertions: about(
    ASSERTIONS,
    "`pre` and `post`: checks around the run. This key is Ukiryu's own.",
  ),
  fail_if: about(CODE, "JavaScript. Any step of which it holds fails."),
  failure_conditions: about(
    FAILURE_CONDITIONS,
    "More such conditions, by name: JavaScript, or `condition`, `message`, `severity` and `halt_execution`.",
  ),
  fail_fast: about(BOOLEAN, "Whether the first failure ends the run."),
  max_parallelism: about(WHOLE, "How many steps or items may run at once."),
  routing: about(
    mapping({
      max_loops: WHOLE,
      defaults: mapping({ on_fail: FAILURE_ROUTE, ...all("on_success on_finish", ROUTE) }),
    }),
    "`max_loops` is how many jumps a run may make (10). `defaults` has routes for every step.",
  ),
  limits: about(
    mapping({
      max_runs_per_check: WHOLE,
      ...ignored("max_workflow_depth", "Ukiryu has one limit for all files."),
    }),
    "`max_runs_per_check` is the default for `max_runs` (50).",
  ),
  tag_filter: about(
    mapping(all("include exclude", oneOrMany(TEXT))),
    "The tags to `include` and to `exclude`, for a run that is given none.",
  ),
  memory: about(
    mapping({
      ...all("namespace file", TEXT),
      storage: choice("memory", "file"),
      format: choice("json"),
      ...all("auto_load auto_save", BOOLEAN),
    }),
    "`namespace` is the default for `memory` steps and code. With `storage: file`, memory is kept in `file` between runs.",
  ),
  frontends: about(
    list(FRONT),
    "Where a run's words are posted: `slack` or `github`. Any other does nothing.",
  ),
  ...MODEL_KEYS,
  ...SERVING_KEYS,
  tests: about(ANYTHING, "Cases for `ukiryu test`. An import leaves them out."),
  ...UNCONFINED,
  ...ignored("sandboxes sandbox_defaults", "Ukiryu does not start containers."),
  workspace: {
    ignored: "Steps run in the current folder, not in a copy of it.",
    harmless: [{ enabled: false }],
  },
  ...ignored("worktree_cache", "A checkout is a plain repository."),
  ...ignored("output", "Choose the report with `--output`."),
  ...ignored("max_ai_concurrency", "Use `max_parallelism`."),
  ...ignored("on", "Give `on` to the steps, or put it under `defaults`."),
  ...ignored(
    "telegram email whatsapp teams agent_protocol",
    "A run starts only when it is asked for.",
  ),
  ...ignored("telemetry", "Use --trace, or the OTEL_ or VISOR_TELEMETRY_ variables."),
  ...ignored("task_tracking task_evaluate graceful_restart", "It is for Visor's server."),
});
