import type { Action, CheckedInput, Plan } from "../../../action/action.ts";
import type { JsonSchema } from "../../../action/describe/json_schema.ts";
import { plainValues } from "../../../action/input/values.ts";
import { plainSchema } from "../../../action/schema/plain.ts";
import type { ParameterSignature } from "../../../action/signature.ts";
import { type Mapping, textAt, textsByName } from "../../../base/document/document.ts";
import { planShell } from "../../../kinds/template/shell.ts";
import { unbuildable } from "../../../kinds/template/surroundings.ts";
import type { Piece } from "../../../language/pieces.ts";
import { conditionsOf } from "../../conditions.ts";
import type { FormatOptions } from "../../format.ts";
import { visible } from "../variables.ts";
import { cautionsOf } from "./cautions.ts";
import { type Command, contextNamesOf, makesData } from "./command.ts";
import { inputOfCommand } from "./parameters.ts";
import { RenderFault, renderPieces, renderText } from "./render.ts";
import { secretsOf } from "./secrets.ts";

const USUAL_TIMEOUT_MS = 30_000;

export function actionOf(command: Command, { trustTemplates }: FormatOptions): Action {
  const { name, keys: { description, timeout, outputSchema, assertions } } = command;
  const taken = inputOfCommand(command);
  const dataSchema = makesData(command) ? plainSchema(outputSchema ?? {}) : undefined;
  const { parameters } = taken;
  const names = contextNamesOf(command);
  const given = (context: Mapping): Action => ({
    name,
    title: name,
    description,
    ...taken,
    ...conditionsOf(assertions),
    timeoutMs: timeout || USUAL_TIMEOUT_MS,
    dataSchema: () => dataSchema,
    dataMayDiffer: true,
    context: names.length > 0 ? { names, given } : undefined,
    plan(input) {
      try {
        return planOf(command, input, { parameters, dataSchema, trustTemplates, context });
      } catch (error) {
        if (!(error instanceof RenderFault)) throw error;
        throw unbuildable(name, error.message, input);
      }
    },
  });
  return given({});
}

interface Planning extends Pick<FormatOptions, "trustTemplates"> {
  readonly parameters: readonly ParameterSignature[];
  readonly dataSchema: JsonSchema | undefined;
  /** What the workflow that makes the call adds to its templates' variables. */
  readonly context: Mapping;
}

function planOf(command: Command, input: CheckedInput, planning: Planning): Plan {
  const { name, keys, templates: { stdin } } = command;
  const { parameters, dataSchema, trustTemplates, context } = planning;
  const env = textsByName(command.keys.env);
  const inherited = input.variables();
  const variables = { ...inherited, ...env };
  [...secretsOf(command, inherited), ...secretsOf(command, env)].forEach(input.hide);
  const args = argsOf(input, parameters);
  const scope = { ...context, args, input: args, env: visible(variables) };

  const pieces = renderPieces(command, "exec", { input, scope, keepsValues: !trustTemplates });
  const shell = planShell({
    title: name,
    pieces: pieces.map((piece) => splitIfWords(piece, parameters)),
    stdin: stdin && renderText(command, "stdin", { input, scope }),
    cwd: (keys.cwd ?? "") === "" ? undefined : textAt(keys, "cwd"),
    env,
  }, input);
  const warnings = [...cautionsOf(command, pieces, { input, context }), ...shell.warnings ?? []];
  const plan = { ...shell, warnings };
  if (!input.parse || !dataSchema) return plan;
  return {
    ...plan,
    async run(options) {
      const [result, { withData }] = await Promise.all([plan.run(options), import("./data.ts")]);
      const line = (): string => plan.line({ shell: "sh", mask: input.mask, isBrief: true });
      const { signal } = options;
      return await withData(result, { command, input, scope, variables, dataSchema, line, signal });
    },
  };
}

function argsOf(input: CheckedInput, parameters: readonly ParameterSignature[]): object {
  const args = plainValues(input.values);
  // Otherwise Liquid answers `args.size` with the number of the parameters.
  const lacksSize = !input.values.has("size") && parameters.some(({ name }) => name === "size");
  return lacksSize ? Object.defineProperty(args, "size", { value: undefined }) : args;
}

/** A default of several words shows that the parameter stands for words, as `-l -a` does. */
function splitIfWords(piece: Piece, parameters: readonly ParameterSignature[]): Piece {
  if (typeof piece === "string" || piece.mode) return piece;
  const name = /^(?:args|input)\.([\w-]+)$/.exec(piece.name ?? "")?.[1];
  const usual = parameters.find((parameter) => parameter.name === name)?.default;
  return typeof usual === "string" && /\S\s+\S/.test(usual) ? { ...piece, mode: "words" } : piece;
}
