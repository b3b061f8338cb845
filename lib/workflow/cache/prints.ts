// What is in files and folders, as digests.
import { rootsOf } from "../../action/policy/fence.ts";
import { isInside, realPathOf } from "../../action/policy/real_path.ts";
import type { Policy } from "../../action/policy/types.ts";
import { show } from "../../base/text/phrase.ts";
import { sha256 } from "../../base/text/sha256.ts";
import { paths } from "../../host/path.ts";
import {
  type FileInfo,
  linkAt,
  namesIn,
  readPart,
  realPath,
  stampOf,
  statOf,
} from "../../host/read.ts";
import { uncacheable } from "./subject.ts";

export interface Print {
  readonly digest: string;
  /** While the file has this stamp, it need not be read again. */
  readonly stamp?: string;
}

/** By absolute path. A folder has one, and so has each thing in it. What is missing has none. */
export type Prints = ReadonlyMap<string, Print>;

export interface Survey {
  /** The call's, for messages. */
  readonly title: string;
  readonly known?: Prints;
  /** Under one, a link inside a folder is read through only if it stays inside the roots. */
  readonly policy?: Policy;
}

const MOST_FILES = 100_000;
const CHUNK_BYTES = 4 * 1024 * 1024;
/** The coarsest clock of a file system ticks every two seconds. */
const SETTLING_MS = 2100;

export async function printsOf(roots: Iterable<string>, survey: Survey): Promise<Prints> {
  const prints = new Map<string, Print>();
  const entered = new Set<string>();
  // The walk takes in what is added to the set while it lasts.
  const named = new Set(roots);
  const pending = new Set(named);
  for (const path of pending) {
    const info = statOf(path);
    const link = named.has(path) ? undefined : linkAt(path);
    if (link !== undefined && survey.policy && leadsOut(path, survey.policy)) {
      throw uncacheable(
        survey.title,
        `the link ${show(path, 300)} leads out of the policy's roots`,
      );
    }
    if (info?.isFile) prints.set(path, await printOf(path, info, survey.known?.get(path)));
    else if (info?.isDirectory) {
      prints.set(path, { digest: "folder" });
      const real = realPath(path);
      if (!entered.has(real)) namesIn(path).forEach((name) => pending.add(paths.join(path, name)));
      entered.add(real);
    } else if (link !== undefined) prints.set(path, { digest: `link to ${link}` });
    else if (named.has(path) ? info : !info && path.includes("\u{FFFD}")) {
      const state = info ? "is a device or a pipe" : "has a name that is not UTF-8";
      throw uncacheable(survey.title, `${show(path, 300)} ${state}`);
    }
    if (pending.size > MOST_FILES) {
      throw uncacheable(survey.title, `it names more than ${MOST_FILES} files`);
    }
  }
  return prints;
}

export function isSame(a: Prints, b: Prints): boolean {
  return a.size === b.size && [...a].every(([path, { digest }]) => b.get(path)?.digest === digest);
}

/** Unlike the time of the last write, the time of the last change cannot be set back. */
export function identityOf(info: FileInfo): string {
  return `${stampOf(info)},${info.ino},${info.mode}`;
}

function leadsOut(link: string, policy: Policy): boolean {
  const real = realPathOf(link);
  return !real || !rootsOf(policy).some((root) => isInside(real, root));
}

async function printOf(path: string, info: FileInfo, known: Print | undefined): Promise<Print> {
  const stamp = identityOf(info);
  if (known?.stamp === stamp) return known;
  // A file that has only just changed could change again within the same tick.
  const isSettled = Date.now() - Math.max(Number(info.ctime), Number(info.mtime)) > SETTLING_MS;
  const parts = [String(info.mode)];
  for (let at = 0; at < info.size; at += CHUNK_BYTES) {
    parts.push(await sha256(readPart(path, at, Math.min(CHUNK_BYTES, info.size - at))));
  }
  const digest = parts.length > 2 ? await sha256(parts.join()) : parts.join();
  return isSettled ? { digest, stamp } : { digest };
}
