import { type Fault, type Path, warning } from "../../../base/document/document.ts";
import { missingKey } from "../../../base/document/shape.ts";
import { reach } from "../../../base/reach.ts";
import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import { eventsOf } from "../machine.ts";
import type { Pack, StateMachine } from "../types.ts";

export function* machineFaults({ workflow, prompts, agents }: Pack): Generator<Fault> {
  if (!workflow) return;
  const { entry, states } = workflow;
  yield* reference(["workflow", "entry"], entry, "state", states);
  const starts = Object.values(agents?.members ?? {}).flatMap(({ state }) => state ?? []);
  const reached = reachedFrom([entry, ...starts], workflow);
  for (const [name, state] of Object.entries(states)) {
    const path = ["workflow", "states", name];
    const { prompt_task, on_event = {}, on_max_visits, max_visits, orchestration } = state;
    if (prompt_task === undefined && orchestration !== "composition") {
      yield missingKey([...path, "prompt_task"]);
    }
    yield* reference([...path, "prompt_task"], prompt_task, "prompt", prompts);
    yield* reference([...path, "on_max_visits"], on_max_visits, "state", states);
    for (const [event, target] of Object.entries(on_event)) {
      yield* reference([...path, "on_event", event], target, "state", states);
    }
    if (on_max_visits && !max_visits) {
      yield warning([...path, "on_max_visits"], "state", 'There is no "max_visits" to reach');
    }
    if (state.terminal && Object.keys(on_event).length > 0) {
      yield warning([...path, "on_event"], "state", "A terminal state takes no event");
    }
    if (Object.hasOwn(states, entry) && !reached.has(name)) {
      yield warning(path, "state", `No event leads to the state ${show(name)}`);
    }
  }
}

/** A fault, if a name is given and is not a key of `known`. */
export function reference(
  path: Path,
  name: string | undefined,
  noun: string,
  known: object,
): Fault[] {
  if (name === undefined || Object.hasOwn(known, name)) return [];
  const suggestion = didYouMean(name, Object.keys(known)) || undefined;
  return [{ path, rule: "reference", message: `There is no ${noun} ${show(name)}`, suggestion }];
}

function reachedFrom(starts: readonly string[], { states }: StateMachine): Set<string> {
  const reached = reach(starts, (name) => {
    if (!Object.hasOwn(states, name)) return [];
    const state = states[name];
    const targets = eventsOf(state).map((event) => state.on_event![event]);
    return state.on_max_visits ? [...targets, state.on_max_visits] : targets;
  });
  return new Set(reached);
}
