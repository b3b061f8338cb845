// What `exec TOOL [COMMAND] --help` prints.
import type { Toolset } from "../../action/action.ts";
import { describeAction } from "../../action/describe/describe.ts";
import { findAction } from "../../action/find.ts";
import { commandLines } from "./command_lines.ts";
import { oneLine, section, table } from "./report.ts";
import { stdout } from "./terminal.ts";

/** `name` is what the tool was called on the line. `command` may be empty, or a parent's. */
export function printToolHelp(
  toolset: Toolset,
  name: string,
  { command, file }: { command: string; file?: string },
): void {
  const below = toolset.actions.filter((action) =>
    !command || action.name.startsWith(`${command} `)
  );
  const isListing = below.length > 1 && !toolset.actions.some((action) => action.name === command);
  const lines = isListing
    ? listing({ ...toolset, actions: below }, name)
    : commandLines(name, describeAction(findAction(toolset, command || below[0]?.name)), file);
  const state = toolset.available ? [] : ["", `${toolset.name} is not installed.`];
  [...lines, ...state, "", "`ukiryu exec --help` shows our own flags."]
    .forEach((line) => stdout.line(line));
}

function listing({ description, actions, defaultAction }: Toolset, name: string): string[] {
  const rows = actions.map((action) => [
    action.name === defaultAction ? `${action.name} (default)` : action.name,
    action.description ?? "",
  ]);
  return [
    stdout.paint("bold", oneLine(name)),
    ...description ? [`  ${oneLine(description)}`] : [],
    ...section("Commands", table(rows, "  ")),
    "",
    `\`ukiryu exec ${name} COMMAND --help\` shows a command's parameters.`,
  ];
}
