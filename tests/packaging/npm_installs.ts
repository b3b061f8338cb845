// These download from npm and install the last commit, so they run only when they are named.
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { assert, ROOT, test, which } from "../support.ts";
import { assertCommandWorks } from "./real_calls.ts";
import { assertServicesWork, SERVICE_NEEDS } from "./services.ts";

const NEEDS = ["unix", "node", "npm", "git", "sort", "tar", "ps"];

const PROGRAM = `
import { writeFileSync } from "node:fs";
import { batch, Tool, ValidationError } from "ukiryu";
import { OAuthClient } from "ukiryu/auth";
import { draftDefinition, validateString } from "ukiryu/authoring";
import { resolveDefinition } from "ukiryu/manage";
import { describeForModel } from "ukiryu/mcp";

const [tar, sort] = [await Tool.get("tar"), await Tool.get("sort")];
writeFileSync("a.txt", "A\\nB\\n");
const { outputs } = await tar.execute("create", { file: "a.tar", inputs: ["a.txt"] });
const names: readonly string[] | undefined = (await tar.execute("list", { file: "a.tar" })).data;
const lines: string[] = [];
const stdin = sort.stream("sort", {}, { stdin: { file: "a.txt" }, timeoutMs: 60_000 });
for await (const line of sort.stream("sort", { reverse: true }, { stdin }).lines()) lines.push(line);
let isBatched = false;
for await (const { result } of batch([{ tool: "sort" }])) isBatched = result!.success;
// @ts-expect-error: the parameter is misspelt.
const error = await sort.execute("sort", { revers: true }).catch((error: unknown) => error);
console.log([
  names,
  outputs.length,
  lines,
  isBatched,
  error instanceof ValidationError && error.code,
  (await validateString(draftDefinition("demo"))).valid,
  typeof OAuthClient === "function" && (await resolveDefinition("tar")).selected?.source,
  describeForModel([sort])[0].name,
].join(" "));
`;

/** A machine that has Node, and no Deno. */
function nodeOnly(dir) {
  const programs = [which("node"), which("npm"), join(dirname(which("npm")), "npx")];
  for (const path of programs) dir.link(`node/${basename(path)}`, Deno.realPathSync(path));
  const PATH = [
    dir.at("node"),
    ...new Set(["git", "sh", "sort"].map((name) => dirname(which(name)))),
  ].join(":");
  return { env: { PATH, HOME: Deno.env.get("TEST_REAL_HOME") } };
}

async function npm(dir, options, ...args) {
  const { code, stderr } = await dir.run(
    dir.at("node/npm"),
    [...args, "--no-audit", "--no-fund"],
    options,
  );
  assert.equal(code, 0, stderr);
}

test("npm install -g of the packed tarball", [...NEEDS, ...SERVICE_NEEDS], async (dir) => {
  const options = nodeOnly(dir);
  await dir.run("git", ["clone", "-q", ROOT, "clone"], options);
  await npm(dir, { ...options, cwd: dir.at("clone") }, "pack", "--pack-destination", dir.path);
  Deno.removeSync(dir.at("clone"), { recursive: true });
  const tarball = [...Deno.readDirSync(dir.path)].find(({ name }) => name.endsWith(".tgz")).name;
  await npm(dir, options, "install", "-g", "--prefix", dir.at("global"), `./${tarball}`);
  await assertCommandWorks(dir, dir.at("global/bin/ukiryu"), options);
  await assertServicesWork(dir, dir.at("global/bin/ukiryu"), { env: { PATH: options.env.PATH } });
});

test(
  "in a project, each entry point has types, and runs on Node and Bun",
  ["linux", ...NEEDS],
  async (dir) => {
    const options = nodeOnly(dir);
    dir.write({ "package.json": "{}" });
    await npm(dir, options, "install", `git+file://${ROOT}`);
    await assertCommandWorks(dir, dir.at("node_modules/.bin/ukiryu"), options);
    assert.equal(dir.has("node_modules/deno"), false);

    // The first Node that we claim to run on, and the newest.
    const nodes = ["oldest@npm:node@20.0.0", "newest@npm:node@latest"]
      .map((name) => name.replace("npm:node", `npm:node-linux-${process.arch}`));
    await npm(
      dir,
      options,
      "install",
      "--no-bin-links",
      "typescript@5",
      "@types/node@20",
      "bun@1.5.0",
      ...nodes,
    );
    dir.write({ "program.mts": PROGRAM });
    const strictly = "--strict --module nodenext --target es2022 --lib es2022 --types node".split(
      " ",
    );
    const compiled = await dir.run("node", [
      "node_modules/typescript/bin/tsc",
      ...strictly,
      "program.mts",
    ]);
    assert.deepEqual([compiled.code, compiled.stdout], [0, ""]);
    const runtimes = [
      "oldest/bin/node",
      "newest/bin/node",
      "bun/bin/bun.exe",
    ];
    for (const runtime of ["node", ...runtimes.map((path) => dir.at("node_modules", path))]) {
      const { stdout, stderr } = await dir.run(runtime, ["program.mjs"], options);
      assert.equal(stdout, "a.txt 1 B,A true invalid_parameters true embedded sort_sort\n", stderr);
    }
  },
);
