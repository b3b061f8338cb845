// Only our own process needs Deno's net permission: a program makes its own connections.
import { isMapping } from "../../base/document/document.ts";
import { giveUpNetwork } from "../../host/permissions.ts";
import type { Definition, Step } from "../../workflow/workflow.ts";
import { giveUpNetworkUnlessImporting } from "../cli/select.ts";
import type { RunFlags } from "./flags.ts";
import type { Job } from "./prepare.ts";

const OFFLINE = ["command", "git-checkout", "human-input", "items", "log", "memory", "noop"];
/** With these a script can call tools, or fetch. */
const REACHING = ["tools", "tools_js", "mcp_servers", "enable_fetch"];

type Need = "none" | "catalog" | "network";

/** It is kept wherever we cannot tell. */
export async function giveUpNetworkIfUnneeded(job: Job, flags: RunFlags): Promise<void> {
  const needs = needsOf(job.definition, job.steps);
  if (job.willPost || job.settings.queue || needs.has("network")) return;
  if (!needs.has("catalog")) return giveUpNetwork();
  const { register, definition: definitions, system } = flags;
  await giveUpNetworkUnlessImporting({ register, definitions, system });
}

export function needsOf(root: Definition, names: Iterable<string>): Set<Need> {
  const needs = new Set<Need>();
  const seen = new Set([root]);
  const visit = (definition: Definition, steps: Iterable<Step>): void => {
    for (const step of steps) {
      const callee = step.type === "workflow" && !step.keys.overrides && !step.keys.config &&
        definition.imports.get(String(step.keys.workflow));
      if (!callee || step.onInit) needs.add(needOf(step, definition));
      else if (!seen.has(callee)) {
        seen.add(callee);
        visit(callee, callee.steps.values());
      }
    }
  };
  visit(root, [...names].flatMap((name) => root.steps.get(name) ?? []));
  return needs;
}

function needOf({ type, keys, onInit }: Step, { document, imports }: Definition): Need {
  if (onInit) return "network";
  if (OFFLINE.includes(type)) return "none";
  if (type === "script") return REACHING.some((key) => key in keys) ? "network" : "none";
  const isPlainName = type === "tool" && /^[\w+-]+$/.test(String(keys.tool));
  const mayBeOwn = isMapping(document.data.tools) || imports.size > 0;
  return isPlainName && !mayBeOwn ? "catalog" : "network";
}
