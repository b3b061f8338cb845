// The only module that knows the command-line framework.
import {
  buildApplication,
  buildCommand,
  buildRouteMap,
  type CommandContext,
  run,
  type StricliProcess,
  text_en,
} from "@stricli/core";
import { messageOf } from "../../base/errors.ts";
import {
  type Command,
  type Flag,
  type Flags,
  type FlagValues,
  type Group,
  isPassedOn,
  misuse,
  type Parsed,
  type Titled,
} from "./command.ts";
import { stdout } from "./terminal.ts";

/** Keeps the framework from taking an argument for a flag. No real argument can hold it. */
const SHIELD = "\0";

/** Returns nothing if it printed help instead. */
export async function parseFully(
  { name, summary }: Titled,
  target: Command | Group,
  args: readonly string[],
): Promise<Parsed | undefined> {
  let parsed: Parsed | undefined;
  let complaint = "";
  const leaf = (command: Command): ReturnType<typeof buildCommand> =>
    adapt(command, command.summary ?? summary, (flags, args) => parsed = { command, flags, args });
  const root = "commands" in target
    ? buildRouteMap({
      routes: Object.fromEntries(
        Object.entries(target.commands).map(([word, command]) => [word, leaf(command)]),
      ),
      defaultCommand: target.usual,
      aliases: target.aliases,
      docs: { brief: summary },
    })
    : leaf(target);
  const application = buildApplication(root as ReturnType<typeof leaf>, {
    name: `ukiryu ${name}`,
    scanner: { allowArgumentEscapeSequence: true },
    documentation: { disableAnsiColor: true, onlyRequiredInUsageLine: true },
    localization: { text: { ...text_en, exceptionWhileParsingArguments: messageOf } },
  });
  const process: StricliProcess = {
    // Its section on arguments knows only that there may be some; the usage line names them.
    stdout: { write: (text) => stdout.write(text.replace(/\nARGUMENTS\n.*\n/, "")) },
    stderr: { write: (text) => complaint += text },
  };
  const shielded = args.map((arg) =>
    !("commands" in target) && isPassedOn(arg, target) ? SHIELD + arg : arg
  );
  await run(application, shielded, { process });
  const hint = `See \`ukiryu ${name} --help\`.`;
  if (complaint) throw misuse(`${complaint.trim().replace(/(?<![.?])$/, ".")} ${hint}`);
  return parsed;
}

function adapt(
  command: Command,
  brief: string,
  found: (flags: FlagValues<Flags>, args: string[]) => void,
): ReturnType<typeof buildCommand> {
  const flags = Object.entries(command.flags);
  const usage = [...command.args ?? [], ...flags.length > 0 ? ["[FLAGS]"] : []].join(" ");
  return buildCommand<Record<string, unknown>, string[], CommandContext>({
    func: (flags: Record<string, unknown>, ...args: string[]) =>
      found(flags as FlagValues<Flags>, args.map((arg) => arg.replace(SHIELD, ""))),
    parameters: {
      flags: Object.fromEntries(flags.map(([name, flag]) => [name, adaptFlag(flag)])),
      aliases: Object.fromEntries(
        flags.flatMap(([name, { short }]) => short ? [[short, name]] : []),
      ),
      positional: { kind: "array", parameter: { parse: String, brief: "" } },
    } as never,
    docs: {
      brief,
      fullDescription: [`${brief}.`, command.details].filter(Boolean).join("\n\n"),
      customUsage: [usage],
    },
  });
}

function adaptFlag({ help, value, choices, many, mayBeBare }: Flag): object {
  const common = { brief: help, optional: true };
  if (choices) return { ...common, kind: "enum", values: choices };
  if (value) {
    return {
      ...common,
      kind: "parsed",
      parse: String,
      placeholder: value,
      variadic: many,
      inferEmpty: mayBeBare,
      brief: `${value}: ${help}`,
    };
  }
  return { ...common, kind: "boolean", withNegated: false };
}
