import { onAbort } from "../../base/abort.ts";
import { allVariables, without } from "../environment.ts";
import { PLATFORM } from "../platform.ts";
import type { Sandbox, Sandboxed } from "../sandbox/types.ts";
import { after } from "../timer.ts";
import { drain } from "./drain.ts";
import { feed, openInput } from "./input.ts";
import { MAX_OUTPUT_BYTES, openSink, type Sink } from "./output.ts";
import { spawn } from "./spawn.ts";
import { endTree, type Tree } from "./tree.ts";
import type { Ending, Finished, Invocation, ProcessOptions } from "./types.ts";

const KILL_GRACE_MS = 2000;

export interface RunOptions extends ProcessOptions, Sandboxed {
  /** Start it in a session of its own, where it cannot open the terminal. */
  readonly withoutTerminal?: boolean;
  readonly onStart?: (pid: number) => void;
}

/** Runs a process to its end. Throws only if it cannot start, or if its input or a file fails. */
export function runProcess(invocation: Invocation, options: RunOptions = {}): Promise<Finished> {
  const { sandbox } = options;
  return sandbox ? runEnclosed(invocation, sandbox, options) : run(invocation, options);
}

async function runEnclosed(
  invocation: Invocation,
  sandbox: Sandbox,
  options: RunOptions,
): Promise<Finished> {
  const { enclose } = await import("../sandbox/enclose.ts");
  const inherited = options.clearEnv ? {} : without(allVariables(), invocation.unset ?? []);
  const env = { ...inherited, ...invocation.env, ...options.env };
  using enclosed = enclose({ ...invocation, env }, sandbox, options.cwd);
  const finished = await run(enclosed.invocation, { ...options, env: {}, clearEnv: true });
  const exit = { code: finished.exitCode, signal: finished.signal };
  const { code, signal } = enclosed.exitOf(exit, finished.stderr);
  return { ...finished, exitCode: code, signal };
}

async function run(invocation: Invocation, options: RunOptions): Promise<Finished> {
  const { cwd, clearEnv, maxOutputBytes = MAX_OUTPUT_BYTES } = options;
  const isGroup = options.processGroup === true && PLATFORM !== "windows";
  const mayBeStopped = options.signal !== undefined || !!options.timeoutMs;
  const marker = mayBeStopped && !isGroup
    ? `UKIRYU_RUN_${Math.random().toString(36).slice(2)}`
    : undefined;
  // No runtime can drop one variable, so all the others are passed by name.
  const kept = invocation.unset && !clearEnv
    ? without(allVariables(), invocation.unset)
    : undefined;
  const start = performance.now();
  const source = openInput(options.stdin, cwd);
  const sinks: Sink[] = [];
  let stopFeeding = (): void => {
    if (typeof source === "object") source.cancel().catch(() => {});
  };
  let outcome: Outcome = { ending: "aborted", exitCode: null, signal: null };
  let captured: Uint8Array[];
  try {
    if (!options.signal?.aborted) {
      sinks.push(openSink(options.stdout, maxOutputBytes, cwd));
      sinks.push(openSink(options.stderr, maxOutputBytes, cwd));
      const child = await spawn(invocation, {
        cwd,
        clearEnv: clearEnv || kept !== undefined,
        env: { ...kept, ...invocation.env, ...options.env, ...marker && { [marker]: "1" } },
        stdin: typeof source === "object" ? "piped" : source,
        stdout: sinks[0].mode,
        stderr: sinks[1].mode,
        detached: isGroup || options.withoutTerminal === true && PLATFORM !== "windows",
      });
      options.onStart?.(child.pid);
      const life = new Life(
        { child, isGroup, marker, isSandbox: !!options.sandbox },
        sinks,
        options,
      );
      if (typeof source === "object") stopFeeding = feed(source, child.writer(), life.fail);
      outcome = await life.end();
    }
  } finally {
    stopFeeding();
    captured = sinks.map((sink) => sink.close());
  }
  const [stdout = new Uint8Array(), stderr = new Uint8Array()] = captured;
  return { ...outcome, stdout, stderr, durationMs: performance.now() - start };
}

type Outcome = Pick<Finished, "ending" | "exitCode" | "signal">;

/** A running process, and the first reason that there was to end it. */
class Life {
  readonly #tree: Tree;
  readonly #sinks: readonly Sink[];
  readonly #options: ProcessOptions;
  #ending: Ending = "exit";
  #failure?: { readonly error: unknown };
  #stopping?: Promise<void>;
  #isOver = false;

  constructor(tree: Tree, sinks: readonly Sink[], options: ProcessOptions) {
    this.#tree = tree;
    this.#sinks = sinks;
    this.#options = options;
  }

  readonly fail = (error: unknown): void => {
    if (!this.#stopping) this.#failure = { error };
    this.#stop("aborted");
  };

  async end(): Promise<Outcome> {
    const { child } = this.#tree;
    const { signal, timeoutMs } = this.#options;
    const cancelTimeout = timeoutMs ? after(timeoutMs, () => this.#stop("timeout")) : undefined;
    const stopListening = onAbort(signal, () => this.#stop("aborted"));
    const drained = this.#sinks.map((sink, index) =>
      sink.mode === "piped" &&
      drain(child.reader(index === 0 ? "stdout" : "stderr"), sink, child.status)
        .then((ending) => ending && this.#stop(ending), this.fail)
    );
    const status = await child.status;
    cancelTimeout?.();
    // Ctrl-C reaches the child before us, and a shell's background jobs ignore it.
    if (status.signal === "SIGINT") this.#stopping ??= this.#endTree();
    await Promise.all(drained);
    stopListening();
    this.#isOver = true;
    await this.#stopping;
    if (this.#failure) throw this.#failure.error;
    return {
      ending: this.#ending,
      exitCode: status.code,
      signal: status.signal,
    };
  }

  #stop(ending: Ending): void {
    if (this.#isOver || this.#ending !== "exit") return;
    this.#ending = ending;
    for (const sink of this.#sinks) sink.release?.();
    this.#stopping ??= this.#endTree();
  }

  #endTree(): Promise<void> {
    return endTree(this.#tree, this.#options.killGraceMs ?? KILL_GRACE_MS);
  }
}
