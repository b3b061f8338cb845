// The workflows of a Visor file, as tools: its own steps, and the entries of `tools` that are one.
import type { Toolset } from "../action/action.ts";
import { type Document, locate, valueAt } from "../base/document/document.ts";
import type { Finding } from "../base/document/finding.ts";
import { faultIn } from "../base/document/invalid.ts";
import { DefinitionError, UkiryuError } from "../base/errors.ts";
import { show, uncapitalised } from "../base/text/phrase.ts";
import type { Asked, Declared, Reading, ToolFile } from "../formats/format.ts";
import { toolsetFrom } from "../formats/toolset.ts";
import { refused } from "../formats/visor/refused.ts";
import { definitionOf } from "../workflow/load/read.ts";
import { stepOf } from "../workflow/load/step.ts";
import { idleSettings } from "../workflow/plan/readiness.ts";
import type { RunSettings } from "../workflow/run/settings.ts";
import { inTools } from "../workflow/steps/nested.ts";
import { filesUnder } from "../workflow/tool/files.ts";
import type { Definition } from "../workflow/workflow.ts";
import { stemOf } from "./register/files.ts";

/** A fault in a workflow never keeps the file's other tools from being used. */
export async function withWorkflows(
  file: ToolFile,
  document: Document,
  reading: Reading,
): Promise<ToolFile> {
  const written = { ...document, file: reading.source.path ?? document.file };
  const whole = await definitionOf(written, reading).catch(expected);
  const settings = idleSettings(reading);
  const workflows: Definition[] = [];
  const tools: Declared[] = [];
  for (const tool of file.tools) {
    const found = tool.isWorkflow && await entryOf(tool.name, whole, settings).catch(expected);
    if (!found) tools.push(tool);
    else if (found instanceof Error) tools.push(unusable(tool, found, { written, reading }));
    else {
      workflows.push(found);
      tools.push({
        ...declared(found, tool.name, reading),
        description: tool.description ?? found.description,
      });
    }
  }
  const own = file.hasSteps ? ownTool(whole, written, reading) : undefined;
  const fault = faultIn(own?.findings ?? []);
  const isOffered = own &&
    (tools.length === 0 || !fault && tools.every(({ name }) => name !== own.name));
  if (own && !(whole instanceof Error)) workflows.push(whole);
  const { needs, uses } = await filesUnder(workflows, settings);
  return {
    ...file,
    tools: isOffered ? [...tools, { ...own, isWholeFile: true }] : tools,
    needs: [...new Set([...file.needs ?? [], ...needs, ...uses])],
    uses,
    whyMissing: (name) => name === own?.name ? fault?.message : file.whyMissing?.(name),
    check: async () => [
      ...await file.check?.() ?? [],
      ...own && !isOffered ? [...own.findings ?? [], ...await own.check?.() ?? []] : [],
      ...file.hasTests && !(whole instanceof Error) ? await testFindings(whole, reading) : [],
    ],
  };
}

function ownTool(whole: Definition | UkiryuError, written: Document, reading: Reading): Declared {
  if (!(whole instanceof Error)) {
    return { ...declared(whole, whole.name, reading), keys: whole.document.data };
  }
  const findings = findingsIn(whole, written);
  return { name: stemOf(written.file), findings, open: () => Promise.reject(whole) };
}

async function entryOf(
  name: string,
  definition: Definition | UkiryuError,
  settings: RunSettings,
): Promise<Definition> {
  if (definition instanceof Error) throw definition;
  const step = stepOf(definition, name, { type: "workflow", workflow: name }, ["tools", name]);
  const found = (await inTools(name, { definition, step, settings }))!;
  const fault = faultIn(found.findings);
  if (fault) throw fault;
  return found;
}

function declared(definition: Definition, name: string, reading: Reading): Declared {
  const { description, findings } = definition;
  return {
    ...{ name, description, findings },
    async check() {
      const { checkDefinition } = await import("../workflow/plan/check.ts");
      return (await checkDefinition(definition)).filter((each) => !findings.includes(each));
    },
    open: (asked = {}) => open(definition, name, { asked, reading }),
  };
}

async function testFindings(definition: Definition, reading: Reading): Promise<readonly Finding[]> {
  const { document } = definition;
  if (valueAt(document.data, ["tests", "cases"]) === undefined) {
    // Older files have steps there, and the workflow itself runs.
    const message = 'These tests are never run, since they have no "cases"';
    return [locate(document, { path: ["tests"], rule: "tests", severity: "warning", message })];
  }
  const { suiteOf } = await import("../workflow/suites/read.ts");
  return (await suiteOf(definition, reading)).findings;
}

async function open(
  definition: Definition,
  name: string,
  { asked, reading }: { asked: Asked; reading: Reading },
): Promise<Toolset> {
  const { workflowAction } = await import("../workflow/tool/action.ts");
  const { source } = reading;
  const { catalog, name: title = name } = asked;
  const settings = idleSettings(reading);
  const action = await workflowAction(definition, {
    name,
    title,
    file: source.path,
    settings,
    catalog,
  });
  const stated = { name, description: definition.description, source, implementation: "workflow" };
  return toolsetFrom(stated, () => [action]);
}

/** Listed, with the reason: a skill may name a workflow that only the file which uses it imports. */
function unusable(
  tool: Declared,
  error: UkiryuError,
  { written, reading }: { written: Document; reading: Reading },
): Declared {
  const { name, keys = {} } = tool;
  const reason = uncapitalised(error.message).replace(/\.$/, "");
  const finding = locate({ ...written, data: keys }, {
    path: [],
    rule: "unknown-workflow",
    severity: "warning",
    message: `${show(name)} cannot be called: ${reason}`,
  });
  return { ...refused({ name, keys }, reason, reading), findings: [finding] };
}

function findingsIn(error: UkiryuError, document: Document): readonly Finding[] {
  if (error instanceof DefinitionError && error.findings.length > 0) return error.findings;
  return [locate(document, { path: [], rule: "bad-reference", message: error.message })];
}

function expected(error: unknown): UkiryuError {
  if (error instanceof UkiryuError) return error;
  throw error;
}
