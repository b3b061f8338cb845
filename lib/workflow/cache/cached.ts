// Skips a call whose files are as it last left them.
import type { Policy } from "../../action/policy/types.ts";
import { blankResult, type Result } from "../../action/result.ts";
import { masker } from "../../action/secrets.ts";
import { show } from "../../base/text/phrase.ts";
import { toBytes } from "../../base/text/utf8.ts";
import { paths } from "../../host/path.ts";
import { statOf } from "../../host/read.ts";
import { LIMITS } from "../limits.ts";
import { isSame, type Print, type Prints, printsOf, type Survey } from "./prints.ts";
import { inTurn, obstacleToKeeping, shelfFor } from "./store.ts";
import { keyOf, namedPaths, refuseUnsound, type Subject } from "./subject.ts";

type Answer = Pick<
  Result,
  "exitCode" | "meaning" | "stdout" | "stderr" | "data" | "outputs" | "warnings"
>;

interface Entry {
  readonly answer: Answer;
  /** Its inputs as it read them, and its outputs as it left them. */
  readonly files: readonly (readonly [string, Print])[];
}

export interface Caching {
  readonly policy?: Policy;
  /** An answer that holds one of these is not kept. */
  readonly secrets: readonly string[];
  readonly signal?: AbortSignal;
  warn(message: string): void;
  run(): Promise<Result>;
}

export interface Answered {
  readonly result: Result;
  readonly isCached: boolean;
}

/** Once is enough to say that there is no state file. */
let hasWarned = false;

/** Calls that write the same files take turns, so that none takes another's work for its own. */
export async function cached(subject: Subject, caching: Caching): Promise<Answered> {
  refuseUnsound(subject);
  const obstacle = await obstacleToKeeping();
  if (obstacle) {
    if (!hasWarned) caching.warn(`Nothing is cached. ${obstacle}`);
    hasWarned = true;
    return { result: await caching.run(), isCached: false };
  }
  const writes = subject.call.plan.writes(subject.cwd);
  const answer = (): Promise<Answered> => lookUpOrRun(subject, caching);
  return await (writes.length > 0 ? inTurn(writes.join("\0"), answer, caching.signal) : answer());
}

async function lookUpOrRun(
  subject: Subject,
  { run, warn, secrets, policy }: Caching,
): Promise<Answered> {
  const { action: { title }, plan, mask } = subject.call;
  const shelf = await shelfFor<Entry>(`result ${await keyOf(subject)}`);
  const entry = shelf.read();
  const known = new Map(entry?.files);
  const survey = { title, known, policy };
  const named = namedPaths(subject);
  const before = await printsOf([...named, ...entry?.answer.outputs ?? []], survey);
  if (entry && isSame(before, known)) {
    // That keeps it from being pruned, and notes the stamps of files that have settled since.
    shelf.write({ ...entry, files: [...before] });
    const { answer } = entry;
    const result = {
      ...blankResult(mask(plan.invocation)),
      ...answer,
      bytes: toBytes(answer.stdout),
    };
    return { result, isCached: true };
  }

  if (entry) shelf.remove();
  const result = await run();
  const answer = answerIn(result, secrets);
  const unseen = answer && named.find((path) => !before.has(path) && !isWritten(path, subject));
  if (unseen) {
    warn(`This call is not cached: ${show(unseen, 300)} is no file, so a change would be missed.`);
  } else if (answer) {
    const files = await filesAfter(result.outputs, { named, before }, survey);
    shelf.write({ answer, files: [...files] });
  }
  return { result, isCached: false };
}

/** An output may be named by a pattern, such as `page%d.png`, or by how its name starts. */
function isWritten(path: string, { call: { plan }, cwd }: Subject): boolean {
  const starts = [path, path.replace(/%\d*d/g, "1")];
  return !!statOf(path) ||
    plan.writes(cwd).some((file) => starts.some((start) => file.startsWith(start)));
}

function answerIn(result: Result, secrets: readonly string[]): Answer | undefined {
  const { success, exitCode, meaning, stdout, stderr, data, outputs, warnings } = result;
  if (!success) return undefined;
  const answer = { exitCode, meaning, stdout, stderr, data, outputs, warnings };
  const text = JSON.stringify(answer);
  return text.length <= LIMITS.outputBytes && masker(secrets)(text) === text ? answer : undefined;
}

/**
 * An input counts as it was before the call, so that a change to it meanwhile is not missed. One
 * that the call has written, made or used up counts as it is now.
 */
async function filesAfter(
  outputs: readonly string[],
  { named, before }: { named: readonly string[]; before: Prints },
  survey: Survey,
): Promise<Prints> {
  const changed = new Set([
    ...outputs,
    ...named.filter((path) => before.has(path) !== !!statOf(path)),
  ]);
  const isUnder = (roots: ReadonlySet<string>, path: string): boolean =>
    lineageOf(path).some((each) => roots.has(each));
  const inputs = new Set(named);
  const read = [...before].filter(([path]) => isUnder(inputs, path) && !isUnder(changed, path));
  return new Map([...read, ...await printsOf(changed, survey)]);
}

/** A path, and each folder that it is in. */
function lineageOf(path: string): string[] {
  const parent = paths.dirname(path);
  return parent === path ? [path] : [path, ...lineageOf(parent)];
}
