import type { Policy } from "../../action/policy/types.ts";
import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import { toHex } from "../../base/text/bytes.ts";
import { absolute } from "../../host/path.ts";
import type { RunEvent, RunStatus } from "../events.ts";
import { execute } from "../run/execute.ts";
import { markerName, markerValue } from "../run/lineage.ts";
import type { RunResult } from "../run/result.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { hashesOf } from "./files.ts";
import { newMark, References } from "./references.ts";
import { makeRoom } from "./retention.ts";
import { rewriteValues, secretsOf } from "./secrets.ts";
import { openStore, type Request, type Store } from "./store.ts";
import { Writer } from "./writer.ts";

export interface JournalOptions {
  /** A run's id, or true for the file's last unfinished run in this folder. */
  readonly resume?: string | true;
  /** Kept with a new run, for whoever resumes it. */
  readonly notes?: Mapping;
  /** Whether a new run's `context` is kept too. It is used if the run is resumed with none. */
  readonly keepsContext?: boolean;
  onWarning?(message: string): void;
  /** Told the run's id before its first step, if it has a journal. */
  onStored?(id: string): void;
}

interface Job {
  readonly definition: Definition;
  readonly inputs: Mapping;
  readonly settings: RunSettings;
}

/** A job that has its place in the journal. */
interface Entered extends Job {
  readonly id: string;
  readonly writer: Writer;
}

/** `execute`, with every event stored before the next task starts. */
export async function executeJournaled(
  definition: Definition,
  inputs: Mapping,
  settings: RunSettings,
  options: JournalOptions = {},
): Promise<RunResult & { id: string }> {
  let store: Store | undefined;
  let entered: Entered | undefined;
  try {
    store = await openStore();
    const enter = options.resume === undefined ? begin : carryOn;
    entered = await enter(store, { definition, inputs, settings }, options);
  } catch (error) {
    store?.[Symbol.dispose]();
    if (options.resume !== undefined || !(error instanceof UkiryuError)) throw error;
    options.onWarning?.(`This run has no journal, so it cannot be resumed. ${error.message}`);
    return { ...await execute(definition, inputs, settings), id: newId() };
  }
  using _closed = store;
  return await follow(entered, options);
}

async function follow(
  { id, writer, definition, inputs, settings }: Entered,
  { onStored }: JournalOptions,
): Promise<RunResult & { id: string }> {
  const onEvent = (event: RunEvent): void => {
    if (isNews(event, settings.signal)) writer.write(event);
    settings.onEvent?.(event);
  };
  const marker = markerName(id, writer.serial);
  const markerOf = (step: string, task: string): Record<string, string> => ({
    [marker]: markerValue(step, task),
  });
  let status: RunStatus = "failed";
  try {
    onStored?.(id);
    const result = await execute(definition, inputs, { ...settings, onEvent, markerOf });
    status = result.status;
    return { ...result, id };
  } finally {
    await writer.end(status);
  }
}

/** A task that an abort cut short has not ended, even if its step may fail. */
function isNews(event: RunEvent, signal: AbortSignal | undefined): boolean {
  if (event.type !== "task_ended") return true;
  return !event.isReplayed && !(signal?.aborted && event.outcome.status !== "succeeded");
}

function begin(store: Store, job: Job, options: JournalOptions): Promise<Entered> {
  const { notes, keepsContext, onWarning } = options;
  const { definition, inputs, settings } = job;
  const { steps, event, tags, excludeTags, excludeSteps, policy, cwd, env } = settings;
  const mark = newMark();
  const references = new References(mark, secretsOf(definition, inputs, env));
  const request: Request = {
    ...{ mark, notes },
    policy: policy && anchored(policy),
    inputs: rewriteValues(inputs, references.conceal),
    context: keepsContext ? rewriteValues(settings.context ?? {}, references.conceal) : undefined,
    selection: { steps, event, tags, excludeTags, excludeSteps },
    files: hashesOf(definition),
  };
  const id = newId();
  return store.state.transact((state) => {
    makeRoom(store);
    const content = JSON.stringify(request);
    state.run(
      `INSERT INTO runs (id, workflow, file, folder, status, started_at, changed_at, bytes, request)
       VALUES (?, ?, ?, ?, 'running', ?, 0, ?, ?)`,
      ...[id, definition.name, definition.document.file, cwd, Date.now(), content.length, content],
    );
    const warn = (message: string): void => onWarning?.(message);
    return { ...job, id, writer: new Writer(store, { row: store.named(id), references, warn }) };
  });
}

async function carryOn(store: Store, job: Job, options: JournalOptions): Promise<Entered> {
  const { inputsToResume, recall, settingsToResume } = await import("./resume.ts");
  const { definition, inputs: given, settings: { cwd, env } } = job;
  const warn = (message: string): void => options.onWarning?.(message);
  const { row, request, inputs, references, writer } = await store.state.transact(() => {
    const row = typeof options.resume === "string"
      ? store.named(options.resume)
      : store.last(cwd, definition.document.file);
    const request = store.requestOf(row);
    const inputs = inputsToResume(request, { definition, given, env });
    const references = new References(request.mark, secretsOf(definition, inputs, env));
    const writer = new Writer(store, { row, references, warn });
    return { row, request, inputs, references, writer };
  });
  try {
    const { outcomes, warnings } = recall(store, row, { definition, references });
    warnings.forEach(warn);
    if (row.status === "killed") {
      const { endSurvivors } = await import("./survivors.ts");
      warn(`Run ${row.id} was killed. ${await endSurvivors(store, row)}`);
    }
    const settings: RunSettings = {
      ...settingsToResume(job.settings, row, request),
      context: job.settings.context ?? references.mask(references.reveal(request.context)),
      recall: (id) => outcomes.get(id),
    };
    return { id: row.id, writer, definition, inputs, settings };
  } catch (error) {
    await writer.end("failed");
    throw error;
  }
}

/** A run may be resumed from another folder, where a relative path would mean another place. */
function anchored({ roots = ["."], audit, ...rest }: Policy): Policy {
  return { ...rest, roots: roots.map(absolute), audit: audit && absolute(audit) };
}

function newId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(4)));
}
