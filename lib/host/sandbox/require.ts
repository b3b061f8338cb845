import { UkiryuError } from "../../base/errors.ts";
import { runProcess } from "../process/run.ts";

const BARE = { roots: [], mayWrite: false, mayConnect: false, guarded: [], hidden: [] };
const TRIAL_MS = 30_000;

let trial: Promise<void> | undefined;

/** Throws `sandbox_unavailable` unless a sandbox can be made here. Once one was, it costs nothing. */
export function requireSandbox(): Promise<void> {
  return trial ??= tryOne().catch((error) => {
    trial = undefined;
    throw error;
  });
}

async function tryOne(): Promise<void> {
  const nothing = { executable: "/bin/sh", argv: ["-c", ":"], env: {} };
  const options = { sandbox: BARE, cwd: "/", clearEnv: true, timeoutMs: TRIAL_MS };
  try {
    const { exitCode } = await runProcess(nothing, options);
    if (exitCode === 0) return;
  } catch (error) {
    if (!(error instanceof UkiryuError) || !/namespace|[ug]id map/.test(error.message)) throw error;
    const advice = "This system, or the container, must let you make user namespaces.";
    throw new UkiryuError(error.code, `${error.message}\n${advice}`);
  }
  throw new UkiryuError("sandbox_unavailable", "Cannot make a sandbox: a trial of one failed.");
}
