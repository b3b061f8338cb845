// Where a call runs: its folder, its variables, and the programs that it can see from there.
import type { CheckedInput } from "../../action/action.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { absolute, paths } from "../../host/path.ts";
import { PLATFORM } from "../../host/platform.ts";
import { findProgram, HERE, pathFolders } from "../../host/programs.ts";
import { TWINS } from "../../language/shell/builtins.ts";

/** What a definition says of a run, beside its command. */
export interface Setting {
  readonly title: string;
  /** Its input, in place of the caller's. */
  readonly stdin?: string;
  /** The folder to run in, from the caller's own. */
  readonly cwd?: string;
  /** The caller's variables win over these. */
  readonly env?: Readonly<Record<string, string>>;
  /** The files that it must write, from the folder that it runs in. */
  readonly writes?: readonly string[];
  /** The programs in these folders come before those on PATH. */
  readonly folders?: readonly string[];
  /** The scripts that come with its definition, which a sandbox must show. */
  scripts?(): readonly string[];
  /** For a caller that makes many calls with one PATH, and sets no other. */
  readonly series?: Series;
}

/** What many calls need not each find out. */
export interface Series {
  readonly path: string;
  /** Where the shells and their twins are. No step is expected to install another `echo`. */
  readonly basics: Map<string, string>;
}

export class Surroundings {
  /** The variables that the call sets. */
  readonly env: Readonly<Record<string, string>>;
  readonly #path: string;
  #searched?: readonly string[];
  readonly #setting: Setting;
  readonly #found = new Map<string, string>();
  readonly #callersFolder: string | undefined;

  constructor(setting: Setting, input: CheckedInput) {
    refuseUnfit(setting, input);
    const { env = {}, folders = [], series } = setting;
    const given = env.PATH ?? series?.path ?? input.variables().PATH ?? HERE.env("PATH");
    const path = [...folders.map(absolute), ...given ? [given] : []].join(paths.delimiter);
    this.env = folders.length > 0 ? { ...env, PATH: path } : env;
    this.#setting = setting;
    this.#callersFolder = input.cwd;
    this.#path = path;
  }

  /** The folders in which programs are looked for. */
  get searched(): readonly string[] {
    // Only the definition can ask for a relative folder. One on the user's PATH is passed over.
    const anchored = (folder: string): string =>
      this.#setting.env?.PATH && folder
        ? absolute(paths.resolve(this.folder() ?? "", folder))
        : folder;
    const path = (): string =>
      this.#path.split(paths.delimiter).map(anchored).join(paths.delimiter);
    return this.#searched ??= pathFolders({ ...HERE, env: path });
  }

  /** The folder that it runs in, if that is not ours. */
  folder(callers: string | undefined = this.#callersFolder): string | undefined {
    const { cwd } = this.#setting;
    return cwd ? paths.resolve(callers ?? "", cwd) : callers;
  }

  /** The file that a command's first word means. */
  find(name: string): string | undefined {
    if (name === "") return undefined;
    const isBasic = TWINS.has(name) || name === "sh" || name === "bash";
    const known = isBasic && this.#setting.series?.basics || this.#found;
    const [found] = known.has(name) ? [known.get(name)] : findProgram(
      isPath(name) ? absolute(paths.resolve(this.folder() ?? "", name)) : name,
      HERE,
      this.searched,
    );
    if (found) known.set(name, found);
    return found;
  }
}

export function isPath(name: string): boolean {
  return name.includes("/") || PLATFORM === "windows" && name.includes("\\");
}

/** The error for a call that cannot be made into a process. `problem` is a clause. */
export function unbuildable(title: string, problem: string, { mask }: CheckedInput): Error {
  return new ValidationError("invalid_parameters", mask(`Cannot build "${title}": ${problem}.`));
}

function refuseUnfit({ title, cwd, env = {}, writes = [] }: Setting, input: CheckedInput): void {
  const refuse = (problem: string): never => {
    throw unbuildable(title, problem, input);
  };
  for (const [name, value] of Object.entries(env)) {
    if (!/^[^=\0]+$/.test(name)) refuse(`${show(name)} cannot be the name of a variable`);
    if (value.includes("\0")) refuse(`the variable ${show(name)} holds a NUL character`);
  }
  const path = [cwd, ...writes].find((path) => path?.includes("\0"));
  if (path) refuse(`the path ${show(path, 300)} holds a NUL character`);
}
