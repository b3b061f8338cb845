// Reads a workflow and its inputs, and says all that is wrong with them before anything runs.
import type { Mapping } from "../../base/document/document.ts";
import { type Finding, formatFinding, summarise } from "../../base/document/finding.ts";
import { DefinitionError, ValidationError } from "../../base/errors.ts";
import { count } from "../../base/text/phrase.ts";
import { newMark, References } from "../../workflow/journal/references.ts";
import { type Rewrite, secretsOf } from "../../workflow/journal/secrets.ts";
import { readDefinition } from "../../workflow/load/read.ts";
import { checkDefinition } from "../../workflow/plan/check.ts";
import { reachableSteps } from "../../workflow/plan/select.ts";
import type { Report } from "../../workflow/report/report.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import { checkInputs, parametersOf } from "../../workflow/tool/inputs.ts";
import type { Definition } from "../../workflow/workflow.ts";
import { printable } from "../chat/printable.ts";
import { paramsFrom } from "../cli/exec/words.ts";
import { complain, stderr, warn } from "../cli/terminal.ts";
import type { Order } from "./order.ts";

/** A workflow that is fit to run. */
export interface Job {
  readonly definition: Definition;
  readonly inputs: Mapping;
  readonly settings: RunSettings;
  /** The steps that could run. */
  readonly steps: ReadonlySet<string>;
  /** Hides the run's secrets. */
  readonly mask: Rewrite;
  /** To keep with the run, for when it is resumed. */
  readonly notes?: Mapping;
  /** Shows the result somewhere else too. */
  publish?(report: Report): Promise<void>;
  /** Whether that takes the network. */
  readonly willPost?: boolean;
}

/** Nothing, if the file could not be read. The reason has then been printed. */
export async function read(file: string, settings: RunSettings): Promise<Definition | undefined> {
  try {
    return await readDefinition(file, settings.formats);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    if (error.findings.length > 0) printFaults(error.findings, []);
    else complain(printable(error.message));
  }
}

/** Nothing, if it is not fit. Each reason has then been printed. */
export async function prepare(
  definition: Definition,
  settings: RunSettings,
  { pairs, flags, resumed }: Order,
): Promise<Job | undefined> {
  const mistakes: string[] = [];
  const unlessMistaken = async <T>(work: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      mistakes.push(error.message);
    }
  };
  const steps = await unlessMistaken(() => reachableSteps(definition, settings));
  const inputs = await unlessMistaken(() => inputsFrom(pairs, definition));
  // A graph is of the file, and needs nothing of this machine.
  const isRun = flags.graph === undefined;
  if (inputs && isRun && !resumed) await unlessMistaken(() => checkInputs(definition, inputs));
  const found = await checkDefinition(definition, steps && isRun ? settings : undefined);
  const findings = flags["dry-run"] ? found.map(forDryRun) : found;

  const mask = journalMask(definition, inputs ?? {});
  if (!steps || !inputs || mistakes.length > 0 || findings.some(isError)) {
    printFaults(findings, mask(mistakes));
    return undefined;
  }
  for (const finding of findings) warn(printable(summarise(finding)));
  return { definition, inputs, settings, steps, mask };
}

/** A plan can be read before there is a key to pay for it. */
function forDryRun(finding: Finding): Finding {
  return finding.rule === "no-model" ? { ...finding, severity: "warning" } : finding;
}

export async function inputsFrom(
  pairs: readonly string[],
  definition: Definition,
): Promise<Mapping> {
  if (pairs.length === 0) return {};
  return paramsFrom(pairs, { name: definition.name, parameters: await parametersOf(definition) });
}

/** It hides just what the journal does. */
function journalMask(definition: Definition, inputs: Mapping): Rewrite {
  const { isEmpty, conceal, mask } = new References(newMark(), secretsOf(definition, inputs));
  return (data) => isEmpty ? data : mask(conceal(data));
}

export function printFaults(findings: readonly Finding[], mistakes: readonly string[]): void {
  for (const finding of findings) {
    const { severity } = finding;
    const paint = (word: string): string => stderr.paint(isError(finding) ? "red" : "yellow", word);
    stderr.line(`${printable(formatFinding(finding)).replace(`${severity}:`, paint)}\n`);
  }
  for (const mistake of mistakes) complain(printable(mistake));
  const errors = findings.filter(isError).length + mistakes.length;
  stderr.line(`${count(errors, "error")}, so nothing was run.`);
}

function isError({ severity }: Finding): boolean {
  return severity === "error";
}
