import { UkiryuError } from "../base/errors.ts";
import { show } from "../base/text/phrase.ts";
import { toBytes } from "../base/text/utf8.ts";
import { paths } from "./path.ts";
import { fileError, realPath, statOf } from "./read.ts";
import { runtime } from "./runtime/current.ts";
import type { Purpose } from "./runtime/types.ts";

const { files } = runtime;

export interface Writer extends Disposable {
  write(content: string | Uint8Array): void;
}

/** `mode` is for a file that has to be made. */
export function openWriter(path: string, purpose: Exclude<Purpose, "read">, mode?: number): Writer {
  const file = writing(path, () => files.open(path, purpose, mode));
  return {
    write: (content) =>
      writing(path, () => {
        const bytes = typeof content === "string" ? toBytes(content) : content;
        for (let at = 0; at < bytes.length;) at += file.write(bytes.subarray(at));
      }),
    [Symbol.dispose]: () => file[Symbol.dispose](),
  };
}

export function writeFile(
  path: string,
  content: string | Uint8Array,
  { append = false } = {},
): void {
  using file = openWriter(path, append ? "append" : "replace");
  file.write(content);
}

/** Writes a whole file or none of it, so that no reader ever sees a part. */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  { overwrite }: { overwrite: boolean },
): void {
  const old = statOf(path);
  const isPipeOrDevice = old && !old.isFile && !old.isDirectory;
  if (isPipeOrDevice) return writeFile(path, content);
  writing(path, () => files.makeFolder(paths.dirname(path)));
  using draft = draftOf(path, content);
  draft.keep({ overwrite });
}

/** A file that becomes the real one only if it is kept. */
export interface Draft extends Disposable {
  readonly file: string;
  keep(options: { overwrite: boolean }): void;
}

/** It has the mode of the file that it will replace, and replacing a link's target keeps the link. */
export function draftOf(path: string, content: string | Uint8Array = ""): Draft {
  const old = statOf(path);
  const target = old ? realPath(path) : path;
  // A rename is atomic only within one file system.
  const file = paths.join(paths.dirname(target), `.ukiryu-${crypto.randomUUID()}.tmp`);
  const drop = (): void => {
    if (statOf(file)) remove(file);
  };
  try {
    using writer = openWriter(file, "create", old?.mode ?? undefined);
    writer.write(content);
  } catch (error) {
    drop();
    // The draft's own name would mean nothing to the user.
    throw fileError((error as Error).cause ?? error, "write", path);
  }
  return {
    file,
    keep: ({ overwrite }) =>
      writing(path, () => overwrite ? files.rename(file, target) : claim(file, target)),
    [Symbol.dispose]: drop,
  };
}

/** A hard link fails if the name is taken, so only one of two writers can win. */
function claim(draft: string, target: string): void {
  try {
    files.link(draft, target);
  } catch {
    if (statOf(target)) throw existsError(target);
    files.rename(draft, target); // This file system has no hard links.
  }
}

export function existsError(path: string): UkiryuError {
  return new UkiryuError(
    "file_exists",
    `${show(path, 300)} already exists. Use --force to replace it.`,
  );
}

/** With its parents, unless it is there. */
export function makeFolder(path: string): void {
  writing(path, () => files.makeFolder(path));
}

export function remove(path: string): void {
  writing(path, () => files.remove(path));
}

/** Renames a file to the first free one of `NAME.~1~`, `NAME.~2~` and so on, which it gives. */
export function setAside(path: string): string {
  let number = 1;
  while (statOf(`${path}.~${number}~`)) number++;
  const aside = `${path}.~${number}~`;
  writing(path, () => files.rename(path, aside));
  return aside;
}

export function removeTree(path: string): void {
  writing(path, () => files.remove(path, { recursive: true }));
}

/** An empty folder, by its real path, which goes with all that it holds. */
export function temporaryFolder(): Disposable & { readonly path: string } {
  const path = realPath(writing("a temporary folder", () => files.makeTemporaryFolder("ukiryu-")));
  return { path, [Symbol.dispose]: () => discard(path) };
}

/** Removes a file or a folder of our own, with all that it holds, as far as it can. */
export function discard(path: string): void {
  try {
    files.remove(path, { recursive: true });
  } catch {
    // It is not there, or something is still writing in it. Nothing reads what is left.
  }
}

function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "write", path);
  }
}
