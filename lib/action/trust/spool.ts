// A run's checks are first noted as a line in a plain file. To open SQLite would take longer than
// many a call does, so the lines move to the state file only when they are asked for, or are many.
import { UkiryuError } from "../../base/errors.ts";
import { stateFolder } from "../../host/environment.ts";
import { paths } from "../../host/path.ts";
import { isGranted, mayRead } from "../../host/permissions.ts";
import { optionalStat } from "../../host/read.ts";
import { makeFolder, openWriter } from "../../host/write.ts";
import { loadConfig, setting } from "../settings/settings.ts";
import { type Entry, MOST_SPOOL_BYTES, SPOOL_NAME } from "./entry.ts";
import { keepsTrustHistory } from "./switch.ts";

const LONGEST_LABEL = 200;

let opening: Promise<Spool | undefined> | undefined;

/** Nothing, if no history is kept or we may not keep one. */
export function openSpool(): Promise<Spool | undefined> | undefined {
  return keepsTrustHistory() ? opening ??= open() : undefined;
}

async function open(): Promise<Spool | undefined> {
  const folder = stateFolder();
  if (!folder || !mayRead(folder) || !isGranted({ name: "write", path: folder })) return undefined;
  if (setting("trust_history", undefined, await loadConfig()) === false) return undefined;
  return new Spool(folder);
}

class Spool {
  readonly #path: string;
  /** About how large the file is. Other processes write to it too. */
  #bytes?: number;

  constructor(readonly folder: string) {
    this.#path = paths.join(folder, SPOOL_NAME);
  }

  /** A history that cannot be written is no reason to fail a call. */
  async add(tool: string, made: Entry["checks"]): Promise<void> {
    if (made.length === 0) return;
    const checks = made.map(([label, hasHeld]) => [label.slice(0, LONGEST_LABEL), hasHeld]);
    try {
      // The break comes first, so that a line which a full disk cut short spoils no other.
      if (!this.#append(`\n${JSON.stringify({ at: Date.now(), tool, checks })}`)) return;
      await (await import("./history.ts")).relieveSpool();
    } catch (error) {
      if (!(error instanceof UkiryuError)) throw error;
    }
  }

  /** Says whether the file has become full. */
  #append(line: string): boolean {
    this.#bytes ??= optionalStat(this.#path)?.size ?? 0;
    if (this.#bytes === 0) makeFolder(this.folder);
    using file = openWriter(this.#path, "append", 0o600);
    file.write(line);
    this.#bytes += line.length;
    if (this.#bytes <= MOST_SPOOL_BYTES) return false;
    this.#bytes = undefined;
    return true;
  }
}
