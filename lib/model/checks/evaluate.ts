// Runs one check: its condition, its measure, then its threshold.
import { onAbort, unlessAborted } from "../../base/abort.ts";
import { UkiryuError } from "../../base/errors.ts";
import { count, duration, show } from "../../base/text/phrase.ts";
import { isWithin, type Measure, range } from "./check_type.ts";
import type {
  Check,
  CheckCondition,
  CheckOptions,
  CheckResult,
  CheckThreshold,
} from "./contract.ts";
import type { Evidence } from "./evidence.ts";
import { matches } from "./pattern.ts";
import { faultMessage, readCheck } from "./read.ts";
import { type Call, Subject } from "./subject.ts";

const TIMEOUT_MS = 30_000;

/** `guarded` is the one message that a validator is about. */
export async function evaluate(
  check: Check,
  evidence: Evidence,
  options: CheckOptions,
  guarded?: string,
): Promise<CheckResult> {
  try {
    if (check?.enabled === false) return skip(check.type, "it is not enabled");
    const { name, type, params, when, threshold } = readCheck(check, guarded !== undefined);
    if (evidence.messages.length === 0) throw new Error("the conversation is empty");
    const outcome = await withinTime(options, async (signal) => {
      const subject = new Subject(evidence, { ...options, signal }, guarded);
      const skipped = when && unmet(when, subject.callsInScope);
      return skipped ? { skipped } : await type.measure(params, subject);
    });
    return "skipped" in outcome ? skip(name, outcome.skipped) : decide(outcome, threshold);
  } catch (error) {
    if (!options.signal?.aborted) return { status: "error", message: faultMessage(check, error) };
    throw new UkiryuError("aborted", "The check was aborted.", { cause: options.signal.reason });
  }
}

function skip(type: string, reason: string): CheckResult {
  return { status: "skipped", message: `Skipped ${show(type)}: ${reason}.` };
}

function unmet(when: CheckCondition, calls: readonly Call[]): string | undefined {
  const { tool_called: tool, tool_called_pattern: pattern } = when;
  const least = Math.max(when.min_tool_calls ?? 0, when.any_tool_called ? 1 : 0);
  if (tool && !calls.some(({ names }) => names.includes(tool))) {
    return `${show(tool)} was not called`;
  }
  if (pattern && !calls.some(({ name }) => matches(pattern, name))) {
    return `no tool that matches /${pattern}/ was called`;
  }
  if (calls.length >= least) return undefined;
  return `it waits for ${count(least, "tool call")}, and found ${calls.length}`;
}

function decide(measure: Measure, threshold: CheckThreshold): CheckResult {
  const { score, expected, found, enough = 1, verdict = score >= enough } = measure;
  const { min_score: min, max_score: max, passed } = threshold;
  const isSet = (min ?? max ?? passed) !== undefined;
  const bounds = isSet ? { min, max } : { min: enough };
  const wanted = isSet ? passed : true;
  const hasVerdict = wanted === undefined || verdict === wanted;
  const isPass = hasVerdict && isWithin(score, bounds);

  const notes = [`Expected ${expected}, ${(isSet ? verdict : isPass) ? "and" : "but"} ${found}.`];
  const isGraded = isSet || measure.verdict !== undefined || measure.enough !== undefined;
  if (isGraded && (bounds.min ?? bounds.max) !== undefined) {
    notes.push(`The score is ${Number(score.toFixed(4))}, and must be ${range(bounds)}.`);
  }
  if (isGraded && !hasVerdict) notes.push(`"passed" is ${verdict}, and must be ${wanted}.`);
  return { status: isPass ? "passed" : "failed", score, message: notes.join(" ") };
}

/** Does not wait for work that ignores its signal. */
async function withinTime<Result>(
  { signal, timeoutMs = TIMEOUT_MS }: CheckOptions,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const stop = new AbortController();
  const late = () => stop.abort(new Error(`it had no answer within ${duration(timeoutMs)}`));
  const timer = timeoutMs > 0 ? setTimeout(late, timeoutMs) : undefined;
  const forget = onAbort(signal, () => stop.abort(signal?.reason));
  try {
    return await unlessAborted(work(stop.signal), stop.signal);
  } finally {
    clearTimeout(timer);
    forget();
  }
}
