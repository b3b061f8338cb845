// Stops each of the sample workflows after each of its tasks, resumes it, and compares the trace.
import { deepStrictEqual } from "node:assert";
import { cpSync } from "node:fs";
import { settingsFor } from "../../lib/catalog/workflow_settings.ts";
import { executeJournaled } from "../../lib/workflow/journal/journaled.ts";
import { readDefinition } from "../../lib/workflow/load/read.ts";
import { type Score, score } from "./score.ts";

interface Trial {
  /** How many tasks ended before it was stopped, or before it ended by itself. */
  readonly tasks: number;
  readonly success: boolean;
  readonly trace: string;
}

export async function checkVisorResume(reference: string): Promise<Score[]> {
  const root = `${reference}/visor/runs`;
  const samples = [...Deno.readDirSync(root)].map(({ name }) => ({ name }));
  const [state, usual] = [Deno.makeTempDirSync(), Deno.env.get("XDG_STATE_HOME")];
  Deno.env.set("XDG_STATE_HOME", state);
  try {
    const label = "Visor workflows that fail, or leave the same trace when resumed";
    return [await score(label, samples, ({ name }) => check(`${root}/${name}`))];
  } finally {
    Deno.env.set("XDG_STATE_HOME", usual ?? "");
    Deno.removeSync(state, { recursive: true });
  }
}

async function check(sample: string): Promise<void> {
  const { findings } = await readDefinition(`${sample}/workflow.yaml`);
  if (findings.some(({ severity }) => severity === "error")) return;
  const whole = await trial(sample, Infinity);
  // A resumed run tries a failed task again, so there it is meant to differ.
  for (let stop = 1; whole.success && stop <= whole.tasks; stop++) {
    deepStrictEqual(await trial(sample, stop), { ...whole, tasks: stop });
  }
}

async function trial(sample: string, stop: number): Promise<Trial> {
  const cwd = Deno.makeTempDirSync();
  try {
    cpSync(sample, cwd, { recursive: true });
    Deno.chmodSync(cwd, 0o700);
    Deno.writeTextFileSync(`${cwd}/trace.txt`, "");
    const definition = await readDefinition(`${cwd}/workflow.yaml`);
    const settings = settingsFor({ cwd, maxParallelism: 1 });
    const controller = new AbortController();
    let tasks = 0;
    let result = await executeJournaled(definition, {}, {
      ...settings,
      signal: controller.signal,
      onEvent({ type }): void {
        if (type === "task_ended" && tasks < stop && ++tasks === stop) controller.abort();
      },
    });
    if (tasks === stop) {
      result = await executeJournaled(definition, {}, settings, { resume: result.id });
    }
    return { tasks, success: result.success, trace: Deno.readTextFileSync(`${cwd}/trace.txt`) };
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
