import type { DatabaseSync } from "node:sqlite";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { rethrowIfDenied } from "../permissions.ts";

let loading: Promise<typeof DatabaseSync> | undefined;

export async function sqlite(): Promise<typeof DatabaseSync> {
  try {
    return await (loading ??= load());
  } catch {
    const message =
      "Sessions, stored prompts, stored runs and `serve` need SQLite, which Node has from version 22.13.";
    throw new UkiryuError("unsupported_runtime", message);
  }
}

/** Node 22 warns that the module is experimental, which would be printed in every run. */
async function load(): Promise<typeof DatabaseSync> {
  if ("Deno" in globalThis) return (await import("node:sqlite")).DatabaseSync;
  const { emitWarning } = globalThis.process;
  globalThis.process.emitWarning = (...args: unknown[]): void => {
    if (!String(args[0]).startsWith("SQLite is an experimental")) {
      Reflect.apply(emitWarning, globalThis.process, args);
    }
  };
  try {
    return (await import("node:sqlite")).DatabaseSync;
  } finally {
    globalThis.process.emitWarning = emitWarning;
  }
}

/** Whether another connection holds the lock that was needed. */
export function isBusy(error: unknown): boolean {
  return !(error instanceof UkiryuError) && /database is (?:locked|busy)/.test(messageOf(error));
}

export function explained(error: unknown, path: string): unknown {
  if (error instanceof UkiryuError) return error;
  rethrowIfDenied(error, `use ${show(path, 300)}`, "--allow-read --allow-write");
  if ((error as { code?: string }).code !== "ERR_SQLITE_ERROR") return error;
  const message = `Cannot use ${show(path, 300)}: ${messageOf(error)}.`;
  return new UkiryuError("state_unreadable", message, { cause: error });
}
