// Joins a workflow's triggers to a socket, the inbox and the worker.
import { summarise } from "../../base/document/finding.ts";
import { messageOf, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { addressOf } from "../../workflow/triggers/address.ts";
import { Inbox } from "../../workflow/triggers/inbox.ts";
import type { Served, ServeListeners } from "../../workflow/triggers/launch.ts";
import { openTriggers } from "../../workflow/triggers/open.ts";
import type { Delivery, Receipt, Trigger } from "../../workflow/triggers/trigger.ts";
import { Worker } from "../../workflow/triggers/worker.ts";
import { listen, type Listening, type ListenOptions, plainReply, type Route } from "./listen.ts";

const USUAL = { maxRuns: 4, maxQueue: 1000 } as const;
const LATER = { "retry-after": "10" } as const;

/** Where a workflow's server listens, how much it takes on, and whom it tells. */
export interface ServerOptions extends ListenOptions, ServeListeners {
  /** How many runs may be under way at once. Absent: 4. */
  readonly maxRuns?: number;
  /** How many deliveries may wait or run. One more is answered with 429. Absent: 1,000. */
  readonly maxQueue?: number;
}

/** A workflow that is being served. Disposing of it stops its runs, for the next server to resume. */
export interface WorkflowServer extends AsyncDisposable {
  /** Its address, ending with a slash. Undefined if it has only schedules, and so does not listen. */
  readonly url: string | undefined;
  /** What it waits for, a line each. */
  readonly triggers: readonly string[];
}

type Submit = (delivery: Delivery) => Promise<Receipt>;

export async function serveTriggers(
  given: Served,
  options: ServerOptions,
): Promise<WorkflowServer> {
  const { definition, inputs } = given;
  const { onRun, onEvent, onWarning } = options;
  const [maxRuns, maxQueue] = [limitOf("maxRuns", options), limitOf("maxQueue", options)];
  if (given.settings.policy?.sandbox) {
    await (await import("../../host/sandbox/require.ts")).requireSandbox();
  }
  const stop = new AbortController();
  const signal = AbortSignal.any([stop.signal, given.settings.signal ?? stop.signal]);
  const served = { definition, inputs, settings: { ...given.settings, signal } };
  const { triggers, findings } = await openTriggers(definition, inputs, served.settings);
  for (const finding of findings) onWarning?.(summarise(finding));

  const inbox = await Inbox.open(definition.document.file);
  const duty = { ...served, triggers, maxRuns, signal, onRun, onEvent, onWarning };
  const worker = new Worker(inbox, duty);
  const submit: Submit = async (delivery) => {
    const receipt = await inbox.add(delivery, maxQueue).catch((error) => {
      onWarning?.(`Cannot store ${delivery.label ?? delivery.source}. ${messageOf(error)}`);
      return "full" as const;
    });
    worker.wake();
    return receipt;
  };
  let listening: Listening | undefined;
  try {
    listening = await listenFor(triggers, submit, { ...options, ...served });
  } catch (error) {
    inbox[Symbol.dispose]();
    throw error;
  }
  const watches = triggers.map(({ watch }) => watch?.(telling(submit, options), signal));
  const work = Promise.all([worker.work(), ...watches]).finally(async () => {
    await listening?.[Symbol.asyncDispose]();
    inbox[Symbol.dispose]();
  });
  return {
    url: listening?.url,
    triggers: triggers.flatMap(({ summary, source }) => summary ?? source),
    async [Symbol.asyncDispose]() {
      stop.abort();
      await work;
    },
  };
}

async function listenFor(
  triggers: readonly Trigger[],
  submit: Submit,
  options: ListenOptions & Served,
): Promise<Listening | undefined> {
  const callable = triggers.filter(({ route }) => route);
  if (callable.length === 0) return undefined;
  const { tls, ...own } = addressOf(options.definition, options.settings);
  const { host = own.host, port = own.port } = options;
  const routes = (areGuarded: boolean): Route[] =>
    callable.filter(({ isGuarded = false }) => isGuarded === areGuarded)
      .map((trigger) => routeOf(trigger, submit));
  return await listen(routes(false), { ...options, host, port }, { guarded: routes(true), tls });
}

function routeOf(trigger: Trigger, submit: Submit): Route {
  return async (request) => {
    const { reply, delivery } = await trigger.route?.(request) ?? {};
    if (!delivery || await submit(delivery) !== "full") return reply;
    return plainReply(429, "This server cannot take more just now. Send it again later.", LATER);
  };
}

/** What a trigger makes of its own accord has no sender to be told that it was dropped. */
function telling(submit: Submit, { onWarning }: ServeListeners): Submit {
  return async (delivery) => {
    const receipt = await submit(delivery);
    const name = delivery.label ?? delivery.source;
    if (receipt === "busy") onWarning?.(`Passed over ${name}: its last run has not ended.`);
    if (receipt === "full") onWarning?.(`Passed over ${name}: the inbox can take no more.`);
    return receipt;
  };
}

function limitOf(name: keyof typeof USUAL, options: ServerOptions): number {
  const limit = options[name] ?? USUAL[name];
  if (Number.isInteger(limit) && limit >= 1) return limit;
  throw new ValidationError("invalid_option", `"${name}" is ${show(limit)}, expected 1 or more.`);
}
