// A tool step's parameters, from the file to the call.
import type { Action } from "../../../action/action.ts";
import { findParameter } from "../../../action/input/values.ts";
import type { ParameterSignature } from "../../../action/signature.ts";
import { isMapping, type Mapping, mappingOf, textAt } from "../../../base/document/document.ts";
import type { Site, Work } from "../step_type.ts";

const TEXT_TYPES = ["string", "symbol", "file"];

export async function paramsFor(action: Action, work: Work): Promise<Mapping> {
  const params = await work.scope.value(literalParams(action, work)) as Mapping;
  return mapValues(params, (value, name) => {
    const parameter = findParameter(action, name);
    // A hole in a list may give a list, whose items then stand in its place.
    const isFlat = parameter?.shape === "list" && parameter.type !== "json";
    return isFlat && Array.isArray(value) ? value.flat(Infinity) : value;
  });
}

export function writtenParams({ step: { keys } }: Site): Mapping {
  return mappingOf(keys.params);
}

/** With the holes still in them. Where text is wanted, `1.10` and `010` stay as they were typed. */
export function literalParams(action: Action, site: Site): Mapping {
  const params = writtenParams(site);
  return mapValues(params, (_, name) => asTyped(params, name, findParameter(action, name)));
}

function asTyped(parent: object, key: string | number, parameter?: ParameterSignature): unknown {
  const value: unknown = Reflect.get(parent, key);
  if (!parameter) return value;
  if (Array.isArray(value)) return value.map((_, index) => asTyped(value, index, parameter));
  if (isMapping(value)) {
    const { fields: parameters } = parameter;
    return mapValues(
      value,
      (_, name) =>
        asTyped(value, name, parameters ? findParameter({ parameters }, name) : parameter),
    );
  }
  const wantsText = TEXT_TYPES.includes(parameter.type);
  return wantsText && typeof value === "number" ? textAt(parent, key) : value;
}

function mapValues(mapping: Mapping, change: (value: unknown, key: string) => unknown): Mapping {
  return Object.fromEntries(
    Object.entries(mapping).map(([key, value]) => [key, change(value, key)]),
  );
}
