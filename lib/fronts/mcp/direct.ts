// The list for `--tools`: each command of a few tools, as a tool of its own.
import type { Action, Toolset } from "../../action/action.ts";
import { type CommandInfo, describeAction } from "../../action/describe/describe.ts";
import { describeForModel, type ModelTool } from "../../action/describe/model_tools.ts";
import { findAction } from "../../action/find.ts";
import { withFields } from "../../action/input/values.ts";
import { outputSchema } from "../../action/reply.ts";
import { needsOf } from "../../action/signature.ts";
import { sentences } from "../../base/text/phrase.ts";
import type { Calls } from "./calls.ts";
import { annotationsFor, CALL_PROPERTIES, type Offer, refusalOf } from "./offer.ts";

/** `tools` are by the names that they were asked for, which may choose an implementation. */
export function directOffers(tools: ReadonlyMap<string, Toolset>, calls: Calls): Offer[] {
  const described = describeForModel(
    [...tools].map(([name, { actions }]) => ({ name, commands: actions.map(describeExactly) })),
  );
  return described.map((each) => {
    const { parts } = findAction(tools.get(each.tool)!, each.command.name);
    return offerOf(each, calls, parts);
  });
}

/** A client refuses a whole reply whose data departs from the schema that it was given. */
function describeExactly(action: Action): CommandInfo {
  const command = describeAction(action);
  return action.dataMayDiffer ? { ...command, dataSchema: undefined } : command;
}

function offerOf(
  { name, description, inputSchema, tool, command }: ModelTool,
  calls: Calls,
  parts: Action["parts"],
): Offer {
  const { policy } = calls.limits;
  const { properties = {} } = inputSchema;
  // A command's own `dry_run` or `stdin` keeps its name.
  const ours = Object.fromEntries(
    Object.entries(CALL_PROPERTIES).filter(([key]) => !Object.hasOwn(properties, key)),
  );
  const possibly = withFields(command.parameters).flatMap((
    each,
  ) => [...needsOf(each), ...each.mayRaise]);
  return {
    name,
    description: sentences(description, refusalOf(command, policy, parts)),
    inputSchema: { ...inputSchema, properties: { ...properties, ...ours } },
    outputSchema: outputSchema(command.dataSchema),
    annotations: annotationsFor(needsOf(command), possibly, policy),
    call(args, cancelled) {
      const { options = [], params = [] } = Object.groupBy(
        Object.entries(args),
        ([key]) => Object.hasOwn(ours, key) ? "options" : "params",
      );
      const asked = { tool, command: command.name, params: Object.fromEntries(params) };
      return calls.run({ ...Object.fromEntries(options), ...asked }, cancelled);
    },
  };
}
