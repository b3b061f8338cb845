// Conversations that later steps take up. They are kept in the run's memory, whose changes are in
// the journal, so a run that is resumed has them too.
import type { Message } from "../../../model/model.ts";
import type { Definition, Step } from "../../workflow.ts";
import type { Work } from "../step_type.ts";

export interface Session {
  /** What was said before this task. */
  readonly messages: readonly Message[];
  keep(added: readonly Message[]): void;
}

/** A list of turns by the name of its thread, and a thread's name by each step that spoke in it. */
const THREADS = "ukiryu.threads";
const SPEAKERS = "ukiryu.speakers";
const ITEM_AND_TRY = /(?:\[[^[]*\])?#[^#]*$/;

const reusedIn = new WeakMap<Definition, ReadonlySet<string | undefined>>();

export function sessionOf(work: Work): Session {
  const { step, scope, task, definition } = work;
  const source = sourceOf(step, definition);
  const thread = source === undefined ? undefined : threadOf(source, work);
  if (source !== undefined && source !== step.name && thread === undefined) {
    work.log(`"${source}" has no conversation to take up, so a new one begins.`, "warn");
  }
  const turns = thread === undefined ? [] : scope.memory.get(THREADS, thread) as Message[][];
  const messages = turns.flat();
  // A copy of its own conversation would only replace it.
  const isShared = source === step.name || step.keys.session_mode === "append";
  const appends = thread !== undefined && isShared;
  const keep = (added: readonly Message[]): void => {
    if (!appends && !isReused(step, definition)) return;
    const key = appends ? thread : task.id;
    const value = appends ? added : [...messages, ...added];
    scope.change({ operation: "append", namespace: THREADS, key, value });
    const speaker = speakerOf(step.name, task.item, work);
    scope.change({ operation: "set", namespace: SPEAKERS, key: speaker, value: key });
  };
  return { messages, keep };
}

/** The step whose conversation a step takes up. `true` means the first that it depends on. */
export function sourceOf(step: Step, definition: Definition): string | undefined {
  const { reuse_ai_session: reuse } = step.keys;
  if (reuse === "self") return step.name;
  if (typeof reuse === "string") return reuse;
  const needs = step.needs.flat();
  const models = needs.filter((name) => definition.steps.get(name)?.type === "ai");
  return reuse === true ? models.at(0) ?? needs.at(0) : undefined;
}

/** That of the same item, or else of the item that it came from. */
function threadOf(source: string, work: Work): string | undefined {
  const { item } = work.task;
  for (let length = item.length; length >= 0; length--) {
    const thread = work.scope.memory.get(SPEAKERS, speakerOf(source, item.slice(0, length), work));
    if (typeof thread === "string") return thread;
  }
}

/** An `id` begins with that of the call, so each call of a nested workflow has its own. */
function speakerOf(name: string, item: readonly number[], { step, task }: Work): string {
  const call = task.id.replace(ITEM_AND_TRY, "").slice(0, -step.name.length);
  return JSON.stringify([call, name, ...item]);
}

/** A conversation that no step will take up is not worth its room in the journal. */
function isReused({ name }: Step, definition: Definition): boolean {
  const reused = reusedIn.get(definition) ??
    new Set([...definition.steps.values()].map((step) => sourceOf(step, definition)));
  reusedIn.set(definition, reused);
  return reused.has(name);
}
