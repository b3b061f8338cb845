// One stored run, as `ukiryu runs show` prints it.
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import type { RunEvent, TaskEnded } from "../../workflow/events.ts";
import { listRuns, readRun } from "../../workflow/journal/runs.ts";
import type { StoredRun } from "../../workflow/journal/store.ts";
import { exactly } from "../chat/printable.ts";
import type { FlagValues, FORMAT } from "../cli/command.ts";
import { facts, report, section, table } from "../cli/report.ts";
import { failureLines, nameOf } from "./lines.ts";

/** By item: how the latest task of a step's latest pass ended, or that it has not. */
interface Pass {
  readonly number: number;
  items?: number;
  readonly tasks: Map<string, TaskEnded | undefined>;
}

const MOST_FAILURES = 10;

export async function showRun(
  wanted: string | undefined,
  format: FlagValues<typeof FORMAT>["format"],
): Promise<void> {
  const id = wanted ?? (await listRuns())[0]?.id;
  if (id === undefined) throw new UkiryuError("run_not_found", "No run is stored.");
  const passes = new Map<string, Pass | undefined>();
  const run = await readRun(id, (event) => note(event, passes));
  const steps = [...passes].map(([name, pass]) => stepOf(name, pass, run));
  const ends = [...passes.values()].flatMap((pass) => [...pass?.tasks.values() ?? []]);
  const failures = ends.flatMap((end) => end?.outcome.status === "failed" ? [end] : []);
  const data = { ...dataOf(run), inputs: run.inputs, steps };
  const canResume = run.status !== "succeeded" && run.status !== "running";
  report(format, data, () => [
    ...facts({
      Run: run.id,
      Status: run.status,
      Workflow: exactly(run.workflow),
      File: exactly(run.file),
      Folder: exactly(run.folder),
      Started: timeOf(run.startedAt),
      Inputs: Object.entries(run.inputs).map(([name, it]) => `${name}=${show(it)}`).join(" "),
    }),
    ...section(
      "Steps",
      table(
        steps.map(({ name, status, items }) => [
          exactly(name),
          status.replace("_", " "),
          items ? `${items.succeeded} of ${items.total} items` : "",
        ]),
        "  ",
      ),
    ),
    ...failures.slice(0, MOST_FAILURES).flatMap(({ task, outcome }) =>
      section(`${nameOf(task)} failed`, failureLines(outcome).map((line) => `  ${line}`))
    ),
    ...canResume ? ["", `To carry on: ukiryu run --resume ${run.id}`] : [],
  ]);
}

export function dataOf(run: StoredRun): object {
  const { id, status, workflow, file, folder, bytes } = run;
  const [started_at, changed_at] = [run.startedAt, run.changedAt]
    .map((time) => new Date(time).toISOString());
  return { id, status, workflow, file, folder, started_at, changed_at, bytes };
}

/** In local time, to the second. */
export function timeOf(ms: number): string {
  const local = new Date(ms - new Date(ms).getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 19).replace("T", " ");
}

function note(event: RunEvent, passes: Map<string, Pass | undefined>): void {
  if (event.within !== undefined) return;
  if (event.type === "run_started") {
    for (const { name } of event.steps) passes.set(name, passes.get(name));
  }
  if (event.type !== "task_started" && event.type !== "task_ended" || event.task.isFinish) return;
  const { step, item, items, pass: number } = event.task;
  const known = passes.get(step);
  const pass: Pass = known?.number === number ? known : { number, tasks: new Map() };
  // A step that was skipped as a whole may have items once it is resumed.
  if (pass.items !== items) pass.tasks.clear();
  pass.items = items;
  pass.tasks.set(item.join(), event.type === "task_ended" ? event : undefined);
  passes.set(step, pass);
}

interface ShownStep {
  readonly name: string;
  readonly status: string;
  readonly items: { readonly total: number; readonly succeeded: number } | null;
  readonly output: unknown;
  readonly error: unknown;
}

function stepOf(name: string, pass: Pass | undefined, run: StoredRun): ShownStep {
  if (!pass) return { name, status: "not_run", items: null, output: null, error: null };
  const outcomes = [...pass.tasks.values()].map((end) => end?.outcome);
  const done = outcomes.filter((outcome) => outcome?.status === "succeeded");
  const isOpen = outcomes.includes(undefined) || outcomes.length < (pass.items ?? 1);
  const ending = ["failed", "waiting", "succeeded", "skipped"]
    .find((status) => outcomes.some((outcome) => outcome?.status === status));
  const outputs = done.map((outcome) => outcome?.output ?? null);
  return {
    name,
    status: !isOpen && ending || (run.status === "running" ? "running" : "unfinished"),
    items: pass.items === undefined ? null : { total: pass.items, succeeded: done.length },
    output: pass.items === undefined ? outputs[0] ?? null : outputs,
    error: outcomes.find((outcome) => outcome?.error)?.error ?? null,
  };
}
