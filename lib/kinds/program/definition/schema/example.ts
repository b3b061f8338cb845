import { z } from "zod";
import { CHECK_NAME, CHECK_NAMES, expectedFor } from "../../../../action/conditions/written.ts";
import { either } from "../../../../base/text/phrase.ts";
import { GUARDS } from "./output.ts";
import {
  boolean,
  effect,
  key,
  mapping,
  name,
  names,
  number,
  params,
  platforms,
  text,
  texts,
  varying,
  VERSIONED,
} from "./values.ts";

const program = z.union([z.string(), z.array(text)]);

const assertion = mapping({
  exit_code: key(z.number(), "The tool's exit code. Without this assertion, it must succeed."),
  output_contains: key(text, "Text that standard output holds."),
  output_equals: key(text, "All of standard output, with both ends trimmed."),
  output_lacks: key(text, "Text that standard output does not hold."),
  error_contains: key(text, "Text that standard error holds."),
  warning_contains: key(text, "Text that one of the result's warnings holds."),
  failure_contains: key(text, "Text of the error that the run must end in."),
  refused: key(text, "Text of the error that must stop the call before it runs."),
  file_exists: key(text, "A file or folder that is there afterwards."),
  file_absent: key(text, "A file or folder that is not there afterwards."),
  file_contains: key(mapping({ path: text, text }), "`{path, text}`: text that a file holds."),
  ran: key(z.string(), "A regular expression that some command line of the example matches."),
  not_ran: key(z.string(), "A regular expression that no command line matches."),
  run_count: key(
    mapping({ pattern: z.string(), min: z.number().optional(), max: z.number().optional() }),
    "`{pattern, min, max}`: how many command lines match.",
  ),
  verify: key(
    mapping({ run: program, output_contains: text.optional(), output_equals: text.optional() }),
    "`{run, output_contains, output_equals}`: a command that must then succeed. Text goes to `sh`; a list runs directly.",
  ),
  data: key(
    z.unknown(),
    "What the parsed output holds: a mapping may leave keys out; a list gives every item, in order.",
  ),
  data_includes: key(z.unknown(), "An item that the parsed list holds somewhere."),
}).meta({ id: "assertion" });

const step = mapping({
  run: key(program, "A command to run. Text goes to `sh`; a list runs directly."),
  command: key(name, "A command of the same tool to run."),
  params: key(params, "That command's parameters."),
}).meta({ id: "setup step" });

export const example = varying({
  name: z.string().describe("What the example does, as a short sentence."),
  params: key(params, "The call's parameters. `${dir}`, `${port}` and `${url}` are filled in."),
  stdin: key(text, "Text for standard input."),
  keys: key(text, "Keys to type, for a command that needs a terminal."),
  env: key(
    z.record(z.string(), text),
    "Environment variables for the setup, the call and the checks.",
  ),
  user_settings: key(boolean, "Make the call as under `--user-settings`."),
  files: key(
    z.record(z.string(), z.union([text, mapping({ base64: z.string() })])),
    "Files to make first, by path: text, or `{base64}`. A path that ends in `/` is a folder.",
  ),
  setup: key(z.array(step), "Commands to run after the files are made."),
  server: key(
    z.union([z.literal("http"), mapping({ run: program })]),
    "A server to start on loopback: `http` serves the folder and logs to `requests.log`; `{run}` must listen on `${port}`.",
  ),
  needs: key(names, "Other programs that the example uses. It is skipped without them."),
  argv: key(z.array(text), "The exact arguments. Checked even where the tool is not installed."),
  assert: key(z.array(assertion), "What must be true afterwards."),
  platforms: key(platforms, "The platforms that it runs on."),
  ...VERSIONED,
}).meta({ id: "example" });

const condition = varying({
  check: z.string().regex(CHECK_NAME, either(CHECK_NAMES))
    .describe(`${either(CHECK_NAMES.map((check) => `\`${check}\``))}.`),
  message: key(z.string(), "What to say when it fails."),
  severity: key(z.enum(["error", "warn"]), "Absent: `error` before the run, `warn` after it."),
  path: key(
    z.string(),
    "The file. `${inputs.NAME}` is a parameter, `${outputs.NAME}` a parsed field.",
  ),
  pattern: key(z.string(), "For `file_matches`: a regular expression."),
  name: key(name, "For `env_var`: the variable that must be set."),
  tool: key(name, "For `tool_available`: a program that must be on PATH."),
  max_ms: key(number, "For `duration`: the most milliseconds."),
  command: key(texts, "For `custom`: a command, run without a shell."),
  exit_code: key(z.number(), "For `custom`: the code to expect. Absent: 0."),
  effect: key(effect, "For `custom`: what the command does, for a policy. Absent: `execute`."),
  url_pattern: key(z.string(), "For `http_status`: a piece of the URL, or a regular expression."),
  not_empty: key(boolean, "For `output`: the field must have content."),
  matches: key(z.string(), "For `input` or `output`: a regular expression."),
  equals: key(text, "For `output`: the exact value. For `http_status`: the status."),
  greater_than: key(number, "For `output`: a number that the field exceeds."),
  ...VERSIONED,
  ...GUARDS,
}).meta({ id: "condition" });

/** The conditions before a run, or after it. */
export function conditions(side: "pre" | "post"): z.ZodArray<typeof condition> {
  return z.array(condition).superRefine((all, context) => {
    for (const [index, written] of all.entries()) {
      // A key that it lacks may be in an override.
      const message = !written.overrides && expectedFor(written, side);
      if (message) context.addIssue({ code: "custom", path: [index], message });
    }
  });
}

export const smokeTest = mapping({
  name: key(text, "The test's name."),
  description: key(text, "What it shows."),
  command: key(texts, "The arguments to run the executable with."),
  platforms: key(platforms, "The platforms that it runs on."),
  timeout: key(number, "The most seconds that it may take."),
  skip_if: key(text, "Accepted, and not evaluated."),
  expect: key(
    mapping({
      exit_code: z.number().optional(),
      output_match: z.string().optional(),
      stdout_pattern: z.string().optional(),
      stderr_match: z.string().optional(),
      output_contains: texts.optional(),
    }),
    "`exit_code`, `output_contains`, and the patterns `output_match`, `stdout_pattern` and `stderr_match`.",
  ),
}).meta({ id: "smoke test" });

export type RawExample = z.infer<typeof example>;
export type Assertion = z.infer<typeof assertion>;
export type RawCondition = z.infer<typeof condition>;
export type SmokeTest = z.infer<typeof smokeTest>;
