// A workflow as an action: its inputs are the parameters, and its outputs the data.
import type { Action, CheckedInput, LineStyle, Plan } from "../../action/action.ts";
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { plainValues } from "../../action/input/values.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { hidingInLog } from "../../action/policy/audit.ts";
import { secretLeaves } from "../../action/schema/leaves.ts";
import type { Mapping } from "../../base/document/document.ts";
import type { Catalog } from "../../formats/format.ts";
import { planFunction } from "../../kinds/function/returned.ts";
import { execLine } from "../../kinds/program/shell/exec_line.ts";
import type { RunSettings } from "../run/settings.ts";
import type { Definition } from "../workflow.ts";
import { type Standing, Trip } from "./call.ts";
import { stepsUnder } from "./family.ts";
import { findersFor } from "./finder.ts";
import { takerOf } from "./inputs.ts";
import { reachOf } from "./reach.ts";

/** How a workflow was found as a tool. */
export interface Found {
  /** Its name in its file. */
  readonly name: string;
  /** What its caller knows it by. */
  readonly title: string;
  /** The file that has it. A string has none. */
  readonly file?: string;
  /** Those that it was read with, which find no tool. */
  readonly settings: RunSettings;
  /** Absent, for a listing: its tools are not looked for. */
  readonly catalog?: Catalog;
}

/** Opens the tools that its steps name, to learn what it may do. It runs none. */
export async function workflowAction(definition: Definition, found: Found): Promise<Action> {
  const { name, title, file, catalog } = found;
  const { callers = [], only } = catalog ?? {};
  const identity = `${file}#${name}`;
  const members = await stepsUnder(definition, found.settings);
  const find = catalog?.finderFor([...callers, identity]) ?? found.settings.openTool;
  const { open, fenced } = findersFor(members, find, only);
  const settings = { ...found.settings, openTool: open, depth: callers.length };
  // In a circle the opening would never end. Tools that are not found may do anything.
  const isInCircle = callers.includes(identity);
  const reach = await reachOf(
    isInCircle ? members : members.map((each) => ({ ...each, settings })),
  );
  return {
    ...{ name, title, description: definition.description },
    ...await takerOf(definition),
    ...reach,
    isUnrepeatable: reach.effect !== "read",
    dataSchema: () => dataSchemaOf(definition),
    dataMayDiffer: true,
    plan: (input) => planOf({ definition, settings, fenced }, found, input),
  };
}

function planOf(standing: Standing, found: Found, input: CheckedInput): Plan {
  const params = plainValues(input.values);
  for (const { name, schema = {} } of standing.definition.inputs) {
    secretLeaves(params[name], schema).forEach(input.hide);
  }
  const { title } = found;
  const planWith = (trip: Trip): Plan =>
    planFunction(
      { title, params, callee: title, invoke: (options) => trip.run(params, options) },
      input,
    );
  return {
    ...planWith(new Trip(standing)),
    line: (style) => lineOf(found, params, style),
    async run(given: ExecuteOptions) {
      const options = { ...given, policy: given.policy && hidingInLog(given.policy, input.mask) };
      const trip = new Trip(standing);
      const { failure, ...result } = await planWith(trip).run(options);
      // The step's own message has the command that failed, which says more than our line.
      const message = trip.cause && input.mask(`"${title}" failed. ${trip.cause}`);
      return {
        ...result,
        failure: failure && message ? { ...failure, message } : failure,
        outputs: [...trip.files],
        warnings: input.mask([...trip.warnings]),
      };
    },
  };
}

function lineOf({ name, title, file }: Found, params: Mapping, style: LineStyle): string {
  return execLine({ title, kind: "a workflow", file, names: [name] }, params, style);
}

function dataSchemaOf({ outputs }: Definition): JsonSchema {
  if (outputs.length === 0) return {};
  const properties = outputs.map((
    { name, description },
  ) => [name, description ? { description } : {}]);
  return { type: "object", properties: Object.fromEntries(properties) };
}
