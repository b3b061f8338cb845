// A step that calls a tool with named, checked parameters.
import type { Result } from "../../action/result.ts";
import { failureOf } from "./failure.ts";
import { rendered, written } from "./keys.ts";
import { fromMock } from "./mocked.ts";
import type { Done, Site, StepType, Work } from "./step_type.ts";
import { callTool } from "./tool/call.ts";
import { checkTool } from "./tool/check.ts";
import { openCommand } from "./tool/open.ts";
import { paramsFor, writtenParams } from "./tool/params.ts";
import { transformed } from "./transform.ts";

export default { check: checkTool, preview, run } satisfies StepType;

async function run(work: Work): Promise<Done> {
  if (work.mock) return fromMock(work.mock.value);
  const tool = await rendered(work, "tool") ?? "";
  const command = await openCommand(work, { tool, command: await rendered(work, "command") });
  const { result, isCached } = await callTool(work, command, {
    params: await paramsFor(command.action, work),
    stdin: await rendered(work, "stdin"),
    folder: await rendered(work, "working_directory"),
  });
  if (result.failure) throw failureOf(result.failure, result);
  const { stdout, stderr, exitCode, outputs } = result;
  const variables = { stdout, stderr, exitCode, written: outputs };
  return { output: await transformed(outputOf(result), work, variables), isCached };
}

/** Of a tool that says nothing, what later steps need is the files that it wrote. */
function outputOf({ data, stdout, outputs }: Result): unknown {
  if (data !== undefined) return data;
  const text = stdout.trim();
  return text === "" && outputs.length > 0 ? outputs : text;
}

function preview(site: Site): string {
  const params = Object.entries(writtenParams(site))
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return [written(site, "tool"), written(site, "command"), ...params].filter(Boolean).join(" ");
}
