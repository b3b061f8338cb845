// One call of a tool. Whatever the model could mend goes back to it as the answer.
import type { CallToolResult } from "@modelcontextprotocol/server";
import { inSpan } from "../../action/trace/span.ts";
import { isMapping } from "../../base/document/document.ts";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { either, show } from "../../base/text/phrase.ts";
import type { ToolAnswer, ToolCall, ToolMessage, UsableTool } from "../model.ts";

const MOST_NAMES = 30;

export function answerTo(
  call: ToolCall,
  tools: readonly UsableTool[],
  signal?: AbortSignal,
): Promise<ToolMessage> {
  const attributes = () => ({
    "gen_ai.operation.name": "execute_tool",
    "gen_ai.tool.name": call.name,
    "gen_ai.tool.call.id": call.id,
  });
  // The model may have made the name up.
  const name = tools.some((tool) => tool.name === call.name) ? ` ${call.name}` : "";
  return inSpan(`execute_tool${name}`, attributes, async (span) => {
    const message = await runTool(call, tools, signal);
    if (message.isError) span?.fail(message.content);
    return message;
  });
}

async function runTool(
  call: ToolCall,
  tools: readonly UsableTool[],
  signal?: AbortSignal,
): Promise<ToolMessage> {
  const failure = (content: string): ToolMessage => toolMessage(call, { content, isError: true });
  const tool = tools.find(({ name }) => name === call.name);
  if (!tool) return failure(noSuchTool(call.name, tools));
  // Models send nothing at all to a tool that takes nothing.
  const args = call.arguments === "" ? {} : call.arguments ?? {};
  if (!isMapping(args)) {
    return failure(
      `The arguments are not a JSON object: ${show(args, 200)}. Send the call again with one.`,
    );
  }
  try {
    return toolMessage(call, await tool.run(args, { signal }));
  } catch (error) {
    // A tool may call a model too, and another try cannot refill a budget.
    const isSpent = error instanceof UkiryuError && error.code === "budget_spent";
    if (isSpent || signal?.aborted) throw error;
    return failure(messageOf(error));
  }
}

export function toolMessage({ id, name }: ToolCall, answer: ToolAnswer): ToolMessage {
  return { role: "tool", callId: id, name, ...answer };
}

/** Links are left out, since the text lists the same files. */
export function answerOf({ content, isError }: CallToolResult): ToolAnswer {
  const texts = content.flatMap((block) => block.type === "text" ? block.text : []);
  const media = content.flatMap((block) =>
    block.type === "image" || block.type === "audio"
      ? { type: block.mimeType, data: block.data }
      : []
  );
  return { content: texts.join("\n"), ...media.length > 0 && { media }, ...isError && { isError } };
}

function noSuchTool(name: string, tools: readonly UsableTool[]): string {
  const names = tools.slice(0, MOST_NAMES).map((tool) => tool.name);
  const rest = tools.length > MOST_NAMES ? [`one of ${tools.length - MOST_NAMES} more`] : [];
  const known = names.length > 0 ? `Expected ${either([...names, ...rest])}.` : "Use none.";
  return `There is no tool ${show(name)}. ${known}`;
}
