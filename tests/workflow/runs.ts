// What the tests of the journal and of `ukiryu run` share.
import { UKIRYU } from "../support.ts";

export const HAS_SQLITE = await import("node:sqlite").then(() => true, () => false);

export function linesOf(dir, name = "trace.txt") {
  return dir.has(name) ? dir.read(name).split("\n").slice(0, -1) : [];
}

/** Runs our command line with its process id in `$RUNNER`, so that a step can signal it. */
export function runKnown(dir, args, env = {}) {
  return dir.run("sh", ["-c", 'RUNNER=$$ exec "$@"', "sh", ...UKIRYU, ...args], { env });
}
