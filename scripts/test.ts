// Runs the tests and the examples in the doc comments, apart from the user's own settings, and
// lists what was skipped for want of a tool. Arguments go to `deno test`.
import { toText } from "../lib/base/text/utf8.ts";
import { build } from "./build.ts";

const EVERYTHING = [
  "tests/",
  "lib/",
  "mod.ts",
  "auth.ts",
  "authoring.ts",
  "manage.ts",
  "mcp.ts",
  "model.ts",
  "queue.ts",
  "workflow.ts",
];
const FIND_PROGRAMS = `
  import { findPrograms } from "./tests/support/programs.ts";
  console.log(JSON.stringify(await findPrograms()));`;

const scratch = Deno.makeTempDirSync({ prefix: "ukiryu-tests-" });
const skips = `${scratch}/skips.txt`;
Deno.writeTextFileSync(skips, "");

async function outputOf(args: string[], options: Deno.CommandOptions = {}): Promise<string> {
  const command = new Deno.Command(Deno.execPath(), { ...options, args, stderr: "inherit" });
  return toText((await command.output()).stdout);
}

// Inside GitHub Actions, `ukiryu run` would take the job's event, and write to its summary.
const inherited = Object.entries(Deno.env.toObject())
  .filter(([name]) => !/^(?:UKIRYU|XDG|GITHUB)_/.test(name));
const env: Record<string, string> = {
  ...Object.fromEntries(inherited),
  DENO_DIR: JSON.parse(await outputOf(["info", "--json"])).denoDir,
  DENO_NO_UPDATE_CHECK: "1",
  HOME: scratch,
  USERPROFILE: scratch,
  APPDATA: scratch,
  XDG_CACHE_HOME: `${scratch}/cache`,
  XDG_DATA_DIRS: `${scratch}/share`,
  TEST_SKIPS: skips,
  TEST_REAL_HOME: Deno.env.get("HOME") ?? "",
};
const targets = Deno.args.some((arg) => !arg.startsWith("-")) ? [] : EVERYTHING;
// The built command is what ships, and starts six times as fast. A few files are not worth the wait.
[env.TEST_PROGRAMS, env.TEST_BUILD] = await Promise.all([
  outputOf(["eval", FIND_PROGRAMS], { env, clearEnv: true }),
  targets.length > 0 ? build(`${scratch}/dist`) : "",
]);

const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["test", "--allow-all", "--no-check", "--parallel", "--doc", ...targets, ...Deno.args],
  env,
  clearEnv: true,
}).spawn().status;

const skipped = Deno.readTextFileSync(skips).split("\n").filter(Boolean).sort();
if (skipped.length > 0) console.log(`Skipped for want of a tool:\n  ${skipped.join("\n  ")}\n`);
Deno.removeSync(scratch, { recursive: true });
Deno.exit(code);
