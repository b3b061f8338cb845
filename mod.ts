/**
 * Run command-line tools by named, checked parameters, without a shell.
 *
 * @example
 * ```ts
 * import { Tool } from "@ukiryu/ukiryu";
 *
 * const jq = await Tool.get("jq");
 * if (jq.version !== undefined) {
 *   const result = await jq.execute("process", { filter: ".name" }, { stdin: '{"name":"Ada"}' });
 *   result.data; // ["Ada"]
 * }
 * ```
 *
 * @module
 */
export { Tool } from "./lib/catalog/tool.ts";
export type { AnyCommands, CallArguments, CommandsOf, CommandTypes } from "./lib/catalog/tool.ts";
export type { GetOptions, LoadOptions, RouteOptions } from "./lib/catalog/open.ts";
export type { FormatOptions, Patience } from "./lib/formats/format.ts";
export type { ExecuteOptions } from "./lib/action/options.ts";
export type { Run } from "./lib/action/stream.ts";
export { listTools, type ToolListing } from "./lib/catalog/list.ts";
export {
  batch,
  type BatchItem,
  type BatchOptions,
  type BatchRequest,
} from "./lib/fronts/batch/batch.ts";
export type { Queue, QueueOutcome, QueueRequest, QueueWorker } from "./lib/action/queue.ts";
export type { JsonSchema } from "./lib/action/describe/json_schema.ts";
export { inputSchema, type SchemaOptions } from "./lib/action/describe/input_schema.ts";
export type { StrictRules } from "./lib/action/describe/strict_schema.ts";
export { permissionsFor } from "./lib/catalog/permissions.ts";
export type { Allowance, Policy } from "./lib/action/policy/types.ts";
export { commandLine } from "./lib/kinds/program/shell/command_line.ts";

export type { CommandInfo, ExitCodeInfo, ParameterInfo } from "./lib/action/describe/describe.ts";
export type { Finding } from "./lib/base/document/finding.ts";
export type { Bounds, Effect, ExampleInfo, ValueType } from "./lib/action/signature.ts";
export type { Source, Validation } from "./lib/base/document/source.ts";
export type { Platform } from "./lib/host/platform.ts";
export type { Input, Invocation, Output, ProcessOptions } from "./lib/host/process/types.ts";
export type { Scope } from "./lib/catalog/register/registers.ts";
export type { Failure, HttpExchange, Result } from "./lib/action/result.ts";
export type { Shell } from "./lib/host/shells.ts";
export type { Register } from "./register/generated/types.ts";

export {
  DefinitionError,
  DefinitionLoadError,
  DefinitionNotFoundError,
  DefinitionValidationError,
  type ErrorCode,
  type Mistake,
  PermissionError,
  PolicyError,
  ProfileNotFoundError,
  ToolNotFoundError,
  ToolNotInstalledError,
  UkiryuError,
  UnknownShellError,
  UnsupportedPlatformError,
  ValidationError,
} from "./lib/base/errors.ts";
export { AbortError, ExecutionError, RunError, TimeoutError } from "./lib/action/failure.ts";
export type { AttributeValue, SpanRecord } from "./lib/action/trace/record.ts";
export { startTracing, type TracingOptions } from "./lib/action/trace/start.ts";
