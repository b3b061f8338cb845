// Everything that can be known of a workflow before it runs.
import type { Finding } from "../../base/document/finding.ts";
import type { FormatOptions } from "../../formats/format.ts";
import { firstOf } from "../load/findings.ts";
import { isUnreadImport } from "../load/imports.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { passageFindings } from "./passages.ts";
import { readinessOf } from "./readiness.ts";

/** Visor's own examples have these faults, so a file is valid with them. It cannot be run. */
const TOLERATED = ["mixed-languages", "absent-step"];

/**
 * Given `settings`, it also says what would stop that run on this machine. Without them, it says
 * only what is wrong with the files, wherever they are run.
 */
export async function checkDefinition(
  definition: Definition,
  settings?: RunSettings,
  formats: FormatOptions | undefined = settings?.formats,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  // Those that it calls join the list as they are found.
  const called = new Set([definition]);
  let lacksImport = false;
  for (const each of called) {
    // A callee sees the imports of its callers too.
    lacksImport ||= each.findings.some(isUnreadImport);
    const selection = each === definition ? settings : { event: settings?.event };
    const readiness = await readinessOf(each, { settings, selection, formats, lacksImport });
    findings.push(...readiness.findings);
    for (const callee of readiness.callees) called.add(callee);
  }
  const all = [...called, ...definition.imports.values()];
  for (const each of new Map(all.map((each) => [each.document.data, each])).values()) {
    findings.push(...each.findings, ...await passageFindings(each, { isThorough: !settings }));
    if ([...each.inputs, ...each.steps.values()].some(({ schema }) => schema)) {
      findings.push(...(await import("./schemas.ts")).schemaFindings(each));
    }
  }
  const isForReal = settings !== undefined && !settings.rehearsal;
  const judged = isForReal ? findings.map(forRun) : findings;
  return inOrder(firstOf(distinct(judged)), definition.document.file);
}

function forRun(finding: Finding): Finding {
  return TOLERATED.includes(finding.rule) ? { ...finding, severity: "error" } : finding;
}

/** Several workflows can have one file in them. What refuses a run replaces its own warning. */
function distinct(findings: readonly Finding[]): Finding[] {
  const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`;
  const refused = new Set(findings.filter(({ rule }) => rule === "cannot-run").map(placeOf));
  const kept = findings.filter((each) => each.severity === "error" || !refused.has(placeOf(each)));
  return [...new Map(kept.map((each) => [`${placeOf(each)} ${each.message}`, each])).values()];
}

function inOrder(findings: Finding[], first: string): Finding[] {
  const unread = findings.filter(isUnreadImport).map(({ file }) => file);
  const files = [...new Set([...unread, first, ...findings.map(({ file }) => file)])];
  return findings.sort((a, b) =>
    files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column
  );
}
