// All that we ask of a JavaScript runtime. `deno/` and `node/` each give it; Bun uses Node's.

export interface Runtime {
  readonly name: "deno" | "node" | "bun";
  readonly version: string;
  /** As Deno spells them: `linux`, `darwin`, `windows`; `x86_64`, `aarch64`. */
  readonly os: string;
  readonly arch: string;
  readonly pid: number;
  readonly files: Files;
  readonly terminal: Terminal;
  args(): readonly string[];
  processors(): number;
  cwd(): string;
  variable(name: string): string | undefined;
  variables(): Record<string, string>;
  /** Never prompts. A runtime that has no permissions grants them all. */
  isGranted(permission: Permission): boolean;
  revoke?(permission: Permission): void;
  /** What an error of this runtime's means, where we act on that. */
  causeOf(error: unknown): Cause | undefined;
  /** Throws, or rejects, if the process cannot start. */
  spawn(executable: string, options: SpawnOptions): Child | Promise<Child>;
  /** For a runtime whose pipes are otherwise sockets. */
  alwaysUseRealPipes?(): void;
  /** Signal 0 only asks whether the process is there. A negative id is a group's. */
  kill(pid: number, signal: Signal | 0): void;
  onSignal(signal: Signal, listener: () => void): void;
  /** Calls back whenever the program has nothing left to do. Work that the listener returns is awaited. */
  onIdle(listener: () => Promise<void> | undefined): void;
  /** Calls back after a delay, unless the function that it returns is called first. */
  after(ms: number, callback: () => void): () => void;
  exit(code: number): never;
}

export type Permission =
  | { readonly name: "read" | "write"; readonly path?: string }
  | { readonly name: "env"; readonly variable?: string }
  | { readonly name: "net"; readonly host?: string }
  | { readonly name: "run" | "ffi" | "sys" };

/** `off_limits` is a place that Deno opens only under `--allow-all`. */
export type Cause = "denied" | "off_limits" | "missing" | "exists" | "broken_pipe" | "would_block";

export type Signal = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGKILL" | "SIGBREAK";

export interface FileInfo {
  readonly isFile: boolean;
  readonly isDirectory: boolean;
  readonly size: number;
  readonly mode: number | null;
  readonly dev: number;
  readonly ino: number | null;
  readonly mtime: Date | null;
  /** In whole seconds, which is all that Deno has. */
  readonly ctime: Date | null;
  readonly birthtime: Date | null;
}

/** Each throws the runtime's own error, unless it says otherwise. */
export interface Files {
  /** Through links. Nothing, if there is no such file. */
  stat(path: string): FileInfo | undefined;
  /** The same, of a link itself. */
  statLink(path: string): FileInfo | undefined;
  list(folder: string): string[];
  realPath(path: string): string;
  readLink(path: string): string;
  read(path: string): Uint8Array;
  readText(path: string): string;
  /** Opens the file at once, and closes it when the stream ends. */
  readStream(path: string): ReadableStream<Uint8Array>;
  open(path: string, purpose: Purpose, mode?: number): OpenFile;
  /** With its parents, unless it is there. */
  makeFolder(path: string): void;
  makeTemporaryFolder(prefix: string): string;
  rename(from: string, to: string): void;
  link(from: string, to: string): void;
  remove(path: string, options?: { readonly recursive: boolean }): void;
}

/** `replace` empties a file that is there, and `create` refuses it. */
export type Purpose = "read" | "replace" | "append" | "create";

export interface OpenFile extends Disposable {
  /** Returns how many bytes it read: 0 at the end. */
  read(buffer: Uint8Array, position?: number): number;
  /** Returns how many bytes it wrote, which may be fewer than it was given. */
  write(bytes: Uint8Array): number;
}

export type StreamName = "stdin" | "stdout" | "stderr";

export interface Terminal {
  isTerminal(stream: StreamName): boolean;
  /** Returns how many bytes it wrote, which may be fewer than it was given. */
  write(stream: "stdout" | "stderr", bytes: Uint8Array): number;
  input(): AsyncIterable<Uint8Array>;
  /** The terminal's width, or 0 if that is unknown. */
  columns(): number;
  /** Its height, or 0. */
  rows(): number;
  /** A line from the person at the terminal, or null if they end the input. */
  ask(question: string): string | null;
}

export type StreamMode = "piped" | "inherit" | "null";

export interface SpawnOptions {
  readonly args: readonly string[];
  /** On Windows: the arguments are quoted already. */
  readonly isQuoted?: boolean;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly clearEnv?: boolean;
  readonly stdin: StreamMode;
  readonly stdout: StreamMode;
  readonly stderr: StreamMode;
  /** Lead a process group of its own. */
  readonly detached?: boolean;
}

export interface Child {
  readonly pid: number;
  /** Settles when the process exits, although something else may still hold its pipes. */
  readonly status: Promise<Exit>;
  kill(signal: Signal): void;
  /** Whether it and its pipes keep us running, as they do at first. */
  keepAlive(isKept: boolean): void;
  /** Each end of a pipe can be taken once. */
  writer(): PipeWriter;
  reader(stream: "stdout" | "stderr"): PipeReader;
}

export interface Exit {
  readonly code: number | null;
  readonly signal: string | null;
}

export interface PipeWriter {
  /** Settles once the chunk's memory may be used again. Rejects if nobody reads any more. */
  write(chunk: Uint8Array): Promise<void>;
  close(): Promise<void>;
  abort(): Promise<void>;
}

export interface PipeReader {
  /** The next chunk, which lasts until the next read. Nothing, at the end or once cancelled. */
  read(): Promise<Uint8Array | undefined>;
  cancel(): void;
}
