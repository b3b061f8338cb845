// A workflow's run and its tasks as spans, by Visor's names. `events.ts` reads them back.
import { inSpan, type Span, tracing } from "../../action/trace/span.ts";
import type { RunEvent, RunStarted, Task } from "../events.ts";
import { maskOf, rewriteValues, secretsOf } from "../journal/secrets.ts";
import type { RunResult } from "../run/result.ts";
import type { Common, Frame, Performed, RunTrace } from "../run/run.ts";
import type { Job } from "../schedule/state.ts";
import { describeOutcome, describeTask } from "./task.ts";

const STEPS_IN_A_SPAN = 100;
/** A longer input or output is in one span already, and is not repeated in each that reads it. */
const LONGEST_INPUT = 5000;

/** The span of the outermost workflow, which those that it nests name too. */
const roots = new WeakMap<Common, string>();

export function traceRun(
  frame: Frame,
  drive: (frame: Frame) => Promise<RunResult>,
): Promise<RunResult> {
  const { definition, inputs, settings, common, caller } = frame;
  const name = caller ? `workflow ${definition.name}` : "visor.run";
  return inSpan(name, () => ({ "ukiryu.run.inputs": inputs }), async (span) => {
    if (!span) return await drive(frame);
    span.hide(maskOf(secretsOf(definition, inputs, settings.env)));
    if (!caller) roots.set(common, span.traceparent.split("-")[2]);
    const place = { "ukiryu.run.root": roots.get(common), "ukiryu.run.within": caller?.id };
    span.label({ ...place, "ukiryu.run.workflow": definition.name });
    const result = await drive({ ...frame, trace: new TaskSpans(frame, place) });
    span.label({
      "ukiryu.run.status": result.status,
      "visor.run.duration_ms": result.durationMs,
      "error.type": result.error?.code,
    });
    if (result.error) span.fail(result.error.message);
    return result;
  });
}

function ifShort<T>(value: T): T {
  return (JSON.stringify(value)?.length ?? 0) <= LONGEST_INPUT ? value : "…" as T;
}

class TaskSpans implements RunTrace {
  /** Of the tasks that are being performed, by their ids. */
  readonly #open = new Map<string, Span | undefined>();
  readonly #inputs: unknown;
  /** By item and step. */
  readonly #outputs = new Map<string, unknown>();
  #steps = new Map<string, RunStarted["steps"][number]>();

  constructor(readonly frame: Frame, readonly place: Record<string, string | undefined>) {
    this.#inputs = rewriteValues(frame.inputs, ifShort);
  }

  around(job: Job, task: Task, perform: () => Performed): Performed {
    const step = this.frame.definition.steps.get(job.step.node.name);
    const attributes = () => ({
      "visor.check.input.context": { inputs: this.#inputs, outputs: this.#seenBy(task) },
      "visor.foreach.current_item": job.item?.value,
      "visor.transform.code": step?.keys.transform_js,
    });
    return inSpan(`visor.check.${task.step}`, attributes, async (span) => {
      this.#open.set(task.id, span);
      if (span) this.#name(span, task);
      const outcome = await perform();
      if (span) describeOutcome(span, outcome);
      return outcome;
    });
  }

  hear(event: RunEvent): void {
    if (event.type === "run_started") this.#plan(event);
    if (event.type === "task_logged") {
      this.#open.get(event.task.id)?.event("log", { level: event.level, text: event.text });
    }
    if (event.type !== "task_ended") return;
    const { task, outcome, isReplayed } = event;
    if (!task.isFinish) this.#outputs.set(`${task.item} ${task.step}`, ifShort(outcome.output));
    if (this.#open.delete(task.id)) return;
    // It was skipped by the scheduler, or taken from the journal.
    tracing.tracer?.mark(`visor.check.${task.step}`, (span) => {
      this.#name(span, task);
      span.label({ "ukiryu.task.is_replayed": isReplayed });
      describeOutcome(span, outcome);
    });
  }

  /** The run's own span is written last, and never if we are killed, so the graph goes ahead. */
  #plan({ workflow, steps }: RunStarted): void {
    this.#steps = new Map(steps.map((step) => [step.name, step]));
    for (let at = 0; at === 0 || at < steps.length; at += STEPS_IN_A_SPAN) {
      tracing.tracer?.mark("ukiryu.plan", (span) =>
        span.label({
          ...this.place,
          "ukiryu.run.workflow": workflow,
          "ukiryu.run.depth": this.frame.settings.depth,
          "ukiryu.plan.steps": JSON.stringify(steps.slice(at, at + STEPS_IN_A_SPAN)),
        }));
    }
  }

  #name(span: Span, task: Task): void {
    span.label({ ...this.place, "visor.check.type": this.#steps.get(task.step)?.type });
    describeTask(span, task);
  }

  /** Each dependency's output for the task's own item, or else for the nearest one around it. */
  #seenBy({ step, item }: Task): Record<string, unknown> {
    const needs = this.#steps.get(step)?.needs ?? [];
    const places = [...item.map((_, up) => item.slice(0, item.length - up)), []];
    const outputOf = (need: string): unknown =>
      places.map((place) => this.#outputs.get(`${place} ${need}`)).find((it) => it !== undefined);
    return Object.fromEntries(needs.map((need) => [need, outputOf(need)]));
  }
}
