// The run that a delivery starts, or carries on.
import { type Mask, maskedData } from "../../action/secrets.ts";
import type { Mapping } from "../../base/document/document.ts";
import { UkiryuError } from "../../base/errors.ts";
import type { RunEvent, RunStatus } from "../events.ts";
import { executeJournaled } from "../journal/journaled.ts";
import { References } from "../journal/references.ts";
import { findRun } from "../journal/runs.ts";
import { maskOf, rewriteEvent, secretsOf } from "../journal/secrets.ts";
import type { Request } from "../journal/store.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import type { Inbox, Taken } from "./inbox.ts";
import type { Launch } from "./trigger.ts";

/** A run that a server started, once it has ended or come to wait. */
export interface ServedRun {
  /** The run in the journal. */
  readonly id: string;
  /** What started it, such as `POST /deploy`. */
  readonly cause: string;
  /** How it ended. One that was `aborted` is carried on by the next server. */
  readonly status: RunStatus;
  /** How long it took, in milliseconds. */
  readonly durationMs: number;
  /** Why it is not a success, with secrets masked. */
  readonly error?: string;
}

/** What a server tells of its work. */
export interface ServeListeners {
  /** Told of each run as it ends. */
  onRun?(run: ServedRun): void;
  /** Hears each event of each run, with secrets masked, and that run's id. */
  onEvent?(event: RunEvent, id: string): void;
  /** Told of what is odd but not fatal, such as a tick that was passed over. */
  onWarning?(message: string): void;
}

/** A workflow, and what all of its runs have in common. */
export interface Served extends ServeListeners {
  readonly definition: Definition;
  readonly inputs: Mapping;
  readonly settings: RunSettings;
}

export function launcher(served: Served, inbox: Inbox, taken: Taken): Launch {
  const { definition, onWarning } = served;
  const { source, label = source } = taken.delivery;
  return async (options) => {
    const inputs = { ...served.inputs, ...options.inputs };
    const settings = { ...served.settings, ...options.settings };
    const mask = maskFor({ definition, inputs, settings });
    const earlier = await runToResume(taken.run, options.resume);
    let id = earlier?.id ?? "";
    const onEvent = (event: RunEvent): void => {
      settings.onEvent?.(event);
      served.onEvent?.(rewriteEvent(event, <T>(data: T) => maskedData(data, mask) as T), id);
    };
    if (earlier) inbox.noteRun(taken, earlier.id);
    const given = earlier ? secretInputs(inputs, earlier.request) : inputs;
    const result = await executeJournaled(definition, given, { ...settings, onEvent }, {
      resume: earlier?.id,
      keepsContext: true,
      onWarning,
      onStored(stored): void {
        id = stored;
        inbox.noteRun(taken, id);
        options.onStored?.(id);
      },
    });
    const { status, durationMs, error } = result;
    const problem = error && { error: mask(error.message) };
    served.onRun?.({ id: result.id, cause: label, status, durationMs, ...problem });
    return result;
  };
}

export function maskFor({ definition, inputs, settings }: Served): Mask {
  return maskOf(secretsOf(definition, inputs, settings.env));
}

async function runToResume(
  own: string | null,
  wanted: string | undefined,
): Promise<{ id: string; request: Request } | undefined> {
  const id = own ?? wanted;
  if (id === undefined) return undefined;
  try {
    return { id, request: (await findRun(id)).request };
  } catch (error) {
    // Its own run may have been removed by hand, and the delivery is still owed one.
    const isGone = error instanceof UkiryuError && error.code === "run_not_found";
    if (isGone && wanted === undefined) return undefined;
    throw error;
  }
}

/** A run keeps the inputs that it began with. It lacks only those that held a secret. */
function secretInputs(inputs: Mapping, { mark, inputs: stored }: Request): Mapping {
  const references = new References(mark, new Map());
  const entries = Object.entries(inputs).filter(([name]) => references.areIn(stored[name]));
  return Object.fromEntries(entries);
}
