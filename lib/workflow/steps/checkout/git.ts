// One run of git in a checkout's folder.
import type { Action } from "../../../action/action.ts";
import type { Result } from "../../../action/result.ts";
import { planProcess } from "../../../kinds/template/process.ts";
import type { Work } from "../step_type.ts";
import type { Request } from "./request.ts";

export interface GitOptions {
  readonly stdin?: string;
  readonly allowFailure?: boolean;
  /** Runs once the policy has allowed the call, and before git does. */
  before?(): void;
}

export type Git = (argv: readonly string[], options?: GitOptions) => Promise<Result>;

const USUAL_TIMEOUT_MS = 300_000;

/** A hook passes these on, and they would lead to its repository. */
const ELSEWHERE = [
  ...["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY"],
  ...["GIT_NAMESPACE", "GIT_SHALLOW_FILE", "GIT_QUARANTINE_PATH"],
];

export function gitFor(request: Request, work: Work): Git {
  const { folder, source, isLocal, login } = request;
  const { step: { name, keys }, task: { step: title } } = work;
  const env = {
    GIT_TERMINAL_PROMPT: "0",
    GIT_LFS_SKIP_SMUDGE: "1",
    ...loginVariables(request, work),
  };
  const places = isLocal ? { folder, source } : { folder };
  return (argv, { stdin, allowFailure, before } = {}) => {
    const action: Action = {
      ...{ name, title },
      // Hooks, filters and helpers are programs.
      effect: "execute",
      network: !isLocal || Boolean(keys.submodules || keys.lfs),
      parameters: Object.keys(places).map((name) => ({ name, kind: "argument", type: "file" })),
      timeoutMs: Number(keys.clone_timeout_ms ?? USUAL_TIMEOUT_MS),
      plan(input) {
        if (login) [login.password, login.encoded].forEach(input.hide);
        const call = { title, program: "git", argv: ["-C", folder, ...argv], stdin };
        const plan = planProcess({ ...call, env, unset: ELSEWHERE }, input);
        return {
          ...plan,
          run(options) {
            before?.();
            return plan.run({ ...options, env: { ...options.env, ...env } });
          },
        };
      },
    };
    return work.call(action, places, { allowFailure });
  };
}

/** Settings that are given as variables are in no argument and no file. */
function loginVariables({ login }: Request, { scope }: Work): Record<string, string> {
  if (!login) return {};
  const first = Number(scope.variables().GIT_CONFIG_COUNT) || 0;
  return {
    GIT_CONFIG_COUNT: String(first + 2),
    [`GIT_CONFIG_KEY_${first}`]: `http.${login.origin}/.extraHeader`,
    [`GIT_CONFIG_VALUE_${first}`]: `Authorization: Basic ${login.encoded}`,
    // git would send the header on to wherever it is redirected.
    [`GIT_CONFIG_KEY_${first + 1}`]: `http.${login.origin}/.followRedirects`,
    [`GIT_CONFIG_VALUE_${first + 1}`]: "false",
  };
}
