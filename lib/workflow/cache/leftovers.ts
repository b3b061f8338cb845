// Clears away what an earlier try of the same call made, as many tools refuse to write over it.
import { demandsOf } from "../../action/policy/needs.ts";
import type { Result } from "../../action/result.ts";
import { UkiryuError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { linkAt, statOf } from "../../host/read.ts";
import { remove, setAside } from "../../host/write.ts";
import { identityOf } from "./prints.ts";
import { obstacleToKeeping, shelfFor } from "./store.ts";
import { keyOf, namedPaths, type Subject } from "./subject.ts";

interface Try {
  /** What was there when it began. None of that is ever removed. */
  readonly found: readonly string[];
  /** Absent: we were killed before it ended. */
  readonly end?: {
    readonly success: boolean;
    /** The stamp of each file that it made. */
    readonly made: Readonly<Record<string, string>>;
  };
}

export interface Trying {
  /** Whether the step is cached, resumed or retried. Any other meets old files as a lone call would. */
  readonly occasion?: "cached" | "repeated";
  /** Throws if the call is refused as things stand. */
  check(): void;
  warn(message: string): void;
  run(): Promise<Result>;
}

export async function afresh(subject: Subject, trying: Trying): Promise<Result> {
  if (await obstacleToKeeping()) return await trying.run();
  const shelf = await shelfFor<Try>(`try ${await keyOf(subject)}`);
  const last = shelf.read();
  if (last && mayClear(last, subject, trying)) clear(last, subject, trying);
  trying.check();

  const found = [...ownFiles(subject), ...namedPaths(subject).filter(statOf)];
  const before = String(found.map(identityAt));
  shelf.write({ found });
  let success = false;
  try {
    const result = await trying.run();
    success = result.success;
    return result;
  } finally {
    // A tool that moves, packs or empties its input may have left the only copy in its output.
    const isIntact = String(found.map(identityAt)) === before;
    const made = isIntact ? newFiles(found, subject).map((path) => [path, identityAt(path)]) : [];
    if (made.length === 0) shelf.remove();
    else shelf.write({ found, end: { success, made: Object.fromEntries(made) } });
  }
}

function mayClear({ found, end }: Try, { call }: Subject, { occasion, check }: Trying): boolean {
  // An output cannot be made again from inputs that have gone.
  const infos = found.map(statOf);
  const mayEmpty = demandsOf(call).some(({ need }) => need === "destructive");
  if (infos.some((info) => !info || info.isDirectory && mayEmpty)) return false;
  if (occasion !== "repeated") return occasion === "cached";
  // A whole output may be one that the call adds to, so it goes only if it is in the way.
  return !end?.success || isRefused(check);
}

function isRefused(check: () => void): boolean {
  try {
    check();
    return false;
  } catch (error) {
    if (error instanceof UkiryuError) return error.code === "invalid_parameters";
    throw error;
  }
}

/** Only a file that is just as the try left it is removed. After a kill, none is known to be. */
function clear({ found, end }: Try, subject: Subject, { warn }: Trying): void {
  for (const path of newFiles(found, subject)) {
    if (!end) {
      const aside = show(setAside(path), 300);
      warn(`A killed run may have left ${show(path, 300)} half written. It is kept as ${aside}.`);
    } else if (end.made[path] === identityAt(path)) remove(path);
  }
}

/** A link is the user's, even if the call has made the file that it leads to. */
function newFiles(found: readonly string[], subject: Subject): string[] {
  const older = new Set(found);
  return ownFiles(subject).filter((path) => !older.has(path) && linkAt(path) === undefined);
}

function ownFiles({ call: { plan }, cwd }: Subject): string[] {
  return [...new Set(plan.ownFiles?.(cwd) ?? plan.writes(cwd))].filter((path) =>
    statOf(path)?.isFile
  );
}

function identityAt(path: string): string | undefined {
  const info = statOf(path);
  return info?.isDirectory ? "folder" : info && identityOf(info);
}
