// A server's entry in one spelling, with its variables still to be filled in.
import { isMapping, type Mapping, textAt, textsByName } from "../../base/document/document.ts";
import type { Server } from "../../kinds/mcp/server.ts";
import type { Assertions } from "../assertions.ts";

export interface Entry {
  readonly transport: Server["transport"];
  readonly command: string;
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  readonly envFile?: string;
  readonly cwd?: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly sessionId?: string;
  readonly timeoutMs?: number;
  /** Absent: every tool. */
  readonly allowed?: readonly string[];
  readonly blocked: readonly string[];
  /** By the name of the server's tool. */
  readonly assertions: ReadonlyMap<string, Assertions>;
}

/** The keys that mean the same. Of several in one entry, the first here counts. */
export const SPELLINGS = {
  transport: ["type", "transport", "transportType"],
  args: ["args", "command_args"],
  cwd: ["cwd", "workingDirectory"],
  url: ["httpUrl", "url", "serverUrl"],
  allowed: ["allowedMethods", "includeTools", "tools"],
} as const;

const BLOCKED = ["blockedMethods", "excludeTools", "disabledTools"];

/** Some programs count in seconds, up to an hour, and others in milliseconds. */
const MOST_SECONDS = 3600;

/** `written` fits the schema. */
export function entryOf(written: Mapping): Entry {
  const text = (...keys: readonly string[]): string | undefined => {
    const key = keyIn(written, keys);
    return key && textAt(written, key);
  };
  const value = (keys: readonly string[]): unknown => written[keyIn(written, keys) ?? ""];
  const args = (value(SPELLINGS.args) ?? []) as unknown[];
  const allowed = value(SPELLINGS.allowed);
  const timeout = (written.timeout ?? undefined) as number | undefined;
  return {
    transport: transportOf(written),
    command: text("command") ?? "",
    args: args.map((_, index) => textAt(args, index)),
    env: textsByName(written.env),
    envFile: text("envFile"),
    cwd: text(...SPELLINGS.cwd),
    url: text(...SPELLINGS.url) ?? "",
    headers: textsByName(written.headers),
    sessionId: text("sessionId"),
    timeoutMs: timeout && timeout <= MOST_SECONDS ? timeout * 1000 : timeout,
    allowed: allowed === undefined ? undefined : namesIn(allowed),
    blocked: BLOCKED.flatMap((key) => namesIn(written[key] ?? [])),
    assertions: new Map(Object.entries(written.assertions ?? {})),
  };
}

export function transportOf(written: Mapping): Server["transport"] {
  const stated = written[keyIn(written, SPELLINGS.transport) ?? ""];
  if (stated === "stdio" || stated === "local") return "stdio";
  if (stated !== undefined) return stated === "sse" ? "sse" : "http";
  if (keyIn(written, ["command"]) || !keyIn(written, SPELLINGS.url)) return "stdio";
  return keyIn(written, ["httpUrl", "sessionId"]) ? "http" : "either";
}

export function isDisabled(written: unknown): boolean {
  return isMapping(written) && (written.disabled === true || written.enabled === false);
}

/** A word without the `${workspaceFolder}/` that it starts with. */
export function fromWorkspace(word: string): string {
  return word.replace(/^\$\{workspace(?:Folder|Root)\}(?=\/)/, ".");
}

/** The first of these keys that has a value. Editors write an empty one for a field left blank. */
export function keyIn(written: Mapping, keys: readonly string[]): string | undefined {
  return keys.find((key) => (written[key] ?? "") !== "");
}

function namesIn(names: unknown): string[] {
  const all = Array.isArray(names) ? names : String(names).split(",");
  return all.map((name) => name.trim()).filter(Boolean);
}
