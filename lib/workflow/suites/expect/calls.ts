// How often steps ran, and services were called.
import { count } from "../../../base/text/phrase.ts";
import type { Evidence } from "../evidence.ts";
import { operationNamed, type Post } from "../posts/post.ts";
import { shown, textsOf } from "./compare.ts";
import type { Expectation } from "./schema.ts";

type Call = Expectation<"calls">;
type Callee = Pick<Call, "step" | "provider" | "op" | "args">;

export function checkCalls(call: Call, evidence: Evidence): string[] {
  const posts = postsTo(call, evidence);
  const amount = call.step === undefined ? posts.length : evidence.runs.get(call.step) ?? 0;
  const wanted = unmetCount(call, amount);
  if (wanted) return [`${tally(call, amount)}, expected ${wanted}.${whyNot(call, evidence)}`];
  if (!call.args || posts.some((post) => holds(post, call))) return [];
  const parts = shown(textsOf(call.args.contains));
  const sent = shown(posts.map(({ args }) => args.labels ?? args.body ?? args.text ?? args));
  return [`The calls of ${serviceOf(call)} had ${sent}, expected one to contain ${parts}.`];
}

export function checkNoCalls(callee: Callee, evidence: Evidence): string[] {
  const amount = callee.step === undefined
    ? postsTo(callee, evidence).filter((post) => holds(post, callee)).length
    : evidence.runs.get(callee.step) ?? 0;
  return amount > 0 ? [`${tally(callee, amount)}, expected none.`] : [];
}

/** A sentence, after a blank, for a step that never ran. */
export function whyNot({ step }: { readonly step?: string }, evidence: Evidence): string {
  if (step === undefined || evidence.runs.get(step)) return "";
  const reason = evidence.skips.get(step) ?? "the event, the tags or the routing left it out";
  return ` It never ran, since ${reason.replace(/\.$/, "")}.`;
}

function unmetCount({ exactly, at_least, at_most }: Call, amount: number): string | undefined {
  if (exactly !== undefined && amount !== exactly) return `exactly ${exactly}`;
  if (at_most !== undefined && amount > at_most) return `at most ${at_most}`;
  const least = at_least ?? (exactly === undefined && at_most === undefined ? 1 : 0);
  return amount < least ? `at least ${least}` : undefined;
}

function postsTo({ provider, op }: Callee, { posts }: Evidence): Post[] {
  return posts.filter(({ service, operation }) =>
    service === provider && (op === undefined || operationNamed(op) === operationNamed(operation))
  );
}

/** A label is named whole, and any other text in part. */
function holds({ args }: Post, callee: Callee): boolean {
  const { labels } = args;
  const text = String(args.body ?? args.text ?? JSON.stringify(args));
  return textsOf(callee.args?.contains)
    .every((part) => Array.isArray(labels) ? labels.includes(part) : text.includes(part));
}

function tally(callee: Callee, amount: number): string {
  return callee.step === undefined
    ? `${serviceOf(callee)} had ${count(amount, "call")}`
    : `The step ${shown(callee.step)} ran ${count(amount, "time")}`;
}

function serviceOf({ provider, op }: Callee): string {
  return `${provider === "github" ? "GitHub" : "Slack"}${op ? `'s ${op}` : ""}`;
}
