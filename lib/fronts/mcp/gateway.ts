// The default list: three tools that reach all the others, since clients cap how many they load.
import type { CallToolResult } from "@modelcontextprotocol/server";
import type { Action, Toolset } from "../../action/action.ts";
import { describeAction } from "../../action/describe/describe.ts";
import { inputSchema } from "../../action/describe/input_schema.ts";
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { findAction } from "../../action/find.ts";
import { ALLOWANCES } from "../../action/policy/types.ts";
import { outputSchema, replyTo } from "../../action/reply.ts";
import { loadConfig } from "../../action/settings/settings.ts";
import { UkiryuError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import { registersIn } from "../../catalog/open.ts";
import { rankCommands } from "../../catalog/search/rank.ts";
import { type Calls, refuse, textOf } from "./calls.ts";
import { annotationsFor, CALL_PROPERTIES, type Offer, refusalOf } from "./offer.ts";

const RESULTS = { usual: 10, most: 50 };
/** One server that hangs must not hold up every search for long. */
const SERVER_WAIT_MS = 10_000;
const LOOKING = { readOnlyHint: true, destructiveHint: false, openWorldHint: false };

const TOOL: JsonSchema = {
  type: "string",
  description: "The tool's name, as search_tools gives it.",
};
const COMMAND: JsonSchema = {
  type: "string",
  description: 'The command\'s name, such as "convert" or "remote add".',
};

export function gatewayOffers(calls: Calls): Offer[] {
  return [
    offer({
      name: "search_tools",
      description:
        'Finds installed programs, APIs and other tools by the words of a task, such as "resize a picture" or "unpack an archive".',
      annotations: LOOKING,
      properties: {
        query: { type: "string", description: "A few words on what you want done." },
        limit: {
          type: "integer",
          minimum: 1,
          maximum: RESULTS.most,
          description: `The most results. Default: ${RESULTS.usual}.`,
        },
      },
      required: "query",
      call: async ({ query, limit }) =>
        answer(await search(textOf("query", query) ?? "", Number(limit) || RESULTS.usual, calls)),
    }),
    offer({
      name: "describe_command",
      description:
        "Gives a command's parameters as a JSON Schema, with its effect and examples. Without a command, it lists the tool's commands.",
      annotations: LOOKING,
      properties: { tool: TOOL, command: COMMAND },
      required: "tool",
      call: async (args) =>
        answer(
          describe((await calls.open(args.tool)).toolset, textOf("command", args.command), calls),
        ),
    }),
    offer({
      name: "run_command",
      description:
        `Runs a tool's command with checked parameters, and no shell. Paths are relative to ${
          calls.roots[0]
        }, and must stay inside ${either(calls.roots)}.`,
      annotations: annotationsFor([], ["write", ...ALLOWANCES], calls.limits.policy),
      outputSchema: outputSchema(),
      properties: {
        tool: TOOL,
        command: {
          ...COMMAND,
          description: `${COMMAND.description} Default: the tool's main one.`,
        },
        params: {
          type: "object",
          additionalProperties: true,
          description: "The parameters, as describe_command gives them.",
        },
        ...CALL_PROPERTIES,
      },
      required: "tool",
      call: (args, cancelled) => calls.run(args, cancelled),
    }),
  ];
}

interface Declared extends Omit<Offer, "inputSchema"> {
  readonly properties: Readonly<Record<string, JsonSchema>>;
  readonly required: string;
}

function offer({ properties, required, call, ...rest }: Declared): Offer {
  return {
    ...rest,
    inputSchema: { type: "object", properties, required: [required], additionalProperties: false },
    async call(args, cancelled) {
      try {
        const stray = Object.keys(args).find((key) => !Object.hasOwn(properties, key));
        if (stray === undefined) return await call(args, cancelled);
        const hint = properties.params ? ' A command\'s parameters go inside "params".' : "";
        return refuse(
          `${rest.name} has no argument ${show(stray)}: it takes ${
            either(Object.keys(properties), "and")
          }.${hint}`,
        );
      } catch (error) {
        if (!(error instanceof UkiryuError)) throw error;
        return replyTo({ error });
      }
    },
  };
}

function answer(content: object): CallToolResult {
  const text = JSON.stringify(content);
  return { structuredContent: JSON.parse(text), content: [{ type: "text", text }] };
}

function summaryOf(action: Action, { limits }: Calls): object {
  const command = describeAction(action);
  const { name, description, effect, network } = command;
  return {
    command: name,
    description,
    effect,
    network,
    refused: refusalOf(command, limits.policy, action.parts),
  };
}

/** Ranks first and looks second, so that only the best matches' programs are asked who they are. */
async function search(query: string, limit: number, calls: Calls): Promise<object> {
  const tools = new Map<string, Toolset>();
  const results: object[] = [];
  const registers = registersIn(calls.limits, await loadConfig());
  const searching = { ...calls.limits, asksServers: true, timeoutMs: SERVER_WAIT_MS };
  for (const match of await rankCommands(query, registers, searching)) {
    if (results.length >= Math.min(limit, RESULTS.most)) break;
    const tool = tools.get(match.tool) ?? (await calls.open(match.tool)).toolset;
    tools.set(match.tool, tool);
    const command = tool.available
      ? tool.actions.find(({ name }) => name === match.command)
      : undefined;
    if (command && !command.interactive) {
      results.push({
        tool: match.tool,
        about: tool.description,
        ...summaryOf(command, calls),
      });
    }
  }
  return {
    results,
    hint: results.length > 0
      ? "Call describe_command next."
      : "No installed tool matches. Try other words.",
  };
}

function describe(tool: Toolset, name: string | undefined, calls: Calls): object {
  const { available, version, implementation } = tool;
  const about = { tool: tool.name, available, version, implementation };
  const commands = tool.actions.map((action) => summaryOf(action, calls));
  if (name === undefined && tool.defaultAction === undefined) return { ...about, commands };
  const action = findAction(tool, name);
  const command = describeAction(action);
  return {
    ...about,
    ...summaryOf(action, calls),
    input_schema: inputSchema(command),
    credentials: command.credentials,
    data_schema: command.dataSchema,
    exit_codes: command.exitCodes,
    examples: command.examples.slice(0, 5),
    ...name === undefined && { commands },
  };
}
