// A claim says that some process is at work on a thing. It is SQLite's lock on an empty file, which
// the system lifts however that process ends. A process id could have been given out again.
import type { DatabaseSync } from "node:sqlite";
import { paths } from "../path.ts";
import { optionalStat } from "../read.ts";
import { makeFolder, remove } from "../write.ts";
import { explained, isBusy, sqlite } from "./sqlite.ts";
import { stateFile } from "./state.ts";

/** Use them inside a transaction of the state file, so that no two processes do so at once. */
export interface Claims {
  /** Gives the way to let it go, or nothing if it is held already. */
  take(name: string): (() => void) | undefined;
  isHeld(name: string): boolean;
  /** Clears away what a dead holder left. */
  forget(name: string): void;
}

export async function openClaims(): Promise<Claims> {
  const Database = await sqlite();
  const folder = paths.join(paths.dirname(stateFile()), "claims");
  const pathOf = (name: string): string => paths.join(folder, name);
  const forget = (name: string): void => {
    if (optionalStat(pathOf(name))) remove(pathOf(name));
  };
  return {
    forget,
    take(name) {
      makeFolder(folder);
      const database = locked(Database, pathOf(name));
      return database && (() => {
        database.close();
        forget(name);
      });
    },
    isHeld(name) {
      if (!optionalStat(pathOf(name))) return false;
      const database = locked(Database, pathOf(name));
      database?.close();
      return !database;
    },
  };
}

function locked(Database: typeof DatabaseSync, path: string): DatabaseSync | undefined {
  let database: DatabaseSync | undefined;
  try {
    database = new Database(path);
    database.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    return database;
  } catch (error) {
    database?.close();
    if (isBusy(error)) return undefined;
    throw explained(error, path);
  }
}
