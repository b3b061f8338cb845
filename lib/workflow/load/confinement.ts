// Keys that promise to confine a step. We do not act on them, so to pass over them would be unsafe.
import { type Path, valueAt } from "../../base/document/document.ts";
import { show } from "../../base/text/phrase.ts";
import type { Definition, Step } from "../workflow.ts";

export const CONFINING = ["sandbox", "policy"];

/** The places of the keys that ask for it: the step's own, or else the file's. */
export function confinementsOf({ keys, at }: Step, { document }: Definition): Path[] {
  return CONFINING.flatMap((key): Path[] => {
    const isOwn = keys[key] !== undefined;
    const asked = isOwn ? keys[key] : document.data[key];
    if (!asked || valueAt(asked, ["engine"]) === "disabled") return [];
    return [isOwn ? [...at, key] : [key]];
  });
}

/** A clause. */
export function whyUnconfined(path: Path): string {
  return `Ukiryu does not give the confinement that ${show(path.at(-1))} asks for`;
}
