// Reads a well-formed command line. Help, mistakes and rare forms go to the framework, which would
// add a tenth to the time of every call if it were loaded for these too.
import { didYouMean } from "../../base/text/suggest.ts";
import {
  type Command,
  flagIn,
  type Group,
  isPassedOn,
  misuse,
  type Parsed,
  type Titled,
} from "./command.ts";

/** Reads the arguments of one command or group. Returns nothing if it printed help instead. */
export async function parse(
  titled: Titled,
  target: Command | Group,
  given: readonly string[],
): Promise<Parsed | undefined> {
  const words = !("commands" in target) && target.respell?.(given) || given;
  const plain = "commands" in target
    ? undefined
    : readPlainly(target, words) ?? readAsHelp(target, words);
  const parsed = plain ?? await (await import("./framework.ts")).parseFully(titled, target, words);
  const problem = parsed && countProblem(parsed, target);
  if (problem) throw misuse(`${problem} See \`ukiryu ${titled.name} --help\`.`);
  return parsed && { ...parsed, ...await parsed.command.amend?.(parsed, words) };
}

function readPlainly(command: Command, words: readonly string[]): Parsed | undefined {
  const flags: Record<string, unknown> = {};
  const args: string[] = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === "--") return { command, flags, args: [...args, ...words.slice(at + 1)] } as Parsed;
    if (!/^-./.test(word) || isPassedOn(word, command)) {
      args.push(word);
      continue;
    }
    const { name = "", flag, value: inline } = flagIn(word, command.flags) ?? {};
    if (!flag || flag.many || name in flags) return undefined;
    const takesValue = flag.value !== undefined || flag.choices !== undefined;
    const isBare = flag.mayBeBare && (words[at + 1] ?? "-").startsWith("-");
    const value = inline ?? (isBare ? "" : takesValue ? words[++at] : undefined);
    const isSound = takesValue
      ? value !== undefined && !/^-./.test(value) && (flag.choices?.includes(value) ?? true)
      : value === undefined;
    if (!isSound) return undefined;
    flags[name] = value ?? true;
  }
  return { command, flags, args } as Parsed;
}

function readAsHelp(command: Command, words: readonly string[]): Parsed | undefined {
  const at = words.findIndex((word) => word === "--help" || word === "-h");
  const parsed = at >= 0 ? readPlainly(command, words.toSpliced(at, 1)) : undefined;
  if (!command.explain || !parsed?.args.some((arg) => !arg.startsWith("-"))) return undefined;
  return { ...parsed, command: { ...command, run: command.explain } };
}

function countProblem({ command, args }: Parsed, target: Command | Group): string | undefined {
  const wanted = command.args ?? [];
  const missing = wanted.filter((arg) => !arg.startsWith("["))[args.length];
  if (missing) return `${missing.replace("...", "")} is missing.`;
  if (args.length <= wanted.length || wanted.some((arg) => arg.includes("..."))) return undefined;
  const extra = args[wanted.length];
  const suggestion = "commands" in target ? didYouMean(extra, Object.keys(target.commands)) : "";
  return `Unexpected argument ${JSON.stringify(extra)}. ${suggestion}`.trim();
}
