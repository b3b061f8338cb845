import { mappingOf } from "../../../base/document/document.ts";
import type { Entry } from "../api.ts";
import { textOf } from "./loose.ts";
import { overrideOf, type Written } from "./operation.ts";

/** A name of its own for each operation. One that the author gave is never lost to a made one. */
export function entriesOf(operations: readonly Written[]): Entry[] {
  const wished = new Set(operations.map(wishedName));
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return operations.map((written) => {
    const own = wishedName(written);
    const stem = own ?? madeName(written);
    let name = stem;
    while (taken.has(name) || name !== own && wished.has(name)) {
      repeats.set(stem, (repeats.get(stem) ?? 1) + 1);
      name = `${stem}_${repeats.get(stem)}`;
    }
    taken.add(name);
    return { name, id: idOf(written), route: `${written.method.toUpperCase()}:${written.path}` };
  });
}

/** The name that an operation would have if no other had it. */
export function wishedName(written: Written): string | undefined {
  return overrideOf(written, "name") ?? idOf(written);
}

function idOf({ operation }: Written): string | undefined {
  return textOf(mappingOf(operation).operationId);
}

function madeName({ method, path }: Written): string {
  return [method, ...path.match(/[\p{L}\p{N}]+/gu) ?? []].join("_");
}
