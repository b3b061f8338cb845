// Every variable that templates and code can name. Each is worked out only for a source that names it.
import { variablesUnder } from "../../action/policy/variables.ts";
import { type Mapping, mappingOf, mappingsIn } from "../../base/document/document.ts";
import { allVariables } from "../../host/environment.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Frame } from "./frame.ts";
import { eventOf, filesOf, requestOf, utilitiesOf } from "./occasion.ts";
import { historyOf, outputsOf, rawOf, stepsOf } from "./outputs.ts";

type Variable = (frame: Frame, source: string) => unknown;
type Environment = Readonly<Record<string, string>>;

/** What is added under one of these names is laid over what is there. */
export const LAYERED: ReadonlySet<string> = new Set(["outputs", "inputs", "args", "env"]);

/** What the run's `context` cannot replace. */
const OWN: Readonly<Record<string, Variable>> = {
  outputs: outputsOf,
  outputs_history: historyOf,
  outputs_history_stage: historyOf,
  outputs_raw: rawOf,
  steps: stepsOf,
  inputs: ({ inputs, more }) => more.inputs ? { ...inputs, ...more.inputs } : inputs,
  args: ({ settings, more }) => ({ ...mappingOf(settings.context?.args), ...mappingOf(more.args) }),
  env: environmentOf,
  pr: requestOf,
  event: eventOf,
  step: ({ step }) =>
    step && { id: step.name, name: step.name, tags: step.tags, group: step.keys.group },
  checkName: ({ step }) => step?.name ?? "",
  schema: ({ step }) => step?.keys.schema ?? "",
  group: ({ step }) => step?.keys.group ?? "",
  item: ({ item }) => item?.value,
  forEach: placeInList,
  foreach: placeInList,
};

const COUNTS: Readonly<Record<string, Variable>> = {
  criticalIssues: counter("critical"),
  errorIssues: counter("error"),
  warningIssues: counter("warning"),
  infoIssues: counter("info"),
  totalIssues: (frame) => issuesOf(frame).length,
};

const DEFAULTS: Readonly<Record<string, Variable>> = {
  ...COUNTS,
  issues: issuesOf,
  metadata: metadataOf,
  files: filesOf,
  fileCount: (frame) => filesOf(frame).length,
  filesCount: (frame) => filesOf(frame).length,
  filesChanged: (frame) => filesOf(frame).map(({ filename }) => filename),
  branch: (frame) => requestOf(frame).head,
  baseBranch: (frame) => requestOf(frame).base,
  conversation: ({ settings }) => mappingOf(settings.context?.slack).conversation,
  utils: utilitiesOf,
  timestamp: () => new Date().toISOString(),
  // Code may ask whether these are there.
  output: () => undefined,
  debug: () => undefined,
  slack: () => undefined,
};

const environments = new WeakMap<RunSettings, Environment>();

export function isBuiltIn(name: string): boolean {
  return Object.hasOwn(OWN, name) || Object.hasOwn(DEFAULTS, name);
}

export function isVariable({ more, settings: { context = {} } }: Frame, name: string): boolean {
  return isBuiltIn(name) || Object.hasOwn(more, name) || Object.hasOwn(context, name);
}

export function variableNames({ more, settings }: Frame): string[] {
  return Object.keys({ ...OWN, ...DEFAULTS, ...more, ...settings.context });
}

/** `source` is the template or the code that reads it. */
export function variable(frame: Frame, name: string, source: string): unknown {
  const { more, settings: { context = {} } } = frame;
  if (Object.hasOwn(more, name) && !LAYERED.has(name)) return more[name];
  if (Object.hasOwn(OWN, name)) return OWN[name](frame, source);
  if (Object.hasOwn(context, name)) return context[name];
  return Object.hasOwn(DEFAULTS, name) ? DEFAULTS[name](frame, source) : undefined;
}

export function environmentOf({ settings, more }: Frame): Environment {
  const { policy, env } = settings;
  const inherited = environments.get(settings) ??
    { ...policy ? variablesUnder(policy) : allVariables(), ...env };
  environments.set(settings, inherited);
  const own = mappingOf(more.env) as Environment;
  return Object.keys(own).length === 0 ? inherited : { ...inherited, ...own };
}

function placeInList({ item }: Frame): Mapping | undefined {
  return item && { index: item.index, total: item.total };
}

function issuesOf({ more }: Frame): Mapping[] {
  return mappingsIn(more.issues ?? mappingOf(more.output).issues);
}

function counter(severity: string): Variable {
  return (frame) => issuesOf(frame).filter((issue) => issue.severity === severity).length;
}

function metadataOf(frame: Frame): Mapping {
  const names = ["checkName", "schema", "group", ...Object.keys(COUNTS)];
  const entries = names.map((name) => [name, variable(frame, name, "")]);
  return { ...Object.fromEntries(entries), hasChanges: filesOf(frame).length > 0 };
}
