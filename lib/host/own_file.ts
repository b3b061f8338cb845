// Reading a file that a run wrote, long after the run could vouch for what is at its path.
import { paths } from "./path.ts";
import { type FileInfo, readBounded, stampOf } from "./read.ts";
import { runtime } from "./runtime/current.ts";

/** File systems round their times, and the clock of a run drifts from the machine's. */
const SLACK_MS = 2000;
/** Files are stamped by a coarse clock, which may be a tick behind. */
const TICK_MS = 16;

/** When the work that wrote a file began and ended, in milliseconds since 1970. */
export interface Period {
  readonly from: number;
  readonly to: number;
}

/** What the system knows of a plain file that is still as it was left, and otherwise nothing. */
export function untouched(path: string, { from, to }: Period): FileInfo | undefined {
  const { files } = runtime;
  try {
    const info = files.statLink(path);
    if (!info?.isFile || changedAt(info) > to + SLACK_MS) return undefined;
    for (let at = paths.dirname(path); at !== paths.dirname(at); at = paths.dirname(at)) {
      const folder = files.statLink(at);
      // A link that was there all along, as /tmp is on macOS, is part of the file's real address.
      if (!folder || !folder.isDirectory && changedAt(folder) > from) return undefined;
    }
    return info;
  } catch {
    return undefined;
  }
}

/** Whether a file is inside a folder, behind no link, and last changed during some work. */
export function wasWrittenIn(folder: string, path: string, period: Period): boolean {
  const info = untouched(path, period);
  if (!info || changedAt(info) < period.from - TICK_MS) return false;
  const top = paths.resolve(folder, ".");
  for (let at = paths.dirname(path); at !== top; at = paths.dirname(at)) {
    const isOutside = at === paths.dirname(at) || paths.basename(at) === "..";
    if (isOutside || !runtime.files.statLink(at)?.isDirectory) return false;
  }
  return true;
}

/** Its bytes, unless it has been touched before or during the reading, or is over the limit. */
export function readUntouched(path: string, period: Period, limit: number): Uint8Array | undefined {
  const before = untouched(path, period);
  if (!before || before.size > limit) return undefined;
  const bytes = readBounded(path, limit);
  const after = untouched(path, period);
  const isSame = after?.ino === before.ino && stampOf(after) === stampOf(before);
  return isSame ? bytes : undefined;
}

function changedAt({ mtime, ctime, birthtime }: FileInfo): number {
  return Math.max(Number(mtime), Number(ctime), Number(birthtime));
}
