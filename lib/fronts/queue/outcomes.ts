// A call's outcome, to a reply and back.
import { AbortError, ExecutionError, RunError, TimeoutError } from "../../action/failure.ts";
import { type Outcome, resultOf } from "../../action/outcome.ts";
import type { QueueOutcome } from "../../action/queue.ts";
import { responseTo } from "../../action/response.ts";
import { blankResult, NO_PROCESS, type Result } from "../../action/result.ts";
import {
  DefinitionError,
  DefinitionLoadError,
  DefinitionNotFoundError,
  DefinitionValidationError,
  PermissionError,
  PolicyError,
  ProfileNotFoundError,
  ToolNotFoundError,
  ToolNotInstalledError,
  UkiryuError,
  UnsupportedPlatformError,
  ValidationError,
} from "../../base/errors.ts";
import { fromBase64, toBase64 } from "../../base/text/bytes.ts";
import type { Shell } from "../../host/shells.ts";
import type { Reply, SentError } from "./messages.ts";

const OF_RUNS = [ExecutionError, TimeoutError, AbortError, RunError];
const OF_REFUSALS = [PolicyError, ValidationError];
const OTHERS = [
  ...[DefinitionError, DefinitionLoadError, DefinitionNotFoundError, DefinitionValidationError],
  ...[ToolNotFoundError, ToolNotInstalledError, ProfileNotFoundError],
  ...[PermissionError, UnsupportedPlatformError],
];
const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });
const ENCODER = new TextEncoder();

export function replyOf(outcome: Outcome, worker: string, shell?: Shell): Reply {
  const { call, error } = outcome;
  const result = resultOf(outcome);
  const { request, command } = responseTo({ call }, shell);
  return {
    worker,
    shown: { request, command },
    result: result && { ...result, bytes: bytesToSend(result, outcome), worker },
    error: error && {
      name: error.name,
      code: error.code,
      message: error.message,
      mistakes: error instanceof ValidationError ? error.mistakes : undefined,
    },
    isUnrepeatable: call?.action.isUnrepeatable && !call.action.retry?.retries || undefined,
  };
}

function bytesToSend({ bytes, stdout }: Result, { call }: Outcome): string | undefined {
  const text = DECODER.decode(bytes);
  const isJustText = text === stdout && !text.includes("\uFFFD");
  // Nothing masks the bytes of a result, and the worker's secrets must stay out of Redis.
  return isJustText || call && call.mask(text) !== text ? undefined : toBase64(bytes);
}

export function outcomeOf(
  { result: sent, error, worker, shown, isUnrepeatable }: Reply,
): QueueOutcome {
  const result = sent && {
    ...blankResult(NO_PROCESS),
    ...sent,
    bytes: typeof sent.bytes === "string"
      ? fromBase64(sent.bytes)
      : ENCODER.encode(sent.stdout as string),
  };
  const ending = error ? { error: errorFrom(error, result) } : { result };
  return { ...ending, worker, shown, isUnrepeatable };
}

export function errorFrom(sent: SentError, result?: Result): UkiryuError {
  const { name, code, message, mistakes } = sent;
  const isNamed = ({ prototype }: { prototype: Error }): boolean => prototype.name === name;
  if (result) return new (OF_RUNS.find(isNamed) ?? RunError)(code, message, result);
  if (mistakes) return new (OF_REFUSALS.find(isNamed) ?? ValidationError)(code, message, mistakes);
  return new (OTHERS.find(isNamed) ?? UkiryuError)(code, message);
}

export function lostCall(tool: string, reason: string): UkiryuError {
  const message = `A call of ${tool} was lost, and may or may not have run: ${reason}.`;
  return new UkiryuError("call_lost", message);
}
