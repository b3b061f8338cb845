// A tool of the type `command`: a program and its arguments, with no shell.
import type { Plan } from "../../action/action.ts";
import { textOf } from "../../action/describe/explain.ts";
import { BadValue } from "../../action/input/mistakes.ts";
import type { Result } from "../../action/result.ts";
import { paths } from "../../host/path.ts";
import { parseAnswer } from "../../kinds/http/data.ts";
import { planProcess } from "../../kinds/template/process.ts";
import { filesNamedBy, isFile, scriptBeside } from "../scripts.ts";
import { variablesFor } from "./credentials.ts";
import type { Filler } from "./filler.ts";
import { argumentsOf, entriesOf } from "./layout.ts";
import type { Execution } from "./schema.ts";
import { soleSlot, type Template } from "./template.ts";
import { inProse } from "./writers.ts";

export function planCommand(execution: Execution<"command">, filler: Filler, folder: string): Plan {
  const { layout: { definition, parse }, input } = filler;
  const fill = (text: string): string => filler.fill(parse(text, "argument"), inWord);
  const variables = entriesOf(execution.env).flatMap(([name, text]) => {
    const template = parse(text, "variable");
    return filler.isUnset(template) ? [] : [[name, filler.fill(template, inWord)]];
  });
  const cwd = fill(execution.cwd ?? "") || undefined;
  // Matimo looks in the folder that it runs in, where an installed tool's script never is.
  const script = (word: string, isProgram: boolean): string | undefined => {
    const beside = scriptBeside(folder, word, isProgram);
    const here = beside && paths.resolve(paths.resolve(input.cwd ?? "", cwd ?? ""), word);
    return here && isFile(here) ? undefined : beside;
  };
  const args = argumentsOf(execution);
  const plan = planProcess({
    scripts: () => filesNamedBy([execution.command, ...args], folder),
    title: definition.name,
    program: script(execution.command, true) ?? fill(execution.command),
    argv: args.flatMap((text) => script(text, false) ?? wordsOf(parse(text, "argument"), filler)),
    cwd,
    env: { ...variablesFor(definition, input), ...Object.fromEntries(variables) },
  }, input);
  if (!input.parse) return plan;
  const isText = definition.output_schema?.type === "string";
  return { ...plan, run: async (options) => withData(await plan.run(options), isText) };
}

/** An unset `{name}` or `--option={name}` is no word, and a list is a word for each item. */
function wordsOf(template: Template, filler: Filler): string[] {
  const slot = soleSlot(template);
  const [start] = template;
  const isOption = typeof start === "string" && template.length === 2 && /^-[\w-]+=?$/.test(start);
  if ((slot || isOption) && filler.isUnset(template)) return [];
  const value = slot && filler.valueOf(slot);
  if (slot?.expression && value === "") return [];
  if (!slot || !Array.isArray(value)) return [filler.fill(template, inWord)];
  return filler.input.mistakes.attempt(slot.name, () => value.map(textOf).map(inWord)) ?? [];
}

function inWord(value: unknown): string {
  const text = inProse(value);
  if (!text.includes("\0") && text.isWellFormed()) return text;
  throw new BadValue("holds a NUL or half of a surrogate pair, which no process can receive.");
}

function withData(result: Result, isText: boolean): Result {
  if (!result.success) return result;
  const text = result.stdout.trim();
  const { data, problem } = parseAnswer(text, "application/json");
  const json = text === "" || problem ? undefined : data;
  if (!isText || typeof json === "string") return { ...result, data: json };
  return { ...result, data: result.stdout.replace(/\r?\n$/, "") };
}
