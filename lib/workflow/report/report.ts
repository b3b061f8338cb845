// What every form of a run's report says, in the same words.
import { mappingOf } from "../../base/document/document.ts";
import { count, runOn } from "../../base/text/phrase.ts";
import type { Issue } from "../events.ts";
import type { RunResult, StepResult } from "../run/result.ts";
import type { Definition } from "../workflow.ts";

/** A result, with its secrets masked. */
export interface Report extends RunResult {
  /** Absent if the run has no journal. */
  readonly id?: string;
  readonly definition: Definition;
  readonly folder: string;
}

const VERBS = {
  succeeded: "succeeded",
  failed: "failed",
  waiting: "is waiting for an answer",
  aborted: "was stopped",
} as const;

export type ShownStatus = StepResult["status"] | "interrupted";

/** For people, a step that was cut short has not failed. */
export function shownStatus<Status>(
  { status, error }: { readonly status: Status } & Pick<StepResult, "error">,
): Status | "interrupted" {
  return error?.code === "aborted" ? "interrupted" : status;
}

/** "build failed: 3 steps succeeded, 1 failed." */
export function summaryOf({ definition, status, steps, issues }: Report, aside = ""): string {
  const statuses = ["succeeded", "failed", "interrupted", "waiting", "skipped", "not_run"] as const;
  const shown = steps.map(shownStatus);
  const parts = statuses
    .map((status) => ({ status, amount: shown.filter((each) => each === status).length }))
    .filter(({ amount }) => amount > 0)
    .map(({ status, amount }, index) =>
      `${index === 0 ? count(amount, "step") : amount} ${status.replace("_", " ")}`
    );
  const found = issues.length > 0 ? `, with ${count(issues.length, "issue")}` : "";
  return `${definition.name} ${VERBS[status]}${aside}: ${parts.join(", ") || "no steps"}${found}.`;
}

/** What there is to say of a step in a line, besides its status. */
export function detailOf(step: StepResult): string {
  const { items, cached, runs, error, reason, isHandled, interrupted = 0 } = step;
  const total = items && items.succeeded + items.failed + items.skipped;
  const counts = [
    total !== undefined && count(total, "item"),
    items && items.failed > interrupted && `${items.failed - interrupted} failed`,
    items && interrupted > 0 && `${interrupted} interrupted`,
    items?.skipped && `${items.skipped} skipped`,
    runs > (total ?? 1) && count(runs, "run"),
    cached > 0 && (items ? `${cached} cached` : "cached"),
    isHandled && "handled",
  ].filter(Boolean).join(", ");
  if (shownStatus(step) === "interrupted") return counts;
  const cause = runOn(error?.message ?? reason ?? "").trim().split("\n", 1)[0];
  return [counts, cause].filter(Boolean).join(": ");
}

export function placeOf({ file, line }: Issue): string {
  return file ? `${file}${line ? `:${line}` : ""}` : "";
}

/** By name, as text: the declared outputs, or else those of the steps that no other has used. */
export function outputsOf({ definition, output, steps }: Report): [name: string, text: string][] {
  const named: [string, unknown][] = definition.outputs.length > 0
    ? Object.entries(mappingOf(output))
    : lastSteps(definition, steps).filter(({ text }) => text === undefined).map((
      { name, output },
    ) => [name, output]);
  const written = steps.map(({ name, text }): [string, unknown] => [name, text]);
  return [...written, ...named].map(([name, value]): [string, string] => [name, textOf(value)])
    .filter(([, text]) => text !== "");
}

function lastSteps(definition: Definition, steps: readonly StepResult[]): StepResult[] {
  const ran = steps.filter(({ status }) => status === "succeeded" || status === "failed");
  const used = new Set(ran.flatMap(({ name }) => definition.steps.get(name)?.needs.flat() ?? []));
  // What a log step gives has been shown as the run went on.
  return ran.filter(({ name, type, status }) =>
    status === "succeeded" && type !== "log" && !used.has(name)
  );
}

function textOf(value: unknown): string {
  const items = Array.isArray(value) ? value : [value];
  if (items.every((item) => (item ?? "") === "")) return "";
  // A list of names reads best as lines. A tool step gives a list for each item, mostly of one file.
  const lines = items.map((item) => Array.isArray(item) && item.length === 1 ? item[0] : item);
  const isLine = (line: unknown): boolean =>
    typeof line === "number" || typeof line === "string" && /^.+$/.test(line);
  if (lines.every(isLine)) return lines.join("\n").trimEnd();
  return typeof value === "string" ? value.trimEnd() : JSON.stringify(value, null, 2);
}
