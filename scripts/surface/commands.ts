// The commands and flags of the command line, as its help shows them.
import { addNames, type Names } from "./names.ts";
import { Sandbox } from "./sandbox.ts";

/** These work, but no list in the help has them. */
const UNLISTED = [
  "-h",
  "-V",
  "--version",
  "definitions path",
  "system shells",
  "completion bash",
  "completion zsh",
  "completion fish",
  "completion powershell",
];

/** A row in a list of commands: a word, then a gap. */
const COMMAND_ROW = /^ {2}([a-z][\w-]*) {2,}\S/gm;

/** A row such as `-f [--format]  How to print  [yaml|json]`, or `[--root]...  DIR: Keep`. */
const FLAG_ROW = /^ +(?:(-\w) +)?\[?(--[\w-]+)\]?(\.\.\.)? +([A-Z]+: )?.*?(?:\[(\S+\|\S+)\])?$/gm;

export async function commandNames(checkout: string): Promise<Names> {
  using sandbox = new Sandbox(checkout);
  const names: Names = {};
  // Each round reads the help of the commands that the round before has listed.
  let commands: string[][] = [[]];
  // The first release has every command in its plain help, and no `--all`.
  const [{ code }] = await sandbox.runInTurn(["help --all"]);
  const lineOf = (words: readonly string[]): string =>
    words.length === 0 && code === 0 ? "help --all" : [...words, "--help"].join(" ");
  while (commands.length > 0) {
    const helps = await sandbox.runInTurn(commands.map(lineOf));
    commands = commands.flatMap((words, index) => {
      const help = helps[index].stdout;
      const inner = commandsIn(words.length === 0 ? help : sectionOf(help, "COMMANDS"));
      addNames(names, ["ukiryu", ...words].join(" "), [
        ...inner,
        ...flagsIn(sectionOf(help, "FLAGS")),
      ]);
      return inner.map((word) => [...words, word]);
    });
  }
  const runs = await sandbox.runInTurn(UNLISTED);
  addNames(names, "ukiryu", UNLISTED.filter((_, index) => runs[index].code === 0));
  return names;
}

function sectionOf(help: string, heading: string): string {
  return help.split(`\n${heading}\n`)[1] ?? "";
}

function commandsIn(rows: string): string[] {
  return [...rows.matchAll(COMMAND_ROW)].map(([, name]) => name);
}

function flagsIn(rows: string): string[] {
  return [...rows.matchAll(FLAG_ROW)].flatMap(([, short, flag, repeats, placeholder, choices]) => {
    const forms = choices?.split("|").map((choice) => `${flag}=${choice}`) ??
      [placeholder ? `${flag}=VALUE` : flag];
    if (short) forms.push(`${short} for ${flag}`);
    if (repeats) forms.push(`${flag} repeated`);
    return forms;
  });
}
