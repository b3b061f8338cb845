// Runs a planned call, and holds it to its action's conditions.
import { ValidationError } from "../base/errors.ts";
import { show } from "../base/text/phrase.ts";
import type { Call } from "./action.ts";
import { errorOf } from "./failure.ts";
import type { ExecuteOptions } from "./options.ts";
import type { Outcome } from "./outcome.ts";
import { blankResult, type Result } from "./result.ts";
import type { RetryRule } from "./signature.ts";
import { tracing } from "./trace/span.ts";

const ALWAYS_THROWN = ["timeout", "aborted", "output_limit"];
const WITHOUT_SANDBOX =
  "This is the tool's own command. If you run it yourself, it has no sandbox.";
const AMOUNTS = ["timeoutMs", "maxOutputBytes", "killGraceMs"] as const;

export function runCall(call: Call, given: ExecuteOptions): Promise<Result> {
  if (!tracing.tracer) return carryOut(call, given);
  return import("./trace/call.ts").then(({ traceCall }) =>
    traceCall(call, () => carryOut(call, given))
  );
}

async function carryOut(call: Call, given: ExecuteOptions): Promise<Result> {
  const { action, plan, mask } = call;
  const warnings = mask(plan.warnings ?? []);
  if (given.dryRun) {
    const http = plan.http && { http: mask(plan.http) };
    const bare = given.policy?.sandbox && plan.invocation.executable ? [WITHOUT_SANDBOX] : [];
    const blank = blankResult(mask(plan.invocation));
    return { ...blank, ...http, warnings: [...warnings, ...bare], dryRun: true };
  }
  const options = { ...given, timeoutMs: given.timeoutMs ?? action.timeoutMs };
  plan.check?.(options);
  checkAmounts(options);
  const ran = await (action.pre || action.post ? runHeld(call, options) : run(call, options));
  const result = warnings.length > 0 ? { ...ran, warnings: [...warnings, ...ran.warnings] } : ran;
  const { failure } = result;
  if (failure && (!given.allowFailure || ALWAYS_THROWN.includes(failure.code))) {
    throw errorOf(result);
  }
  return result;
}

function run(call: Call, options: ExecuteOptions): Promise<Result> {
  const { retry } = call.action;
  // A stream cannot be read again.
  const isRepeatable = retry && !(Symbol.asyncIterator in Object(options.stdin));
  return isRepeatable ? runPatiently(call, retry, options) : call.plan.run(options);
}

async function runPatiently(call: Call, rule: RetryRule, options: ExecuteOptions): Promise<Result> {
  const { withRetries } = await import("./retry.ts");
  const once = async (): Promise<Outcome> => {
    const result = await call.plan.run(options);
    return { call, result, error: result.failure && errorOf(result) };
  };
  const { result, attempts } = await withRetries(once, rule, options.signal);
  if (attempts === 1) return result!;
  return { ...result!, warnings: [...result!.warnings, `It was tried ${attempts} times.`] };
}

function checkAmounts(options: ExecuteOptions): void {
  for (const key of AMOUNTS) {
    const value = options[key] ?? 0;
    if (typeof value === "number" && value >= 0) continue;
    throw new ValidationError("invalid_option", `"${key}" is ${show(value)}, expected 0 or more.`);
  }
}

async function runHeld(call: Call, options: ExecuteOptions): Promise<Result> {
  const { holdCall } = await import("./conditions/call.ts");
  return await holdCall(call, options, () => run(call, options));
}
