// The files that a call is declared to write.
import { applies, filesOf, textsOf } from "../../../action/input/values.ts";
import { literalPattern } from "../../../base/text/pattern.ts";
import { absolute, paths } from "../../../host/path.ts";
import { namesIn } from "../../../host/read.ts";
import type { Launch } from "../command/build.ts";
import type { OutputFile } from "../definition/types.ts";

/** These stand for wildcards. No path can hold a NUL, so a `*` in a parameter stays a `*`. */
const ANY = "\0*";
const DIGITS = "\0#";
const WILDCARD = /(\0[*#])/g;
const SLOT = /\{([\w.]+)(?::(\w+))?\}/g;

/** Such a file keeps no trace of being written. */
const DEVICE = /^\/(?:dev|proc)\/(?!shm\/)|^nul$/i;

const PARTS: Readonly<Record<string, (path: string) => string>> = {
  dir: paths.dirname,
  base: paths.basename,
  ext: (path) => paths.extname(path).slice(1),
  root: (path) => path.slice(0, path.length - paths.extname(path).length),
  stem: (path) => paths.basename(PARTS.root(path)),
  sequence: (path) => path.replace(/%%|%\d*d/g, (mark) => mark === "%%" ? "%" : DIGITS),
};

export interface Expected {
  readonly alternatives: readonly string[];
  readonly optional?: boolean;
  /** The entry of `outputs` that it comes from. */
  readonly entry?: OutputFile;
  /** The item of a list that it is written for. */
  readonly item?: string;
}

/** False only if no file is expected. Most calls name no output, and this is quick to say so. */
export function mayWrite({ command, values, invocation }: Launch): boolean {
  if (invocation.stdoutFile) return true;
  if (!command.outputs) return false;
  const isFillable = (template: string): boolean =>
    template.match(SLOT)?.every((slot) => values.has(slot.slice(1, -1).split(":")[0])) ?? true;
  // A record may hold a parameter that the call itself does not.
  return command.outputs.some((entry) => entry.paths.some(isFillable)) ||
    command.parameters.some(({ name, type }) => type === "record" && values.has(name));
}

export function expectedFiles({ command, values, invocation }: Launch, cwd: string): Expected[] {
  const files = filesOf(command, values);
  const valuesOf = (name: string): string[] => {
    const own = files.filter((file) => file.name === name).map(({ path }) => path);
    return own.length > 0 ? own.filter((path) => path !== "-") : textsOf(values.get(name));
  };
  const declared = (command.outputs ?? []).filter((entry) => applies(entry, values))
    .flatMap((entry): Expected[] => {
      const filled = entry.paths.map((template) => fill(template, valuesOf))
        .filter((each) => each.length > 0);
      return (filled[0] ?? []).map(({ item }, index) => ({
        alternatives: filled.map((each) => (each[index] ?? each[0]).path),
        ...{ optional: entry.optional, entry, item },
      }));
    });
  const redirected: Expected[] = invocation.stdoutFile
    ? [{ alternatives: [invocation.stdoutFile], optional: true }]
    : [];
  return locatedFiles([...declared, ...redirected], cwd);
}

/** The same files, by their absolute paths. */
export function locatedFiles(files: readonly Expected[], cwd: string): Expected[] {
  return files.map((file) => ({
    ...file,
    alternatives: file.alternatives.map((path) => absolute(paths.resolve(cwd, path))),
    optional: file.optional || DEVICE.test(file.alternatives[0]),
  }));
}

/** Every path that a call is declared to write, with a sample in place of each wildcard. */
export function declaredPaths(launch: Launch, cwd: string): string[] {
  return expectedFiles(launch, cwd).flatMap(({ alternatives }) => alternatives)
    .map((path) => withWildcardsAs("1", path));
}

/** The paths that are surely the call's own. A `*` could as well match what another call wrote. */
export function ownFiles(launch: Launch, cwd: string): string[] {
  return expectedFiles(launch, cwd)
    .filter(({ alternatives: [path], entry }) => entry?.mustBeNew || !path.includes(ANY))
    .flatMap(({ alternatives: [path] }) => matches(path, { onlyDigits: true }));
}

/** The parameters that outputs are declared inside, unless other paths start from them too. */
export function destinationsOf({ command }: Launch): string[] {
  return (command.outputs ?? []).flatMap((entry) => entry.paths)
    .flatMap((template) => /^\{([\w.]+)\}\//.exec(template)?.[1] ?? [])
    .filter((name) => !command.parameters.some(({ relativeTo }) => relativeTo === name));
}

export function withWildcardsAs(text: string, path: string): string {
  return path.replace(WILDCARD, text);
}

/** One path for each item of the lists in a template; none if it names an absent parameter. */
function fill(
  template: string,
  valuesOf: (name: string) => string[],
): { path: string; item?: string }[] {
  const slots = [...template.matchAll(SLOT)];
  const lists = new Map(slots.map(([, name]) => [name, valuesOf(name)]));
  const lengths = [...lists.values()].map((list) => list.length);
  const length = lengths.includes(0) ? 0 : Math.max(1, ...lengths);
  // Many items may well share a folder or an extension.
  const items = slots.filter(([, , part]) => part !== "dir" && part !== "ext")
    .map(([, name]) => lists.get(name)!).find((list) => list.length > 1);
  return Array.from({ length }, (_, index) => ({
    item: items?.[index],
    path: template.replaceAll("*", ANY).replace(SLOT, (_, name: string, part?: string) => {
      const value = lists.get(name)![index] ?? lists.get(name)![0];
      return part && Object.hasOwn(PARTS, part) ? PARTS[part](value) : value;
    }),
  }));
}

/** The paths on disk that fit one with wildcards. Tools number files in many ways, such as `1-2`. */
export function matches(path: string, { onlyDigits = false } = {}): string[] {
  if (!path.includes("\0")) return [path];
  const pieces = paths.basename(path).split(WILDCARD).map((piece) =>
    piece === ANY ? ".*" : piece === DIGITS ? (onlyDigits ? " *\\d+" : ".*") : literalPattern(piece)
  );
  const pattern = new RegExp(`^${pieces.join("")}$`, "s");
  return matches(paths.dirname(path)).flatMap((folder) =>
    namesIn(folder).filter((name) => pattern.test(name)).map((name) => paths.join(folder, name))
  );
}
