// What is wrong with an `mcp` step, as far as can be told with no server.
import { checkParameters } from "../../../action/input/check.ts";
import { Mistakes } from "../../../action/input/mistakes.ts";
import { findParameter } from "../../../action/input/values.ts";
import type { Fault, Mapping } from "../../../base/document/document.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { sentences, show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { findProgram, HERE, pathFolders } from "../../../host/programs.ts";
import { isLiteral } from "../arguments.ts";
import { lacking, notAmong } from "../faults.ts";
import { actionOf, fileTool, fileTools, toolEntries } from "../file_tools.ts";
import { written } from "../keys.ts";
import { severityOfMissing } from "../missing.ts";
import { inTools } from "../nested.ts";
import type { Site, Target } from "../step_type.ts";
import { isCustom, isLocal } from "./server.ts";

export async function checkCall(site: Site): Promise<Fault[]> {
  const method = written(site, "method");
  const faults = [
    ...notAmong(site, ["transport"], ["stdio", "sse", "http", "custom"]),
    ...isCustom(site) ? [] : lacking(site, isLocal(site) ? "command" : "url"),
  ];
  // A test may mock the step, or be about the way that it fails.
  if (faults.length > 0 || site.settings.rehearsal || !method) return faults;
  if (!isCustom(site)) return isLocal(site) ? programFaults(site) : [];
  try {
    return await toolFaults(method, site);
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    return [{ path: ["method"], rule: "bad-reference", message: error.message.replace(/\.$/, "") }];
  }
}

export async function unknownTool(method: string, site: Site): Promise<string> {
  const { step, definition, settings } = site;
  const names: string[] = [];
  for (const entry of await toolEntries(site)) {
    const tools = await fileTools(entry.name, { step, definition, settings }).catch(() => []);
    names.push(...tools.length > 0 ? tools.map(({ name }) => name) : [entry.name]);
  }
  const hint = didYouMean(method, names) || 'A method is a command or an operation of "tools".';
  return sentences(`Custom tool not found: ${method}.`, hint);
}

async function toolFaults(method: string, site: Site): Promise<Fault[]> {
  const target = await fileTool(method, site);
  if (target) return await argumentFaults(target, site);
  const mayBeServed = (await toolEntries(site)).some(({ isLive }) => isLive);
  if (mayBeServed || await inTools(method, site)) return [];
  return [{ path: ["method"], rule: "unknown-tool", message: await unknownTool(method, site) }];
}

async function argumentFaults(
  target: Target,
  { step: { keys }, settings }: Site,
): Promise<Fault[]> {
  const action = await actionOf(target);
  const args: Mapping = Object(keys.methodArgs);
  const mistakes = new Mistakes();
  checkParameters(args, { action, place: { home: undefined, cwd: settings.cwd }, mistakes });
  return mistakes.all.filter(({ parameter }) => {
    if (!Object.hasOwn(args, parameter)) return keys.argsTransform === undefined;
    return isLiteral(args[parameter]) || !findParameter(action, parameter);
  }).map(({ parameter, message }) => ({
    path: ["methodArgs", parameter],
    rule: "wrong-parameter",
    message,
  }));
}

/** Only a bare name, on a PATH that the step leaves alone, is known before the run. */
function programFaults(site: Site): Fault[] {
  const program = written(site, "command")!;
  const hasOwnPath = "PATH" in site.step.env || "PATH" in (site.settings.env ?? {});
  if (hasOwnPath || !/^[\w.+-]+$/.test(program)) return [];
  const [found] = findProgram(program, HERE, pathFolders(HERE));
  if (found) return [];
  const message = `The server's program ${show(program)} is not on PATH`;
  const severity = severityOfMissing(program, site);
  return [{ path: ["command"], rule: "missing-program", severity, message }];
}
