import { show } from "../../../base/text/phrase.ts";
import { didYouMean } from "../../../base/text/suggest.ts";
import {
  type Fault,
  isMapping,
  type Mapping,
  mappingOf,
  offsetsOf,
  overlay,
  type Path,
  place,
} from "../../../base/document/document.ts";
import { LIMITS } from "../../../base/document/limits.ts";

/** A `$ref` that cannot be followed, or a limit that is passed. Its path is into the data as it was written. */
export class CannotExpand extends Error {
  readonly fault: Fault;

  constructor(path: Path, message: string, suggestion?: string) {
    super(message);
    this.fault = { path: [...path, "$ref"], rule: "reference", message, suggestion };
  }
}

/**
 * Writes out every `$ref: "#/components/KIND/NAME"`. Keys beside a `$ref` override the component's,
 * and a component that is a list is spliced into the list that refers to it.
 */
export function expandComponents(data: Mapping): Mapping {
  const components = indexComponents(data.components);
  let budget: number = LIMITS.values;

  function expand(node: unknown, path: Path, chain: readonly string[]): unknown {
    if (--budget < 0 || path.length + chain.length > LIMITS.depth) {
      const limits = `${LIMITS.values} values or a depth of ${LIMITS.depth}`;
      throw new CannotExpand(path, `Written out, the file is over the limit of ${limits}`);
    }
    if (typeof node === "object" && Object.keys(node!).length > LIMITS.entries) {
      throw new CannotExpand(path, `This is over the limit of ${LIMITS.entries} entries`);
    }
    if (Array.isArray(node)) return expandList(node, path, chain);
    if (!isMapping(node)) return node;
    const own: Mapping = {};
    for (const [key, value] of Object.entries(node)) {
      if (key === "$ref") continue;
      const isLibrary = key === "components" && path.length === 0;
      place(
        own,
        key,
        isLibrary ? value : expand(value, [...path, key], chain),
        offsetsOf(node, key),
      );
    }
    if (node.$ref === undefined) return own;
    const base = follow(String(node.$ref), path, chain);
    return isMapping(base) ? overlay(base, own) : base;
  }

  function expandList(list: unknown[], path: Path, chain: readonly string[]): unknown[] {
    const items: unknown[] = [];
    list.forEach((item, index) => {
      const expanded = expand(item, [...path, index], chain);
      if (isMapping(item) && Array.isArray(expanded)) {
        expanded.forEach((part, at) => place(items, items.length, part, offsetsOf(expanded, at)));
      } else place(items, items.length, expanded, offsetsOf(list, index));
    });
    return items;
  }

  function follow(reference: string, path: Path, chain: readonly string[]): unknown {
    if (chain.includes(reference)) {
      const cycle = [...chain, reference].join(" -> ");
      throw new CannotExpand(path, `Components refer to each other in a cycle: ${cycle}`);
    }
    if (!components.has(reference)) {
      const suggestion = didYouMean(reference, components.keys()) ||
        'Write "#/components/KIND/NAME", and declare it under "components".';
      throw new CannotExpand(path, `No component is at ${show(reference)}`, suggestion);
    }
    return expand(components.get(reference), reference.split("/").slice(1), [...chain, reference]);
  }

  return expand(data, [], []) as Mapping;
}

function indexComponents(components: unknown): Map<string, unknown> {
  const index = new Map<string, unknown>();
  for (const [kind, group] of Object.entries(mappingOf(components))) {
    index.set(`#/components/${kind}`, group);
    for (const [name, component] of Object.entries(mappingOf(group))) {
      index.set(`#/components/${kind}/${name}`, component);
    }
  }
  return index;
}
