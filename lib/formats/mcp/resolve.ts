// From an entry to the server that it means on this machine, just now.
import { variablesUnder } from "../../action/policy/variables.ts";
import { masker } from "../../action/secrets.ts";
import { ToolNotInstalledError, ValidationError } from "../../base/errors.ts";
import { quotePosix } from "../../base/quote/posix.ts";
import { show } from "../../base/text/phrase.ts";
import { homeFolder } from "../../host/environment.ts";
import { absolute, expandHome, paths } from "../../host/path.ts";
import { findProgram, HERE, pathFolders } from "../../host/programs.ts";
import { takeLogin, webAddress } from "../../kinds/http/address.ts";
import { headerProblem, isRuntimesOwn } from "../../kinds/http/headers.ts";
import type { LocalServer, RemoteServer, Server } from "../../kinds/mcp/server.ts";
import { wordsOf } from "../../language/shell/values.ts";
import { isFile, scriptBeside } from "../scripts.ts";
import { type Entry, fromWorkspace } from "./entry.ts";
import { readEnvFile } from "./env_file.ts";
import { SecretFinder } from "./secrets.ts";
import { type Surroundings, Variables } from "./variables.ts";

type Own<Kind> = Omit<Kind, "name" | "secrets">;

export function serverOf(entry: Entry, place: Omit<Surroundings, "secrets">): Server {
  const around = { ...place, secrets: new SecretFinder() };
  const { transport, timeoutMs } = entry;
  const own = transport === "stdio" ? localOf(entry, around) : remoteOf(entry, transport, around);
  const secrets = around.secrets.all;
  return { ...own, name: place.name, label: masker(secrets)(own.label), secrets, timeoutMs };
}

function localOf(entry: Entry, around: Surroundings): Own<LocalServer> {
  const variables = new Variables(around);
  const pathOf = (written: string): string =>
    paths.resolve(around.workspace, expandHome(variables.inText(written), homeFolder()));
  const [envFile, folder] = [entry.envFile, entry.cwd].map((path) => path && pathOf(path));
  variables.check();
  const stored = envFile ? readEnvFile(envFile) : {};
  const own = { ...stored, ...variables.inValues(entry.env, stored) };
  const env = { ...variablesUnder({}), ...own };
  const cwd = folder ?? absolute("");
  const find = (command: string): string | undefined =>
    programOf(command, env, [cwd, around.workspace]);

  // Some editors take a whole line as the command.
  const isLine = entry.args.length === 0 && !find(variables.inText(entry.command, own));
  const written = isLine ? splitLine(entry.command) : [entry.command, ...entry.args];
  const [command, ...args] = written.map((word, index) => {
    const filled = variables.inText(word, own);
    const beside = scriptBeside(around.home, fromWorkspace(word), index === 0);
    return beside && !isFile(paths.resolve(cwd, filled)) ? beside : filled;
  });
  variables.check();
  // A runtime's own refusal would quote the text, which may be a secret.
  if ([command, ...args, ...Object.entries(own).flat()].some((text) => text.includes("\0"))) {
    refuse(around.name, "Its command or one of its variables holds a NUL character");
  }
  for (const [name, value] of Object.entries(own)) around.secrets.noted(name, value);
  around.secrets.inArguments(args);
  const executable = find(command) ?? notInstalled(around.name, written[0]);
  const label = masker(around.secrets.all)(written).map(quotePosix).join(" ");
  return { transport: "stdio", label, executable, args, env, cwd };
}

function splitLine(line: string): string[] {
  // Such a backslash parts the names in a Windows path.
  const value = line.replace(/\\(?=\w)(?=[^']*$)/g, "\\\\");
  const words = wordsOf({ value, mode: "words" });
  return words.length > 0 ? words : [line];
}

/** A bare name is looked for on the server's own PATH. A path may start from any of the folders. */
function programOf(
  command: string,
  env: Readonly<Record<string, string>>,
  folders: readonly string[],
): string | undefined {
  const name = expandHome(command, homeFolder());
  const machine = { ...HERE, env: (variable: string): string | undefined => env[variable] };
  const isPath = paths.basename(name) !== name;
  const [found] = findProgram(name, machine, isPath ? folders : pathFolders(machine));
  return found;
}

function notInstalled(name: string, command: string): never {
  const where = paths.basename(command) === command ? "on PATH" : "there";
  throw new ToolNotInstalledError(
    "tool_not_installed",
    `The server "${name}" is not installed: no program ${show(command, 300)} is ${where}.`,
  );
}

function remoteOf(
  entry: Entry,
  transport: RemoteServer["transport"],
  around: Surroundings,
): Own<RemoteServer> {
  const { name, secrets } = around;
  const variables = new Variables(around);
  const address = variables.inText(entry.url);
  const given = Object.entries(variables.inValues(entry.headers))
    .map(([header, value]) => [header.toLowerCase(), value.trim()]);
  const sessionId = entry.sessionId && variables.inText(entry.sessionId).trim();
  variables.check();
  const url = webAddress(address) ??
    refuse(name, "Its address is no URL that starts with http:// or https://");
  const login = takeLogin(url);
  if (login) secrets.add(login.secret);
  const headers = login ? [["authorization", login.header], ...given] : given;
  for (const [header, value] of [...headers, ["mcp-session-id", sessionId ?? ""]]) {
    const problem = headerProblem(header, value, url);
    if (problem) refuse(name, `The header ${show(header)} ${problem}`);
    secrets.inHeader(header, value);
  }
  secrets.noted("url", url.href);
  return {
    transport,
    label: url.origin + url.pathname,
    url: url.href,
    headers: Object.fromEntries(headers.filter(([header]) => !isRuntimesOwn(header))),
    sessionId: transport === "sse" ? undefined : sessionId || undefined,
  };
}

function refuse(name: string, problem: string): never {
  throw new ValidationError("invalid_option", `Cannot use the server "${name}". ${problem}.`);
}
