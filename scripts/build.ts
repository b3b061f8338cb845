// Writes the self-contained dist/. Usage: deno task build [FOLDER]
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { compileEagerly } from "./build/eager.ts";
import { packRegister } from "./build/pack.ts";
import { deno, fail, ROOT } from "./deno.ts";
import { writeImportMap } from "./import_map.ts";

/** What a build writes. Nothing else is ever removed from the folder. */
const OURS = /^(?:ukiryu|.+-[A-Z\d]{8})\.(?:js|packed)$/;
const MODULES = "lib/catalog/register/modules.ts";
const RUN_MODULES = ["lib/fronts/cli/commands/run.ts", "lib/workflow/steps/command.ts"];
const SMALL_BYTES = 15_000;
const LAZY_IMPORT = /import\(("\.\/[^"]+")\)/g;

/** Returns the entry's path. `deno compile` embeds only the modules that it can see an import of. */
export async function build(
  folder: string = join(ROOT, "dist"),
  { forBinary = false } = {},
): Promise<string> {
  const packed = forBinary ? undefined : await packRegister();
  const scratch = Deno.makeTempDirSync({ prefix: "ukiryu-build-" });
  const draft = join(scratch, "draft");
  try {
    await bundle("cli.ts", draft, packed && flagsForShelf(packed.shelf, scratch));
    for (const path of filesIn(draft, /^chunk-/)) rewrite(path, withLazyRequire);
    gatherHotCode(draft);
    for (const path of existsSync(folder) ? filesIn(folder, OURS) : []) Deno.removeSync(path);
    await bundle(join(draft, "ukiryu.js"), folder, ["--minify"]);
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
  // Before it starts, Deno reads every module that it can see an import of.
  for (const path of forBinary ? [] : filesIn(folder, OURS)) {
    rewrite(path, (code) => code.replace(LAZY_IMPORT, "import([$1][0])"));
  }
  for (const [name, text] of packed?.files ?? []) Deno.writeTextFileSync(join(folder, name), text);
  const entry = join(folder, "ukiryu.js");
  const hot = ["ukiryu.js", ...chunksOf(entry)];
  const slow = hot.find((name) => /from"node:/.test(Deno.readTextFileSync(join(folder, name))));
  if (slow) {
    fail(`${slow} imports one of Node's modules, which would double the time of every call.`);
  }
  await compileEagerly(entry, hot);
  return entry;
}

/** The bundler gives CommonJS packages a `require`, and puts it among the code that all commands load. */
function withLazyRequire(code: string): string {
  return code.replace(
    /^import \{ createRequire as (\w+) \} from "node:module";\nvar __require = \1\(import\.meta\.url\);/m,
    'var __require = (name) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(name);',
  );
}

/** The flags that have the bundler take this code in place of the tools' modules. */
function flagsForShelf(code: string, scratch: string): string[] {
  const path = join(scratch, "shelf.js");
  Deno.writeTextFileSync(path, code);
  return ["--import-map", writeImportMap(scratch, { [MODULES]: pathToFileURL(path).href })];
}

/** Splitting keeps each tool, and each package, out of the calls that do not need it. */
async function bundle(entry: string, folder: string, flags: readonly string[] = []): Promise<void> {
  const failure = await deno([
    "bundle",
    "--quiet",
    "--code-splitting",
    ...flags,
    "--outdir",
    folder,
    entry,
  ]);
  if (failure) fail(failure);
}

/**
 * The bundler makes a file for each set of entries that share some code, and each file costs time
 * to load. Once every entry that needs one of some files imports them all, a second pass leaves
 * them in one. That is done for what each command loads, and for what each run of a workflow does.
 */
function gatherHotCode(draft: string): void {
  Deno.renameSync(join(draft, "cli.js"), join(draft, "ukiryu.js"));
  const entries = filesIn(draft, /^(?!chunk-)/).map((path) => ({ path, chunks: chunksOf(path) }));
  // The draft is not minified, so a comment names each module that went into a file.
  const holds = (path: string, module: string): boolean =>
    Deno.readTextFileSync(resolve(draft, path)).includes(`// ${module}`);
  const hot = chunksOf(join(draft, "ukiryu.js"));
  const warm = entries.filter(({ path }) => RUN_MODULES.some((module) => holds(path, module)))
    .flatMap(({ chunks }) => chunks);
  const own = new Set(warm.filter((name) => holds(name, "lib/workflow/")));
  // Other commands share some of a run's files. The small ones cost them less together than apart.
  const isSmall = (name: string): boolean =>
    hot.includes(name) || !own.has(name) &&
      Deno.statSync(join(draft, name)).size < SMALL_BYTES &&
      chunksOf(join(draft, name)).every(isSmall);
  const small = new Set([...new Set(warm)].filter((name) => !hot.includes(name) && isSmall(name)));
  for (const { path, chunks } of entries.filter(({ chunks }) => chunks.length > 0)) {
    const needs = (group: Set<string>): boolean => chunks.some((name) => group.has(name));
    const wanted = new Set([...hot, ...needs(small) ? small : [], ...needs(own) ? warm : []]);
    rewrite(path, (code) => [...wanted].map((name) => `import "./${name}";`).join("") + code);
  }
}

/** The files that a module loads as it starts. */
function chunksOf(path: string): string[] {
  return [...new Set(Deno.readTextFileSync(path).match(/(?<="\.\/)chunk-\w+\.js(?=")/g))];
}

function filesIn(folder: string, pattern: RegExp): string[] {
  return [...Deno.readDirSync(folder)].filter(({ name }) => pattern.test(name)).map(({ name }) =>
    join(folder, name)
  );
}

function rewrite(path: string, change: (code: string) => string): void {
  Deno.writeTextFileSync(path, change(Deno.readTextFileSync(path)));
}

if (import.meta.main) console.error(`Wrote ${await build(Deno.args[0] && resolve(Deno.args[0]))}`);
