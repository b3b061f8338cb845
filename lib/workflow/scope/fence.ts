import { ownPaths, pathProblem, rootsOf } from "../../action/policy/fence.ts";
import type { RunSettings } from "../run/settings.ts";

/** Why the run's policy would not let a call name this file, as a clause. */
export function refusalOf(
  path: string,
  { policy, cwd }: RunSettings,
  sources: readonly string[] = [],
): string | undefined {
  if (!policy) return undefined;
  const guardsHooks = !policy.allow?.includes("execute");
  const fence = { cwd, roots: rootsOf(policy), guarded: ownPaths(policy), sources, guardsHooks };
  const problem = pathProblem(path, fence);
  return problem && `it ${problem}`;
}
