// One call from start to end, for every caller: settings, the input check, policy, the run, the log.
import { UkiryuError } from "../base/errors.ts";
import { homeFolder } from "../host/environment.ts";
import type { Action, Call, Toolset } from "./action.ts";
import { planCall } from "./call.ts";
import { findAction } from "./find.ts";
import { type ExecuteOptions, wantsData } from "./options.ts";
import type { Outcome } from "./outcome.ts";
import { variablesUnder } from "./policy/variables.ts";
import { runCall } from "./run.ts";
import { setting, type Settings } from "./settings/settings.ts";
import { tracing } from "./trace/span.ts";

/** A tool, and the config that was in force when it was found. */
export interface Callable {
  readonly toolset: Toolset;
  readonly config: Settings;
  /** The files and folders that its caller's tools are defined in. A policy keeps calls from them. */
  sources?(): readonly string[];
}

export interface Attempt {
  readonly command: string | undefined;
  readonly params: unknown;
  readonly options: ExecuteOptions;
  /** Told of the call once it is planned, before it runs. */
  readonly onPlanned?: (call: Call) => void;
}

/** Whatever we could foresee going wrong is returned, and not thrown. */
export async function attempt(
  { toolset, config, sources }: Callable,
  { command, params, options: given, onPlanned }: Attempt,
): Promise<Outcome> {
  const { policy } = given;
  using log = policy?.audit === undefined
    ? undefined
    : (await import("./policy/audit.ts")).openAuditLog(policy.audit, policy);
  let action: Action | undefined;
  let call: Call | undefined;
  let outcome: Outcome;
  let isAllowed = false;
  try {
    const options = withSettings(given, config);
    action = findAction(toolset, command);
    const guard = policy && await import("./policy/enforce.ts");
    call = planCall(action, params ?? {}, {
      home: homeFolder(),
      cwd: options.cwd ?? policy?.roots?.[0],
      parse: wantsData(options),
      userSettings: options.userSettings,
      env: options.env,
      clearEnv: options.clearEnv,
      passed: policy && (() => variablesUnder(policy)),
    });
    onPlanned?.(call);
    const allowed = guard ? guard.enforce(policy, call, options, sources?.()) : options;
    if (policy?.sandbox) await (await import("../host/sandbox/require.ts")).requireSandbox();
    isAllowed = true;
    outcome = { call, result: await runCall(call, allowed) };
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    outcome = { call, error };
    if (tracing.tracer && !isAllowed) {
      (await import("./trace/call.ts")).traceRefusal(action?.title ?? toolset.name, outcome);
    }
  }
  log?.record({ tool: toolset.name, command, params, known: action }, outcome);
  return outcome;
}

export function withSettings(given: ExecuteOptions, config: Settings): ExecuteOptions {
  const asked = given.timeoutMs === undefined ? undefined : given.timeoutMs / 1000;
  const seconds = setting("timeout", asked, config);
  return {
    ...given,
    timeoutMs: Object.is(seconds, asked) ? given.timeoutMs : seconds! * 1000,
    dryRun: setting("dry_run", given.dryRun, config),
    userSettings: setting("user_settings", given.userSettings, config),
  };
}
