// A workflow's inputs are parameters like any tool's, so they are read and checked as those are.
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { checkParameters } from "../../action/input/check.ts";
import { Mistakes } from "../../action/input/mistakes.ts";
import { plainValues } from "../../action/input/values.ts";
import type { Input as Taker } from "../../action/schema/input.ts";
import type { ParameterSignature } from "../../action/signature.ts";
import type { Mapping } from "../../base/document/document.ts";
import { type Mistake, ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { hiddenIfSecret } from "../../formats/visor/variables.ts";
import type { Definition, Input } from "../workflow.ts";

/** `inputs.name` and `inputs["name"]` in a JSON text, and `inputs` as a whole. */
const USE = /(?<![\w$."-])inputs(?:\??\.([\w$]+)|(?:\?\.)?\[\\?["']([^"'\\]+)|\s*[|)[,;}])/g;

const takers = new WeakMap<Definition, Promise<Taker>>();

/** Fills in the defaults, and holds each value to its schema. The error lists every mistake. */
export async function checkInputs(definition: Definition, given: Mapping): Promise<Mapping> {
  if (definition.inputs.length === 0) return given;
  const { values, mistakes } = await readInputs(definition, given);
  if (mistakes.length === 0) return values;
  const bullet = mistakes.length === 1 ? " " : "\n  - ";
  const list = mistakes.map(({ message }) => bullet + message).join("");
  const message = `Cannot run ${show(definition.name)}:${list}`;
  throw new ValidationError("invalid_parameters", message, mistakes);
}

export async function readInputs(
  definition: Definition,
  given: Mapping,
): Promise<{ values: Mapping; mistakes: readonly Mistake[] }> {
  const mistakes = new Mistakes();
  const values = checkParameters(given, { action: await takerOf(definition), place: {}, mistakes });
  return { values: plainValues(values), mistakes: mistakes.all };
}

/** The declared inputs, then those that its steps read without declaring them. */
export async function parametersOf(definition: Definition): Promise<readonly ParameterSignature[]> {
  return (await takerOf(definition)).parameters;
}

export function takerOf(definition: Definition): Promise<Taker> {
  const taker = takers.get(definition) ?? makeTaker(definition);
  takers.set(definition, taker);
  return taker;
}

/** Visor lets a caller give what nothing reads, and real files do. */
export async function onlyRead(definition: Definition, given: Mapping): Promise<Mapping> {
  const { parameters, takesOthers } = await takerOf(definition);
  const isRead = (name: string): boolean => parameters.some((each) => each.name === name);
  return Object.fromEntries(Object.entries(given).filter(([name]) => takesOthers || isRead(name)));
}

async function makeTaker(definition: Definition): Promise<Taker> {
  const { names, takesOthers } = undeclaredIn(definition);
  const undeclared = names.map((name) => hiddenIfSecret({ name, kind: "option", type: "json" }));
  if (definition.inputs.length === 0) return { parameters: undeclared, takesOthers };
  const { fit, parameterOf } = await import("../../action/schema/input.ts");
  const { plainSchema } = await import("../../action/schema/plain.ts");
  const declared = definition.inputs.map((input) => {
    const schema = plainSchema(schemaOf(input));
    const required = input.isRequired && (schema.default ?? null) === null;
    return hiddenIfSecret(parameterOf(input.name, schema, { required, fillsDefaults: true }));
  });
  return { parameters: [...declared, ...undeclared], takesOthers, fit };
}

/** The command line gives only text, so a default says what an input with no schema is. */
function schemaOf({ schema, description, default: usual }: Input): JsonSchema {
  const isTyped = typeof usual === "number" || typeof usual === "boolean";
  return {
    ...schema ?? (isTyped ? { type: typeof usual } : {}),
    ...description !== undefined && { description },
    ...(usual ?? null) !== null && { default: usual },
  };
}

function undeclaredIn({ inputs, steps, outputs, document }: Definition): {
  names: string[];
  takesOthers?: true;
} {
  const declared = new Set(inputs.map(({ name }) => name));
  const namesIn = (written: unknown): (string | undefined)[] => {
    // A string that begins with the word must not pass for a key of that name.
    const text = JSON.stringify(written).replace(/"(?=inputs[^"])|\\[nt]/g, " ");
    return Array.from(text.matchAll(USE), ([, dotted, quoted]) => dotted ?? quoted);
  };
  const used = [
    ...namesIn([outputs, document.data.env, document.data.fail_if]),
    ...[...steps.values()].flatMap((step) => [
      ...namesIn(step.keys).filter((name) => !name || !Object.hasOwn(step.inputs, name)),
      ...namesIn(step.inputs),
    ]),
  ];
  const names = new Set(used.filter((name) => name !== undefined));
  return {
    names: [...names].filter((name) => !declared.has(name)),
    takesOthers: used.includes(undefined) || undefined,
  };
}
