// A trace file as the events of a run, for the page.
import { millisecondsOf, type SpanRecord } from "../../action/trace/record.ts";
import { isMapping } from "../../base/document/document.ts";
import { paths } from "../../host/path.ts";
import type { RunEvent, RunStarted, RunStatus, Stamp } from "../events.ts";
import { jsonIn } from "../steps/json.ts";
import { readTrace } from "./read.ts";
import { outcomeOf, taskOf, textIn } from "./task.ts";

const STATUSES: readonly RunStatus[] = ["succeeded", "failed", "waiting", "aborted"];
const LEVELS = ["debug", "info", "warn", "error"] as const;

/** Of several runs, it gives the last to begin. With none, each outermost span is a step. */
export function eventsOfTrace(path: string): RunEvent[] {
  const spans = readTrace(path);
  const plans = spans.filter(({ name }) => name === "ukiryu.plan");
  const outermost = plans.findLast(({ attributes }) =>
    !attributes["ukiryu.run.within"] && !attributes["ukiryu.run.depth"]
  );
  if (!outermost) return eventsOfSpans(spans, paths.basename(path));
  const root = outermost.attributes["ukiryu.run.root"];
  return eventsOfRun(spans.filter(({ attributes }) => attributes["ukiryu.run.root"] === root));
}

function eventsOfRun(spans: readonly SpanRecord[]): RunEvent[] {
  const starts = new Map<string | undefined, RunStarted>();
  const others: RunEvent[] = [];
  for (const span of spans) {
    const { attributes, parentSpanId } = span;
    const step = textIn(attributes, "visor.check.id");
    if (step !== undefined) others.push(...eventsOfTask(span, step));
    else if (span.name === "ukiryu.plan") {
      const earlier = starts.get(parentSpanId);
      starts.set(parentSpanId, {
        type: "run_started",
        ...stamp(span, earlier?.at ?? millisecondsOf(span.startTime)),
        workflow: textIn(attributes, "ukiryu.run.workflow") ?? "",
        steps: [...earlier?.steps ?? [], ...stepsIn(span)],
      });
    } else {
      const status = STATUSES.find((known) => known === attributes["ukiryu.run.status"]);
      const at = millisecondsOf(span.endTime);
      others.push({ type: "run_ended", ...stamp(span, at), status: status ?? "failed" });
    }
  }
  const events = inOrder([...starts.values(), ...others]);
  const hasEnded = events.some(({ type, within }) => type === "run_ended" && within === undefined);
  if (!hasEnded) events.push({ type: "run_ended", at: events.at(-1)!.at, status: "aborted" });
  return events;
}

/** For the trace of a call, a batch or a chat, or one that Visor wrote. */
function eventsOfSpans(spans: readonly SpanRecord[], workflow: string): RunEvent[] {
  const ids = new Set(spans.map(({ spanId }) => spanId));
  const checks = spans.filter(({ name }) => name.startsWith("visor.check"));
  const tops = spans.filter(({ parentSpanId = "" }) => !ids.has(parentSpanId));
  const shown = [checks, tops, spans].find((some) => some.length > 0)!;
  const counts = new Map<string, number>();
  const steps = new Map<string, RunStarted["steps"][number]>();
  const events = inOrder(shown.flatMap((span) => {
    const count = (counts.get(span.name) ?? 0) + 1;
    counts.set(span.name, count);
    const name = textIn(span.attributes, "visor.check.id") ??
      (count === 1 ? span.name : `${span.name} (${count})`);
    const type = textIn(span.attributes, "visor.check.type") ?? "span";
    steps.set(name, { name, type, needs: [], isSelected: true });
    return eventsOfTask(span, name);
  }));
  const status = shown.some((span) => span.status === "error") ? "failed" : "succeeded";
  return [
    { type: "run_started", at: events[0].at, workflow, steps: [...steps.values()] },
    ...events,
    { type: "run_ended", at: events.at(-1)!.at, status },
  ];
}

function eventsOfTask(span: SpanRecord, step: string): RunEvent[] {
  const task = taskOf(span, step);
  const outcome = outcomeOf(span);
  const isReplayed = span.attributes["ukiryu.task.is_replayed"] === true;
  const events: RunEvent[] = [];
  if (!isReplayed && outcome.status !== "skipped") {
    events.push({ type: "task_started", ...stamp(span, outcome.startedAt), task });
  }
  for (const { time, attributes } of span.events.filter(({ name }) => name === "log")) {
    const level = LEVELS.find((known) => known === attributes.level) ?? "info";
    const text = textIn(attributes, "text") ?? "";
    events.push({ type: "task_logged", ...stamp(span, millisecondsOf(time)), task, level, text });
  }
  const end = stamp(span, millisecondsOf(span.endTime));
  return [...events, {
    type: "task_ended",
    ...end,
    task,
    outcome,
    ...isReplayed && { isReplayed },
  }];
}

function stepsIn({ attributes }: SpanRecord): RunStarted["steps"] {
  const listed = [jsonIn(textIn(attributes, "ukiryu.plan.steps") ?? "[]")].flat();
  return listed.filter(isMapping).map(({ name, type, needs, isSelected, forEach }) => ({
    name: String(name),
    type: String(type),
    needs: Array.isArray(needs) ? needs.map(String) : [],
    isSelected: isSelected !== false,
    ...forEach === true && { forEach },
  }));
}

function stamp({ attributes }: SpanRecord, at: number): Stamp {
  const within = textIn(attributes, "ukiryu.run.within");
  return within === undefined ? { at } : { at, within };
}

function inOrder(events: RunEvent[]): RunEvent[] {
  return events.sort((a, b) => a.at - b.at);
}
