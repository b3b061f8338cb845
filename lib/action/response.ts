// The one shape in which the command line and `batch` report any outcome of a call.
import { type ErrorCode, ValidationError } from "../base/errors.ts";
import { toBase64 } from "../base/text/bytes.ts";
import { duration } from "../base/text/phrase.ts";
import { toExactText } from "../base/text/utf8.ts";
import type { Shell } from "../host/shells.ts";
import type { Call, LineStyle } from "./action.ts";
import { isGiven, textsOf } from "./input/values.ts";
import { type Given, type Outcome, resultOf, type Shown } from "./outcome.ts";
import type { HttpExchange, Result } from "./result.ts";

export interface Response extends Shown {
  readonly status: "success" | "error" | "dry_run";
  readonly exit_code: number | null;
  readonly signal: string | null;
  readonly meaning: string | null;
  readonly http?: HttpExchange;
  readonly output: { stdout?: string; stdout_base64?: string; stderr: string };
  readonly data: unknown;
  readonly content?: Result["content"];
  readonly outputs: readonly string[];
  readonly error: string | null;
  readonly error_code: ErrorCode | null;
  readonly warnings: readonly string[];
  readonly worker?: string;
  readonly metadata: {
    readonly started_at: string;
    readonly finished_at: string;
    readonly duration_seconds: number;
    readonly formatted_duration: string;
  };
}

export function responseTo(outcome: Outcome, shell: Shell | undefined): Response {
  const { call, error, shown, worker } = outcome;
  const result = resultOf(outcome);
  const invocation = call?.mask(call.plan.invocation);
  const http = result?.http ?? call?.mask(call.plan.http);
  const durationMs = result?.durationMs ?? 0;
  return {
    status: error ? "error" : result?.dryRun ? "dry_run" : "success",
    exit_code: result?.exitCode ?? null,
    signal: result?.signal ?? null,
    meaning: result?.meaning ?? null,
    request: call ? requestOf(call) : { options: [], flags: [], positional: [] },
    command: {
      executable: invocation?.executable || null,
      argv: invocation?.argv ?? [],
      full_command: call ? lineIfAny(call, { shell }) : null,
      shell: shell ?? null,
    },
    ...shown,
    ...http && { http },
    output: { ...stdoutOf(result), stderr: result?.stderr.trim() ?? "" },
    data: result?.data ?? null,
    ...result?.content && { content: result.content },
    outputs: result?.outputs ?? [],
    error: error?.message ?? null,
    error_code: error?.code ?? null,
    warnings: result?.warnings ?? [],
    ...worker !== undefined && { worker },
    metadata: {
      started_at: stamp(Date.now() - durationMs),
      finished_at: stamp(Date.now()),
      duration_seconds: Math.round(durationMs * 1000) / 1e6,
      formatted_duration: duration(durationMs),
    },
  };
}

/** To the second. The first use of `toISOString` would add a hundredth to a short call's time. */
function stamp(time: number): string {
  const date = new Date(time);
  const two = (part: number): string => String(part).padStart(2, "0");
  const day = [date.getUTCMonth() + 1, date.getUTCDate()].map(two).join("-");
  const clock = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()].map(two).join(":");
  return `${date.getUTCFullYear()}-${day}T${clock}Z`;
}

function requestOf({ action, values, mask }: Call): Response["request"] {
  const named = (wanted: string): string[] =>
    action.parameters.filter(({ kind, name }) => kind === wanted && isGiven(values, name))
      .map(({ name }) => name);
  const given = (name: string, type: Given["type"]): Given => {
    const value = values.get(name);
    const texts = value instanceof Map ? [...value].map((pair) => pair.join("=")) : textsOf(value);
    return { name, value: mask(texts.join(", ")), type };
  };
  return {
    options: named("option").map((name) => given(name, "option")),
    flags: named("flag"),
    positional: named("argument").map((name) => given(name, "positional")),
  };
}

function stdoutOf(result: Result | undefined): { stdout: string } | { stdout_base64: string } {
  const isText = !result?.stdout.includes("\uFFFD") || toExactText(result.bytes) !== undefined;
  return isText ? { stdout: result?.stdout ?? "" } : { stdout_base64: toBase64(result!.bytes) };
}

/** The call has run all the same if some shell cannot write it down. */
export function lineIfAny({ plan, mask }: Call, style: LineStyle): string | null {
  try {
    return plan.line({ ...style, mask });
  } catch (error) {
    if (error instanceof ValidationError) return null;
    throw error;
  }
}
