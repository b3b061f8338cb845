// Which tools the steps of a workflow can reach, when it is itself a tool.
import { PolicyError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { ToolFinder } from "../../formats/format.ts";
import { namesFile } from "../../host/path.ts";
import type { Member } from "./family.ts";
import { toolFileOf } from "./files.ts";

export interface Finders {
  readonly open: ToolFinder;
  /** For a run under a policy. */
  readonly fenced: ToolFinder;
}

/**
 * The author has chosen the tools that the files spell out. Any other name may be the caller's own,
 * and so reaches no more than the caller could: `only` these tools, if that is given.
 */
export function findersFor(
  members: readonly Member[],
  find: ToolFinder,
  only?: readonly string[],
): Finders {
  const speltOut = new Set(members.flatMap((member) => {
    const { step: { keys }, definition } = member;
    return [keys.tool, keys.ai_custom_tools, toolFileOf(member), definition.document.file].flat();
  }));
  const open: ToolFinder = (name, choice) =>
    find(name, { ...choice, keepsEmbedded: speltOut.has(name) });
  const fenced: ToolFinder = async (name, choice) => {
    const problem = namesFile(name)
      ? "a value cannot name a tool's file"
      : only && !only.includes(name) && `--tools names only ${either(only, "and")}`;
    if (!problem || speltOut.has(name)) return await open(name, choice);
    throw new PolicyError("policy_refused", `The policy refuses ${show(name, 300)}: ${problem}.`);
  };
  return { open, fenced };
}
