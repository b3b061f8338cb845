// Finds the tool and the command that a step names.
import type { Action } from "../../../action/action.ts";
import type { Callable } from "../../../action/attempt.ts";
import { findAction } from "../../../action/find.ts";
import { valueAt } from "../../../base/document/document.ts";
import { PolicyError, ValidationError } from "../../../base/errors.ts";
import { isRemote } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import { originOf } from "../../../formats/visor/merge.ts";
import { homeFolder } from "../../../host/environment.ts";
import { expandHome, namesFile, paths } from "../../../host/path.ts";
import { written } from "../keys.ts";
import type { Site } from "../step_type.ts";
import type { Remote } from "./remote.ts";

/** It has `remote` if workers make its calls. */
export type Opened = Callable & { readonly remote?: Remote };

export interface Command {
  readonly callable: Opened;
  readonly action: Action;
}

export async function openCommand(
  site: Site,
  { tool, command }: { tool: string; command?: string },
): Promise<Command> {
  const callable = await openTool(site, tool);
  return { callable, action: findAction(callable.toolset, command) };
}

/** One of the file's own `tools:`, the tool of another file, or one of the catalog. */
export async function openTool(site: Site, name: string): Promise<Opened> {
  const { document } = site.definition;
  if (valueAt(document.data, ["tools", name])) {
    const [first] = await (await import("../file_tools.ts")).fileTools(name, site);
    if (first && "callable" in first.target) return first.target.callable;
    // A workflow or a server, which the catalog can open.
    return await site.settings.openTool(document.file, { tool: name });
  }
  const { settings, settings: { queue } } = site;
  const choice = {
    version: written(site, "version"),
    implementation: written(site, "implementation"),
  };
  if (namesFile(name)) return await settings.openTool(located(name, site), choice);
  if (!queue) return await settings.openTool(name, choice);
  const { openOnWorkers } = await import("./remote.ts");
  return await openOnWorkers({ name, ...choice }, { queue, settings });
}

/** A path starts from the file that the step is written in. */
function located(path: string, site: Site): string {
  const { step, definition: { document }, settings } = site;
  if (settings.policy && path !== written(site, "tool")) {
    // A definition says what its own calls may do, so whoever picks the file picks the policy.
    const message = `The policy refuses ${show(path, 300)}: a value cannot name a tool's file.`;
    throw new PolicyError("policy_refused", message);
  }
  const { file } = originOf(document, [...step.at, "tool"]);
  if (isRemote(path)) return path;
  if (isRemote(file)) {
    const message = `A remote workflow cannot name the local file ${show(path, 300)}.`;
    throw new ValidationError("remote_not_allowed", message);
  }
  const folder = paths.isAbsolute(file) ? paths.dirname(file) : settings.cwd;
  return paths.resolve(folder, expandHome(path, homeFolder()));
}
