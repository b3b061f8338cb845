// `loadConfig("PATH")`. Only the author can name the file, so it is read before the code runs.
import { parseData } from "../../../base/document/yaml.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { show } from "../../../base/text/phrase.ts";
import { absolute, paths } from "../../../host/path.ts";
import { readInside } from "../../../language/liquid/inside.ts";
import { refusalOf } from "../fence.ts";
import type { Frame } from "../frame.ts";
import { renderData } from "../liquid/render.ts";
import { fileOf, isFromUrl } from "../place.ts";

const CALL = /\bloadConfig\(\s*(?:'([^'\\]*)'|"([^"\\]*)")\s*\)/g;

/** A problem is thrown only if the code gets as far as that call. */
type Loaded = { readonly data: unknown } | { readonly problem: string };

export function configsIn(frame: Frame, code: string): Promise<[string, Loaded][]> {
  const named = new Set(Array.from(code.matchAll(CALL), ([, single, double]) => single ?? double));
  const folder = isFromUrl(frame, code) ? undefined : paths.dirname(absolute(fileOf(frame, code)));
  return Promise.all(
    Array.from(
      named,
      async (path): Promise<[string, Loaded]> => [path, await load(frame, path, folder)],
    ),
  );
}

async function load(frame: Frame, path: string, folder: string | undefined): Promise<Loaded> {
  const refused = (reason: string): Loaded => ({ problem: `cannot load ${show(path)}: ${reason}` });
  if (folder === undefined) return refused("code from a URL may read no file");
  const read = readInside(path, { folder, refusalOf: (real) => refusalOf(real, frame.settings) });
  if ("problem" in read) return refused(read.problem);
  try {
    const { data } = parseData(read.text, paths.resolve(folder, path));
    return { data: await renderData({ ...frame, folder }, data) };
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    return refused(error.message);
  }
}
