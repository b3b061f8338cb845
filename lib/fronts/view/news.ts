// The long poll that keeps the page up to date.
import { shortHash } from "../../base/text/hash.ts";
import { shorten } from "../../base/text/phrase.ts";
import { pause } from "../../host/timer.ts";
import type { RunEvent, RunStarted, TaskOutcome } from "../../workflow/events.ts";
import type { RunReply } from "./replies.ts";
import type { Shown } from "./shown.ts";

const LONGEST_WAIT_MS = 20_000;
/** Another process cannot tell us of its events, so we look. That also gathers a burst into one reply. */
const LOOK_EVERY_MS = 100;
const MOST_EVENTS = 2000;
const LONGEST_TEXT = 2000;

export interface Poll {
  readonly after: number;
  /** From the last reply. Absent: there was none, so all is news. */
  readonly seen?: string;
  readonly signal: AbortSignal;
}

export async function newsOf(shown: Shown, { after, seen, signal }: Poll): Promise<RunReply> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  while (true) {
    // Before the events, so that a run is never said to have ended ahead of them.
    const standing = await shown.standing();
    const page = pageOf(shown, after);
    const stamp = shortHash(JSON.stringify(standing));
    if (page.events.length > 0 || stamp !== seen || Date.now() >= deadline || signal.aborted) {
      return { ...standing, ...page, steps: stepsOf(shown), seen: stamp };
    }
    await pause(LOOK_EVERY_MS, signal);
  }
}

/** An event with no long text in it. The whole is asked for by task. */
export function cutShort(event: RunEvent): RunEvent {
  if (event.type === "task_logged") return { ...event, text: shorten(event.text, LONGEST_TEXT) };
  if (event.type !== "task_ended") return event;
  const { changes: _, ...outcome } = event.outcome;
  if (JSON.stringify(outcome).length <= LONGEST_TEXT) return { ...event, outcome };
  const { output, error, reason, calls, issues } = outcome;
  const text = typeof output === "string" ? output : JSON.stringify(output);
  const cut: TaskOutcome & { isCut: true } = {
    ...outcome,
    output: text?.length > LONGEST_TEXT ? shorten(text, LONGEST_TEXT) : output,
    error: error && { ...error, message: shorten(error.message, LONGEST_TEXT) },
    reason: reason && shorten(reason, LONGEST_TEXT),
    calls: calls?.slice(0, 1).map(({ line, exitCode }) => ({ line, exitCode })),
    issues: issues?.slice(0, 3).map(({ severity, message }) => ({
      severity,
      message: shorten(message, LONGEST_TEXT),
    })),
    isCut: true,
  };
  return { ...event, outcome: cut };
}

function pageOf(shown: Shown, after: number): Pick<RunReply, "events" | "next" | "more"> {
  const events: RunEvent[] = [];
  let next = after;
  for (const [serial, event] of shown.after(after)) {
    if (events.length === MOST_EVENTS) return { events, next, more: true };
    events.push(cutShort(event));
    next = serial;
  }
  return { events, next, more: false };
}

function stepsOf(shown: Shown): RunStarted["steps"] {
  if (shown.steps) return shown.steps;
  const [first] = shown.after(0);
  return first?.[1].type === "run_started" ? first[1].steps : [];
}
