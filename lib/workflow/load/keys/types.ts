// The keys of each type of step, beside those that all have.
import { COMMON_KEYS } from "./common.ts";
import { AI_STEP } from "./model.ts";
import {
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
  TEMPLATE,
  TEMPLATES,
  TEXT,
  WHOLE,
} from "./shape.ts";

const TRANSFORMS: Keys = { transform: TEMPLATE, transform_js: CODE };
const ARGUMENTS = byName(TEMPLATES);

const REQUEST: Keys = {
  url: TEMPLATE,
  method: TEXT,
  headers: byName(TEMPLATE),
  ...all("body query", TEMPLATES),
  rate_limit: mapping({
    ...all("key per backoff", TEXT),
    ...all("requests max_retries initial_delay_ms", NUMBER),
  }),
  ...TRANSFORMS,
};

const LOG = mapping({
  message: TEMPLATE,
  level: choice("debug", "info", "warn", "warning", "error"),
  ...all("include_pr_context include_dependencies include_metadata", {
    ignored: "A log step writes only its message.",
    harmless: [false],
  }),
}, "message");

/** Types that we know and cannot run. Their keys are not ours to judge. */
export const FOREIGN_TYPES: readonly string[] = ["claude-code", "utcp"];

export const OWN_KEYS: Keys = {
  tool: mapping({
    ...all("tool command stdin working_directory", TEMPLATE),
    ...all("version implementation", TEXT),
    params: anyOf(ARGUMENTS, TEMPLATE),
    cache: BOOLEAN,
    ...TRANSFORMS,
  }, "tool"),
  command: mapping({
    exec: { kind: "text", language: "shell" },
    ...all("stdin working_directory cwd", TEMPLATE),
    output_format: choice("json", "text"),
    parseJson: BOOLEAN,
    ...TRANSFORMS,
  }, "exec"),
  script: mapping({
    ...all("content tools_js", CODE),
    tools: list(ANYTHING),
    ...ignored("namespace", "Give it to each call, as in `memory.get(key, namespace)`."),
    ...ignored(
      "enable_fetch enable_bash mcp_servers",
      "A script calls only the file's `tools`. List one there.",
    ),
  }, "content"),
  ai: AI_STEP,
  mcp: mapping({
    ...all("method transport command workingDirectory url sessionId", TEXT),
    ...all("command_args args", list(TEXT)),
    headers: byName(TEXT),
    methodArgs: ARGUMENTS,
    argsTransform: TEMPLATE,
    ...TRANSFORMS,
  }, "method"),
  http_client: mapping({ ...REQUEST, output_file: TEMPLATE, skip_if_exists: BOOLEAN }, "url"),
  http: mapping({ ...REQUEST, metadata: MAPPING }, "url"),
  http_input: mapping({ endpoint: TEXT, ...TRANSFORMS }),
  workflow: mapping({
    workflow: TEMPLATE,
    config: TEXT,
    ...all("args workflow_inputs", byName(anyOf(expression(), TEMPLATES))),
    overrides: byName(MAPPING),
    output_mapping: MAPPING,
  }, "workflow|config"),
  "human-input": mapping({
    ...all("prompt placeholder default", TEMPLATE),
    ...all("multiline allow_empty", BOOLEAN),
  }),
  memory: mapping({
    operation: choice("get", "set", "append", "increment", "delete", "clear", "list", "exec_js"),
    ...all("key namespace", TEMPLATE),
    value: TEMPLATES,
    ...all("value_js memory_js", CODE),
    ...TRANSFORMS,
  }, "operation"),
  log: LOG,
  logger: LOG,
  noop: mapping({}),
  "git-checkout": mapping({
    ...all("ref repository token working_directory", TEMPLATE),
    ...all("fetch_depth clone_timeout_ms", WHOLE),
    ...all("fetch_tags clean lfs", BOOLEAN),
    submodules: anyOf(BOOLEAN, choice("recursive")),
    sparse_checkout: oneOrMany(TEXT),
    ...ignored(
      "use_worktree persist_worktree cleanup_on_failure",
      "A checkout is a plain repository, which is kept for the next run.",
    ),
  }),
  a2a: mapping(
    {
      ...all("agent_card agent_url", TEXT),
      ...all("message on_input_required", TEMPLATE),
      data: TEMPLATES,
      auth: mapping(all("scheme token_env header_name param_name", TEXT)),
      blocking: BOOLEAN,
      ...all("poll_interval max_turns", NUMBER),
      accepted_output_modes: list(TEXT),
      ...TRANSFORMS,
      ...ignored("files", "Only text and data are sent."),
    },
    "agent_card|agent_url",
    "message",
  ),
  github: mapping({ op: TEXT, values: TEMPLATES, value_js: CODE }, "op"),
  ...all(FOREIGN_TYPES.join(" "), MAPPING),
};

/** A step whose type we do not know is still checked for the keys that all have. */
export const ANY_STEP: Shape = { kind: "mapping", keys: COMMON_KEYS, each: ANYTHING };

export const STEPS: ReadonlyMap<string, Shape> = new Map(
  Object.entries(OWN_KEYS).map(([type, own]) => [
    type,
    { ...own, keys: { ...COMMON_KEYS, ...own.keys } },
  ]),
);

function expression(): Shape {
  return { kind: "mapping", keys: { expression: CODE }, each: TEMPLATES };
}
