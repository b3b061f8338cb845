import { UkiryuError, ValidationError } from "../../base/errors.ts";
import { batchLine, isBatchFile, quoteCygwin, quoteNative } from "../../base/quote/windows.ts";
import { show, size } from "../../base/text/phrase.ts";
import { toBytes } from "../../base/text/utf8.ts";
import { variable } from "../environment.ts";
import { outbound } from "../outbound.ts";
import { paths } from "../path.ts";
import { rethrowIfDenied } from "../permissions.ts";
import { PLATFORM } from "../platform.ts";
import { fileBehind } from "../programs.ts";
import { isOffLimits, optionalStat, systemReason } from "../read.ts";
import { runtime } from "../runtime/current.ts";
import type { Child, SpawnOptions } from "../runtime/types.ts";
import type { Invocation } from "./types.ts";

/** A program with one of these beside it reads its command line as a Unix shell would. */
const CYGWIN_LIBRARIES = ["msys-2.0.dll", "cygwin1.dll"];

/** Starts a process, or throws an error that names what stood in the way. */
export async function spawn(
  invocation: Invocation,
  options: Omit<SpawnOptions, "args">,
): Promise<Child> {
  const isQuoted = PLATFORM === "windows";
  const { executable, argv } = isQuoted ? forWindows(invocation) : invocation;
  const env = outbound.variables ? { ...options.env, ...outbound.variables() } : options.env;
  try {
    return await runtime.spawn(executable, { ...options, env, args: argv, isQuoted });
  } catch (error) {
    throw explain(error, invocation, options.cwd);
  }
}

/** Windows hands a program one line, which each kind of program splits by rules of its own. */
export function forWindows(invocation: Invocation): Invocation {
  const { executable, argv } = invocation;
  if (isBatchFile(executable)) {
    return {
      ...invocation,
      executable: variable("ComSpec") ?? "cmd.exe",
      // No AutoRun commands and no `!NAME!` expansion; `/s` strips exactly the outer quotes.
      argv: ["/d", "/v:off", "/s", "/c", `"${batchLine(executable, argv)}"`],
    };
  }
  const folder = paths.dirname(fileBehind(executable));
  const isCygwin = CYGWIN_LIBRARIES.some((name) => optionalStat(paths.join(folder, name)));
  return { ...invocation, argv: argv.map(isCygwin ? quoteCygwin : quoteNative) };
}

function explain(error: unknown, { executable, argv }: Invocation, cwd?: string): UkiryuError {
  const name = paths.basename(executable);
  rethrowIfDenied(error, `run ${executable}`, `--allow-run=${name.replace(/\.exe$/i, "")}`);
  if (/argument list too long|os error (?:7|206)\b|E2BIG|ENAMETOOLONG/i.test(String(error))) {
    return tooLong(name, argv);
  }
  if (cwd !== undefined && !optionalStat(cwd)?.isDirectory && !isOffLimits(cwd)) {
    return missingFolder(cwd);
  }
  // The system blames the script when it is the script's interpreter that is missing.
  const hint = runtime.causeOf(error) === "missing" && optionalStat(executable)
    ? ` The file is there, so the interpreter on its first line${
      cwd !== undefined && isOffLimits(cwd) ? `, or the folder ${show(cwd, 300)},` : ""
    } is not.`
    : "";
  const message = `Cannot start ${executable}: ${systemReason(error)}.${hint}`;
  return new UkiryuError("cannot_start", message, { cause: error });
}

function tooLong(name: string, argv: readonly string[]): ValidationError {
  const sizes = argv.map((word) => toBytes(word).length);
  const total = size(sizes.reduce((sum, each) => sum + each, 0));
  const longest = size(sizes.reduce((most, each) => Math.max(most, each), 0));
  return new ValidationError(
    "arguments_too_long",
    `Cannot start ${name}: the arguments are too long for this system (${total} in all, ` +
      `the longest ${longest}). Pass long text in a file or on stdin, or split the call.`,
  );
}

export function missingFolder(cwd: string): ValidationError {
  return new ValidationError(
    "invalid_option",
    `Cannot run in ${show(cwd, 300)}: there is no such folder. Create it, or change "cwd".`,
  );
}
