// What would stop the steps of one workflow, and which other workflows they call.
import { type Fault, locate, mappingsIn } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import {
  DefinitionError,
  DefinitionNotFoundError,
  ToolNotFoundError,
  UkiryuError,
} from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { absolute } from "../../host/path.ts";
import { confinementsOf, whyUnconfined } from "../load/confinement.ts";
import { firstOf } from "../load/findings.ts";
import { surveyOf } from "../load/keys/survey.ts";
import { hasHoles, textOf } from "../load/values.ts";
import type { RunSettings, Selection } from "../run/settings.ts";
import type { Site, StepType } from "../steps/step_type.ts";
import { STEP_TYPES } from "../steps/table.ts";
import type { Definition, Step } from "../workflow.ts";
import { reachableSteps } from "./select.ts";

interface Options {
  /** Absent: no run is planned, so nothing is asked of this machine. */
  readonly settings?: RunSettings;
  readonly selection?: Selection;
  readonly formats?: FormatOptions;
  /** Whether an import could not be read, so that a name which is unknown may well be right. */
  readonly lacksImport?: boolean;
}

interface Readiness {
  readonly findings: readonly Finding[];
  readonly callees: readonly Definition[];
}

const NO_STEPS: Fault = {
  path: ["steps"],
  rule: "cannot-run",
  message: "The workflow has no steps",
  suggestion: "Write them under `steps`, each by its name.",
};

export async function readinessOf(definition: Definition, options: Options): Promise<Readiness> {
  const { settings, formats } = options;
  const faults: Fault[] = [];
  const findings: Finding[] = [];
  const callees: Definition[] = [];
  const types = new Map<string, StepType | undefined>();
  if (settings && definition.steps.size === 0) faults.push(NO_STEPS);
  for (const step of soundSteps(definition, options)) {
    const site = { step, definition, settings: settings ?? idleSettings(formats) };
    if (!types.has(step.type)) types.set(step.type, await typeToAsk(step, settings));
    const type = types.get(step.type);
    if (settings && !settings.rehearsal) faults.push(...refusalsOf(site, type));
    const own = await ownFaults(site, type, options);
    const called = await calleesOf(site);
    callees.push(...called.callees);
    findings.push(...called.findings);
    for (const fault of own) {
      if (fault.rule === "unknown-workflow" && called.findings.length > 0) continue;
      // A file that is only validated may be meant for another folder, or for a caller's imports.
      const isExcused = !settings && fault.rule === "unknown-workflow";
      const severity = isExcused ? "warning" : fault.severity;
      faults.push({ ...fault, severity, path: [...step.at, ...fault.path] });
    }
  }
  findings.push(...firstOf(faults).map((fault) => locate(definition.document, fault)));
  return { findings, callees };
}

async function ownFaults(
  site: Site,
  type: StepType | undefined,
  { settings, lacksImport }: Options,
): Promise<Fault[]> {
  try {
    const own = [...await type?.check?.(site) ?? [], ...settings ? await lackedTools(site) : []];
    return lacksImport ? own.filter((fault) => !mayBeImported(fault)) : own;
  } catch (error) {
    if (lacksImport && error instanceof DefinitionNotFoundError) return [];
    throw error;
  }
}

function mayBeImported({ rule, path }: Fault): boolean {
  return ["unknown-workflow", "unknown-tool", "bad-tool"].includes(rule) && path[0] !== "config";
}

/** The steps that could run, less those whose keys are known to be wrong already. */
function soundSteps(definition: Definition, { settings, selection = {} }: Options): Step[] {
  const errors = surveyOf(definition.document.data).faults
    .filter(({ severity, path }) => severity !== "warning" && path[0] === "steps");
  const faulty = new Set(errors.map(({ path }) => path[1]));
  const reachable = settings && reachableSteps(definition, selection);
  return [...definition.steps.values()]
    .filter(({ name, at }) => !faulty.has(at[1]) && (reachable?.has(name) ?? true));
}

/** Only a `workflow` step has a check that needs nothing but files. */
async function typeToAsk({ type }: Step, settings?: RunSettings): Promise<StepType | undefined> {
  if (!Object.hasOwn(STEP_TYPES, type) || !settings && type !== "workflow") return undefined;
  return (await STEP_TYPES[type]()).default;
}

function refusalsOf({ step, definition }: Site, type: StepType | undefined): Fault[] {
  const rule = "cannot-run";
  if (!type) {
    return [{
      path: [...step.at, "type"],
      rule,
      message: `Cannot run ${show(step.name)}: Ukiryu has no steps of the type ${show(step.type)}`,
      suggestion: "Leave it out with --check or --exclude-tags. A test can mock it.",
    }];
  }
  return confinementsOf(step, definition).map((path) => ({
    path,
    atKey: true,
    rule,
    message: `Cannot run ${path.length > 1 ? show(step.name) : "the workflow"}: ` +
      whyUnconfined(path),
    suggestion: `To run it unconfined, take out ${show(path.at(-1))}.`,
  }));
}

async function lackedTools(site: Site): Promise<Fault[]> {
  const { onInit } = site.step;
  if (!onInit || site.settings.rehearsal) return [];
  return await (await import("../steps/on_init.ts")).unknownTools(onInit, site);
}

/** A workflow that is not there is for its step's own check to report. */
async function calleesOf(site: Site): Promise<Readiness> {
  const { type, keys, onInit } = site.step;
  const isKnownNow = (name: unknown): boolean => !hasHoles(textOf(name) ?? "");
  const prepared = mappingsIn(onInit?.run).flatMap(({ workflow }) => textOf(workflow) ?? []);
  const isCaller = type === "workflow" && isKnownNow(keys.config ?? keys.workflow);
  if (!isCaller && prepared.length === 0) return { findings: [], callees: [] };
  const { calleeOf, nestedDefinition } = await import("../steps/nested.ts");
  const results = await Promise.allSettled([
    ...isCaller ? [calleeOf(site, textOf(keys.workflow))] : [],
    ...prepared.filter(isKnownNow).map((workflow) => nestedDefinition({ workflow }, site)),
  ]);
  return {
    callees: results.flatMap((result) => result.status === "fulfilled" ? result.value : []),
    findings: results.flatMap((result) => result.status === "rejected" ? shown(result.reason) : []),
  };
}

function shown(error: unknown): readonly Finding[] {
  if (!(error instanceof UkiryuError)) throw error;
  return error instanceof DefinitionError ? error.findings : [];
}

/** For reading workflows, where none is run. */
export function idleSettings(formats: FormatOptions | undefined): RunSettings {
  const openTool = (name: string): Promise<never> =>
    Promise.reject(new ToolNotFoundError("tool_not_found", `${show(name)} was not looked for.`));
  return { formats, cwd: absolute("."), openTool };
}
