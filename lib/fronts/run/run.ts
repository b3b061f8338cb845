// `ukiryu run`, from its words to its exit code.
import { variable } from "../../host/environment.ts";
import { readsChanges } from "../../workflow/github/reads.ts";
import { executeJournaled } from "../../workflow/journal/journaled.ts";
import { rewriteEvent } from "../../workflow/journal/secrets.ts";
import type { RunResult } from "../../workflow/run/result.ts";
import type { RunSettings } from "../../workflow/run/settings.ts";
import type { Definition } from "../../workflow/workflow.ts";
import { exitCodeOfSignal, whenInterrupted } from "../cli/signals.ts";
import { stderr } from "../cli/terminal.ts";
import type { Actions } from "./actions.ts";
import { asker } from "./ask.ts";
import { type RunFlags, settingsFrom } from "./flags.ts";
import { giveUpNetworkIfUnneeded } from "./network.ts";
import { lastingFlags, type Order, orderFrom } from "./order.ts";
import { checkDestination, deliver, printResult } from "./output.ts";
import type { Onlooker } from "./onlooker.ts";
import { type Job, prepare, read } from "./prepare.ts";
import { openProgress } from "./progress.ts";

const REFUSED = 2;

export async function run(given: RunFlags, args: readonly string[]): Promise<number> {
  const order = await orderFrom(given, args);
  const { flags, resumed } = order;
  checkDestination(flags);
  const actions = variable("GITHUB_ACTIONS") === "true"
    ? new (await import("./actions.ts")).Actions(order)
    : undefined;
  if (actions?.isOwnComment) {
    stderr.line("The comment is Ukiryu's own, so nothing was run.");
    return 0;
  }
  const signal = whenInterrupted();
  let settings = await settingsFrom(flags, signal);
  await using queue = flags.queue === undefined || flags.graph
    ? undefined
    : await (await import("../queue/sender.ts")).openQueue(flags.queue, { signal });
  if (queue) settings = { ...settings, queue };
  if (actions) settings = actions.withEvent(settings);
  if (resumed) {
    const { settingsToResume } = await import("../../workflow/journal/resume.ts");
    settings = settingsToResume(settings, resumed.run, resumed.request);
  }
  const code = flags.watch
    ? await (await import("./watch.ts")).watch(order.file, {
      signal,
      read: () => read(order.file, settings),
      run: (definition) => runOnce(definition, settings, order, actions),
    })
    : await runOnce(await read(order.file, settings), settings, order, actions);
  // The debug server is ended by a signal, and knows whether that cut a run short.
  return signal.aborted && !flags["debug-server"] ? exitCodeOfSignal(signal.reason) : code;
}

async function runOnce(
  definition: Definition | undefined,
  settings: RunSettings,
  order: Order,
  actions: Actions | undefined,
): Promise<number> {
  const { flags } = order;
  const prepared = definition &&
    await prepare(definition, settings, await actions?.withInputs(definition) ?? order);
  if (!prepared) return REFUSED;
  const isRun = !flags.graph && !flags["dry-run"];
  const job = isRun && (actions || order.resumed || readsChanges(definition))
    ? await (await import("./occasion.ts")).withOccasion(prepared, order, actions)
    : prepared;
  if (flags.graph) {
    const { graphOf } = await import("../../workflow/plan/graph.ts");
    deliver(graphOf(job.definition, job.steps, flags.graph), flags);
  } else if (flags["dry-run"]) {
    const { planText } = await import("./plan.ts");
    deliver(await planText(job, flags), flags);
  } else if (flags["debug-server"]) {
    const { debug } = await import("../view/debug.ts");
    return await debug(job, flags, (onlooker) => perform(job, order, onlooker));
  } else {
    // A file that is watched may come to need it.
    if (!flags.watch) await giveUpNetworkIfUnneeded(job, flags);
    return await perform(job, order);
  }
  return 0;
}

async function perform(job: Job, { flags, resumed }: Order, onlooker?: Onlooker): Promise<number> {
  const { definition, inputs, mask } = job;
  const progress = await openProgress(flags);
  const settings: RunSettings = {
    ...job.settings,
    ...onlooker?.settings,
    ask: asker(flags.message, { progress, mask, elsewhere: onlooker?.ask }),
    onEvent(event): void {
      progress.hear(rewriteEvent(event, mask));
      onlooker?.onEvent(event);
    },
  };
  let stored: string | undefined;
  const result = await executeJournaled(definition, inputs, settings, {
    resume: resumed?.run.id,
    notes: { ...lastingFlags(flags), ...job.notes },
    onWarning: (message) => progress.warn(message),
    onStored(id): void {
      stored = id;
      onlooker?.onStored(id);
      if (resumed && !flags.quiet) stderr.line(`Resuming run ${id}.`);
    },
  }).finally(() => progress.close());
  const report = await printResult({ ...result, id: stored }, job, flags);
  onlooker?.onReport(report);
  await job.publish?.(report);
  if (stored && !result.success) stderr.line(adviceFor(result, stored, job));
  return result.success ? 0 : 1;
}

function adviceFor({ status }: RunResult, id: string, { inputs, mask }: Job): string {
  const secrets = Object.keys(inputs).filter((name) => mask(inputs[name]) === "***")
    .map((name) => ` ${name}=…`);
  const line = `ukiryu run --resume ${id}${secrets.join("")}`;
  if (status === "waiting") return `To answer, and carry on: ${line} --message TEXT`;
  return `To carry on from here: ${line}`;
}
