import { openWriter } from "../../host/write.ts";
import { findParameter, withFields } from "../input/values.ts";
import { type Outcome, resultOf } from "../outcome.ts";
import type { Result } from "../result.ts";
import { type Mask, NO_MASK } from "../secrets.ts";
import type { Signature } from "../signature.ts";
import type { Policy } from "./types.ts";

/** A call as it was asked for. `known` is the command, if there is one of that name. */
export interface Asked {
  readonly tool: string;
  readonly command: string | undefined;
  readonly params: unknown;
  readonly known?: Signature;
}

export interface AuditLog extends Disposable {
  record(asked: Asked, outcome: Outcome): void;
}

/** A symbol goes with each copy of a policy, and into no JSON. */
const HIDDEN = Symbol("hidden");
type Hiding = Policy & { readonly [HIDDEN]?: Mask };

/** The same policy, for calls that may be given secrets which they do not know for such. */
export function hidingInLog(policy: Hiding, mask: Mask): Hiding {
  const outer = policy[HIDDEN] ?? NO_MASK;
  return { ...policy, [HIDDEN]: (value) => outer(mask(value)) };
}

/** Open it before the call, so that nothing runs that could not be logged. */
export function openAuditLog(path: string, policy?: Hiding): AuditLog {
  const hide = policy?.[HIDDEN] ?? NO_MASK;
  const file = openWriter(path, "append", 0o600);
  return {
    // One write to a file that is open for appending cannot be split by another process's.
    record: (asked, outcome) =>
      file.write(`${JSON.stringify(entryOf(asked, outcome, hide), plain)}\n`),
    [Symbol.dispose]: () => file[Symbol.dispose](),
  };
}

function entryOf({ tool, command, params, known }: Asked, outcome: Outcome, hide: Mask): object {
  const { call, error } = outcome;
  const result = resultOf(outcome);
  const mask: Mask = (value) => hide((call?.mask ?? NO_MASK)(value));
  const http = result?.http ?? call?.plan.http;
  // A name that we do not know may be a misspelt secret's.
  const shown = Object.entries(params ?? {}).map(([name, value]) => {
    const parameter = known && findParameter(known, name);
    const isSecret = !parameter || withFields([parameter]).some(({ secret }) => secret);
    return [name, isSecret ? "***" : value];
  });
  return {
    time: new Date().toISOString(),
    tool,
    command: known?.name ?? command ?? null,
    ...mask({
      params: Object.fromEntries(shown),
      executable: call?.plan.invocation.executable || null,
      argv: call?.plan.invocation.argv ?? null,
      ...http && { http: { method: http.method, url: http.url, status: http.status } },
    }),
    status: statusOf(result),
    exit_code: result?.exitCode ?? null,
    error_code: error?.code ?? result?.failure?.code ?? null,
    // A failed run's message quotes its stderr, and the log keeps no output.
    refusal: result ? null : hide(error?.message ?? null),
    outputs: hide(result?.outputs ?? []),
    duration_ms: Math.round(result?.durationMs ?? 0),
  };
}

function statusOf(result: Result | undefined): string {
  if (!result) return "refused";
  if (result.dryRun) return "dry_run";
  return result.success ? "success" : "error";
}

function plain(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}
