// How states, times and counts are put.
import type { State, Step, Try } from "./step.ts";

export const STATE_NAMES: Readonly<Record<State, string>> = {
  failed: "Failed",
  waiting: "Waiting",
  running: "Running",
  paused: "Queued",
  handled: "Failure handled",
  succeeded: "Succeeded",
  stopped: "Stopped",
  skipped: "Skipped",
  pending: "Not started",
};

const NUMBER = new Intl.NumberFormat("en");
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const count: (value: number) => string = NUMBER.format;
export const moment: (at: number) => string = MOMENT.format;

export function duration(ms: number): string {
  if (ms < 999.5) return `${Math.max(0, Math.round(ms))} ms`;
  if (ms < 59_950) return `${Number((ms / 1000).toFixed(1))} s`;
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} m ${seconds % 60} s`;
  return `${Math.floor(minutes / 60)} h ${minutes % 60} m`;
}

export function phrase(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

/** What is worth knowing of a step, beside its state. */
export function summary(step: Step): string {
  const { total, done, passes, retries, children, cached } = step;
  const failed = (step.counts.get("failed") ?? 0) + (step.counts.get("handled") ?? 0);
  const of = done < total ? `${count(done)} of ` : "";
  return phrase(
    step.hasItems && `${of}${plural(total, "item")}`,
    step.hasItems && failed > 0 && `${count(failed)} failed`,
    children.length > 0 && plural(children.length, "step"),
    passes > 1 && `${count(passes)} passes`,
    retries > 0 && plural(retries, "retry", "retries"),
    cached > 0 && (cached === step.tries.length ? "cached" : `${count(cached)} cached`),
    !step.isSelected && step.tries.length === 0 && "not selected",
  ) || step.type;
}

/** What tells one try of a step from its others. */
export function tryName({ task, caller, step }: Try): string {
  const name = phrase(
    caller && caller.step.tries.length > 1 && tryName(caller),
    task.item.length > 0 && `item ${task.item.map((index) => index + 1).join(".")}`,
    step.passes > 1 && `pass ${task.pass}`,
    (task.attempt > 1 || (step.retries > 0 && !step.hasItems)) && `try ${task.attempt}`,
    task.isFinish && "on finish",
  );
  return name || "the step";
}

function plural(number: number, one: string, many = `${one}s`): string {
  return `${count(number)} ${number === 1 ? one : many}`;
}
