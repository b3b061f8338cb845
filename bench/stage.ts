// The built command and a scratch folder, for the parts that time whole processes.
import { join } from "node:path";
import { build } from "../scripts/build.ts";
import { fail, ROOT, RUN_FLAGS } from "../scripts/deno.ts";
import { printTimes, race } from "./measure.ts";

export const folder = Deno.makeTempDirSync({ prefix: "ukiryu-bench-" });
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
export const write = (name: string, text: string): void =>
  Deno.writeTextFileSync(join(folder, name), text);
export const denoRun = (script: string): string[] => [Deno.execPath(), "run", ...RUN_FLAGS, script];
export const UKIRYU = denoRun(await build(join(folder, "dist")));

/** Runs a command in the scratch folder. A contender that fails must not look fast. */
export async function run([program, ...args]: readonly string[], cwd = folder): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, cwd }).output();
  if (!success) fail(`${program} ${args.join(" ")} failed:\n${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

/** A part that is a script of its own. */
export async function runApart(name: string, ...args: string[]): Promise<void> {
  const script = join(ROOT, "bench", name);
  console.log((await run([Deno.execPath(), "run", "-A", "-q", script, ...args], ROOT)).trimEnd());
}

/** A command whose output goes where `ending` says, such as `| wc -c`. */
export function piped(command: readonly string[], ending: string): string[] {
  return ["bash", "-c", `set -o pipefail; "$@" ${ending}`, "bash", ...command];
}

export function compare(
  title: string,
  commands: Record<string, readonly string[]>,
  rounds: number,
): Promise<void> {
  const contenders = Object.entries(commands).map(([name, command]) => [name, () => run(command)]);
  return race(Object.fromEntries(contenders), rounds).then((medians) => printTimes(title, medians));
}

export async function printPeaks(commands: Record<string, readonly string[]>): Promise<void> {
  console.log("\n| Peak memory | MB |\n| --- | --- |");
  for (const [name, command] of Object.entries(commands)) {
    await run(piped(["/usr/bin/time", "-f", "%M", "-o", "peak", ...command], "> /dev/null"));
    console.log(
      `| ${name} | ${
        Math.round(Number(Deno.readTextFileSync(join(folder, "peak"))) * 1024 / 1e6)
      } |`,
    );
  }
}
