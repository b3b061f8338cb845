import type { CallToolResult, ToolAnnotations } from "@modelcontextprotocol/server";
import type { CommandInfo } from "../../action/describe/describe.ts";
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { changesNothing, type Need, permits } from "../../action/policy/needs.ts";
import type { Policy } from "../../action/policy/types.ts";
import { needsOf, type Reach } from "../../action/signature.ts";

/** One tool of the server's list. */
export interface Offer {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: JsonSchema;
  readonly outputSchema?: JsonSchema;
  readonly annotations: ToolAnnotations;
  call(args: Record<string, unknown>, cancelled: AbortSignal): Promise<CallToolResult>;
}

/** What any call takes, besides its command's parameters. */
export const CALL_PROPERTIES: Readonly<Record<string, JsonSchema>> = {
  stdin: { type: "string", description: "Text for the tool's standard input." },
  dry_run: {
    type: "boolean",
    description: "Check the call and show its command line, without running it.",
  },
};

/** The hints for a tool: what it always does, and the most that the policy lets its parameters add. */
export function annotationsFor(
  always: readonly Need[],
  possibly: readonly Need[],
  policy: Policy,
): ToolAnnotations {
  const needs = [...always, ...possibly.filter((need) => permits(policy, need))];
  const isReadOnly = needs.every(changesNothing);
  return {
    readOnlyHint: isReadOnly,
    // The protocol keeps `false` for changes that only add, and a write can replace a file.
    destructiveHint: !isReadOnly,
    openWorldHint: needs.includes("network") || needs.includes("execute"),
  };
}

/** Says which flags the server would need for a command to run at all. */
export function refusalOf(
  command: CommandInfo,
  policy: Policy,
  parts: readonly Reach[] = [command],
): string | undefined {
  const needs = [...parts, ...command.parameters.filter(({ required }) => required)].flatMap(
    needsOf,
  );
  const flags = [...new Set(needs)].filter((need) => !permits(policy, need))
    .map((need) => need === "write" ? "no --read-only" : `--allow ${need}`);
  return flags.length > 0
    ? `This server refuses it: it would need ${flags.join(" and ")}.`
    : undefined;
}
