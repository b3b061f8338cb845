// A call of any kind, as a span.
import { UkiryuError } from "../../base/errors.ts";
import type { Call } from "../action.ts";
import { RunError } from "../failure.ts";
import type { Outcome } from "../outcome.ts";
import type { Result } from "../result.ts";
import { inSpan, type Span, tracing } from "./span.ts";

/** More than a span keeps, so that a secret which lies across its limit is still found. */
const ENOUGH = 50_000;

export function traceCall(call: Call, run: () => Promise<Result>): Promise<Result> {
  const { title } = call.action;
  return inSpan(`call ${title}`, () => ({ "ukiryu.call.line": lineOf(call) }), async (span) => {
    span?.hide(call.mask);
    span?.label({ "ukiryu.call.action": title });
    try {
      const result = await run();
      if (span) describe(span, result);
      return result;
    } catch (error) {
      if (span && error instanceof RunError) describe(span, error.result);
      throw error;
    }
  });
}

/** For a call that its check or its policy kept from running. */
export function traceRefusal(title: string, { call, error }: Outcome): void {
  tracing.tracer?.mark(`call ${title}`, (span) => {
    if (call) span.hide(call.mask);
    span.label({ "ukiryu.call.action": title, "error.type": error?.code });
    span.fail(error?.message ?? "");
  });
}

function describe(span: Span, { exitCode, dryRun, stdout, stderr, failure }: Result): void {
  span.set({
    "ukiryu.call.stdout": stdout.slice(0, ENOUGH) || undefined,
    "ukiryu.call.stderr": stderr.slice(0, ENOUGH) || undefined,
  });
  span.label({
    "ukiryu.call.exit_code": exitCode ?? undefined,
    "ukiryu.call.dry_run": dryRun || undefined,
    "error.type": failure?.code,
  });
  if (failure) span.fail(failure.message);
}

function lineOf({ plan, mask }: Call): string | undefined {
  try {
    return plan.line({ shell: "sh", mask, isBrief: true });
  } catch (error) {
    // A call can be made that no shell could carry.
    if (!(error instanceof UkiryuError)) throw error;
  }
}
