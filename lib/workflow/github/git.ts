// Asks git about the repository that a run is in. It only reads, and fetches nothing.
import { sandboxUnder } from "../../action/policy/sandbox.ts";
import { UkiryuError } from "../../base/errors.ts";
import { toText } from "../../base/text/utf8.ts";
import { runProcess } from "../../host/process/run.ts";
import { findProgram } from "../../host/programs.ts";
import type { RunSettings } from "../run/settings.ts";

/** Gives what git printed, or nothing if it failed. With `mayCut`, the start of a long output. */
export type Git = (
  argv: readonly string[],
  options?: { readonly mayCut?: boolean },
) => Promise<string | undefined>;

const MOST_BYTES = 32 * 1024 * 1024;
const TIMEOUT_MS = 60_000;
const SETTINGS = ["core.fsmonitor=false", "protocol.allow=never", "diff.autoRefreshIndex=true"];

export function gitIn(
  { cwd, signal, policy }: Pick<RunSettings, "cwd" | "signal" | "policy">,
): Git {
  // A step may have written the repository's settings, and those can name programs.
  const sandbox = sandboxUnder(policy, { isReading: true });
  const [executable] = findProgram("git");
  return async (words, { mayCut = false } = {}) => {
    if (!executable) return undefined;
    const argv = [...SETTINGS.flatMap((setting) => ["-c", setting]), ...words];
    const { ending, exitCode, stdout } = await runProcess(
      { executable, argv, env: {} },
      { cwd, signal, maxOutputBytes: MOST_BYTES, timeoutMs: TIMEOUT_MS, stderr: "ignore", sandbox },
    );
    if (ending === "aborted") throw new UkiryuError("aborted", "The run was stopped.");
    const isRead = ending === "exit" ? exitCode === 0 : mayCut && ending === "output_limit";
    return isRead ? toText(stdout) : undefined;
  };
}

/** The commit that `head` parted from `base` at, if this clone can tell. */
export async function mergeBase(git: Git, base: string, head: string): Promise<string | undefined> {
  const found = (await git(["merge-base", base, head]))?.trim();
  if (!found || found === base) return found;
  // Where history is cut off, the nearest common commit may be out of sight.
  const isShallow = (await git(["rev-parse", "--is-shallow-repository"]))?.trim() !== "false";
  return !isShallow || found === (await git(["rev-parse", base]))?.trim() ? found : undefined;
}
