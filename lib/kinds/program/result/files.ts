// Keeps a run from destroying a file that the caller did not mean to lose.
import { filesOf, type NamedPath, withFields } from "../../../action/input/values.ts";
import { ValidationError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { absolute, paths } from "../../../host/path.ts";
import type { ProcessOptions } from "../../../host/process/types.ts";
import { optionalStat, realPath, statOf } from "../../../host/read.ts";
import { type Draft, draftOf } from "../../../host/write.ts";
import type { Launch } from "../command/build.ts";
import { type Expected, expectedFiles, matches, withWildcardsAs } from "./expected.ts";

/** An output that is opened first would be emptied before the tool had read it as an input. */
export function refuseOverwritingInputs(
  { command, values, title }: Launch,
  options: ProcessOptions,
): void {
  const { cwd = "", stdin, stdout } = options;
  const redirected = typeof stdout === "object" && "file" in stdout ? stdout.file : undefined;
  const parameters = withFields(command.parameters);
  if (redirected === undefined && !parameters.some(({ differsFrom }) => differsFrom)) return;
  const files = filesOf(command, values);
  const among = (names: readonly string[]): NamedPath[] =>
    files.filter(({ name }) => names.includes(name));
  const refuse = (output: NamedPath, inputs: readonly NamedPath[]): void => {
    const target = identityOf(paths.resolve(cwd, output.path));
    const clash = target &&
      inputs.find(({ path }) => identityOf(paths.resolve(cwd, path)) === target);
    if (!clash) return;
    throw new ValidationError(
      "invalid_parameters",
      `Cannot run "${title}": "${output.name}" is ${show(output.path, 300)}, the same file as ` +
        `"${clash.name}", which would be lost. Write to another file.`,
    );
  };
  for (const { name, differsFrom } of parameters) {
    if (differsFrom) among([name]).forEach((output) => refuse(output, among(differsFrom)));
  }
  if (redirected === undefined) return;
  const read = among(parameters.filter(({ stdout }) => !stdout).map(({ name }) => name));
  const fed = typeof stdin === "object" && "file" in stdin
    ? [{ name: "stdin", path: stdin.file }]
    : [];
  const name = command.parameters.find(({ name, stdout }) => stdout && values.has(name))?.name ??
    "stdout";
  refuse({ name, path: redirected }, [...read, ...fed]);
}

/** Refuses to write over a file that must be new, or to write one file for two different items. */
export function refuseLosingOutputs(launch: Launch, cwd = ""): void {
  const refuse = (problem: string): never => {
    throw new ValidationError(
      "invalid_parameters",
      launch.mask(`Cannot run "${launch.title}": ${problem}`),
    );
  };
  for (const [entry, files] of Map.groupBy(expectedFiles(launch, cwd), ({ entry }) => entry)) {
    const taken = entry?.mustBeNew &&
      files.flatMap(({ alternatives }) => alternatives).flatMap((path) =>
        matches(path, { onlyDigits: true })
      )
        .find((path) => optionalStat(path)?.isFile);
    if (taken) {
      const remedy = entry.unless?.includes("overwrite") ? 'Give "overwrite", or write' : "Write";
      refuse(`${show(taken, 300)} already exists. ${remedy} to another file.`);
    }
    const sourceOf = ({ item = "" }: Expected): string => paths.resolve(cwd, item);
    for (const [path, same] of Map.groupBy(files, ({ alternatives }) => alternatives[0])) {
      const other = same.find((file) => sourceOf(file) !== sourceOf(same[0]));
      if (!other) continue;
      refuse(
        `${show(same[0].item, 300)} and ${show(other.item, 300)} would both be written to ` +
          `${
            show(withWildcardsAs("*", path), 300)
          }, and one would be lost. Rename one, or make two calls.`,
      );
    }
  }
}

/** What all the names of one file share, through links of either kind. */
export function identityOf(path: string): string | undefined {
  const info = optionalStat(path);
  if (!info?.isFile) return undefined;
  return info.ino ? `${info.dev}:${info.ino}` : realPath(path);
}

/** With a draft, a failed run leaves an older file whole, and no half of a new one. */
export function draftFor(output: string | undefined, cwd = ""): Draft | undefined {
  if (output === undefined) return undefined;
  const path = absolute(paths.resolve(cwd, output));
  const old = statOf(path);
  return old && !old.isFile ? undefined : draftOf(path);
}
