// Tools that are listed, and cannot be run.
import type { Action } from "../../action/action.ts";
import { locate } from "../../base/document/document.ts";
import type { Finding } from "../../base/document/finding.ts";
import { invalidError } from "../../base/document/invalid.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Declared, Reading } from "../format.ts";
import { toolsetFrom } from "../toolset.ts";
import type { Entry, ReadEntry } from "./entry.ts";

/** A workflow, a tool that is built into Visor, or one of a type that we do not know. */
export function readOther(entry: Entry, reading: Reading): Declared {
  const { name, keys, document, at } = entry;
  const type = keys.type ?? ("tool" in keys ? undefined : "workflow");
  if (type === "workflow") {
    return { ...refused(entry, "it is a workflow", reading), isWorkflow: true };
  }
  const reason = type === undefined
    ? `it is Visor's built-in tool ${show(keys.tool)}, which Ukiryu does not have`
    : `it is of the type ${show(type)}, which Ukiryu does not run`;
  const finding = locate(document, {
    path: [...at, "type"],
    rule: "unsupported-type",
    severity: "warning",
    message: `${show(name)} cannot be called: ${reason}`,
    suggestion: didYouMean(String(type ?? ""), ["command", "api", "workflow"]),
  });
  return { ...refused(entry, reason, reading), findings: [finding] };
}

/** A tool that its findings keep from being opened. */
export function faulty({ name }: Pick<Entry, "name">, findings: readonly Finding[]): ReadEntry {
  const open = (): never => {
    throw invalidError(findings);
  };
  return { tool: { name, findings, open } };
}

/** `reason` is a clause. */
export function refused(
  { name, keys }: Pick<Entry, "name" | "keys">,
  reason: string,
  { source }: Reading,
): Declared {
  const description = typeof keys.description === "string" ? keys.description : undefined;
  const obstacle = (): ValidationError =>
    new ValidationError("unknown_command", `Cannot call ${show(name)}: ${reason}.`);
  const action: Action = {
    name,
    title: name,
    description,
    parameters: [],
    obstacle,
    plan() {
      throw obstacle();
    },
  };
  const implementation = typeof keys.type === "string" ? keys.type : "workflow";
  const stated = { name, description, source, implementation, available: false };
  return { name, description, open: () => toolsetFrom(stated, () => [action]) };
}
