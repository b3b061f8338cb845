// Holds some work to the conditions before and after it.
import { PolicyError, ValidationError } from "../../base/errors.ts";
import { shorten } from "../../base/text/phrase.ts";
import { applies } from "../input/values.ts";
import { maskedData } from "../secrets.ts";
import type { Condition } from "../signature.ts";
import { inSpan } from "../trace/span.ts";
import { openSpool } from "../trust/spool.ts";
import { type Verdict, verdictOn } from "./check.ts";
import type { Requests } from "./requests.ts";
import { type Aftermath, type Situation, type Subject, textOf } from "./subject.ts";

/** What came of the work, and what its checks said. The texts are masked. */
export interface Held<T> {
  readonly value: T;
  readonly warnings: readonly string[];
  /** The checks that fail it, as the start of a message. */
  readonly breach?: string;
}

export interface Holdable<T> {
  run(requests?: Requests): Promise<T>;
  /** Nothing, if the work has failed or is not over: it is then not checked. */
  aftermathOf(value: T): Aftermath | undefined;
}

interface Checked extends Verdict {
  readonly condition: Condition;
  readonly severity: "error" | "warn";
  /** Why it was not made. */
  readonly objection?: string;
}

const LONGEST_VALUE = 200;

/** Throws, with nothing run, if a check before it fails or the policy forbids one that must be made. */
export async function hold<T>(subject: Subject, work: Holdable<T>): Promise<Held<T>> {
  const { title, owner, mask, values } = subject;
  const [pre, post] = [subject.pre, subject.post]
    .map((conditions = []) => conditions.filter((each) => applies(each, values)));
  const spool = owner === undefined ? undefined : await openSpool();
  await refuseForbidden([
    ...pre.filter(({ severity }) => severity !== "warn"),
    ...post.filter(({ severity }) => severity === "error"),
  ], subject);

  const checked = await checkAll(pre, subject);
  const said = (severity: Checked["severity"]): string[] =>
    mask(checked.filter((each) => each.severity === severity).flatMap(complaintOf));
  try {
    if (said("error").length > 0) {
      const message = `Cannot run "${title}": ${said("error").join("; ")}.`;
      throw new ValidationError("precondition_failed", message);
    }
    const { value, requests } = await runWatched(work, post, subject);
    const result = work.aftermathOf(value);
    if (result) checked.push(...await checkAll(post, { ...subject, result, requests }));
    const errors = said("error").join("; ");
    const breach = errors && `"${title}" ran, but failed a check: ${errors}`;
    return { value, warnings: said("warn"), ...breach && { breach } };
  } finally {
    // What an abort cut short says nothing of the tool.
    const made = subject.options.signal?.aborted ? [] : checked.filter((each) => !each.objection);
    await spool?.add(
      owner!,
      made.map(({ condition, problem }) => [mask(`${title}: ${labelOf(condition)}`), !problem]),
    );
  }
}

async function refuseForbidden(conditions: readonly Condition[], subject: Subject): Promise<void> {
  for (const condition of conditions) {
    const objection = subject.options.policy && await objectionTo(condition, subject);
    if (!objection) continue;
    const message = `The policy refuses "${subject.title}":\n  - ${objection}.`;
    throw new PolicyError("policy_refused", message, [{ parameter: "", message: `${objection}.` }]);
  }
}

async function objectionTo(
  condition: Condition,
  situation: Situation,
): Promise<string | undefined> {
  const { policy } = situation.options;
  return policy && (await import("./allowed.ts")).objectionTo(condition, situation, policy);
}

async function runWatched<T>(
  work: Holdable<T>,
  post: readonly Condition[],
  subject: Subject,
): Promise<{ value: T; requests?: Requests }> {
  const asking = post.filter(({ check }) => check === "http_status");
  if (asking.length === 0) return { value: await work.run() };
  const { Requests } = await import("./requests.ts");
  const requests = new Requests(asking, subject);
  return { value: await requests.during(() => work.run(requests)), requests };
}

async function checkAll(
  conditions: readonly Condition[],
  situation: Situation,
): Promise<Checked[]> {
  if (conditions.length === 0) return [];
  const name = situation.result ? "post-conditions" : "pre-conditions";
  return await inSpan("assertion.check", () => ({}), async (span) => {
    const checked: Checked[] = [];
    for (const condition of conditions) {
      const { severity = situation.result ? "warn" : "error" } = condition;
      const objection = await objectionTo(condition, situation);
      const verdict = objection ? { objection } : await verdictOn(condition, situation);
      if (verdict) checked.push({ condition, severity, ...verdict });
    }
    if (!span) return checked;
    const made = checked.filter(({ objection }) => !objection);
    const broken = made.filter(({ problem }) => problem);
    span.label({
      "assertions.name": name,
      "assertions.total": made.length,
      "assertions.passed": made.length - broken.length,
      "assertions.failed": broken.length,
    });
    span.set({ "assertions.results": made.map((each) => resultOf(each, situation)) });
    const errors = checked.filter(({ severity }) => severity === "error").flatMap(complaintOf);
    if (errors.length > 0) span.fail(situation.mask(errors.join("; ")));
    return checked;
  });
}

function resultOf({ condition: { check }, value, problem }: Checked, { mask }: Situation): unknown {
  const masked = maskedData(value, mask);
  const isSmall = masked === undefined || masked === null || typeof masked === "number" ||
    typeof masked === "boolean";
  return {
    check,
    status: problem ? "fail" : "pass",
    value: isSmall ? masked : shorten(textOf(masked), LONGEST_VALUE),
  };
}

function complaintOf({ condition, problem, objection }: Checked): string[] {
  if (objection) return [`A check was not made, as ${objection}`];
  if (!problem) return [];
  const { message } = condition;
  return [message ? `${message.replace(/\.$/, "")} (${problem})` : problem];
}

/** A check as its file has it, with no reference filled in. */
function labelOf({ check, message, path, name, tool, urlPattern, command }: Condition): string {
  const about = path ?? name ?? tool ?? urlPattern ?? command?.[0];
  return [check, message ? `(${message})` : about].filter(Boolean).join(" ");
}
