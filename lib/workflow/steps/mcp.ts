// A step that calls one tool: of the file's own `tools`, or of an MCP server.
import type { Mapping } from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { asIssue } from "./failure.ts";
import { actionOf, fileTool } from "./file_tools.ts";
import { written } from "./keys.ts";
import { argumentsOf, fitted } from "./mcp/arguments.ts";
import { checkCall, unknownTool } from "./mcp/check.ts";
import { findingsIn } from "./mcp/findings.ts";
import { isCustom, labelOf, serverFor } from "./mcp/server.ts";
import { fromMock } from "./mocked.ts";
import { inTools } from "./nested.ts";
import type { Done, Site, StepType, Target, Work } from "./step_type.ts";
import { transformed } from "./transform.ts";

export default { check: checkCall, preview, run } satisfies StepType;

function preview(site: Site): string {
  const method = written(site, "method") ?? "";
  return isCustom(site) ? method : `${method} of ${labelOf(site)}`;
}

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  const args = await argumentsOf(work);
  const answer = await call(written(work, "method") ?? "", args, work)
    .catch((error) => asIssue(error, "mcp/execution_error"));
  const output = await transformed(answer, work, { args });
  return { output, issues: findingsIn(output) };
}

async function call(method: string, args: Mapping, work: Work): Promise<unknown> {
  const target: Target | undefined = isCustom(work)
    ? await fileTool(method, work)
    : { callable: await serverFor(work), command: method };
  if (!target) return await nest(method, args, work);
  const params = fitted(args, await actionOf(target));
  // A limit that the step states outranks the tool's own, and is the engine's to keep.
  const timeoutMs = work.step.timeoutMs === undefined ? undefined : 0;
  const { data, stdout, content } = await work.call(target, params, { timeoutMs });
  if (data !== undefined) return data;
  return content ? { text: stdout, content } : stdout;
}

async function nest(method: string, args: Mapping, work: Work): Promise<unknown> {
  const workflow = await inTools(method, work);
  if (!workflow) throw new ValidationError("unknown_command", await unknownTool(method, work));
  const { checkInputs } = await import("../tool/inputs.ts");
  return (await work.nest(workflow, await checkInputs(workflow, args))).output;
}
