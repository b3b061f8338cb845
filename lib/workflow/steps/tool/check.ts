// What is wrong with a tool step, as far as that is known before its holes are filled.
import type { Action, Call } from "../../../action/action.ts";
import { planCall } from "../../../action/call.ts";
import { findAction } from "../../../action/find.ts";
import { checkParameters } from "../../../action/input/check.ts";
import { Mistakes } from "../../../action/input/mistakes.ts";
import { findParameter } from "../../../action/input/values.ts";
import type { Fault, Mapping } from "../../../base/document/document.ts";
import { type Mistake, UkiryuError, ValidationError } from "../../../base/errors.ts";
import { homeFolder } from "../../../host/environment.ts";
import { namesFile } from "../../../host/path.ts";
import { refuseUnsound } from "../../cache/subject.ts";
import { isTemplate, written } from "../keys.ts";
import { severityOfMissing } from "../missing.ts";
import type { Site } from "../step_type.ts";
import { type Command, openTool } from "./open.ts";
import { literalParams } from "./params.ts";

export async function checkTool(site: Site): Promise<Fault[]> {
  const [tool, command] = [written(site, "tool"), written(site, "command")];
  if (!tool || isTemplate(tool)) return [];
  const faults: Fault[] = [];
  let key = "tool";
  try {
    const callable = await openTool(site, tool);
    if (!callable.toolset.available) {
      faults.push((callable.remote ? onNoWorker : notInstalled)(tool, site));
    }
    if (command && isTemplate(command)) return faults;
    key = "command";
    const action = findAction(callable.toolset, command);
    const obstacle = action.obstacle?.();
    if (obstacle) throw obstacle;
    const params = literalParams(action, site);
    const mistakes = mistakesIn(params, action, site);
    faults.push(...mistakes.map((mistake) => faultOf(mistake, params, action)));
    key = "cache";
    if (mistakes.length === 0) checkCache(params, { callable, action }, site);
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    faults.push({ path: [key], rule: error.code.replaceAll("_", "-"), message: error.message });
  }
  return faults;
}

function notInstalled(tool: string, site: Site): Fault {
  return {
    path: ["tool"],
    rule: "missing-program",
    severity: severityOfMissing(tool, site),
    message: `"${tool}" is not installed`,
    suggestion: namesFile(tool) ? undefined : `\`ukiryu which ${tool}\` says how to install it.`,
  };
}

function onNoWorker(tool: string, site: Site): Fault {
  return {
    ...notInstalled(tool, site),
    message: `No worker has "${tool}"`,
    suggestion: "`ukiryu worker --list` shows who is there, and what each has.",
  };
}

/** A parameter with a hole counts as given, and only its name is checked. */
function mistakesIn(params: Mapping, action: Action, { settings: { cwd } }: Site): Mistake[] {
  const open = Object.keys(params).filter((name) => hasHole(params[name]));
  const later = new Set(open.flatMap((name) => findParameter(action, name)?.name ?? []));
  const isLater = (name: string): boolean => later.has(name);
  const parameters = action.parameters.map((parameter) => ({
    ...parameter,
    required: parameter.required && !isLater(parameter.name),
    requires: parameter.requires?.filter((name) => !isLater(name)),
  }));
  const requiresOneOf = action.requiresOneOf?.filter((names) => !names.some(isLater));
  const known = Object.entries(params).filter(([name]) =>
    !isLater(findParameter(action, name)?.name ?? name) && !action.credentials?.includes(name)
  );
  const mistakes = new Mistakes();
  const place = { home: homeFolder(), cwd };
  checkParameters(Object.fromEntries(known), {
    action: { ...action, parameters, requiresOneOf },
    place,
    mistakes,
  });
  return mistakes.all;
}

function faultOf({ parameter, message }: Mistake, params: Mapping, action: Action): Fault {
  const name = Object.keys(params)
    .find((name) => (findParameter(action, name)?.name ?? name) === parameter);
  const isKnown = findParameter(action, parameter) !== undefined;
  const rule = !isKnown ? "unknown-parameter" : name ? "wrong-value" : "missing-parameter";
  return { path: name ? ["params", name] : ["params"], rule, message, atKey: !isKnown };
}

/** Only a call with no hole can be planned yet. */
function checkCache(params: Mapping, { callable, action }: Command, site: Site): void {
  const { step, settings: { cwd } } = site;
  if (step.keys.cache !== true || hasHole(params)) return;
  let call: Call;
  try {
    call = planCall(action, params, { home: homeFolder(), cwd, parse: true });
  } catch (error) {
    // It may lack only a credential that the step's variables will give.
    if (error instanceof ValidationError) return;
    throw error;
  }
  refuseUnsound({ call, toolset: callable.toolset, cwd, stdin: written(site, "stdin"), env: {} });
}

function hasHole(value: unknown): boolean {
  if (typeof value === "string") return isTemplate(value);
  return typeof value === "object" && value !== null && Object.values(value).some(hasHole);
}
