// From the flags that choose a tool, to the tool.
import { giveUpNetwork } from "../../host/permissions.ts";
import { toPlatform } from "../../host/platform.ts";
import {
  type GetOptions,
  openByName,
  type Opened,
  openGuarded,
  registersIn,
} from "../../catalog/open.ts";
import { formatAt } from "../../catalog/register/leads.ts";
import { holdIfPipe } from "../../catalog/register/memory.ts";
import { absolute, namesFile } from "../../host/path.ts";
import {
  fromEnvironment,
  loadConfig,
  type Settings,
  variableFor,
} from "../../action/settings/settings.ts";
import { toShell } from "../../host/shells.ts";
import type { FlagValues, SELECTION } from "./command.ts";
import { type FenceFlags, policyFrom } from "./fence_flags.ts";
import { pairsOf } from "./pairs.ts";
import { warn } from "./terminal.ts";

export type Selection = FlagValues<typeof SELECTION>;

type Opening = Selection & FenceFlags & { readonly timeout?: string };

/** The tool that this command is about. */
export async function select(name: string, flags: Opening): Promise<Opened> {
  const opened = await open(name, flags);
  // A program makes its own connections.
  if (opened.route) giveUpNetwork();
  opened.toolset.warnings.forEach(warn);
  return opened;
}

/** A look ahead, at a tool that is a program. To open another kind may start its server. */
export async function peek(name: string, flags: Opening): Promise<Opened | undefined> {
  const file = fileFrom(name, flags);
  if (file !== undefined) holdIfPipe(absolute(file));
  const mayBeImported = file === undefined
    ? registersIn(flags, await loadConfig()).some((register) => register.leads?.(name)?.length)
    : formatAt(file);
  const opened = mayBeImported ? undefined : await open(name, flags);
  return opened?.route && opened;
}

/** Opens a tool by name, or by the definition file that is given or named. */
function open(name: string, flags: Opening): Promise<Opened> {
  const policy = flags.sandbox ? policyFrom(flags) : undefined;
  const timeoutMs = Number(flags.timeout) * 1000 || undefined;
  const options = { ...optionsFrom(flags), timeoutMs, policy };
  const file = fileFrom(name, flags);
  return file === undefined
    ? openByName(name, options)
    : openGuarded(file, { ...options, tool: toolIn(file, name) });
}

export function fileFrom(name: string, { definition }: Selection): string | undefined {
  return definition ?? (namesFile(name) ? name : undefined);
}

/** The file itself may stand where the name of one of its tools would. */
export function toolIn(file: string, name: string): string | undefined {
  return name === file ? undefined : name;
}

export function optionsFrom(flags: Selection): GetOptions {
  const options: GetOptions = {
    register: flags.register,
    system: flags.system,
    implementation: flags.implementation,
    version: flags["tool-version"],
    platform: flags.platform === undefined ? undefined : toPlatform(flags.platform),
    shell: flags.shell === undefined ? undefined : toShell(flags.shell),
    allowRemote: flags["allow-remote"],
    trustTemplates: flags["trust-templates"],
    installEnvironment: flags["install-environment"],
    baseUrl: flags["base-url"],
    serverVariables: flags["server-variable"] &&
      pairsOf("--server-variable", flags["server-variable"]),
  };
  noteOverrides({ register: options.register, shell: options.shell });
  return options;
}

/** The environment outranks a flag, which would be a surprise if it were not said. */
export function noteOverrides(flags: Settings): void {
  for (const [key, given] of Object.entries(flags) as [keyof Settings, unknown][]) {
    const winner = given === undefined ? undefined : fromEnvironment(key);
    if (winner === undefined || winner === given) continue;
    warn(`${variableFor(key)}=${winner} in the environment overrides --${key} ${given}.`);
  }
}

/** For a command that calls many tools: only those of other formats connect from our process. */
export async function giveUpNetworkUnlessImporting(scope: GetOptions): Promise<void> {
  const registers = registersIn(scope, await loadConfig());
  if (!registers.some((register) => register.leads?.().length)) giveUpNetwork();
}
