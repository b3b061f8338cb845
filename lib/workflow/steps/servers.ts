import type { Callable } from "../../action/attempt.ts";
import { explainDemand, permits } from "../../action/policy/needs.ts";
import { loadConfig } from "../../action/settings/settings.ts";
import { PolicyError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { Declared } from "../../formats/format.ts";
import type { Work } from "./step_type.ts";

/**
 * Starts or reaches an MCP server for a task. That happens before any call can be judged, so the
 * policy is asked here. `keys` are those of the server's entry.
 */
export async function openServer(
  server: Pick<Declared, "name" | "keys" | "open">,
  { settings: { policy }, definition, scope, signal }: Work,
): Promise<Callable> {
  const { transportOf } = await import("../../formats/mcp/entry.ts");
  const need = transportOf(server.keys ?? {}) === "stdio" ? "execute" : "network";
  if (policy && !permits(policy, need)) {
    const reason = explainDemand({ need, cause: "opening it" });
    const message = `The policy refuses the server ${show(server.name)}: ${reason}`;
    throw new PolicyError("policy_refused", message);
  }
  const toolset = await server.open({ signal, policy, variables: scope.variables() });
  return { toolset, config: await loadConfig(), sources: () => definition.files };
}
