// Our tools as a model uses them. The checks, the policy and the replies are the MCP server's.
import { ToolNotFoundError, ToolNotInstalledError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { answerOf } from "../../model/loop/answer.ts";
import type { Model, UsableTool } from "../../model/model.ts";
import type { Approver } from "../mcp/approval.ts";
import type { Calls } from "../mcp/calls.ts";
import { directOffers } from "../mcp/direct.ts";
import { gatewayOffers } from "../mcp/gateway.ts";
import type { Offer } from "../mcp/offer.ts";
import { type CallOptions, offersOf, openCalls } from "../mcp/open.ts";
import { scriptOffer } from "../mcp/script.ts";

/** Which tools a model gets, and within which limits. */
export interface ToolboxOptions extends CallOptions {
  /** Asked about each call that the policy refuses. Absent: the refusal stands. */
  readonly approve?: Approver;
  /** The model that a script's `LLM` asks. */
  readonly model?: Model;
  /** Takes what a script gives to `output`, which the model then does not see. */
  readonly onOutput?: (text: string) => void;
}

/** Tools for a model, under a policy. Disposing of it ends those that are still running. */
export interface Toolbox extends AsyncDisposable {
  /** Each command of the named tools, or else three tools that reach them all; and `run_script`. */
  readonly tools: readonly UsableTool[];
  /** Finds a tool that a pack names: `TOOL`, `TOOL_COMMAND`, `run_script`, or one of those three. */
  findTool(name: string): Promise<readonly UsableTool[] | undefined>;
}

/** Gives a model our tools. Each call is checked, and a refusal goes back as the tool's answer. */
export async function openToolbox(options: ToolboxOptions = {}): Promise<Toolbox> {
  const calls = await openCalls(options);
  const script = scriptOffer(calls, options);
  const listed = await offersOf(calls, options.onWarning);
  const general = [...gatewayOffers(calls), script];
  return {
    tools: [...listed, script].map(usable),
    async findTool(name) {
      const known = general.find((offer) => offer.name === name);
      return (known ? [known] : await offersNamed(name, calls))?.map(usable);
    },
    [Symbol.asyncDispose]: () => calls.close(),
  };
}

/** A tool's name may hold `_` too, so each is tried as the end of it, the last first. */
async function offersNamed(name: string, calls: Calls): Promise<Offer[] | undefined> {
  const whole = await commandsOf(name, calls);
  if (whole) return whole;
  for (let end = name.length; (end = name.lastIndexOf("_", end - 1)) > 0;) {
    const command = (await commandsOf(name.slice(0, end), calls))?.find((each) =>
      each.name === name
    );
    if (command) return [command];
  }
}

async function commandsOf(tool: string, calls: Calls): Promise<Offer[] | undefined> {
  const found = await calls.admit(tool).catch((error) => {
    if (!(error instanceof ToolNotFoundError) || error instanceof ToolNotInstalledError) {
      throw error;
    }
  });
  if (!found) return undefined;
  if (found.toolset.available) return directOffers(new Map([[tool, found.toolset]]), calls);
  const message = `The pack uses ${show(tool)}, which is not installed.`;
  throw new ToolNotInstalledError("tool_not_installed", message);
}

function usable({ name, description, inputSchema, call }: Offer): UsableTool {
  return {
    name,
    description,
    inputSchema,
    async run(args, { signal = new AbortController().signal }) {
      return answerOf(await call(args as Record<string, unknown>, signal));
    },
  };
}
