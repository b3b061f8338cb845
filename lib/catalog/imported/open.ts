// From a file of another format to one of its tools.
import type { Toolset } from "../../action/action.ts";
import { type Finding, summarise } from "../../base/document/finding.ts";
import { refuseFaulty } from "../../base/document/invalid.ts";
import { ToolNotFoundError } from "../../base/errors.ts";
import { either, sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import type { Asked, Declared, ToolFile } from "../../formats/format.ts";

const MOST_LISTED = 20;
const MOST_WARNINGS = 3;

/** The tool of this name or, with no name, the only one. `label` names the file. */
export function pickTool(file: ToolFile, name: string | undefined, label: string): Declared {
  refuseFaulty(file.findings);
  const { tools } = file;
  const plain = tools.length > 1 ? tools.filter(({ isWholeFile }) => !isWholeFile) : tools;
  const [only] = plain.length === 1 ? plain : [];
  const picked = name === undefined ? only : tools.find((tool) => tool.name === name);
  if (picked) return picked;
  throw new ToolNotFoundError("tool_not_found", `${show(label, 300)} ${whyNot(file, name)}`);
}

function whyNot({ tools, whyNone, whyMissing }: ToolFile, name: string | undefined): string {
  const names = tools.map(({ name }) => name);
  const reason = name !== undefined && whyMissing?.(name);
  if (reason) return `has no tool ${show(name)}. ${reason}`;
  if (names.length === 0) return sentences("defines no tool.", whyNone);
  const listed = names.length > MOST_LISTED ? [...names.slice(0, MOST_LISTED), "more"] : names;
  if (name === undefined) return `has several tools. Name one of ${either(listed)}.`;
  const hint = didYouMean(name, names) || `It has ${either(listed, "and")}.`;
  return `has no tool ${show(name)}. ${hint}`;
}

/** `name` is what the caller knows it by. */
export async function openTool(
  file: ToolFile,
  tool: Declared,
  { name = tool.name, timeoutMs, signal, policy, catalog }: Asked,
): Promise<Toolset> {
  const findings = findingsOf(file, tool);
  refuseFaulty(findings);
  const toolset = await tool.open({ name, timeoutMs, signal, policy, catalog });
  const slips = findings.filter(isSlip).slice(0, MOST_WARNINGS);
  const changes = { name, warnings: [...slips.map(summarise), ...toolset.warnings] };
  // A spread would make every action.
  return Object.defineProperties({} as Toolset, {
    ...Object.getOwnPropertyDescriptors(toolset),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}

/** A misspelt key changes what a call does. A key such as `x-base` is meant, and can wait for `validate`. */
function isSlip({ rule, message }: Finding): boolean {
  return rule === "unknown-key" && !message.includes('"x-');
}

export function findingsOf(file: ToolFile, ...tools: Declared[]): Finding[] {
  return [...file.findings, ...tools.flatMap(({ findings = [] }) => findings)];
}
