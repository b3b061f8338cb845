// Clears away what an earlier try of the same call made, as many tools refuse to write over it.
import { demandsOf } from "../../action/policy/needs.ts";
import type { Result } from "../../action/result.ts";
import { UkiryuError } from "../../base/errors.ts";
import { statOf } from "../../host/read.ts";
import { remove } from "../../host/write.ts";
import { identityOf } from "./prints.ts";
import { type Shelf, shelfFor } from "./store.ts";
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
  run(): Promise<Result>;
}

export async function afresh(subject: Subject, trying: Trying): Promise<Result> {
  const shelf = await optionalShelf(subject);
  if (!shelf) return await trying.run();
  const last = shelf.read();
  if (last && mayClear(last, subject, trying)) leftBy(last, subject).forEach(remove);
  trying.check();

  const found = [...ownFiles(subject), ...namedPaths(subject).filter(statOf)];
  shelf.write({ found });
  let success = false;
  try {
    const result = await trying.run();
    success = result.success;
    return result;
  } finally {
    const made = leftBy({ found }, subject).map((path) => [path, identityAt(path)]);
    if (made.length === 0) shelf.remove();
    else shelf.write({ found, end: { success, made: Object.fromEntries(made) } });
  }
}

/** With no state file there is no journal either, and so no run to resume. */
async function optionalShelf(subject: Subject): Promise<Shelf<Try> | undefined> {
  try {
    return await shelfFor<Try>(`try ${await keyOf(subject)}`);
  } catch (error) {
    if (error instanceof UkiryuError) return undefined;
    throw error;
  }
}

function mayClear({ found, end }: Try, { call }: Subject, { occasion, check }: Trying): boolean {
  // A tool that moves or packs its input may have left the only copy in its output.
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

/** The files that a try made, and that nobody is known to have changed since. */
function leftBy({ found, end }: Try, subject: Subject): string[] {
  const older = new Set(found);
  return ownFiles(subject)
    .filter((path) => !older.has(path) && (!end || end.made[path] === identityAt(path)));
}

function ownFiles({ call: { plan }, cwd }: Subject): string[] {
  return [...new Set(plan.ownFiles?.(cwd) ?? plan.writes(cwd))].filter((path) =>
    statOf(path)?.isFile
  );
}

function identityAt(path: string): string | undefined {
  const info = statOf(path);
  return info && identityOf(info);
}
