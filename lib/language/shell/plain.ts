// Whether a line is one command that needs no shell.
import { BUILTINS, RESERVED, TWINS } from "./builtins.ts";
import { type Field, fieldsOf } from "./fields.ts";
import type { Command, Redirection, Scan } from "./syntax.ts";

export interface PlainCommand {
  readonly words: readonly string[];
  readonly stdinFile?: string;
  readonly stdoutFile?: string;
}

/** A program that a script names. */
export interface Named {
  readonly name: string;
  /** Whether the script cannot succeed without it, whatever else happens. */
  readonly isNeeded: boolean;
  /** The value that the name came from, if it came from one. */
  readonly from?: string;
}

const STREAMS: Readonly<Record<string, string>> = {
  "<": "stdinFile",
  "0<": "stdinFile",
  ">": "stdoutFile",
  "1>": "stdoutFile",
};

/** Such a name means something else to us than to the command: `/dev/stderr`, `/dev/fd/3`. */
const SPECIAL_FILE = /^\/+(?:dev|proc)\//;

export function plainCommand(scan: Scan): PlainCommand | undefined {
  const command = onlyCommand(scan);
  if (!command) return undefined;
  const fields = fieldsOf(command.words);
  if (fields.length === 0 || !fields.every(({ isLiteral }) => isLiteral)) return undefined;
  const words = fields.map(({ text }) => text);
  if (BUILTINS.has(words[0]) || RESERVED.has(words[0])) return undefined;
  // The programs take these as options, where the shell's own commands take them as text.
  if (TWINS.has(words[0]) && /^--(?:help|version)$/.test(words[1] ?? "")) return undefined;
  const files = filesOf(command.redirections);
  return files && { words, ...files };
}

/** Whether it is an `echo` of plain words into a file, which every shell takes alike. */
export function isOnlyEcho(text: string, scan: Scan): boolean {
  const command = onlyCommand(scan);
  if (!command || text.includes("$")) return false;
  const fields = fieldsOf(command.words);
  const [name, first] = fields.map(({ text }) => text);
  const redirections = command.redirections
    .map((each) => each.operator === ">>" ? { ...each, operator: ">" } : each);
  return name === "echo" && !first?.startsWith("-") && fields.every(({ isLiteral }) => isLiteral) &&
    filesOf(redirections) !== undefined;
}

export function programsIn(scan: Scan): Named[] {
  const certain = certainCommands(scan);
  return scan.pipelines.flatMap(({ stages }) => stages).flatMap(({ command }) => {
    const [first]: (Field | undefined)[] = fieldsOf(command?.words.slice(0, 1) ?? []);
    if (!first?.isLiteral) return [];
    const { text: name, slots: [slot] } = first;
    if (BUILTINS.has(name) || TWINS.has(name) || scan.functions.has(name)) return [];
    return { name, isNeeded: certain.includes(command), from: slot && (slot.hole.name ?? "value") };
  });
}

function onlyCommand(scan: Scan): Command | undefined {
  const commands = certainCommands(scan);
  return commands.length === 1 && scan.pipelines.length === 1 ? commands[0] : undefined;
}

/** The stages of a script that is one pipeline. Those that are more than words have no entry. */
function certainCommands({ outermost }: Scan): (Command | undefined)[] {
  const [only] = outermost;
  if (outermost.length !== 1 || only.isPrefixed || only.isInBackground) return [];
  return only.stages.map(({ command }) => command?.assignments.length ? undefined : command);
}

function filesOf(redirections: readonly Redirection[]): Record<string, string> | undefined {
  const files: Record<string, string> = {};
  for (const { operator, target } of redirections) {
    const stream = STREAMS[operator];
    const [{ text, isLiteral }] = fieldsOf([target]);
    if (!stream || stream in files || !isLiteral || text === "") return undefined;
    if (SPECIAL_FILE.test(text)) return undefined;
    files[stream] = text;
  }
  return files;
}
