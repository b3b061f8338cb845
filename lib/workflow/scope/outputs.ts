// The variables through which a step sees what other steps gave.
import { isMapping, type Mapping } from "../../base/document/document.ts";
import type { Frame } from "./frame.ts";
import type { Entry } from "./past.ts";
import { live, viewOf } from "./view.ts";

const NAMED_OUTPUT = /\bsteps\??(?:\.([\w$-]+)|\.?\[["']([^"']+)["']\])\??\.output\b/g;

const histories = new WeakMap<readonly Entry[], unknown[]>();

export function outputsOf(frame: Frame): Mapping {
  const { past } = frame;
  const laid = (frame.more.outputs ?? {}) as Mapping;
  return viewOf({
    names: () => [...past.names(), ...Object.keys(laid)],
    has: (name) => Object.hasOwn(laid, name) || past.has(name) || name === "history",
    get(name) {
      if (Object.hasOwn(laid, name)) return laid[name];
      return past.has(name) ? past.output(name) : historyOf(frame);
    },
  });
}

export function rawOf({ past }: Frame): Mapping {
  return viewOf({
    names: () => past.names(),
    has: (name) => past.has(name),
    get: (name) => past.raw(name),
  });
}

/** A step that has not run yet has an empty history. */
export function historyOf({ past, definition: { steps } }: Frame): Mapping {
  return viewOf({
    names: () => past.names(),
    has: (name) => steps.has(name) || past.has(name),
    get: (name) => outputsIn(past.history(name)),
  });
}

/**
 * Files write both `steps.x.y` and `steps.x.output.y`. A text or a number cannot be both itself
 * and a mapping, so the source says which is meant.
 */
export function stepsOf({ past }: Frame, source: string): Mapping {
  const named = Array.from(source.matchAll(NAMED_OUTPUT), ([, bare, quoted]) => bare ?? quoted);
  const isForAll = /\.output\b|\[["']output["']\]/.test(source.replace(NAMED_OUTPUT, ""));
  return viewOf({
    names: () => past.names(),
    has: (name) => past.has(name),
    get(name) {
      const output = past.output(name);
      if (!isForAll && !named.includes(name)) return output;
      return isMapping(output) ? { output, ...output } : { output };
    },
  });
}

/** A history only grows, so the list that was made last time needs only its new entries. */
function outputsIn(entries: readonly Entry[]): unknown[] {
  const outputs = histories.get(entries) ?? live<unknown[]>([]);
  histories.set(entries, outputs);
  while (outputs.length < entries.length) outputs.push(entries[outputs.length].output);
  return outputs;
}
