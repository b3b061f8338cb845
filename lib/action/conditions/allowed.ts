// A policy holds for a call's checks as it does for the call.
import { show } from "../../base/text/phrase.ts";
import { absolute } from "../../host/path.ts";
import { pathProblem, rootsOf } from "../policy/fence.ts";
import { explainDemand, permits } from "../policy/needs.ts";
import type { Policy } from "../policy/types.ts";
import type { Condition } from "../signature.ts";
import { fill, type Situation } from "./subject.ts";

/** Why a policy does not let a check be made, as a clause. */
export function objectionTo(
  { check, effect = "execute", path }: Condition,
  situation: Situation,
  policy: Policy,
): string | undefined {
  if (check === "custom" && !permits(policy, effect)) {
    return explainDemand({ need: effect, cause: "a custom check" }).replace(/\.$/, "");
  }
  const cwd = absolute(situation.options.cwd ?? ".");
  const fence = { cwd, roots: rootsOf(policy), guarded: [], sources: [], guardsHooks: false };
  const named = check === "custom" ? [cwd] : path === undefined ? [] : fill(path, situation);
  for (const name of named) {
    const problem = pathProblem(name, fence);
    if (problem) return `a check uses ${show(situation.mask(name), 300)}, which ${problem}`;
  }
}
