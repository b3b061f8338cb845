import { messageOf, UkiryuError } from "../../base/errors.ts";
import { variable } from "../../host/environment.ts";
import { giveUpNetwork } from "../../host/permissions.ts";
import { sentences, show } from "../../base/text/phrase.ts";
import { didYouMean } from "../../base/text/suggest.ts";
import { fromEnvironment, loadConfig } from "../../action/settings/settings.ts";
import { keepTrustHistory } from "../../action/trust/switch.ts";
import { type Command, type Group, type Listed, misuse, type Parsed } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { parse } from "./arguments.ts";
import { complain, stderr, stdout, turnColourOff } from "./terminal.ts";

const SPELLINGS = new Map([["--help", "help"], ["-h", "help"], ["--version", "version"], [
  "-V",
  "version",
]]);
const TRACING_VARIABLES = [
  "OTEL_EXPORTER_OTLP_ENDPOINT",
  "OTEL_EXPORTER_OTLP_TRACES_ENDPOINT",
  "OTEL_TRACES_EXPORTER",
  "VISOR_TELEMETRY_ENABLED",
];
/** These say that what was asked about is missing or wrong, and not that we were misused. */
const FINDINGS = /^(?:tool_|profile_|definition_(?:invalid|unreadable)|file_|unknown_command)/;

/** Runs the command line, and returns its exit code. */
export async function main([first = "help", ...rest]: readonly string[]): Promise<number> {
  const name = SPELLINGS.get(first) ?? first;
  if (name === "help" && rest.length > 0 && !rest[0].startsWith("-")) {
    return await main([...rest, "--help"]);
  }
  let target: Command | Group | undefined;
  try {
    if (!Object.hasOwn(COMMANDS, name)) {
      const suggestion = didYouMean(
        name,
        Object.keys(COMMANDS).filter((known) => COMMANDS[known].topic),
      );
      throw misuse(
        sentences(`There is no command ${show(name)}.`, suggestion, "See `ukiryu --help`."),
      );
    }
    target = (await COMMANDS[name].load()).default;
    const parsed = await parse({ name, summary: COMMANDS[name].summary }, target, rest);
    await using _tracing = parsed && isTraced(parsed) ? await trace(parsed) : undefined;
    if (parsed && !mayConnect(COMMANDS[name], parsed)) giveUpNetwork();
    await applyColourSetting();
    // A test breaks conditions on purpose, which says nothing of a tool.
    keepTrustHistory(name !== "test");
    return await parsed?.command.run(parsed.flags, parsed.args, COMMANDS, rest) ?? 0;
  } catch (error) {
    complain(messageOf(error));
    if (variable("UKIRYU_TRACE") && error instanceof Error) stderr.line(error.stack);
    const own = target && "misuse" in target ? target.misuse : undefined;
    return own ?? (error instanceof UkiryuError && !FINDINGS.test(error.code) ? 2 : 1);
  }
}

/** A command that takes a tool decides once it knows which. */
function mayConnect(listed: Listed, { command, flags }: Parsed): boolean {
  return listed.mayConnect ?? ("base-url" in command.flags || !!flags["allow-remote"]);
}

function isTraced({ command, flags }: Parsed): boolean {
  return "trace" in command.flags &&
    (flags.trace !== undefined || TRACING_VARIABLES.some(variable));
}

async function trace({ flags }: Parsed): Promise<AsyncDisposable | undefined> {
  return await (await import("./trace.ts")).traceCommand(flags.trace as string | undefined);
}

async function applyColourSetting(): Promise<void> {
  if (!stdout.isTerminal() && !stderr.isTerminal()) return;
  // A broken config must not keep `config` from mending it. Whatever needs it will say so.
  const config = await loadConfig().catch(() => ({ use_color: undefined }));
  if ((fromEnvironment("use_color") ?? config.use_color) === false) turnColourOff();
}
