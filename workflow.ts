/**
 * Workflows: steps that call tools, checked before they run, and resumable after a failure.
 *
 * @module
 */
export {
  Workflow,
  type WorkflowCheckOptions,
  type WorkflowOptions,
  type WorkflowResult,
  type WorkflowRunOptions,
} from "./lib/catalog/workflow.ts";
export type {
  CallRecord,
  Issue,
  RunEnded,
  RunEvent,
  RunStarted,
  RunStatus,
  Stamp,
  Task,
  TaskEnded,
  TaskLogged,
  TaskOutcome,
  TaskStarted,
} from "./lib/workflow/events.ts";
export type { RunResult, StepResult } from "./lib/workflow/run/result.ts";
export type { Question, Selection } from "./lib/workflow/run/settings.ts";
export { serveWorkflow, type ServeWorkflowOptions } from "./lib/fronts/serve/workflow.ts";
export type { ServerOptions, WorkflowServer } from "./lib/fronts/serve/triggers.ts";
export type { ListenOptions } from "./lib/fronts/serve/listen.ts";
export type { ServedRun, ServeListeners } from "./lib/workflow/triggers/launch.ts";
export { testWorkflow, type WorkflowTestOptions } from "./lib/authoring/test/workflow.ts";
export type {
  CaseFailure,
  CaseResult,
  StageResult,
  SuiteReport,
} from "./lib/workflow/suites/report.ts";
export type { SuiteOptions } from "./lib/workflow/suites/run.ts";
