import type { WorkflowOptions, WorkflowRunOptions } from "../../catalog/workflow.ts";
import { settingsFor } from "../../catalog/workflow_settings.ts";
import { readDefinition } from "../../workflow/load/read.ts";
import type { ServerOptions, WorkflowServer } from "./triggers.ts";

/**
 * Where to serve a workflow, and what all of its runs have in common. `host` and `port` are taken
 * over the file's, whose default port is 8080.
 */
export interface ServeWorkflowOptions
  extends
    WorkflowOptions,
    ServerOptions,
    Pick<WorkflowRunOptions, "cwd" | "env" | "policy" | "tags" | "excludeTags">,
    Pick<WorkflowRunOptions, "maxParallelism" | "failFast" | "stepTimeoutMs"> {
  /** The inputs of every run. */
  readonly inputs?: Readonly<Record<string, unknown>>;
  /** Answer Slack's events, even if the file does not name Slack. */
  readonly slack?: boolean;
}

/**
 * Checks a workflow's file, and then starts its runs from outside: from webhooks, Slack and
 * schedules. What an earlier server acknowledged and did not finish is carried on.
 */
export async function serveWorkflow(
  path: string,
  options: ServeWorkflowOptions = {},
): Promise<WorkflowServer> {
  const { inputs = {}, stepTimeoutMs, onEvent: _, token: _token, ...rest } = options;
  const settings = settingsFor({ ...rest, timeoutMs: stepTimeoutMs });
  const definition = await readDefinition(path, settings.formats);
  const { serveTriggers } = await import("./triggers.ts");
  return await serveTriggers({ definition, inputs, settings }, options);
}
