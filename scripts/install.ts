// Puts `ukiryu` on PATH: a copy of the build, and a launcher that runs it with this Deno.
// Windows gets a binary: cmd would read `a&b` in the arguments of a batch file as two commands,
// and an accent in its paths by the wrong code page.
// Usage: deno task install [--root FOLDER] [--force]
import { existsSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeAtomically } from "../lib/host/write.ts";
import { quotePosix } from "../lib/base/quote/posix.ts";
import { compileWithDeno } from "./compile/deno.ts";
import { placeBinary, targetNamed } from "./compile/target.ts";
import { build } from "./build.ts";
import { fail, RUN_FLAGS, scratchFolder } from "./deno.ts";

const MARK = "The launcher of Ukiryu";

const { values } = parseArgs({
  args: Deno.args,
  options: { root: { type: "string" }, force: { type: "boolean" } },
});
const isOnPath = (root: string): boolean =>
  (Deno.env.get("PATH") ?? "").split(delimiter).includes(join(root, "bin"));
const usual = [
  join(homedir(), ".deno"),
  join(homedir(), ".local"),
  ...Deno.uid() === 0 ? ["/usr/local"] : [],
];
const root = resolve(
  values.root ?? Deno.env.get("DENO_INSTALL_ROOT") ?? usual.find(isOnPath) ?? usual[0],
);

const path = Deno.build.os === "windows" ? await installBinary() : await installLauncher();
console.log(`Installed ${path}`);
if (!isOnPath(root)) console.log(`Add ${join(root, "bin")} to PATH to run it as \`ukiryu\`.`);

async function installLauncher(): Promise<string> {
  const launcher = claim("ukiryu", MARK);
  const entry = await build(join(root, "lib", "ukiryu"));
  const deno = quotePosix(Deno.execPath());
  const words = `run ${RUN_FLAGS.join(" ")} ${quotePosix(entry)} "$@"`;
  const script = [
    "#!/bin/sh",
    `# ${MARK}. A Deno that npx fetched can be cleared away, so one on PATH stands in.`,
    // A sandbox shows the program that a wrapper names, but cannot read it from a variable.
    `if [ -x ${deno} ]; then`,
    `  exec ${deno} ${words}`,
    "fi",
    `exec deno ${words}`,
  ];
  writeAtomically(launcher, `${script.join("\n")}\n`, { overwrite: true });
  Deno.chmodSync(launcher, 0o755);
  return launcher;
}

async function installBinary(): Promise<string> {
  const [binary, batchFile] = [claim("ukiryu.exe", "UKIRYU_TRACE"), claim("ukiryu.cmd", MARK)];
  placeBinary(await compileWithDeno(targetNamed(Deno.build.target), scratchFolder()), binary);
  rmSync(batchFile, { force: true }); // An earlier release installed one.
  return binary;
}

/** The path for a program of ours. One that is there already must hold a text that only ours has. */
function claim(name: string, mark: string): string {
  const path = join(root, "bin", name);
  if (values.force || !existsSync(path) || readFileSync(path).includes(mark)) return path;
  return fail(`${path} is another program. Use --force to replace it.`);
}
