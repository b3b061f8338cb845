// How a command of ours is declared. The framework, the help and the completions all read this.
import { ValidationError } from "../../base/errors.ts";

/** A flag with neither `value` nor `choices` is a switch. */
export interface Flag {
  readonly help: string;
  readonly short?: string;
  /** The placeholder for its value. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly many?: true;
  /** Its value may be left out, and is then empty. */
  readonly mayBeBare?: true;
}

export type Flags = Readonly<Record<string, Flag>>;

export type FlagValues<F extends Flags> = {
  readonly [Name in keyof F]?: F[Name] extends { many: true } ? readonly string[]
    : F[Name] extends { choices: readonly (infer Choice)[] } ? Choice
    : F[Name] extends { value: string } ? string
    : boolean;
};

export interface Command<F extends Flags = Flags> {
  /** For a command in a group; the others are summed up where they are listed. */
  readonly summary?: string;
  readonly details?: string;
  /** Its positional arguments: `TOOL`, `[COMMAND]` if optional, `[FILE...]` for any number. */
  readonly args?: readonly string[];
  readonly flags: F;
  /** Hand on an unknown `--name` as an argument, instead of refusing it. */
  readonly passUnknown?: true;
  /** Rewrites its words before they are read. */
  respell?(words: readonly string[]): readonly string[];
  /** Has a second look at what was read, before anything acts on it. */
  amend?(read: Read<F>, words: readonly string[]): Promise<Read<F>>;
  /** The exit code for a wrong use. Absent: 2. */
  readonly misuse?: number;
  /** Returns the exit code, or nothing for 0. `all` is every command that there is, and `words` its own, unread. */
  run(
    flags: FlagValues<F>,
    args: string[],
    all: Listing,
    words: readonly string[],
  ): Promise<number | void> | number | void;
  /** Runs in its place for `--help` with arguments, to give the help of what they name. */
  explain?(flags: FlagValues<F>, args: string[]): Promise<void>;
}

export interface Group {
  readonly commands: Readonly<Record<string, Command>>;
  /** The one to run when none is named. */
  readonly usual?: string;
  readonly aliases?: Readonly<Record<string, string>>;
}

export interface Listed {
  /** The heading that it is under in the help. Empty for one that is not for people. */
  readonly topic: string;
  readonly summary: string;
  /** Whether it may need the network. Any other gives that permission up at its start. */
  readonly mayConnect?: true;
  readonly load: () => Promise<{ default: Command | Group }>;
}

export type Listing = Readonly<Record<string, Listed>>;

export interface Read<F extends Flags = Flags> {
  readonly flags: FlagValues<F>;
  readonly args: string[];
}

/** A command, and what it was given. */
export interface Parsed extends Read {
  readonly command: Command;
}

/** A command's name and summary, for its help. */
export interface Titled {
  readonly name: string;
  readonly summary: string;
}

/** The flag that a word such as `--format`, `--format=json` or `-f` names, and any value in it. */
export function flagIn(
  word: string,
  flags: Flags,
): { name: string; flag: Flag; value?: string } | undefined {
  const [spelt, value] = word.startsWith("--") ? word.split(/=(.*)/s) : [word];
  const name = Object.keys(flags).find((name) =>
    spelt === `--${name}` || flags[name].short && spelt === `-${flags[name].short}`
  );
  return name === undefined ? undefined : { name, flag: flags[name], value };
}

/** Whether a word is a flag that the command leaves to the tool. */
export function isPassedOn(word: string, { flags, passUnknown }: Command): boolean {
  return passUnknown === true && /^--(?!help$)./.test(word) && !flagIn(word, flags);
}

/** Infers the types of a command's flags. */
export function command<const F extends Flags>(declaration: Command<F>): Command {
  return declaration as Command;
}

export const REGISTER = {
  register: { short: "r", value: "DIR", help: "Use this register in place of the embedded one" },
} as const;

export const REMOTE = {
  "allow-remote": { help: "Fetch an extends, a spec or a reference that is a URL" },
} as const;

/** What can be asked of the tools of other formats. */
export const IMPORTING = {
  ...REMOTE,
  "trust-templates": { help: "Paste values into shell templates as code" },
  "install-environment": { help: "Make a tool's conda environment if its program is not on PATH" },
} as const;

/** For a command that calls many tools. */
export const DEFINITIONS = {
  definition: { short: "d", value: "FILE", many: true, help: "Add the tools of this file" },
} as const;

/** The flags that choose a definition and a program. */
export const SELECTION = {
  ...REGISTER,
  definition: { short: "d", value: "FILE", help: "Use this definition file" },
  system: { help: "Leave out the user's and the tool-bundled definitions" },
  implementation: { short: "i", value: "NAME", help: "Use this implementation, such as busybox" },
  "tool-version": { value: "CONSTRAINT", help: 'Use a version that meets this, such as ">= 7"' },
  platform: { value: "PLATFORM", help: "Build for this platform" },
  shell: { short: "s", value: "SHELL", help: "Quote for this shell" },
  ...IMPORTING,
  "base-url": { value: "URL", help: "Send an API's requests here" },
  "server-variable": {
    value: "NAME=VALUE",
    many: true,
    help: "Fill in a variable of an OpenAPI server's address",
  },
} as const;

export const FORMAT = {
  format: { short: "f", choices: ["text", "json", "yaml"], help: "How to print the report" },
} as const;

/** A command that has this flag is also traced when the environment asks. */
export const TRACING = {
  trace: { value: "FILE", help: "Write a span for each call and step to this file, as NDJSON" },
} as const;

export const FORCE = { force: { help: "Replace a file that is there" } } as const;

export function misuse(message: string): ValidationError {
  return new ValidationError("invalid_option", message);
}

/** A flag's value as a whole number. */
export function wholeNumber(flag: string, text: string | undefined, least = 1): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw misuse(`--${flag} is ${JSON.stringify(text)}, expected a whole number from ${least} up.`);
}
