// What the tests share. It uses Node's modules, so that the same tests run on Deno, Node and Bun.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { Tool } from "../mod.ts";
import { start } from "./support/child.ts";
import { findPrograms } from "./support/programs.ts";

export { assert, join };
export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const DENO = process.execPath;
/** What Deno needs before a script that imports our packages. */
export const DENO_RUN = ["run", "-A", "-q", "--config", join(ROOT, "deno.json")];
export const CLI = process.env.TEST_BUILD
  ? ["run", "-A", "-q", "--no-config", "--no-npm", process.env.TEST_BUILD]
  : [...DENO_RUN, join(ROOT, "cli.ts")];
export const IS_DENO = "Deno" in globalThis;
/** The words that start our command line on this runtime. */
export const UKIRYU = IS_DENO ? [DENO, ...CLI] : JSON.parse(process.env.TEST_UKIRYU);
/** What the runtime needs before the name of a script, and a script that prints its arguments. */
export const RUN_SCRIPT = IS_DENO ? ["run"] : [];
export const PRINT_ARGUMENTS = "console.log(JSON.stringify(process.argv.slice(2)))";
export const SEED = { seed: 20240117, numRuns: 200 };

/** Debian has no package for these, so CI may skip what needs them. */
const NOT_IN_DEBIAN = ["pwsh", "cmd"];
const NODE_TEST = IS_DENO ? undefined : await import("node:test");
const PROGRAMS = await findPrograms();
const PLATFORMS = {
  unix: process.platform !== "win32" && !!PROGRAMS.sh,
  linux: process.platform === "linux" && !!PROGRAMS.sh,
};

/** The program that Ukiryu found for a tool, if it found one. */
export function which(name) {
  return PROGRAMS[name];
}

/**
 * A test with a scratch folder. `needs` names tools; "unix" and "linux" name the platform.
 * With TEST_REQUIRE_TOOLS set, a missing tool is a failure and not a skip.
 */
export function test(name, needs, body?) {
  if (!body) [needs, body] = [[], needs];
  const missing = needs.filter((need) => !(PLATFORMS[need] ?? which(need)));
  const isRequired = process.env.TEST_REQUIRE_TOOLS &&
    missing.some((need) => !NOT_IN_DEBIAN.includes(need));
  const isSkipped = missing.length > 0 && !isRequired;
  if (isSkipped && process.env.TEST_SKIPS) {
    fs.appendFileSync(process.env.TEST_SKIPS, `${name} (needs ${missing.join(", ")})\n`);
  }
  declare(name, isSkipped, async () => {
    assert.deepEqual(missing, [], "these are not installed");
    const path = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "ukiryu-test-")));
    try {
      await body(new Scratch(path));
    } finally {
      fs.rmSync(path, { recursive: true });
    }
  });
}

function declare(name, isSkipped, body) {
  if (IS_DENO) Deno.test({ name, ignore: isSkipped }, body);
  else NODE_TEST.test(name, { skip: isSkipped, timeout: 300_000 }, body);
}

const RED_PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAgAAAAECAIAAAA8r+mnAAAAEUlEQVR42mP4z8CAFTFQTwIAWl4f4Q122OMAAAAASUVORK5CYII=";

class Scratch {
  /** The variables for each process that is started here: a home of its own. */
  env;

  constructor(readonly path) {
    const home = this.at(".home");
    this.env = {
      HOME: home,
      USERPROFILE: home,
      APPDATA: home,
      XDG_CACHE_HOME: join(home, ".cache"),
      SHELL: "/bin/bash",
    };
    // Deno's own cache must not move with the home.
    this.env.DENO_DIR = process.env.DENO_DIR ?? join(process.env.HOME ?? "", ".cache", "deno");
  }

  at(...names) {
    return join(this.path, ...names);
  }

  /** Writes files by name, and returns the path of the last. */
  write(files) {
    return Object.entries(files).map(([name, content]) => {
      fs.mkdirSync(dirname(this.at(name)), { recursive: true });
      fs.writeFileSync(this.at(name), content);
      return this.at(name);
    }).at(-1);
  }

  read(name) {
    return fs.readFileSync(this.at(name), "utf8");
  }

  has(name) {
    try {
      return !!fs.lstatSync(this.at(name));
    } catch {
      return false;
    }
  }

  /** Writes a red PNG of 8 by 4 pixels. */
  picture(name) {
    return this.write({ [name]: Uint8Array.from(atob(RED_PNG), (byte) => byte.charCodeAt(0)) });
  }

  /** Writes a shell script that can be run. */
  program(name, script) {
    const path = this.write({ [name]: `#!/bin/sh\n${script}\n` });
    fs.chmodSync(path, 0o755);
    return path;
  }

  link(name, target) {
    fs.mkdirSync(dirname(this.at(name)), { recursive: true });
    fs.symlinkSync(target, this.at(name));
  }

  /** PATH with some of this folder's folders first. */
  first(...folders) {
    return { PATH: [...folders.map((folder) => this.at(folder)), process.env.PATH].join(":") };
  }

  spawn(program, args, { env = {}, cwd = this.path, ...options } = {}) {
    return start(which(program) ?? program, args, {
      ...options,
      cwd,
      env: { ...this.env, ...env },
    });
  }

  async run(program, args, { stdin, ...options } = {}) {
    const child = this.spawn(program, args, {
      ...options,
      stdin: stdin === undefined ? "null" : "piped",
    });
    const fed = stdin !== undefined &&
      new Blob([stdin]).stream().pipeTo(child.stdin).catch(() => {});
    const [{ code, stdout, stderr }] = await Promise.all([child.output(), fed]);
    return {
      code,
      bytes: stdout,
      stdout: text(stdout),
      stderr: text(stderr),
      get json() {
        return JSON.parse(this.stdout);
      },
    };
  }

  /** Runs our command line. Text is split at spaces; a list is taken as it is. */
  ukiryu(args, options) {
    const [program, ...words] = [...UKIRYU, ...typeof args === "string" ? args.split(" ") : args];
    return this.run(program, words, options);
  }

  /** Runs a script that has `ukiryu` imported; on Deno, under some permissions. */
  script(source, flags = ["-A"], options) {
    const url = IS_DENO ? new URL("../mod.ts", import.meta.url) : process.env.TEST_LIBRARY;
    const file = this.write({ "script.mjs": `import * as ukiryu from "${url}";\n${source}` });
    const deno = ["run", "-q", "--no-prompt", "--config", join(ROOT, "deno.json"), ...flags];
    return this.run(process.execPath, [...IS_DENO ? deno : [], file], options);
  }
}

export const bytes = (value) => new TextEncoder().encode(value);
export const text = (value) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(value);

/** A definition's YAML, with one profile. JSON is YAML too. */
export function definition(commands, rest = {}) {
  const profiles = [{ name: "default", commands: [commands].flat() }];
  return JSON.stringify({ name: "demo", version: "1.0", profiles, ...rest }, null, 2);
}

/** A tool that is not installed, with one command named `run`. */
export function toolWith(command, rest = {}, options = {}) {
  return Tool.loadFromString(definition({ name: "run", ...command }, rest), options);
}

/** The argv that such a tool builds. */
export async function argvOf(command, params, rest = {}, options = {}) {
  return (await toolWith(command, rest, options)).build("run", params).argv;
}

/** `sh -c SCRIPT`, as a definition whose one command is `run`. */
export function shellDefinition(command = {}) {
  const script = { name: "script", cli: "-c", required: true };
  const args = { name: "args", variadic: true };
  return definition(
    {
      name: "run",
      end_of_options: false,
      arguments: [args],
      ...command,
      options: [script, ...command.options ?? []],
    },
    { name: "sh" },
  );
}

export function shell(command = {}) {
  return Tool.loadFromString(shellDefinition(command));
}

/** The error that an action ends in. */
export async function failure(action) {
  try {
    await (typeof action === "function" ? action() : action);
  } catch (error) {
    return error;
  }
  assert.fail("It did not fail");
}

/** Waits for something that another process is about to do. */
export async function until(condition) {
  for (let tries = 0; tries < 3000; tries++) {
    const value = await condition();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  assert.fail(`Never true: ${condition}`);
}

/** A script that starts a background sleep, writes its pid to `pid`, and waits for it. */
export const SLEEPER = "sleep 300 & echo $! > pid.tmp; mv pid.tmp pid; wait";

export async function sleeperIn(dir) {
  await until(() => dir.has("pid"));
  return Number(dir.read("pid"));
}

/** A process that has died, but that no parent has collected yet, is not alive. */
export function isAlive(pid) {
  const { stdout } = spawnSync(which("ps"), ["-o", "stat=", "-p", String(pid)]);
  return /^[^Z]/.test(text(stdout).trim());
}
