// Faults that show only once a tool file is folded: against its interface, and against itself.
import { checkParameters } from "../action/input/check.ts";
import { Mistakes } from "../action/input/mistakes.ts";
import { findParameter } from "../action/input/values.ts";
import type { Fault, Path } from "../base/document/document.ts";
import { show } from "../base/text/phrase.ts";
import { didYouMean } from "../base/text/suggest.ts";
import { commandName } from "../kinds/program/definition/fold/command.ts";
import type { RawTool } from "../kinds/program/definition/schema/tool.ts";
import type {
  Command,
  Implementation,
  Interface,
  Operation,
  Parameter,
} from "../kinds/program/definition/types.ts";
import { commandsOf, parametersOf, profilesOf } from "../kinds/program/definition/walk.ts";

/** Defaults, example values and examples' parameters that their own command would refuse. */
export function* valueFaults(tool: RawTool, { fallback }: Implementation): Generator<Fault> {
  for (const command of fallback.profiles.flatMap(({ commands }) => commands)) {
    for (const parameter of command.parameters) {
      for (const key of ["default", "example"] as const) {
        const problem = problemWith(parameter, parameter[key]);
        const path = [...pathOf(tool, command.name, parameter.name), key];
        if (problem) {
          yield {
            path,
            rule: "wrong-value",
            message: `The ${key} of "${parameter.name}" ${problem}`,
          };
        }
      }
    }
    for (const { name, params } of command.examples ?? []) {
      const unknown = Object.keys(params)
        .find((key) =>
          !findParameter(command, key) && !Object.hasOwn(command.elsewhere ?? {}, key)
        );
      if (unknown === undefined) continue;
      yield {
        path: [...pathOf(tool, command.name), "examples"],
        rule: "reference",
        message: `The example ${show(name)} gives ${show(unknown)}, which is no parameter`,
        suggestion: didYouMean(unknown, command.parameters.map(({ name }) => name)) || undefined,
      };
    }
  }
}

function problemWith(parameter: Parameter, value: unknown): string | undefined {
  // An example's placeholders have no value until it runs.
  if (value === undefined || JSON.stringify(value).includes("${")) return undefined;
  const { name } = parameter;
  const alone = { ...parameter, required: false, requires: undefined, default: undefined };
  const mistakes = new Mistakes();
  checkParameters({ [name]: value }, { action: { parameters: [alone] }, place: {}, mistakes });
  return mistakes.all[0]?.message.slice(show(name).length + 1).replace(/\.$/, "");
}

/** What an interface promises, and an implementation does not give. */
export function* contractFaults(
  tool: RawTool,
  implementation: Implementation,
  contract: Interface,
): Generator<Fault> {
  const owner = implementation.name === "default"
    ? tool.name
    : `${tool.name} (${implementation.name})`;
  for (
    const { commands } of implementation.fallback.profiles.filter(({ commands }) =>
      commands.length > 0
    )
  ) {
    for (const operation of contract.operations) {
      const command = commands.find(({ name, aliases }) =>
        name === operation.name || aliases?.includes(operation.name)
      );
      if (command) yield* operationFaults(tool, command, operation, owner, contract.name);
      else if (operation.required) {
        yield {
          path: [tool.implements ? "implements" : "interface"],
          rule: "interface",
          message:
            `${owner} has no command "${operation.name}", which the ${contract.name} interface requires`,
          suggestion: "Add the command, or stop implementing the interface.",
        };
      }
    }
  }
}

function* operationFaults(
  tool: RawTool,
  command: Command,
  operation: Operation,
  owner: string,
  contract: string,
): Generator<Fault> {
  const isText = ({ type }: Parameter): boolean =>
    type !== "boolean" && type !== "integer" && type !== "float";
  for (const promised of operation.parameters) {
    const own = findParameter(command, promised.name);
    if (!own) {
      yield {
        path: pathOf(tool, command.name),
        rule: "interface",
        severity: promised.required ? "error" : "warning",
        message:
          `"${command.name}" of ${owner} lacks "${promised.name}", which the ${contract} interface has`,
        suggestion: "Add the parameter, or take it out of the interface.",
      };
    } else if (
      own.type !== promised.type && !operation.untyped?.includes(promised.name) ||
      promised.shape && own.shape !== promised.shape
    ) {
      const describe = ({ type, shape }: Parameter): string =>
        shape ? `a ${shape} of ${type}` : type;
      yield {
        path: pathOf(tool, command.name, own.name),
        rule: "interface",
        severity: isText(own) && isText(promised) ? "warning" : "error",
        message: `"${own.name}" is ${describe(own)} in ${owner}, but ${
          describe(promised)
        } in the ${contract} interface`,
        suggestion: "Give both the same type.",
      };
    }
  }
}

/** Where a command, or one of its parameters, is written. */
export function pathOf(tool: RawTool, command: string, parameter?: string): Path {
  const written = profilesOf(tool).flatMap(commandsOf).filter(({ node }) =>
    commandName(node) === command
  );
  const declared = written.flatMap(parametersOf).find(({ node }) => node.name === parameter);
  return (declared ?? written[0])?.path ?? [];
}
