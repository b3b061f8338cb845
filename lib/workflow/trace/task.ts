// A task and its outcome as a span's attributes, and back again.
import { millisecondsOf, type SpanRecord } from "../../action/trace/record.ts";
import type { Span } from "../../action/trace/span.ts";
import type { ErrorCode } from "../../base/errors.ts";
import type { CallRecord, Issue, Task, TaskOutcome } from "../events.ts";
import { jsonIn } from "../steps/json.ts";

const STATUSES = ["succeeded", "failed", "skipped", "waiting"] as const;
const SEVERITIES = ["critical", "error", "warning", "info"] as const;

type Attributes = SpanRecord["attributes"];

export function describeTask(span: Span, task: Task): void {
  span.label({
    "visor.check.id": task.step,
    "visor.foreach.index": task.item.at(-1),
    "visor.foreach.total": task.items,
    "ukiryu.task.id": task.id,
    "ukiryu.task.item": task.item.join(".") || undefined,
    "ukiryu.task.pass": task.pass,
    "ukiryu.task.attempt": task.attempt,
    "ukiryu.task.is_finish": task.isFinish,
  });
}

export function describeOutcome(span: Span, outcome: TaskOutcome): void {
  const { output, error, route, calls = [], issues = [] } = outcome;
  span.set({ "visor.check.output": output, "ukiryu.task.reason": outcome.reason });
  span.label({
    "visor.check.output.type": Array.isArray(output) ? "array" : typeof output,
    "visor.check.output.length": Array.isArray(output) ? output.length : undefined,
    "ukiryu.task.status": outcome.status,
    "ukiryu.task.started_at": outcome.startedAt,
    "ukiryu.task.duration_ms": outcome.durationMs,
    "ukiryu.task.is_cached": outcome.isCached,
    "ukiryu.task.is_handled": outcome.isHandled,
    "error.type": error?.code,
  });
  if (error) span.fail(error.message);
  for (const call of calls) span.event("call", { ...call });
  for (const issue of issues) span.event("issue", { ...issue });
  if (route?.retries) span.event("visor.routing", { action: "retry" });
  if (route?.run?.length) span.event("visor.routing", { action: "run", target: route.run.join() });
  if (route?.goto) span.event("visor.routing", { action: "goto", target: route.goto });
}

/** Any span will do: one that is not a task's is named by `step`. */
export function taskOf({ attributes: given, spanId }: SpanRecord, step: string): Task {
  const path = String(given["ukiryu.task.item"] ?? given["visor.foreach.index"] ?? "");
  const items = numberIn(given, "visor.foreach.total");
  return {
    id: textIn(given, "ukiryu.task.id") ?? spanId,
    step,
    item: path.match(/\d+/g)?.map(Number) ?? [],
    ...items !== undefined && { items },
    pass: numberIn(given, "ukiryu.task.pass") ?? 1,
    attempt: numberIn(given, "ukiryu.task.attempt") ?? 1,
    ...given["ukiryu.task.is_finish"] === true && { isFinish: true },
  };
}

export function outcomeOf(span: SpanRecord): TaskOutcome {
  const { attributes: given, status } = span;
  const eventsNamed = (name: string): Attributes[] =>
    span.events.filter((event) => event.name === name).map((event) => event.attributes);
  const calls = [...ownCall(given), ...eventsNamed("call").map(callOf)];
  const issues = eventsNamed("issue").map(issueOf);
  const output = outputOf(given);
  const reason = textIn(given, "ukiryu.task.reason");
  const error = {
    code: (textIn(given, "error.type") ?? "step_failed") as ErrorCode,
    message: textIn(given, "error.message") ?? "It failed.",
  };
  return {
    status: STATUSES.find((known) => known === given["ukiryu.task.status"]) ??
      (status === "error" ? "failed" : "succeeded"),
    ...output !== undefined && { output },
    ...issues.length > 0 && { issues },
    ...status === "error" && { error },
    ...reason !== undefined && { reason },
    ...calls.length > 0 && { calls },
    ...given["ukiryu.task.is_cached"] === true && { isCached: true },
    ...given["ukiryu.task.is_handled"] === true && { isHandled: true },
    startedAt: numberIn(given, "ukiryu.task.started_at") ?? millisecondsOf(span.startTime),
    durationMs: numberIn(given, "ukiryu.task.duration_ms") ?? span.duration,
  };
}

/** JSON that was cut short stays text. */
function outputOf(given: Attributes): unknown {
  const output = given["visor.check.output"];
  if (output === undefined) return given["ukiryu.call.stdout"];
  if (typeof output !== "string" || given["visor.check.output.type"] === "string") return output;
  return output === "null" ? null : jsonIn(output) ?? output;
}

function ownCall(given: Attributes): CallRecord[] {
  const { "ukiryu.call.line": line, "ukiryu.call.stderr": stderr } = given;
  return line === undefined
    ? []
    : [callOf({ line, stderr, exitCode: given["ukiryu.call.exit_code"] })];
}

function callOf(given: Attributes): CallRecord {
  return {
    line: textIn(given, "line") ?? "",
    exitCode: numberIn(given, "exitCode"),
    ...typeof given.worker === "string" && { worker: given.worker },
    stderr: textIn(given, "stderr"),
    // Its `files` are not read, or a trace from a stranger could have the page serve any file.
    warnings: [jsonIn(textIn(given, "warnings") ?? "[]") ?? []].flat().map(String),
  };
}

function issueOf(given: Attributes): Issue {
  return {
    severity: SEVERITIES.find((known) => known === given.severity) ?? "info",
    message: textIn(given, "message") ?? "",
    ruleId: textIn(given, "ruleId"),
    file: textIn(given, "file"),
    line: numberIn(given, "line"),
  };
}

export function textIn(attributes: Attributes, name: string): string | undefined {
  const value = attributes[name];
  return typeof value === "string" ? value : undefined;
}

function numberIn(attributes: Attributes, name: string): number | undefined {
  const value = attributes[name];
  return typeof value === "number" ? value : undefined;
}
