// The keys of a server's entry, in the spellings of each program that keeps such a file.
import { z } from "zod";
import { key, mapping, oneOrMany } from "../../base/document/keys.ts";
import { assertionsSchema } from "../assertions.ts";

const scalar = z.union([z.string(), z.number(), z.boolean()], { error: "text" });
const words = z.array(scalar).nullable();
const texts = z.record(z.string(), scalar.nullable()).nullable();
const names = oneOrMany(z.string()).nullable();
const transport = z.enum([
  "stdio",
  "local",
  "sse",
  "http",
  "streamable-http",
  "streamable_http",
  "streamableHttp",
]);

/** The keys that we know and do not act on, each with the reason. */
export const IGNORED = {
  alwaysAllow: "Nothing asks before a call. A policy says what is allowed.",
  autoApprove: "Nothing asks before a call. A policy says what is allowed.",
  trust: "Nothing asks before a call. A policy says what is allowed.",
  oauth: 'There is no sign-in to a server. Send a token in "headers".',
  auth: 'There is no sign-in to a server. Send a token in "headers".',
  authProviderType: 'There is no sign-in to a server. Send a token in "headers".',
  targetAudience: 'There is no sign-in to a server. Send a token in "headers".',
  targetServiceAccount: 'There is no sign-in to a server. Send a token in "headers".',
  headersHelper: 'The program is not run. Write the headers in "headers".',
  dev: "No files are watched, and no debugger is started.",
  sandboxEnabled: "The server has all of your rights, unless you give --sandbox.",
} as const;

const ignored = Object.fromEntries(
  Object.entries(IGNORED).map(([name, why]) => [name, key(z.unknown(), `Has no effect. ${why}`)]),
);

export const serverSchema = mapping({
  name: key(z.string(), "A name for people. The tool's name is the entry's key."),
  description: key(z.string(), "What the server is for."),
  type: key(transport, "How to reach it. Absent: stdio for a command; HTTP, then SSE, for a URL."),
  transport: key(transport, "The same as `type`."),
  transportType: key(transport, "The same as `type`."),
  command: key(z.string(), "The program that is the server. No shell runs it."),
  args: key(words, "The program's arguments."),
  command_args: key(words, "The same as `args`."),
  env: key(texts, "The program's variables, on top of a few basic ones."),
  envFile: key(z.string(), "A file of more variables, as `NAME=value` lines."),
  cwd: key(z.string().nullable(), "The folder to run the program in."),
  workingDirectory: key(z.string().nullable(), "The same as `cwd`."),
  url: key(z.string(), "The address of a remote server."),
  serverUrl: key(z.string(), "The same as `url`."),
  httpUrl: key(z.string(), "The same as `url`, for streamable HTTP alone."),
  headers: key(texts, "The headers of each request to a remote server."),
  sessionId: key(scalar, "A session of streamable HTTP to carry on, in place of a new one."),
  timeout: key(
    z.number().min(0, "0 or more").nullable(),
    "The time for a call: seconds up to 3600, and milliseconds above that.",
  ),
  disabled: key(z.boolean(), "Whether to leave the server out."),
  enabled: key(z.boolean(), "The opposite of `disabled`."),
  allowedMethods: key(names, "The only tools of the server to offer. `*` is any text."),
  includeTools: key(names, "The same as `allowedMethods`."),
  tools: key(names, "The same as `allowedMethods`."),
  blockedMethods: key(names, "Tools of the server not to offer, even if they are allowed."),
  excludeTools: key(names, "The same as `blockedMethods`."),
  disabledTools: key(names, "The same as `blockedMethods`."),
  assertions: key(
    z.record(z.string(), assertionsSchema),
    "Conditions to check before and after a call, by the name of the server's tool.",
  ),
  gallery: key(z.unknown(), "Where an editor found the server."),
  version: key(scalar, "The version that an editor installed."),
  ...ignored,
});

const servers = z.record(z.string(), serverSchema);

/** Such a file holds another program's settings too, so any other key is allowed. */
export const fileSchema = z.looseObject({
  mcpServers: key(servers, "The servers, by name. Each is a tool."),
  mcp_servers: key(servers, "The same as `mcpServers`."),
  servers: key(servers, "The same, as VS Code spells it."),
  mcp: key(
    z.looseObject({ servers: key(servers, "The servers, by name.") }),
    "The same, in VS Code's settings.",
  ),
});
