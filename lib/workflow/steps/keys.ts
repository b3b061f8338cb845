// The keys of a step that hold text.
import { textAt } from "../../base/document/document.ts";
import { hasHoles as isTemplate } from "../load/values.ts";
import type { Site, Work } from "./step_type.ts";

export { isTemplate };

/** A key as it was written: `1.10` and `true` are text here. */
export function written({ step: { keys } }: Site, key: string): string | undefined {
  return keys[key] === undefined || keys[key] === null ? undefined : textAt(keys, key);
}

/** A key with its holes filled. */
export async function rendered(work: Work, key: string): Promise<string | undefined> {
  const source = written(work, key);
  return source && isTemplate(source) ? await work.scope.text(source) : source;
}

/** The limit for a step's call. One that the step or the run states is the engine's to keep. */
export function usualTimeout({ step, settings }: Site, ms?: number): number | undefined {
  return (step.timeoutMs ?? settings.timeoutMs) === undefined ? ms : 0;
}

/** Whether its author has allowed for its being passed over, or for its failure. */
export function isForeseen({ step }: Site): boolean {
  return step.gates.length > 0 || step.continuesOnFailure || step.onFail !== undefined;
}
