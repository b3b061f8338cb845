import { findAction } from "../../../action/find.ts";
import { messageOf } from "../../../base/errors.ts";
import { parseJsonExactly } from "../../../base/text/json.ts";
import { jsonAdvice } from "../../../base/text/json_advice.ts";
import { sentences, show } from "../../../base/text/phrase.ts";
import { command, misuse, SELECTION, TRACING } from "../command.ts";
import {
  toolsOwnWords,
  withProgramsFlags,
  withToolsSwitches,
  withToolsTrace,
} from "../exec/clashes.ts";
import { perform, REFUSED, RUNNING } from "../exec/perform.ts";
import { paramsFrom, splitWords } from "../exec/words.ts";
import { peek, select } from "../select.ts";

const PARAMS_BYTES = 64 * 1024 * 1024;

export default command({
  args: ["TOOL", "[COMMAND...]", "[NAME=VALUE...]"],
  details: [
    "A list takes a repeated name or a JSON array; a list of files, numbers or symbols also takes a,b.",
    "--NAME sets a boolean parameter. stdin=TEXT, stdin=@FILE and timeout=SECONDS are ours, unless",
    "the command has parameters of those names. `exec TOOL [COMMAND] --help` shows that tool's help.",
    "--trace is ours before a name with a dot or a slash in it, and otherwise the tool's.",
    "There is no policy unless one of its flags is given. Where the command has a parameter of that",
    "name, as sed has --sandbox, the flag is ours only beside another, such as --root DIR.",
    "",
    "Exits with 0 on success, the tool's code on failure, 128+n on signal n, 124 on a timeout,",
    "125 on a refusal, 126 if the tool cannot start and 127 if it is not installed.",
  ].join("\n"),
  flags: {
    "dry-run": { short: "D", help: "Check and print the call, and run nothing" },
    params: { value: "FILE", help: "Read parameters from this JSON file, or from stdin for -" },
    // `--encoding` already goes to the tools that have such a parameter.
    "params-encoding": { value: "NAME", help: "The encoding of that file, such as Shift_JIS" },
    ...RUNNING,
    ...SELECTION,
    ...TRACING,
  },
  passUnknown: true,
  respell: (words) => withToolsSwitches(withToolsTrace(words)),
  amend: (read, words) =>
    withProgramsFlags(read, words, async ({ flags, args }) => {
      const { tool, name } = splitArguments(args);
      const opened = await peek(tool, flags);
      return opened && findAction(opened.toolset, name);
    }),
  misuse: REFUSED,
  run: (flags, args, _all, words) =>
    perform(flags, async () => {
      const { tool, name, rest } = splitArguments(args);
      const callable = await select(tool, flags);
      if (name === "help" && !callable.toolset.actions.some((own) => own.name === name)) {
        const { listCommands } = await import("./commands.ts");
        listCommands(callable.toolset);
        return undefined;
      }
      if (flags.params === "-" && (flags.stdin || rest.includes("stdin=-"))) {
        throw misuse("The parameters and the tool's input cannot both come from stdin.");
      }
      const stored = flags.params === undefined
        ? {}
        : await readParams(flags.params, flags["params-encoding"]);
      return {
        callable,
        command: name,
        params: (command, own) => ({ ...stored, ...paramsFrom([...rest, ...own], command) }),
        ownWords: (command) => toolsOwnWords(words, command),
      };
    }),
  async explain(flags, args) {
    const { tool, name } = splitArguments(args);
    const { printToolHelp } = await import("../tool_help.ts");
    printToolHelp((await select(tool, flags)).toolset, tool, {
      command: name,
      file: flags.definition,
    });
  },
});

function splitArguments(args: readonly string[]): { tool: string; name: string; rest: string[] } {
  const at = args.findIndex((word) => !word.startsWith("--"));
  if (at < 0) throw misuse("TOOL is missing. See `ukiryu exec --help`.");
  return { tool: args[at], ...splitWords(args.toSpliced(at, 1)) };
}

async function readParams(file: string, encoding?: string): Promise<object> {
  const { decodingBy, readText } = await import("../input.ts");
  const text = await readText(file, PARAMS_BYTES, decodingBy("--params-encoding", encoding));
  try {
    const params = parseJsonExactly(text);
    if (typeof params === "object" && params !== null && !Array.isArray(params)) return params;
    throw new Error(`it holds ${show(params)}`);
  } catch (error) {
    const problem = `--params ${show(file, 300)} must hold a JSON object: ${messageOf(error)}.`;
    throw misuse(sentences(problem, jsonAdvice(text)));
  }
}
