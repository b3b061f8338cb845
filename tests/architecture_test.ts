import { dirname, relative, resolve } from "node:path";
import { assert, join, ROOT, test } from "./support.ts";

/** A folder may import only from those before it. */
const LAYERS = "base host action language kinds formats model workflow catalog authoring fronts"
  .split(" ");

const nameOf = (path) => relative(ROOT, path).replaceAll("\\", "/");
const read = (file) => Deno.readTextFileSync(join(ROOT, file));
const filesIn = (folder) =>
  [...Deno.readDirSync(join(ROOT, folder))].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesIn(`${folder}/${name}`) : [`${folder}/${name}`]
  );
const FILES = filesIn("lib");
const codeOf = (file) => read(file).replace(/^\s*\/\*[^]*?\*\/|(?<=^|\s)\/\/ .*/gm, "");

const AT_START = /^(?:import|export) (?!type )(?:[^;]*? from )?"([^"]+)";/gm;
const EVERY = /(?:^(?:import|export) (?:[^;]*? from )?|\bimport\()"([^"]+)"/gm;

function importsOf(file, pattern = EVERY) {
  return [...codeOf(file).matchAll(pattern)].map(([, target]) =>
    target.startsWith(".") ? nameOf(resolve(ROOT, dirname(file), target)) : target
  );
}

/** Each `file -> target` among the files of some folders that a rule objects to. */
function breaches(folders, isBreach) {
  return FILES.filter((file) => folders.some((folder) => file.startsWith(folder)))
    .flatMap((file) =>
      importsOf(file).filter((target) => isBreach(target, file))
        .map((target) => `${file} -> ${target}`)
    );
}

function reachedFrom(file, pattern, reached = new Set(), chain = []) {
  assert.ok(!chain.includes(file), `A circle: ${[...chain, file].join(" -> ")}`);
  if (!reached.has(file) && file.endsWith(".ts")) {
    for (const next of importsOf(file, pattern)) {
      reachedFrom(next, pattern, reached, [...chain, file]);
    }
  }
  return reached.add(file);
}

test("every file of lib/ is in one of the layers", () => {
  assert.deepEqual(FILES.filter((file) => !LAYERS.includes(file.split("/")[1])), []);
});

test("no layer imports a later one, not even its types", () => {
  const layerOf = (file) => file.startsWith("lib/") ? LAYERS.indexOf(file.split("/")[1]) : -1;
  assert.deepEqual(breaches(["lib/"], (target, file) => layerOf(target) > layerOf(file)), []);
});

test("no imports form a circle, counting types and those that load on demand", () => {
  const reached = new Set();
  for (const file of FILES) reachedFrom(file, EVERY, reached);
  assert.ok(reached.has("register/generated/tools/sort.ts"));
});

test("only host/ names a runtime", () => {
  const names = /\b(?:Deno|Bun|process|navigator|Buffer)\.(?!ts")\w|\bglobalThis\b|"(?:node|bun):/;
  const entries = Object.values(JSON.parse(read("deno.json")).exports);
  const outside = [...FILES.filter((file) => !file.startsWith("lib/host/")), ...entries];
  // That one looks for the word in users' code.
  const exempt = ["lib/workflow/scope/code/reach.ts"];
  assert.deepEqual(outside.filter((file) => names.test(codeOf(file))), exempt);
  assert.deepEqual(
    breaches(
      ["lib/"],
      (target, file) => /^lib\/host\/runtime/.test(target) && !/^lib\/host/.test(file),
    ),
    [],
  );
});

test("lib/ calls no method that Node 20 lacks, and that the npm build cannot stand in for", () => {
  const newer = new RegExp(
    [
      /(?<!\bz)\.(?:union|intersection|difference|isSubsetOf|transfer|toBase64|fromBase64|toHex)\(/,
      /\.(?:keys|values|entries|matchAll)\([^()]*\)\s*\.(?:toArray|take|drop)\(/,
      /\.(?:keys|values|entries)\(\)\s*\.(?:map|flatMap|filter|find|some|every|reduce|forEach)\(/,
      /\b(?:DisposableStack|AsyncDisposableStack|Iterator\.\w|Promise\.try|RegExp\.escape)/,
    ].map(({ source }) => source).join("|"),
  );
  assert.deepEqual(FILES.filter((file) => newer.test(codeOf(file))), []);
});

test("exec, batch, MCP and Tool know actions, and no kind of tool", () => {
  const callers = ["batch/", "mcp/", "cli/exec/", "cli/commands/exec", "cli/commands/batch"];
  const folders = ["lib/catalog/tool.ts", ...callers.map((name) => `lib/fronts/${name}`)];
  assert.deepEqual(breaches(folders, (target) => target.startsWith("lib/kinds/")), []);
});

test("neither the library nor exec loads a package", () => {
  const reached = new Set();
  for (const file of ["mod.ts", "cli.ts", "lib/fronts/cli/commands/exec.ts"]) {
    reachedFrom(file, AT_START, reached);
  }
  assert.deepEqual([...reached].filter((target) => !target.endsWith(".ts")), []);
});
