import { z } from "zod";
import { conditions, example } from "./example.ts";
import { outputFile, parser } from "./output.ts";
import { escapeRule, parameter } from "./parameter.ts";
import { awkwardSettings, userSettings } from "./user_settings.ts";
import {
  boolean,
  effect,
  key,
  LABELS,
  mapping,
  name,
  names,
  number,
  oneOrMany,
  platforms,
  text,
  texts,
  varying,
  VERSIONED,
} from "./values.ts";

export const environmentEntry = mapping({
  name: name.describe("The variable."),
  value: key(text, "Its value."),
  from: key(name, "The parameter to take its value from, when that is given."),
  platforms: key(platforms, "The platforms to set it on."),
  description: LABELS.description,
}).meta({ id: "environment entry" });

const meanings = z.record(z.string().regex(/^\d+$/, "an exit code"), text);

const exitCodes = mapping({
  standard: key(meanings, "What each exit code means."),
  custom: key(meanings, "More meanings, which win over `standard`."),
  success: key(z.array(z.number()), "Codes besides 0 that are answers, not failures."),
}).meta({ id: "exit codes" });

/** Keys that a profile can set for all of its commands. */
export const SHARED = {
  env_vars: key(z.array(environmentEntry), "Environment variables to set."),
  exit_codes: key(exitCodes, "The meanings of exit codes."),
  end_of_options: key(
    z.union([z.boolean(), z.literal("always")]),
    "Whether the tool has `--`. It is passed when an argument starts with a dash, or `always`.",
  ),
  path_escape: key(z.array(escapeRule), "The `escape` of each file parameter that has none."),
  user_settings: key(
    oneOrMany(userSettings),
    "How to keep the user's own variables and files from changing a call.",
  ),
  awkward_settings: key(
    oneOrMany(awkwardSettings),
    "Settings that would change a call. `ukiryu test` runs each example under them too.",
  ),
  prompts: key(
    boolean,
    "Whether the tool may ask on the terminal. It then gets none, unless it has our stderr.",
  ),
};

const parameters = z.array(parameter);

export const command = varying({
  name: name.describe("The name that callers use. A nested command has spaces: `remote add`."),
  ...LABELS,
  usage: key(text, "The tool's own synopsis. Shown, never passed."),
  keywords: key(z.array(text), "Everyday words and phrases that should find it in a search."),
  aliases: key(names, "Other names that callers may use."),
  implements: key(names, "The interfaces that this command serves."),
  subcommand: key(texts, "Fixed words that start the arguments."),
  belongs_to: key(name, "The parent command. Its name and this one's are passed first."),
  cli_flag: key(text, "With `belongs_to`: a switch to pass in place of this command's name."),
  executable: key(name, "Another program of the same package to run, found beside the tool."),
  standalone_executable: key(
    boolean,
    "Below `modern_threshold`, run the program that is named like the command.",
  ),
  arguments: key(parameters, "Parameters that are passed by position."),
  options: key(parameters, "Switches that take a value."),
  flags: key(parameters, "Switches that are on or off."),
  post_options: key(parameters, "Options that follow the arguments, but for those marked `last`."),
  order: key(
    z.array(z.union([name, z.array(text)])),
    "The exact order: parameter names, lists of fixed words, `--`, and `...` for all the rest.",
  ),
  requires_one_of: key(z.array(z.array(name)), "Groups of parameters. A call gives one of each."),
  use_env_vars: key(names, "The profile's `env_var_sets` to apply."),
  ...SHARED,
  outputs: key(
    z.array(z.union([name, outputFile])),
    "Files that a successful run must have written: a parameter's name, or an output file.",
  ),
  parse_output: key(oneOrMany(parser), "How to make `data`. Of a list, the first that applies."),
  effect: key(effect, "The most that the command does. Absent: `execute`."),
  network: key(boolean, "Whether it uses the network."),
  interactive: key(boolean, "Whether it needs the terminal."),
  execution_mode: key(text, "A label, such as `headless`. Shown only."),
  timeout: key(number, "The most seconds that it may run."),
  ...VERSIONED,
  assertions: key(
    mapping({ pre: conditions("pre").optional(), post: conditions("post").optional() }),
    "`pre` and `post`: conditions that every run is held to.",
  ),
  examples: key(z.array(example), "Calls that document the command, and test it."),
}).meta({ id: "command" });

export type RawCommand = z.infer<typeof command>;
export type RawEnvironmentEntry = z.infer<typeof environmentEntry>;
