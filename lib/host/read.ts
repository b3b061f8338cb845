import { messageOf, UkiryuError } from "../base/errors.ts";
import { show, uncapitalised } from "../base/text/phrase.ts";
import { concatenate } from "../base/text/utf8.ts";
import { mayRead, rethrowIfDenied } from "./permissions.ts";
import { runtime } from "./runtime/current.ts";
import type { FileInfo } from "./runtime/types.ts";

export type { FileInfo };

const { files } = runtime;
const CHUNK_BYTES = 64 * 1024;

/** Node names a failure to start a process only by its code. */
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or directory",
  EACCES: "permission denied",
  ENOEXEC: "exec format error",
  E2BIG: "argument list too long",
  ENAMETOOLONG: "the name or the command line is too long",
  EMFILE: "too many open files",
  EAGAIN: "resource temporarily unavailable",
  ETXTBSY: "text file busy",
};

/** What the system knows of a path, through links. Nothing if it is not there. */
export function statOf(path: string): FileInfo | undefined {
  try {
    return files.stat(path);
  } catch (error) {
    rethrowIfDenied(error, `look at ${show(path, 300)}`, "--allow-read");
    return undefined;
  }
}

/** The same, for a place that we can do without when we may not look. */
export function optionalStat(path: string): FileInfo | undefined {
  try {
    return mayRead(path) ? files.stat(path) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether Deno keeps a place from us whatever we may read. A tool that we run can still use it. */
export function isOffLimits(path: string): boolean {
  try {
    if (mayRead(path)) files.stat(path);
    return false;
  } catch (error) {
    return runtime.causeOf(error) === "off_limits";
  }
}

/** A text that changes when a file does. */
export function stampOf(info: FileInfo | undefined): string {
  return [info?.size, info?.mtime?.getTime(), info?.ctime?.getTime()].join();
}

/** The path of a file that is there, through every link. */
export function realPath(path: string): string {
  return reading(path, () => files.realPath(path));
}

/** What a link points to, as it is written. Nothing if the path is no link. */
export function linkAt(path: string): string | undefined {
  // Few names are links, and the error that says so costs more than a look.
  if (isSurelyNoLink(path)) return undefined;
  try {
    return files.readLink(path);
  } catch (error) {
    rethrowIfDenied(error, `look at ${show(path, 300)}`, "--allow-read");
    return undefined;
  }
}

function isSurelyNoLink(path: string): boolean {
  try {
    const info = files.statLink(path);
    return info === undefined || info.isFile || info.isDirectory;
  } catch {
    return false;
  }
}

/** The names in a folder, sorted; none if it cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return files.list(folder).sort();
  } catch (error) {
    rethrowIfDenied(error, `read ${show(folder, 300)}`, "--allow-read");
    return [];
  }
}

export function readBytes(path: string): Uint8Array {
  return reading(path, () => files.read(path));
}

/** The text of a file of our own. Nothing if it is missing, or if we may not read it. */
export function optionalText(path: string): string | undefined {
  try {
    return mayRead(path) ? files.readText(path) : undefined;
  } catch {
    return undefined;
  }
}

/** A file's bytes, or nothing if it holds more than `limit`. Also safe on a pipe or a device. */
export function readBounded(path: string, limit: number): Uint8Array | undefined {
  return reading(path, () => {
    using file = files.open(path, "read");
    const chunks: Uint8Array[] = [];
    const buffer = new Uint8Array(CHUNK_BYTES);
    for (let total = 0; total <= limit;) {
      const length = file.read(buffer);
      if (length === 0) return concatenate(chunks);
      chunks.push(buffer.slice(0, length));
      total += length;
    }
  });
}

/** Up to `length` bytes of a file, from `position` on. */
export function readPart(path: string, position: number, length: number): Uint8Array {
  return reading(path, () => {
    using file = files.open(path, "read");
    const buffer = new Uint8Array(length);
    return buffer.subarray(0, file.read(buffer, position));
  });
}

/** Opens a file at once, so that a missing one is an error now, and reads it on demand. */
export function readStream(path: string): ReadableStream<Uint8Array> {
  return reading(path, () => {
    if (files.stat(path)?.isDirectory) throw new Error("It is a folder");
    return files.readStream(path);
  });
}

function reading<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Turns a failed file operation into an error that names the file and the cause. */
export function fileError(error: unknown, verb: "read" | "write", path: string): UkiryuError {
  if (error instanceof UkiryuError) return error;
  const action = `${verb} ${show(path, 300)}`;
  rethrowIfDenied(error, action, `--allow-${verb}`);
  return new UkiryuError("file_error", `Cannot ${action}: ${systemReason(error)}.`, {
    cause: error,
  });
}

/** The system's words for a failure, without the runtime's additions. */
export function systemReason(error: unknown): string {
  const message = messageOf(error);
  const reason = /^E[A-Z\d]+: ([^,]+)/.exec(message)?.[1] ??
    REASONS[/^spawn\b.* (E[A-Z\d]+)$/s.exec(message)?.[1] ?? ""] ??
    message.replace(/^Failed to spawn '.*?': /s, "").replace(/ \(os error \d+\).*/s, "");
  return uncapitalised(reason);
}
