import { decode, preferringUtf8 } from "../../base/encoding/decode.ts";
import { show, size } from "../../base/text/phrase.ts";
import { paths } from "../../host/path.ts";
import { readBounded, realPath, statOf } from "../../host/read.ts";

const LARGEST = 8 * 1024 * 1024;

/** Which files a template may read. */
export interface Bounds {
  /** The folder that they are in. Without one, it reads nothing. */
  readonly folder?: string;
  /** Why a file in there may not be read all the same, as a clause. */
  refusalOf?(path: string): string | undefined;
}

/** The text of a file however it was saved, or why it is not given. */
export function readInside(
  name: string,
  { folder, refusalOf }: Bounds,
): { readonly text: string } | { readonly problem: string } {
  if (folder === undefined) return { problem: "this template may read no file" };
  const given = paths.resolve(folder, name);
  const refusal = refusalOf?.(given);
  if (refusal) return { problem: refusal };
  if (!statOf(given)?.isFile) return { problem: `there is no such file in ${show(folder, 300)}` };
  const path = realPath(given);
  const names = paths.split(path);
  if (paths.split(realPath(folder)).some((name, index) => name !== names[index])) {
    return { problem: `it is outside ${show(folder, 300)}` };
  }
  const bytes = readBounded(path, LARGEST);
  if (!bytes) return { problem: `it is over the limit of ${size(LARGEST)}` };
  const { text, misread } = decode(bytes, preferringUtf8(bytes));
  if (text.includes("\0")) return { problem: "it is not UTF-8 or any other text" };
  return misread ? { problem: `line ${misread.line} ${misread.problem}` } : { text };
}
