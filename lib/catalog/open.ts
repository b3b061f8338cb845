// From a name, a file or a string to a tool: all that comes before a call.
import type { Toolset } from "../action/action.ts";
import type { Callable } from "../action/attempt.ts";
import { findAction } from "../action/find.ts";
import { loadConfig, setting, type Settings } from "../action/settings/settings.ts";
import type { Validation } from "../base/document/source.ts";
import { ValidationError } from "../base/errors.ts";
import { show } from "../base/text/phrase.ts";
import type { Catalog, FormatOptions, ToolFile, ToolFinder } from "../formats/format.ts";
import { formatOf } from "../formats/tell.ts";
import { variable } from "../host/environment.ts";
import { absolute, namesFile } from "../host/path.ts";
import { PLATFORM, type Platform, toPlatform } from "../host/platform.ts";
import { findProgram } from "../host/programs.ts";
import { detectShell, type Shell, toShell } from "../host/shells.ts";
import type { Entry } from "../kinds/program/definition/types.ts";
import { forgetDetections } from "../kinds/program/routing/detections.ts";
import { type Route, route } from "../kinds/program/routing/route.ts";
import { emptyMachine, THIS_MACHINE } from "../kinds/program/routing/this_machine.ts";
import { toolsetOf } from "../kinds/program/toolset.ts";
import { type AliasTarget, parseTarget, readAliases } from "./aliases.ts";
import { formatAt, formatOptionsIn } from "./register/leads.ts";
import { lookUp, narrow } from "./register/lookup.ts";
import { forgetDefinitions, importedFiles } from "./register/memory.ts";
import type { ReadOptions } from "./register/read_file.ts";
import { openRegisters, type Scope, type Searched } from "./register/registers.ts";
import type { Register } from "./register/types.ts";

/** Which program, definition and profile to use. */
export interface RouteOptions {
  /** A constraint on the version, such as `">= 7.0"`. A bare version may also name a definition. */
  readonly version?: string;
  /** One implementation, such as `"busybox"`, in place of the first that is found. */
  readonly implementation?: string;
  /** The program to use, by path or by name, in place of a search. */
  readonly executable?: string;
  /** The platform to build calls for. For any but this one, the tool is not available. */
  readonly platform?: Platform;
  /** A profile, in place of the one that fits the platform and the version. */
  readonly profile?: string;
  /** The shell that breaks a tie between profiles. Absent: the user's. */
  readonly shell?: Shell;
}

/** How to find a tool by name. */
export interface GetOptions extends RouteOptions, Scope, FormatOptions {}

/** How to load a definition. */
export interface LoadOptions extends RouteOptions, FormatOptions {
  /** Which tool to take from a file of several. */
  readonly tool?: string;
  /** Absent: `"strict"`. What a lenient load leaves out is in the tool's `warnings`. */
  readonly validation?: Validation;
}

/** What a server or a workflow adds, when it is the one that asks. */
interface Calling extends GetOptions, Pick<Catalog, "callers"> {
  readonly tools?: readonly string[];
}

/** A tool that was found. A program has a route, for the commands that report how. */
export interface Opened extends Callable {
  readonly route?: Route;
}

export async function openByName(name: string, options: GetOptions): Promise<Opened> {
  const config = await loadConfig();
  return await openTarget(parseAlias(name), options, config);
}

function parseAlias(name: string): AliasTarget {
  const written = readAliases().get(name);
  return written === undefined ? { tool: name } : parseTarget(written);
}

export async function openTarget(
  target: AliasTarget,
  options: GetOptions,
  config: Settings,
): Promise<Opened> {
  const version = options.version ?? target.version;
  const registers = registersIn(options, config);
  const imported = await importedNamed(target.tool, registers, options);
  const found = imported
    ? adopt(imported, options, config)
    : await open(await lookUp(target.tool, registers, version), { ...options, version }, config);
  const opened = { ...found, sources: () => sourcesOf(registers, options) };
  if (target.command === undefined) return opened;
  const defaultAction = findAction(opened.toolset, target.command).name;
  return { ...opened, toolset: { ...opened.toolset, defaultAction } };
}

function sourcesOf(registers: readonly Register[], { definitions = [] }: Scope): string[] {
  const needed = [...importedFiles.values()].flatMap(({ file }) => file.needs ?? []);
  return [...registers.flatMap(({ path }) => path ?? []), ...definitions, ...needed];
}

/** A tool of another format, unless one of ours ranks as high. */
async function importedNamed(
  name: string,
  registers: readonly Register[],
  options: FormatOptions,
): Promise<Toolset | undefined> {
  for (const register of registers) {
    if (register.has(name)) return undefined;
    const leads = register.leads?.(name);
    if (!leads?.length) continue;
    const { importedIn } = await import("./imported/find.ts");
    const [found] = await importedIn(register, options, name, leads);
    if (found) return await found.open(catalogFor(options));
  }
}

export async function openFile(path: string, options: LoadOptions): Promise<Opened> {
  const config = await loadConfig();
  const file = await (await import("./imported/read.ts")).readImported(path, options);
  if (file) return await openImported(file, path, options, config);
  return await open(await entryAt(path, options, config), options, config);
}

export async function entryAt(
  path: string,
  options: LoadOptions,
  config: Settings,
): Promise<Entry> {
  if (formatAt(path)) {
    const message = `${show(path, 300)} is of another format, and this needs one of our own.`;
    throw new ValidationError("invalid_option", message);
  }
  const { loadFile } = await import("./register/read_file.ts");
  return await loadFile(path, reading(options, config));
}

/** Opens the tools that a workflow's steps name, each once. */
export function finderFor(options: Calling): ToolFinder {
  const opened = new Map<string, Promise<Opened>>();
  return (name, choice = {}) => {
    const { version, implementation, tool, keepsEmbedded } = choice;
    const key = JSON.stringify([name, version, implementation, tool, keepsEmbedded]);
    const open = namesFile(name) ? openGuarded : openByName;
    if (!opened.has(key)) opened.set(key, open(name, { ...options, ...choice }));
    return opened.get(key)!;
  };
}

/** As `openFile`, and a policy keeps its calls from changing the file. */
export async function openGuarded(
  path: string,
  options: GetOptions & LoadOptions,
): Promise<Opened> {
  const opened = await openFile(path, options);
  const sources =
    (): string[] => [path, ...sourcesOf(registersIn(options, opened.config), options)];
  return { ...opened, sources };
}

/** A workflow's steps look where its caller looked. What chose the workflow itself is left behind. */
function catalogFor(options: Calling): Catalog {
  const { register, definitions, system, tools, callers, policy } = options;
  const kept = { ...formatOptionsIn(options), register, definitions, system, tools, policy };
  return { callers, only: tools, finderFor: (callers) => finderFor({ ...kept, callers }) };
}

export async function openString(yaml: string, options: LoadOptions): Promise<Opened> {
  const config = await loadConfig();
  const { loadString, sourceOfString } = await import("./register/read_file.ts");
  if (!formatOf(yaml)) {
    return await open(await loadString(yaml, reading(options, config)), options, config);
  }
  const { parseImported } = await import("./imported/read.ts");
  const file = await parseImported(yaml, { ...options, source: await sourceOfString(yaml) });
  return await openImported(file!, "<string>", options, config);
}

async function openImported(
  file: ToolFile,
  label: string,
  options: LoadOptions,
  config: Settings,
): Promise<Opened> {
  const { openTool, pickTool } = await import("./imported/open.ts");
  const asked = { ...options, catalog: catalogFor(options) };
  return adopt(await openTool(file, pickTool(file, options.tool, label), asked), options, config);
}

/** A tool of another format has one implementation, so there is nothing to route. */
function adopt(toolset: Toolset, options: RouteOptions, config: Settings): Opened {
  const idle = (["version", "implementation", "executable", "profile"] as const)
    .find((key) => options[key] !== undefined);
  if (idle) {
    const message = `"${idle}" chooses among programs, and ${toolset.name} has no such choice.`;
    throw new ValidationError("invalid_option", message);
  }
  return { toolset: Object.assign(toolset, { shell: shellFor(options, config) }), config };
}

function shellFor(
  { shell, platform = PLATFORM }: RouteOptions,
  config: Settings,
): Shell | undefined {
  return setting("shell", shell && toShell(shell), config) ??
    detectShell(toPlatform(platform), variable);
}

/** Forgets what this process has learnt of definitions and programs. */
export function forgetOpened(): void {
  forgetDefinitions();
  forgetDetections();
}

/** The registers to look in, once the environment and the config have had their say. */
export function registersIn(scope: Searched, config: Settings): Register[] {
  return openRegisters({
    keepsEmbedded: scope.keepsEmbedded,
    system: scope.system,
    definitions: scope.definitions,
    register: setting("register", scope.register, config),
  });
}

function reading({ validation = "strict" }: LoadOptions, config: Settings): ReadOptions {
  if (!["strict", "lenient", "none"].includes(validation)) {
    const message = `"validation" is ${show(validation)}, expected strict, lenient or none.`;
    throw new ValidationError("invalid_option", message);
  }
  return { type: "file", validation, neighbours: () => registersIn({}, config) };
}

async function open(entry: Entry, options: RouteOptions, config: Settings): Promise<Opened> {
  const platform = toPlatform(options.platform ?? PLATFORM);
  const machine = platform === PLATFORM ? THIS_MACHINE : emptyMachine(platform);
  const { version, profile, implementation } = options;
  const shell = shellFor(options, config);
  const executable = options.executable && programNamed(options.executable);
  const candidates = implementation === undefined ? entry : narrow(entry, implementation);
  const found = await route(candidates, machine, { version, profile, shell, executable });
  return { route: found, toolset: toolsetOf(found), config };
}

function programNamed(name: string): string {
  const [path] = findProgram(/[\\/]/.test(name) ? absolute(name) : name);
  if (path) return path;
  throw new ValidationError(
    "invalid_option",
    `"executable" is ${show(name, 300)}, which is no program.`,
  );
}
