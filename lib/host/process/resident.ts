// A process that stays between calls, and that neither keeps us running nor outlives us.
import { toBytes } from "../../base/text/utf8.ts";
import { mayEndAnyProcess } from "../permissions.ts";
import { PLATFORM } from "../platform.ts";
import { runtime } from "../runtime/current.ts";
import type { Exit } from "../runtime/types.ts";
import type { Sandboxed } from "../sandbox/types.ts";
import { within } from "../within.ts";
import { drain } from "./drain.ts";
import type { Sink } from "./output.ts";
import { spawn } from "./spawn.ts";
import { endTree } from "./tree.ts";
import type { Invocation } from "./types.ts";

export type { Exit };

export interface Resident {
  /**
   * Settles once its output has been read: with how it ended, or with nothing if it runs on.
   * Rejects if its sandbox never started it.
   */
  readonly silence: Promise<Exit | undefined>;
  /** Rejects if it no longer reads. */
  write(text: string): Promise<void>;
  /** Closes its input, gives it some time to leave, then ends it and all that it started. */
  end(patienceMs: number): Promise<void>;
}

export interface Residence extends Sandboxed {
  readonly cwd?: string;
  /** Each chunk lasts only until the callback returns. */
  onOutput(chunk: Uint8Array): void;
  onErrors(chunk: Uint8Array): void;
}

const KILL_GRACE_MS = 1000;
const EXIT_AFTER_OUTPUT_MS = 500;

/** Its input ends when we do, even by SIGKILL. A line before that dismisses it. */
const GUARD =
  'read -r _ || { kill -s TERM -- "-$1" && PATH=/usr/bin:/bin:$PATH sleep 1; kill -s KILL -- "-$1"; }';

/** Starts a process whose variables are those of the invocation, and no others. */
export async function startResident(invocation: Invocation, home: Residence): Promise<Resident> {
  const isGroup = PLATFORM !== "windows" && mayEndAnyProcess();
  const { sandbox, cwd } = home;
  const enclosed = sandbox &&
    (await import("../sandbox/enclose.ts")).enclose(invocation, sandbox, cwd);
  const child = await spawn(enclosed?.invocation ?? invocation, {
    cwd,
    env: (enclosed?.invocation ?? invocation).env,
    clearEnv: true,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    detached: isGroup,
  });
  const input = child.writer();
  const output = drain(child.reader("stdout"), sinkOf(home.onOutput), child.status).catch(ignore);
  const errors = drain(child.reader("stderr"), sinkOf(home.onErrors), child.status).catch(ignore);
  const gone = Promise.all([child.status, errors]).then(([exit]) => {
    using ended = enclosed;
    return ended?.exitOf(exit) ?? exit;
  });
  gone.catch(ignore);
  child.keepAlive(false);
  const dismissGuard = isGroup ? await guard(child.pid) : undefined;
  return {
    silence: output.then(() => within(EXIT_AFTER_OUTPUT_MS, gone)),
    write: (text) => input.write(toBytes(text)),
    async end(patienceMs) {
      child.keepAlive(true);
      input.close().catch(ignore);
      await within(patienceMs, child.status);
      await endTree({ child, isGroup, isSandbox: !!sandbox }, KILL_GRACE_MS);
      await Promise.all([output, errors, dismissGuard?.()]);
    },
  };
}

/**
 * Has a shell end a process group if we die first. A library must not take over its user's signals,
 * and nobody can catch SIGKILL. Returns the way to dismiss the shell, if there is one.
 */
async function guard(group: number): Promise<(() => Promise<unknown>) | undefined> {
  try {
    const shell = await runtime.spawn("/bin/sh", {
      args: ["-c", GUARD, "ukiryu-guard", String(group)],
      cwd: "/",
      clearEnv: true,
      stdin: "piped",
      stdout: "null",
      stderr: "null",
      detached: true,
    });
    const input = shell.writer();
    shell.keepAlive(false);
    return async () => {
      shell.keepAlive(true);
      await input.write(toBytes("\n")).then(() => input.close()).catch(ignore);
      return await shell.status;
    };
  } catch {
    return undefined;
  }
}

function sinkOf(take: (chunk: Uint8Array) => void): Sink {
  return { mode: "piped", write: (chunk) => void take(chunk), close: () => new Uint8Array() };
}

function ignore(): void {}
