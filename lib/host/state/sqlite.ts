import type { DatabaseSync } from "node:sqlite";
import { messageOf, UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { rethrowIfDenied } from "../permissions.ts";

export async function sqlite(): Promise<typeof DatabaseSync> {
  try {
    return (await import("node:sqlite")).DatabaseSync;
  } catch {
    const message =
      "Sessions, stored prompts and runs need SQLite, which Node has from version 22.13.";
    throw new UkiryuError("unsupported_runtime", message);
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
