// From a user's limits to the tools that a model is offered. The MCP server and chat both start here.
import type { Toolset } from "../../action/action.ts";
import type { Policy } from "../../action/policy/types.ts";
import { loadConfig } from "../../action/settings/settings.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { registersIn } from "../../catalog/open.ts";
import { importedTools } from "../../catalog/register/lookup.ts";
import type { Scope } from "../../catalog/register/registers.ts";
import type { FormatOptions } from "../../formats/format.ts";
import type { Approver } from "./approval.ts";
import { Calls } from "./calls.ts";
import { directOffers } from "./direct.ts";
import { gatewayOffers } from "./gateway.ts";
import type { Offer } from "./offer.ts";

/** Which tools a model may call, and within which limits. */
export interface CallOptions extends Scope, FormatOptions {
  /** List each command of these tools, and serve no others. Absent: three tools that reach them all. */
  readonly tools?: readonly string[];
  /** Absent: reading and writing inside the current folder. */
  readonly policy?: Policy;
  /** How many calls may run at once; more wait their turn. Absent: 8. */
  readonly jobs?: number;
  /** How long a call may run. Absent: ten minutes. 0 is no limit. */
  readonly timeoutMs?: number;
  /** Let the user's own settings for each tool apply. */
  readonly userSettings?: boolean;
  /** Told of trouble that no client hears of, such as a tool in `tools` that is not installed. */
  readonly onWarning?: (message: string) => void;
}

/** It can be named among the tools, and is none of the register's. */
export const SCRIPT_TOOL = "run_script";

export async function openCalls(options: CallOptions & { approve?: Approver }): Promise<Calls> {
  const { policy = {}, jobs = 8, timeoutMs = 600_000, onWarning } = options;
  if (!(jobs >= 1)) {
    throw new ValidationError("invalid_option", `"jobs" is ${show(jobs)}, expected 1 or more.`);
  }
  if (policy.sandbox) await (await import("../../host/sandbox/require.ts")).requireSandbox();
  // A wrong folder should stop us now, and the policy must know each file that a definition needs.
  const imported = await importedTools(registersIn(options, await loadConfig()), options);
  for (const { name, error } of imported) {
    if (error) onWarning?.(`${name} cannot be loaded: ${error.message}`);
  }
  const tools = options.tools?.filter((name) => name !== SCRIPT_TOOL);
  return new Calls({ ...options, tools, policy, jobs, timeoutMs });
}

/** The commands of the tools that were named, or else the gateway. */
export async function offersOf(calls: Calls, warn?: (message: string) => void): Promise<Offer[]> {
  const { tools: names } = calls.limits;
  if (!names) return gatewayOffers(calls);
  const tools = new Map<string, Toolset>();
  for (const name of names) {
    const { toolset } = await calls.open(name);
    if (toolset.available) tools.set(name, toolset);
    else warn?.(`${name} is not installed, so it is not listed.`);
  }
  return directOffers(tools, calls);
}
