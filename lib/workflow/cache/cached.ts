// Skips a call whose files are as it last left them.
import type { Policy } from "../../action/policy/types.ts";
import { blankResult, type Result } from "../../action/result.ts";
import { masker } from "../../action/secrets.ts";
import { toBytes } from "../../base/text/utf8.ts";
import { paths } from "../../host/path.ts";
import { statOf } from "../../host/read.ts";
import { LIMITS } from "../limits.ts";
import { isSame, type Print, type Prints, printsOf, type Survey } from "./prints.ts";
import { shelfFor } from "./store.ts";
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
  run(): Promise<Result>;
}

export async function cached(
  subject: Subject,
  { run, secrets, policy }: Caching,
): Promise<{ result: Result; isCached: boolean }> {
  refuseUnsound(subject);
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
  if (answer) {
    const files = await filesAfter(result.outputs, { named, before }, survey);
    shelf.write({ answer, files: [...files] });
  }
  return { result, isCached: false };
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
