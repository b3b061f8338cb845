// A file's steps, with those that are made for a `forEach` template and for a route's list.
import { isMapping, type Mapping, mappingOf, type Path } from "../../base/document/document.ts";
import type { Definition, Step } from "../workflow.ts";
import { inlineName, ROUTES } from "./routing.ts";
import { stepOf } from "./step.ts";

type File = Pick<Definition, "document">;

/** Two of them have one name if the file uses a name that we make. */
export function stepsOf(file: File): Step[] {
  const steps = Object.entries(mappingOf(file.document.data.steps)).flatMap(([name, keys]) =>
    familyOf(file, name, mappingOf(keys), ["steps", name])
  );
  // An unknown step is reported, and nothing later need allow for one.
  const names = new Set(steps.map(({ name }) => name));
  const known = (group: readonly string[]): string[] => group.filter((name) => names.has(name));
  return steps.map((step) => ({
    ...step,
    needs: step.needs.map(known).filter((group) => group.length > 0),
  }));
}

/** The steps that are made for one, and then itself. */
function familyOf(file: File, name: string, keys: Mapping, at: Path, madeFor?: "route"): Step[] {
  const step = { ...stepOf(file, name, keys, at), madeFor };
  const inline = ROUTES.flatMap((route) =>
    writtenIn(keys[route], [...at, route]).flatMap(({ entry, at }, index) =>
      isMapping(entry) ? familyOf(file, inlineName(name, route, index), entry, at, "route") : []
    )
  );
  const items = itemsFor(step);
  if (!items) return [...inline, step];
  return [...inline, items, { ...step, needs: [[items.name]], fanout: "map" }];
}

/** A route that is a list holds steps. Its `run` may hold calls, and a step is made for each. */
function writtenIn(route: unknown, at: Path): { entry: unknown; at: Path }[] {
  if (Array.isArray(route)) return route.map((entry, index) => ({ entry, at: [...at, index] }));
  const { run } = mappingOf(route);
  return (Array.isArray(run) ? run : []).map((call, index) => ({
    entry: isMapping(call) && { type: "noop", on_init: { run: [call] } },
    at: [...at, "run", index],
  }));
}

function itemsFor(step: Step): Step | undefined {
  const { forEach } = step.keys;
  if (forEach === undefined || typeof forEach === "boolean") return undefined;
  const { name, needs, on, tags, maxRuns } = step;
  return {
    name: `${name}.items`,
    type: "items",
    keys: isMapping(forEach)
      ? { list: forEach.items, itemVar: forEach.itemVar }
      : { list: forEach },
    at: [...step.at, "forEach"],
    madeFor: "items",
    forEach: true,
    needs,
    on,
    tags,
    maxRuns,
    continuesOnFailure: false,
    env: {},
    gates: [],
    inputs: step.inputs,
    guarantees: [],
    failures: [],
  };
}
