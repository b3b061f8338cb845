// One call of a command: its process, with the environment before it and the outputs after.
import type { CheckedInput, Plan } from "../../action/action.ts";
import type { Result } from "../../action/result.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import { statOf } from "../../host/read.ts";
import { planProcess } from "../../kinds/template/process.ts";
import { planShell } from "../../kinds/template/shell.ts";
import { unbuildable } from "../../kinds/template/surroundings.ts";
import { TemplateError } from "../../language/jinja/parse.ts";
import type { Piece } from "../../language/pieces.ts";
import { pythonScript, Unplaceable } from "../../language/python/script.ts";
import { bareSwitches, lostValues, oddExtensions, refuseEmptyingInputs } from "./cautions.ts";
import type { Command } from "./command.ts";
import { programFolders } from "./environment.ts";
import { outputsOf, watch } from "./outputs.ts";
import { helpPieces, piecesOf } from "./pieces.ts";
import { argumentsOf, findProgramOf, notInstalled, type Program, type Setting } from "./program.ts";
import { judge, judgeHelp } from "./judge.ts";

export interface Request {
  readonly title: string;
  readonly command: Command;
  readonly setting: Setting;
  readonly wantsHelp: boolean;
}

export function planCommand(request: Request, input: CheckedInput): Plan {
  const { title, command, setting, wantsHelp } = request;
  const { values, mask } = input;
  const program = findProgramOf(command, setting, input.variables());
  const pieces = wantsHelp ? helpPieces(command, program.name) : filledIn(request, program, input);
  const inner = planOf(request, { program, pieces }, input);
  const isShell = command.language === "shell";
  const outputsFrom = (cwd?: string) => wantsHelp ? [] : outputsOf(command, values, cwd);

  const check = (options: ProcessOptions): void => {
    if (program.state === "missing") throw notInstalled(title, program, setting);
    if (isShell) refuseEmptyingInputs({ title, command, values, pieces }, options.cwd);
    if (program.state === "found") inner.check?.(options);
  };
  const run = async (options: ProcessOptions): Promise<Result> => {
    if (program.state === "to_install") return await installAndRun(request, input, options);
    if (wantsHelp) return judgeHelp(await inner.run(options));
    // Making the outputs' folders must not make a working folder that is mistyped.
    const canStart = options.cwd === undefined || statOf(options.cwd)?.isDirectory;
    const compare = await watch(canStart ? outputsFrom(options.cwd) : []);
    const result = await inner.run(options);
    const line = (): string => inner.line({ shell: "sh", mask, isBrief: true });
    return judge(result, { ...request, program, written: compare(), line });
  };
  return {
    invocation: inner.invocation,
    warnings: [
      ...oddExtensions(command, values),
      ...wantsHelp ? [] : lostValues(command, values, pieces),
      ...isShell ? bareSwitches(command, pieces) : [],
      ...inner.warnings ?? [],
    ],
    writes: (cwd) => [...outputsFrom(cwd).map(({ path }) => path), ...inner.writes(cwd)],
    line: (style) => inner.line(style),
    check,
    run,
  };
}

function filledIn({ title, command }: Request, program: Program, input: CheckedInput): Piece[] {
  try {
    const pieces = piecesOf(command, input.values, program.name);
    // To run nothing would look like a success.
    const isBlank = pieces.every((piece) => typeof piece === "string" && piece.trim() === "");
    if (isBlank) throw new TemplateError("these parameters leave nothing to run");
    return pieces;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    throw unbuildable(title, `in its template, ${error.message}`, input);
  }
}

function planOf(
  { title, command, setting: { trustsHoles }, wantsHelp }: Request,
  { program: { name, prefix }, pieces }: { program: Program; pieces: readonly Piece[] },
  input: CheckedInput,
): Plan {
  const place = prefix ? { folders: programFolders(prefix), env: { CONDA_PREFIX: prefix } } : {};
  if (command.language === "shell" || wantsHelp) {
    return planShell({ title, pieces, trustsHoles, ...place }, input);
  }
  const own = argumentsOf(command).match(/\S+/g) ?? [];
  try {
    const argv = [...own, "-c", pythonScript(pieces, { trustsHoles })];
    return planProcess({ title, program: name, argv, ...place }, input);
  } catch (error) {
    if (error instanceof Unplaceable) input.mistakes.add(error.hole.name ?? "value", error.message);
    throw error;
  }
}

/** Only now is it known where the program is, so the call is planned again. */
async function installAndRun(
  request: Request,
  input: CheckedInput,
  options: ProcessOptions,
): Promise<Result> {
  const { title, setting } = request;
  const { install } = await import("./install.ts");
  await install(setting.environment!, title, options);
  const plan = planCommand({ ...request, setting: { ...setting, mayInstall: false } }, input);
  plan.check?.(options);
  return await plan.run(options);
}
