// Commands as the tools that a model is offered.
import type { CommandInfo } from "./describe.ts";
import { effectOf } from "./explain.ts";
import { inputSchema, type SchemaOptions } from "./input_schema.ts";
import type { JsonSchema } from "./json_schema.ts";
import { strictSchemas } from "./strict_schema.ts";
import { shortHash } from "../../base/text/hash.ts";
import { sentences } from "../../base/text/phrase.ts";

/** One command, described for a model. */
export interface ModelTool {
  /** Unique, of `[A-Za-z0-9_-]`, and at most 40 characters long. */
  readonly name: string;
  /** What it does, and its effect. */
  readonly description: string;
  /** Its parameters. */
  readonly inputSchema: JsonSchema;
  /** The tool that it belongs to. */
  readonly tool: string;
  /** The command itself. */
  readonly command: CommandInfo;
}

/** Clients put the server's name in front, and allow 64 characters in all. */
const LONGEST_NAME = 40;

/**
 * Describes each command of some tools, but for those that need a terminal. Under `strict`, they
 * share what the provider allows in one request.
 */
export function describeForModel(
  tools: readonly { readonly name: string; readonly commands: readonly CommandInfo[] }[],
  { strict }: SchemaOptions = {},
): ModelTool[] {
  const offered = tools.flatMap(({ name: tool, commands }) =>
    commands.filter(({ interactive }) => !interactive).map((command) => ({ tool, command }))
  );
  const commands = offered.map(({ command }) => command);
  const schemas = strict
    ? strictSchemas(commands, strict)
    : commands.map((command) => inputSchema(command));
  const taken = new Set<string>();
  return offered.map(({ tool, command }, index) => {
    const name = nameFor(tool, command.name, taken);
    taken.add(name);
    const summary = command.description?.replace(/\.?$/, ".");
    const description = sentences(`Runs ${tool}.`, summary, `Effect: ${effectOf(command)}.`);
    return { name, description, inputSchema: schemas[index], tool, command };
  });
}

function nameFor(tool: string, command: string, taken: ReadonlySet<string>): string {
  const plain = `${tool}_${command}`.replaceAll(" ", "_");
  if (/^[\w-]+$/.test(plain) && plain.length <= LONGEST_NAME && !taken.has(plain)) return plain;
  // `g++` and `g--` must not come out alike.
  const suffix = shortHash(`${tool}\0${command}`).slice(0, 6);
  return `${plain.replace(/[^\w-]/g, "_").slice(0, LONGEST_NAME - suffix.length - 1)}_${suffix}`;
}
