// A workflow as an action: its inputs are the parameters, and its outputs the data.
import type { Action, CheckedInput, LineStyle, Plan } from "../../action/action.ts";
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { plainValues } from "../../action/input/values.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { secretLeaves } from "../../action/schema/leaves.ts";
import { NO_MASK } from "../../action/secrets.ts";
import type { Mapping } from "../../base/document/document.ts";
import { ValidationError } from "../../base/errors.ts";
import { planFunction } from "../../kinds/function/returned.ts";
import { commandLine } from "../../kinds/program/shell/command_line.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { type Standing, Trip } from "./call.ts";
import { stepsUnder } from "./family.ts";
import { takerOf } from "./inputs.ts";
import { reachOf } from "./reach.ts";

/** How a workflow was found as a tool. */
export interface Found extends Omit<Standing, "members"> {
  /** Its name in its file. */
  readonly name: string;
  /** What its caller knows it by. */
  readonly title: string;
  /** The file that has it. A string has none. */
  readonly file?: string;
}

/** Opens the tools that its steps name through `survey`, to learn what it may do. It runs none. */
export async function workflowAction(
  definition: Definition,
  found: Found,
  survey: RunSettings,
): Promise<Action> {
  const members = await stepsUnder(definition, survey);
  const reach = await reachOf(members);
  return {
    name: found.name,
    title: found.title,
    description: definition.description,
    ...await takerOf(definition),
    ...reach,
    isUnrepeatable: reach.effect !== "read",
    dataSchema: () => dataSchemaOf(definition),
    dataMayDiffer: true,
    plan: (input) => planOf(definition, { ...found, members }, input),
  };
}

function planOf(definition: Definition, found: Found & Standing, input: CheckedInput): Plan {
  const params = plainValues(input.values);
  for (const { name, schema = {} } of definition.inputs) {
    secretLeaves(params[name], schema).forEach(input.hide);
  }
  const { title } = found;
  const planWith = (trip: Trip): Plan =>
    planFunction(
      { title, params, callee: title, invoke: (options) => trip.run(params, options) },
      input,
    );
  return {
    ...planWith(new Trip(definition, found)),
    line: (style) => lineOf(found, params, style),
    async run(options: ExecuteOptions) {
      const trip = new Trip(definition, found);
      const result = await planWith(trip).run(options);
      return { ...result, outputs: [...trip.files], warnings: input.mask([...trip.warnings]) };
    },
  };
}

/** Only we can run a workflow, so the line is our own command. */
function lineOf({ name, title, file }: Found, params: Mapping, style: LineStyle): string {
  const { shell, mask = NO_MASK, carrying } = style;
  if (carrying) {
    const message = `"${title}" is a workflow, so it has no line for a job runner.`;
    throw new ValidationError("unquotable", message);
  }
  const words = Object.entries(mask(params)).map(([name, value]) =>
    `${name}=${typeof value === "string" ? value : JSON.stringify(value)}`
  );
  const argv = ["exec", ...file === undefined ? [] : ["-d", file], name, ...words];
  return commandLine({ executable: "ukiryu", argv, env: {} }, shell);
}

function dataSchemaOf({ outputs }: Definition): JsonSchema {
  if (outputs.length === 0) return {};
  const properties = outputs.map((
    { name, description },
  ) => [name, description ? { description } : {}]);
  return { type: "object", properties: Object.fromEntries(properties) };
}
