// `ukiryu serve` for a workflow, from its words to its exit code.
import { onAbort } from "../../base/abort.ts";
import { DefinitionError } from "../../base/errors.ts";
import { duration, runOn } from "../../base/text/phrase.ts";
import type { RunEvent } from "../../workflow/events.ts";
import type { ServedRun } from "../../workflow/triggers/launch.ts";
import { exactly } from "../chat/printable.ts";
import { wholeNumber } from "../cli/command.ts";
import { stderr, stdout, warn } from "../cli/terminal.ts";
import { settingsFrom } from "../run/flags.ts";
import { inputsFrom, printFaults, read } from "../run/prepare.ts";
import { listeningFrom, type ServeFlags } from "./flags.ts";
import { serveTriggers } from "./triggers.ts";

const REFUSED = 2;

export async function serveFile(
  [file, ...pairs]: readonly string[],
  flags: ServeFlags,
  signal: AbortSignal,
): Promise<number> {
  const options = {
    ...listeningFrom(flags),
    maxRuns: wholeNumber("max-runs", flags["max-runs"]),
    maxQueue: wholeNumber("max-queue", flags["max-queue"]),
    onRun: (run: ServedRun) => stdout.line(lineFor(run)),
    onEvent: showLog,
    onWarning: (message: string) => warn(exactly(message)),
  };
  // For `run`, -j is this.
  const parallelism = flags["max-parallelism"] ?? flags.jobs;
  const settings = {
    ...await settingsFrom({ ...flags, "max-parallelism": parallelism }, signal),
    slack: flags.slack || undefined,
  };
  const definition = await read(file, settings);
  if (!definition) return REFUSED;
  const inputs = await inputsFrom(pairs, definition);
  try {
    await using server = await serveTriggers({ definition, inputs, settings }, options);
    stdout.line(server.url ? `Serving at ${server.url}` : `Serving ${exactly(definition.name)}`);
    for (const trigger of server.triggers) stdout.line(`  ${exactly(trigger)}`);
    await new Promise<void>((resolve) => onAbort(signal, resolve));
    return 0;
  } catch (error) {
    if (!(error instanceof DefinitionError) || error.findings.length === 0) throw error;
    printFaults(error.findings, []);
    return REFUSED;
  }
}

function lineFor({ id, cause, status, durationMs, error }: ServedRun): string {
  const line = `${new Date().toISOString()} run ${id} ${status} (${cause}, ${
    duration(durationMs)
  })`;
  return oneLine(error ? `${line}: ${runOn(error)}` : line);
}

function showLog(event: RunEvent, id: string): void {
  if (event.type !== "task_logged" || event.level === "debug") return;
  stderr.line(oneLine(`${id} ${event.task.step}: ${event.text}`));
}

/** A payload's text must not pass for another line of the log. */
function oneLine(text: string): string {
  return exactly(text.trim().replace(/\s*\n\s*/g, " "));
}
