// Settings, from the strongest source to the weakest: environment, flag or API, config file.
import { toBoolean } from "../input/convert.ts";
import { ValidationError } from "../../base/errors.ts";
import { homeFolder, settingsFolder, variable } from "../../host/environment.ts";
import { expandHome, paths } from "../../host/path.ts";
import { optionalStat } from "../../host/read.ts";
import { type Shell, toShell } from "../../host/shells.ts";
import { either, show } from "../../base/text/phrase.ts";

export const FORMATS = ["yaml", "json", "table", "raw"] as const;

/** What can be set in the config file, and as `UKIRYU_NAME` in the environment. */
export interface Settings {
  /** A register folder to use in place of the embedded register. */
  readonly register?: string;
  /** The most seconds that a tool may run. 0 is no limit. */
  readonly timeout?: number;
  /** Build and check calls, and run nothing. */
  readonly dry_run?: boolean;
  /** Let each tool read the user's own variables and config files. */
  readonly user_settings?: boolean;
  /** The shell that command lines are quoted for. */
  readonly shell?: Shell;
  /** How the command line prints a result. */
  readonly format?: "yaml" | "json" | "table" | "raw";
  /** A file that the command line writes a result to. */
  readonly output?: string;
  /** Whether the command line says how it routed each call. */
  readonly debug?: boolean;
  /** Whether the command line adds an `execution_report`. */
  readonly metrics?: boolean;
  /** False turns the command line's colour off. */
  readonly use_color?: boolean;
  /** False keeps no history of how assertions turn out. */
  readonly trust_history?: boolean;
}

type Reader<T> = readonly [expected: string, read: (text: string) => T | undefined];

const BOOLEAN: Reader<boolean> = ["true or false", toBoolean];
const PATH: Reader<string> = ["a path", (text) => expandHome(text, homeFolder()) || undefined];

const READERS: { readonly [Key in keyof Settings]-?: Reader<NonNullable<Settings[Key]>> } = {
  register: PATH,
  timeout: ["a number of seconds", (text) => /^\d*\.?\d+$/.test(text) ? Number(text) : undefined],
  dry_run: BOOLEAN,
  user_settings: BOOLEAN,
  shell: ["a shell", toShell],
  format: [either(FORMATS), (text) => FORMATS.find((format) => format === text)],
  output: PATH,
  debug: BOOLEAN,
  metrics: BOOLEAN,
  use_color: BOOLEAN,
  trust_history: BOOLEAN,
};

export const SETTING_NAMES = Object.keys(READERS) as (keyof Settings)[];

/** Reads a setting's text. `origin` names where it was written, for the error. */
export function readSetting<Key extends keyof Settings>(
  key: Key,
  text: string,
  origin: string,
): Settings[Key] {
  const [expected, read] = READERS[key];
  const value = read(text);
  if (value !== undefined) return value as Settings[Key];
  throw new ValidationError("invalid_option", `${origin} is ${show(text)}, expected ${expected}.`);
}

export function variableFor(key: keyof Settings): string {
  return `UKIRYU_${key.toUpperCase()}`;
}

export function fromEnvironment<Key extends keyof Settings>(key: Key): Settings[Key] {
  const text = variable(variableFor(key));
  return text === undefined ? undefined : readSetting(key, text, variableFor(key));
}

/** One setting, from the strongest source that has it. */
export function setting<Key extends keyof Settings>(
  key: Key,
  given: Settings[Key],
  config: Settings,
): Settings[Key] {
  const sources = [fromEnvironment(key), given, config[key]];
  // Running what someone meant to preview is the one mistake that cannot be taken back.
  if (key === "dry_run") return sources.includes(true as Settings[Key]) as Settings[Key];
  return sources.find((value) => value !== undefined);
}

export function configPath(): string | undefined {
  const folder = settingsFolder();
  return folder && paths.join(folder, "config.yml");
}

/** The config file's settings. Without a file, no parser is loaded. */
export async function loadConfig(): Promise<Settings> {
  const path = configPath();
  if (!path || !optionalStat(path)) return {};
  const stored = (await import("./config_file.ts")).readConfigFile(path);
  return Object.fromEntries(
    SETTING_NAMES.filter((key) => stored[key] !== undefined)
      .map((key) => [key, readSetting(key, String(stored[key]), `"${key}" in ${path}`)]),
  );
}
