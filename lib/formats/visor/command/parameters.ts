// A command's parameters: those of its `inputSchema`, and those that its templates use.
import { type JsonSchema, TEXT_FIRST } from "../../../action/describe/json_schema.ts";
import { type Input, inputOf } from "../../../action/schema/input.ts";
import { plainSchema } from "../../../action/schema/plain.ts";
import type { Use } from "../../../language/liquid/template.ts";
import { hiddenIfSecret } from "../variables.ts";
import { type Command, scriptOf } from "./command.ts";

const IN_SCRIPT = /(?<![\w$.])(?:args|input)\b(?:\??\.([\w$]+)|\[["']([^"']+)["']\])?/g;

export function inputOfCommand(command: Command): Input {
  const schema = plainSchema(command.keys.inputSchema ?? {});
  const { parameters, ...rest } = withInferred(command, schema);
  return { ...rest, parameters: parameters.map(hiddenIfSecret) };
}

/** The declared parameters that nothing reads. One that a condition checks is read. */
export function unusedIn(command: Command): string[] {
  const { inputSchema, assertions = {} } = command.keys;
  const uses = parameterUses(command);
  if (uses.some(({ path }) => path.length === 1)) return [];
  const checked = JSON.stringify(assertions);
  return Object.keys(inputSchema?.properties ?? {}).filter((name) =>
    uses.every(({ path }) => path[1] !== name) && !checked.includes(`input.${name}`)
  );
}

function withInferred(command: Command, schema: JsonSchema): Input {
  const declared = inputOf(schema, { fillsDefaults: true });
  // JSON Schema allows other names unless it says not to, and real files count on that.
  if (schema.additionalProperties === false) return declared;
  const uses = parameterUses(command);
  const named = Map.groupBy(uses.filter(({ path }) => path.length > 1), ({ path }) => path[1]);
  for (const { name } of declared.parameters) named.delete(name);
  const properties = Object.fromEntries([...named].map(([name, uses]) => [name, schemaOf(uses)]));
  const inferred = inputOf({ properties }, { fillsDefaults: true });
  return {
    ...declared,
    parameters: [...declared.parameters, ...inferred.parameters],
    takesOthers: declared.takesOthers || uses.some(({ path }) => path.length === 1) || undefined,
  };
}

export function isParameterUse({ path: [root] }: Pick<Use, "path">): boolean {
  return root === "args" || root === "input";
}

/** In the order in which they are written. */
function parameterUses(command: Command): Omit<Use, "offset">[] {
  const inLiquid = Object.values(command.templates)
    .flatMap((template) => template.uses().toSorted((a, b) => a.offset - b.offset));
  const inScript = Array.from(scriptOf(command).matchAll(IN_SCRIPT), ([, dotted, quoted]) => ({
    path: ["args", dotted ?? quoted ?? []].flat(),
  }));
  return [...inLiquid.filter(isParameterUse), ...inScript];
}

/** The command line gives only text, and to Liquid `"3"` is not 3 and `"false"` is true. */
function schemaOf(uses: readonly Omit<Use, "offset">[]): JsonSchema {
  if (uses.some(({ path }) => path.length > 2)) return {};
  const hints = uses.map(({ hint }) => hint);
  if (hints.includes("collection")) return plainSchema({ type: ["array", "object"] });
  if (hints.includes("number")) return { type: "number" };
  if (hints.includes("boolean") || hints.every((hint) => hint === "condition")) {
    return { type: "boolean" };
  }
  const isPrinted = hints.every((hint) => hint === "text" || hint === "condition");
  return isPrinted ? plainSchema({ type: TEXT_FIRST }) : {};
}
