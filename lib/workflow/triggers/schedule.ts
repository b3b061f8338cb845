// Runs that the clock starts: a step's `schedule`, and the jobs of `scheduler.cron`.
import { Cron } from "croner";
import type { Path } from "../../base/document/document.ts";
import { messageOf } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { pause } from "../../host/timer.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition, Step } from "../workflow.ts";
import { blockAt, faultAt, stepNamed } from "./config.ts";
import { selectionFrom } from "./selection.ts";
import type { Delivery, Start, Trigger } from "./trigger.ts";

const SOURCE = "schedule";
const EVENT = "schedule";
/** A timer does not count the time that a machine sleeps, so the clock is read this often. */
const LONGEST_PAUSE_MS = 30_000;
/** A tick that we come to later than this was missed. */
const GRACE_MS = 60_000;

export interface Clock {
  now(): number;
  pause(ms: number, signal: AbortSignal): Promise<void>;
}

interface Job extends Start {
  /** Where it is written, which tells it from every other. */
  readonly id: string;
  readonly name: string;
  readonly cron: Cron;
}

interface Tick {
  readonly id: string;
  readonly at: string;
}

export function scheduleTrigger(
  definition: Definition,
  settings: RunSettings,
  clock: Clock = { now: Date.now, pause },
): Trigger | undefined {
  const jobs = jobsOf(definition, settings);
  if (jobs.length === 0) return undefined;
  return {
    source: SOURCE,
    starts: jobs,
    summary: jobs.map(({ name, cron }) =>
      `${name} at "${cron.getPattern()}", next ${cron.nextRun()?.toISOString()}`
    ),
    async watch(submit, signal) {
      await Promise.all(jobs.map(async (job) => {
        for await (const at of ticksOf(job.cron, clock, signal)) await submit(deliveryOf(job, at));
      }));
    },
    async handle({ payload }, launch) {
      const { id, at } = payload as Tick;
      const job = jobs.find((each) => each.id === id);
      if (!job) throw faultAt(definition, [], `The file no longer has the schedule ${show(id)}`);
      const context = { ...settings.context, schedule: { name: job.name, at } };
      await launch({ inputs: job.inputs, settings: { ...job.selection, context } });
    },
  };
}

async function* ticksOf(cron: Cron, clock: Clock, signal: AbortSignal): AsyncGenerator<Date> {
  let next = cron.nextRun(new Date(clock.now()));
  while (next && !signal.aborted) {
    const early = next.getTime() - clock.now();
    if (early > 0) {
      await clock.pause(Math.min(early, LONGEST_PAUSE_MS), signal);
      continue;
    }
    if (-early <= GRACE_MS) yield next;
    next = cron.nextRun(new Date(Math.max(clock.now(), next.getTime())));
  }
}

/** Every server of the file gives a tick the same key, so only one of them runs it. */
function deliveryOf({ id, name }: Job, time: Date): Delivery {
  const payload: Tick = { id, at: time.toISOString() };
  const label = `schedule ${name}`;
  return { source: SOURCE, key: `${id} ${payload.at}`, lane: id, givesWay: true, label, payload };
}

function jobsOf(definition: Definition, settings: RunSettings): Job[] {
  if (blockAt(definition, "scheduler").enabled === false) return [];
  const job = (name: string, step: Step, at: Path, pattern: unknown, zoneAt?: Path): Job => ({
    name,
    id: at.join("."),
    cron: cronOf(definition, String(pattern), [...at, "schedule"], zoneAt),
    selection: selectionFrom(definition, [step], { ...settings, event: EVENT }),
  });
  const ofSteps = [...definition.steps.values()]
    .filter(({ keys, madeFor }) => keys.schedule !== undefined && !madeFor)
    .map((step) => job(step.name, step, step.at, step.keys.schedule));
  const listed = Object.keys(blockAt(definition, "scheduler", "cron")).flatMap((name) => {
    const at = ["scheduler", "cron", name];
    const { enabled, workflow, schedule, timezone } = blockAt(definition, ...at);
    if (enabled === false) return [];
    const step = stepNamed(definition, String(workflow), [...at, "workflow"]);
    const zoneAt = timezone === undefined ? undefined : [...at, "timezone"];
    const inputs = blockAt(definition, ...at, "inputs");
    return { ...job(name, step, at, schedule, zoneAt), inputs };
  });
  return [...ofSteps, ...listed];
}

function cronOf(definition: Definition, pattern: string, at: Path, zoneAt?: Path): Cron {
  const timezone = zoneOf(definition, zoneAt ?? ["scheduler", "default_timezone"]);
  let problem = "that time never comes";
  try {
    const cron = new Cron(pattern, { timezone });
    if (cron.nextRun()) return cron;
  } catch (error) {
    problem = messageOf(error).replace(/^Cron\w+: |\.$/g, "");
  }
  const form = "Write minute, hour, day, month and weekday, as in `0 9 * * 1-5`.";
  throw faultAt(definition, at, `${show(pattern)} is no schedule: ${problem}`, form);
}

function zoneOf(definition: Definition, at: Path): string {
  const timeZone = String(blockAt(definition, ...at.slice(0, -1))[at[at.length - 1]] ?? "UTC");
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    const form = "Write one such as `Europe/Paris` or `UTC`.";
    throw faultAt(definition, at, `${show(timeZone)} is no time zone`, form);
  }
}
