// What must be shown for a program to run, wherever it is installed.
import { toText } from "../../base/text/utf8.ts";
import { UkiryuError } from "../../base/errors.ts";
import { homeFolder, temporaryRoot } from "../environment.ts";
import { paths } from "../path.ts";
import { findProgram, pathFolders } from "../programs.ts";
import { optionalStat, readPart } from "../read.ts";
import { isWithin, trailOf } from "./trail.ts";

/** The parts of a prefix. What else lies beside `bin` may be a project, or a login. */
const PARTS = ["bin", "sbin", "lib", "lib64", "libexec", "include", "share", "pyvenv.cfg"];
/** Under the home folder, `share` has every application's data. */
const PERSONAL_PARTS = ["bin", "lib"];
/** A prefix with one of these was made by an installer, and holds nothing else. */
const MARKS = ["conda-meta", "pyvenv.cfg", "shims"];
const START_BYTES = 1024;

/**
 * The paths of these programs' installations, their interpreters' and those on our own PATH. A
 * tool can write a link or a script in a root, so what lies there brings nothing with it.
 */
export function installationsOf(programs: readonly string[], roots: readonly string[]): string[] {
  const shown: string[] = [];
  const pending = new Set([...pathFolders(), ...programs]);
  for (const path of pending) {
    const { links, end } = trailOf(path);
    const stops = [...links.map((link) => link.path), ...end ? [end] : []];
    const info = end && optionalStat(end);
    if (!end || !info || stops.some((stop) => isWithin(stop, roots))) continue;
    // A link to a file stands in a prefix of its own, as a virtual environment's interpreter does.
    const files = info.isFile ? stops.filter((stop) => optionalStat(stop)?.isFile) : [];
    const folders = info.isFile ? files.map(paths.dirname) : [end];
    shown.push(path, ...folders.flatMap(surroundingsOf));
    if (info.isFile) { for (const next of interpretersOf(end)) pending.add(next); }
  }
  return [...new Set(shown)].filter((path) => isFitToShow(path, roots));
}

/** What belongs with the programs in a folder. */
function surroundingsOf(folder: string): string[] {
  if (isWithin(folder, ["/usr"])) return [];
  const [whole] = /^\/opt\/[^/]+|^.*?\/node_modules(?=\/|$)/.exec(folder) ?? [];
  if (whole && isFitToShow(whole, [])) return [whole];
  if (!["bin", "sbin", "shims"].includes(paths.basename(folder))) return [];
  const prefix = paths.dirname(folder);
  const within = (names: readonly string[]): string[] =>
    names.map((name) => paths.join(prefix, name));
  const home = realHome();
  if (prefix === home || prefix === `${home}/.local`) return within(PERSONAL_PARTS);
  return within(MARKS).some(optionalStat) ? [prefix] : within(PARTS);
}

/** The program on a script's first line, the one that `env` finds, and the one that it wraps. */
function interpretersOf(file: string): string[] {
  let start: string;
  try {
    start = toText(readPart(file, 0, START_BYTES));
  } catch (error) {
    // A program may be run without being read.
    if (error instanceof UkiryuError) return [];
    throw error;
  }
  const [first = "", ...words] = /^#!\s*(\/.*)/.exec(start)?.[1].trim().split(/\s+/) ?? [];
  const sought = first.endsWith("/env") && words.find((word) => !/^-|=/.test(word));
  const [found] = sought ? findProgram(sought) : [];
  const wrapped = first && /^\s*exec ["']?(\/[^\s"'$]+)/m.exec(start)?.[1];
  return [first, found, wrapped ?? ""].filter(Boolean);
}

/** A folder that holds the home, the temporary folder or a root is more than an installation. */
function isFitToShow(path: string, roots: readonly string[]): boolean {
  const { links, end } = trailOf(path);
  if (!end || links.some((link) => isWithin(link.path, roots))) return false;
  const wide = [realHome(), temporaryRoot(), "/tmp", "/etc", "/var", "/run", ...roots];
  return !wide.some((other) => other && isWithin(other, [end]));
}

export function realHome(): string | undefined {
  const home = homeFolder();
  return home ? trailOf(home).end : undefined;
}
