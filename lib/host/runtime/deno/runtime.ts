// Nothing here touches `Deno` until it is used, so that the module loads on any runtime.
import type { Cause, Runtime, Terminal } from "../types.ts";
import { spawn } from "./child.ts";
import { files } from "./files.ts";

const MOST_SIGNAL_TIMERS = 1000;
let signalTimers = 0;

const terminal: Terminal = {
  isTerminal: (stream) => Deno[stream].isTerminal(),
  write: (stream, bytes) => Deno[stream].writeSync(bytes),
  input: () => Deno.stdin.readable,
  columns: () => Deno.consoleSize().columns,
  rows: () => Deno.consoleSize().rows,
  ask: (question) => prompt(question),
};

export const DENO: Runtime = {
  name: "deno",
  get version() {
    return Deno.version.deno;
  },
  get os() {
    return Deno.build.os;
  },
  get arch() {
    return Deno.build.arch;
  },
  get pid() {
    return Deno.pid;
  },
  files,
  terminal,
  args: () => Deno.args,
  processors: () => navigator.hardwareConcurrency,
  cwd: () => Deno.cwd(),
  variable: (name) => Deno.env.get(name),
  variables: () => Deno.env.toObject(),
  isGranted: (permission) => Deno.permissions.querySync(permission).state === "granted",
  revoke: (permission) => void Deno.permissions.revokeSync(permission),
  causeOf,
  spawn,
  kill: (pid, signal) => Deno.kill(pid, signal),
  onSignal: (signal, listener) => Deno.addSignalListener(signal, listener),
  onIdle: (listener) =>
    addEventListener("beforeunload", (event) => {
      if (listener()) event.preventDefault();
    }),
  after,
  exit: (code) => Deno.exit(code),
};

function causeOf(error: unknown): Cause | undefined {
  const { NotCapable, NotFound, AlreadyExists, BrokenPipe, WouldBlock } = Deno.errors;
  if (error instanceof NotCapable) {
    return error.message.includes("all access") ? "off_limits" : "denied";
  }
  if (error instanceof NotFound) return "missing";
  if (error instanceof AlreadyExists) return "exists";
  if (error instanceof BrokenPipe) return "broken_pipe";
  return error instanceof WouldBlock ? "would_block" : undefined;
}

/**
 * The first use of `setTimeout` loads Node's timers, which adds a tenth to a short call's time. A
 * signal's timer cannot be cancelled, though, so a long batch would keep one for each call.
 */
function after(ms: number, callback: () => void): () => void {
  if (signalTimers >= MOST_SIGNAL_TIMERS) {
    const timer = setTimeout(callback, ms);
    return () => clearTimeout(timer);
  }
  signalTimers++;
  const signal = AbortSignal.timeout(ms);
  signal.addEventListener("abort", callback);
  return () => signal.removeEventListener("abort", callback);
}
