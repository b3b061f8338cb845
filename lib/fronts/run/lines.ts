// How steps and tasks are worded, in the progress and in the tables.
import { count } from "../../base/text/phrase.ts";
import type { Task, TaskOutcome } from "../../workflow/events.ts";
import type { ShownStatus } from "../../workflow/report/report.ts";
import { exactly, printable } from "../chat/printable.ts";
import type { Printer } from "../cli/terminal.ts";
import { endedOf, type Standing } from "./tally.ts";

export type Paint = Printer["paint"];

const MOST_LINES = 20;
const MARKS = {
  succeeded: ["green", "✓"],
  failed: ["red", "✗"],
  interrupted: ["yellow", "!"],
  skipped: ["dim", "-"],
  waiting: ["yellow", "?"],
  not_run: ["dim", "·"],
} as const;

export function markOf(status: ShownStatus, paint: Paint): string {
  const [style, mark] = MARKS[status];
  return paint(style, mark);
}

export function statusOf({ ended }: Standing): ShownStatus {
  const order = ["waiting", "failed", "interrupted", "succeeded"] as const;
  return order.find((status) => ended[status] > 0) ?? "skipped";
}

/** `resize[3]`, with its items counted from 1. */
export function nameOf({ step, item, isFinish }: Task): string {
  const items = item.map((index) => `[${index + 1}]`).join("");
  return exactly(step) + items + (isFinish ? " (on_finish)" : "");
}

/** What there is to say of a step that has ended, besides its status. */
export function remarksOn(standing: Standing): string {
  const { items, ended, pass, cached, replayed } = standing;
  const some = (amount: number, words: string): string | false =>
    amount > 0 && (items === undefined ? words : `${amount} ${words}`);
  return [
    items !== undefined && count(endedOf(standing), "item"),
    some(ended.failed, "failed"),
    some(ended.interrupted, "interrupted"),
    some(ended.skipped, "skipped"),
    some(ended.waiting, "waiting"),
    some(cached, "cached"),
    some(replayed, "done before"),
    pass > 1 && `pass ${pass}`,
  ].filter(Boolean).join(", ");
}

/** The error, and the end of the standard error where the error does not hold it. */
export function failureLines({ error, calls }: TaskOutcome): string[] {
  const message = error?.message.trimEnd() ?? "It failed.";
  const written = calls?.at(-1)?.stderr?.trimEnd() ?? "";
  const isTold = message.includes(written.slice(written.lastIndexOf("\n") + 1).trim().slice(-60));
  const [cause, ...rest] = printable(
    (isTold ? message : `${message}\n${written}`).replaceAll("\r\n", "\n"),
  ).split("\n");
  return [cause, ...rest.length > MOST_LINES ? ["…", ...rest.slice(-MOST_LINES)] : rest];
}
