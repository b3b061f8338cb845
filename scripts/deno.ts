// What the packaging scripts have in common.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = dirname(dirname(fileURLToPath(import.meta.url)));

/** All that the shipped command may do. It has no FFI, and gives the network up unless a call needs it. */
const PERMISSIONS: readonly string[] = [
  "--allow-read",
  "--allow-write",
  "--allow-env",
  "--allow-run",
  "--allow-net",
];

/**
 * A young heap of a fixed 4 MB needs no collection at the start, and does not grow in a long batch.
 * A flag for V8's compilers would void the code cache that Deno shares among all its programs.
 */
const V8_FLAGS = "--v8-flags=--min-semi-space-size=4,--max-semi-space-size=4";

/** The `--no` flags keep a project in the current folder from changing how Deno runs us. */
export const RUN_FLAGS: readonly string[] = [
  "--no-config",
  "--no-lock",
  "--no-npm",
  "--no-prompt",
  V8_FLAGS,
  ...PERMISSIONS,
];

/** Runs Deno, by default in the checkout, and gives what it said if it fails. */
export async function deno(
  args: readonly string[],
  env: Record<string, string> = {},
  cwd: string = ROOT,
): Promise<string | undefined> {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: [...args],
    cwd,
    env,
  }).output();
  return success ? undefined : new TextDecoder().decode(stderr);
}

export function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

/** A folder that goes when the script ends, even by `fail`. */
export function scratchFolder(): string {
  const path = Deno.makeTempDirSync({ prefix: "ukiryu-" });
  addEventListener("unload", () => Deno.removeSync(path, { recursive: true }));
  return path;
}
