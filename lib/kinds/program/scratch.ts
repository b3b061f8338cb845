// Gives a run the private folder that it asks for, and in it what still applies of the user's files.
import { PermissionError } from "../../base/errors.ts";
import { compilePattern } from "../../base/text/pattern.ts";
import { allVariables, temporaryRoot, without } from "../../host/environment.ts";
import { expandHome, paths } from "../../host/path.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import { optionalText } from "../../host/read.ts";
import { sandboxIn } from "../../host/sandbox/types.ts";
import { makeFolder, temporaryFolder, writeFile } from "../../host/write.ts";
import { buildLaunch, type Launch, unshielded } from "./command/build.ts";
import type { KeptLines, Shield } from "./definition/types.ts";

/** A launch with its folder, which goes when this is disposed of. */
export interface Settled extends Partial<Disposable> {
  readonly launch: Launch;
  readonly options: ProcessOptions;
  readonly warning?: string;
}

export function settle(launch: Launch, options: ProcessOptions): Settled {
  const { title, input, scratch } = launch;
  const inherited = input?.inherited ?? allVariables();
  const isCutOff = options.clearEnv && !input?.inherited;
  const variables = { ...isCutOff ? { HOME: inherited.HOME } : inherited, ...options.env };
  const kept = launch.shields.map(({ keep }) => keep ? keptText(keep, variables) : "");
  if (!input || scratch === undefined && !kept.some(Boolean)) return { launch, options };

  let folder: ReturnType<typeof temporaryFolder>;
  try {
    folder = temporaryFolder();
  } catch (error) {
    const plain = unshielded(launch);
    if (!(error instanceof PermissionError) || plain.scratch) throw error;
    const warning = `Your own settings for "${title}" apply: ` +
      `keeping them out needs --allow-write=${temporaryRoot()}.`;
    return { launch: plain, options, warning };
  }
  const shields = launch.shields.flatMap((shield, index) => {
    const { keep, files = {} } = shield;
    const copy = keep?.to ?? `kept-${index}`;
    for (
      const [name, text] of [...Object.entries(files), ...kept[index] ? [[copy, kept[index]]] : []]
    ) {
      const path = paths.join(folder.path, name);
      makeFolder(paths.dirname(path));
      writeFile(path, text, { append: true });
    }
    return kept[index] ? [shield, shieldWithCopy(keep!, `{scratch}/${copy}`)] : [shield];
  });
  const settled = buildLaunch(launch, input, { scratch: folder.path, shields });
  // A policy passes inherited variables on by name. Those must not win over the copy's.
  const passedOn = Object.keys(settled.invocation.env).filter((name) =>
    options.env?.[name] === inherited[name]
  );
  const env = options.env && without(options.env, passedOn);
  const sandbox = sandboxIn(options);
  const shown = sandbox && { sandbox: { ...sandbox, scratch: folder.path } };
  return { ...folder, launch: settled, options: { ...options, env, ...shown } };
}

function keptText(
  { from, all, lines, continued }: KeptLines,
  variables: Readonly<Record<string, string>>,
): string {
  const texts = from.flatMap((path) => pathOf(path, variables) ?? [])
    .flatMap((path) => optionalText(path) ?? []);
  const pattern = compilePattern(lines);
  return (all ? texts : texts.slice(0, 1))
    .flatMap((text) =>
      text.replace(/^\uFEFF|\r(?=\n)/g, "").split(continued ? /\n(?![ \t]+\S)/ : "\n")
    )
    .filter((line) => pattern.test(line)).map((line) => `${line}\n`).join("");
}

/** Nothing, if it names a variable that is not set. */
function pathOf(written: string, variables: Readonly<Record<string, string>>): string | undefined {
  const slot = /\$(\w+)/g;
  if ([...written.matchAll(slot)].some(([, name]) => !variables[name])) return undefined;
  const path = written.replace(slot, (_, name: string) => variables[name]);
  return expandHome(path, variables.HOME ?? variables.USERPROFILE);
}

function shieldWithCopy({ variable, args }: KeptLines, file: string): Shield {
  return {
    env: variable ? { [variable]: file } : {},
    firstArgs: args?.map((word) => word.replace("{file}", file)),
  };
}
