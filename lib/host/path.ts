// `node:path` adds a quarter to Deno's start-up time, so the few rules that we need are here.
import { PLATFORM, type Platform } from "./platform.ts";
import { runtime } from "./runtime/current.ts";

/** The path rules of one platform. */
export interface Paths {
  readonly separator: string;
  /** What separates the folders in PATH. */
  readonly delimiter: string;
  isAbsolute(path: string): boolean;
  /** Joins the parts, and leaves `..` for the system to follow through links. */
  join(...parts: string[]): string;
  /** `path` as seen from the folder `base`. */
  resolve(base: string, path: string): string;
  dirname(path: string): string;
  basename(path: string): string;
  /** The last extension with its dot, or "". */
  extname(path: string): string;
  /** The root ("" for a relative path), then each name. */
  split(path: string): string[];
}

/** `slashes` are all that separate names, the usual one first. */
function pathRules(slashes: string, delimiter: string, rootOf: (path: string) => string): Paths {
  const [separator, other = separator] = slashes;
  // Most paths need no tidying, and a call joins dozens of them.
  const isTidy = (path: string): boolean =>
    other === separator && path !== "" && !path.startsWith(".") && !path.endsWith("/") &&
    !path.endsWith("/.") && !path.includes("//") && !path.includes("/./");
  const split = (written: string): string[] => {
    const path = other === separator ? written : written.replaceAll(other, separator);
    const root = rootOf(path);
    const names = path.slice(root.length).split(separator);
    return [root, ...names.filter((name) => name !== "" && name !== ".")];
  };
  const unsplit = (parts: string[]): string => parts[0] + parts.slice(1).join(separator) || ".";
  const join = (...parts: string[]): string => {
    let path = "";
    for (const part of parts) {
      const needsSlash = path !== "" && part !== "" && !slashes.includes(path[path.length - 1]);
      path += needsSlash ? separator + part : part;
    }
    return isTidy(path) ? path : unsplit(split(path));
  };
  const isAbsolute = (path: string): boolean => rootOf(path) !== "";
  const basename = (path: string): string => split(path).slice(1).at(-1) ?? "";
  return {
    separator,
    delimiter,
    split,
    join,
    basename,
    isAbsolute,
    resolve: (base, path) => isAbsolute(path) ? join(path) : join(base, path),
    dirname: (path) => {
      const last = isTidy(path) ? path.lastIndexOf(separator) : -1;
      if (last > 0) return path.slice(0, last);
      const parts = split(path);
      return unsplit(parts.length > 1 ? parts.slice(0, -1) : parts);
    },
    extname: (path) => /(?<=.)\.[^.]+$/s.exec(basename(path))?.[0] ?? "",
  };
}

const POSIX = pathRules("/", ":", (path) => path.startsWith("/") ? "/" : "");
const WINDOWS = pathRules("\\/", ";", (path) => /^(?:[A-Za-z]:[\\/]|[\\/]{1,2}|)/.exec(path)![0]);

export function pathsOf(platform: Platform): Paths {
  return platform === "windows" ? WINDOWS : POSIX;
}

/** The path rules of this machine. */
export const paths: Paths = pathsOf(PLATFORM);

/** The path from the current folder. */
export function absolute(path: string): string {
  return paths.isAbsolute(path) ? paths.join(path) : paths.join(runtime.cwd(), path);
}

/** Replaces a leading `~/`, as a shell would have. */
export function expandHome(path: string, home: string | undefined): string {
  return home && /^~(?:$|[\\/])/.test(path) && (path[1] !== "\\" || home.includes("\\"))
    ? home + path.slice(1)
    : path;
}

/** The `file:` URL of an absolute path. */
export function fileUrlOf(path: string): string {
  const [root, ...names] = paths.split(path);
  // `\\server\share` has its host where a drive has its letter.
  const start = root === "\\\\" ? "" : `/${root.replace("\\", "/").replace(/^\//, "")}`;
  return `file://${start}${names.map((name) => encodeURIComponent(name.toWellFormed())).join("/")}`;
}

/** How the name of a YAML or JSON file ends. */
export const DATA_FILE = /\.(?:ya?ml|json)$/i;

/** Whether a word that could be a tool's name or a file's is a file's. */
export function namesFile(target: string): boolean {
  return /[\\/]/.test(target) || DATA_FILE.test(target);
}
