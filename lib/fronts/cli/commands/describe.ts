import type { Callable } from "../../../action/attempt.ts";
import { type CommandInfo, describeAction } from "../../../action/describe/describe.ts";
import { findAction } from "../../../action/find.ts";
import { command, FORMAT, SELECTION } from "../command.ts";
import { commandLines } from "../command_lines.ts";
import { report } from "../report.ts";
import { select } from "../select.ts";

export default command({
  args: ["TOOL", "[COMMAND...]"],
  flags: { ...FORMAT, ...SELECTION },
  async run(flags, [name, ...words]) {
    const opened = await select(name, flags);
    const tool = opened.toolset.name;
    const commands = commandsNamed(opened, words);
    const data = words.length > 0 ? { tool, ...commands[0] } : { tool, commands };
    report(
      flags.format,
      data,
      () =>
        commands.flatMap((each) => ["", ...commandLines(tool, each, flags.definition)]).slice(1),
    );
  },
});

/** The command that the words name or, with no words, all of them. */
export function commandsNamed({ toolset }: Callable, words: readonly string[]): CommandInfo[] {
  const name = words.join(" ");
  return (name ? [findAction(toolset, name)] : toolset.actions).map(describeAction);
}
