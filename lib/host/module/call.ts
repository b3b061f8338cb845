// Calls the default export of a file, in a process of its own.
import { toBytes, toText } from "../../base/text/utf8.ts";
import { absolute, fileUrlOf, paths } from "../path.ts";
import { MAX_OUTPUT_BYTES, openSink } from "../process/output.ts";
import { runProcess } from "../process/run.ts";
import { missingFolder } from "../process/spawn.ts";
import type { Finished, ProcessOptions } from "../process/types.ts";
import { optionalStat } from "../read.ts";
import { interpreter } from "./interpreter.ts";
import { LAUNCHER } from "./launcher.ts";

/** Room for the marks and the braces around a value. */
const FRAME_BYTES = 1024;

export interface ModuleRequest {
  readonly path: string;
  readonly params: unknown;
  /** The URL of the module hooks that Node is to use. */
  readonly hooks?: string;
  /** The source of a function from the result and a limit to its JSON, or to null if too long. */
  readonly toJson: string;
}

export interface ModuleReply {
  readonly value?: unknown;
  /** The end of a sentence that starts with the tool's name. */
  readonly problem?: string;
  readonly isPermanent?: boolean;
  /** The limit that its value, or its stdout, went over. */
  readonly limit?: number;
}

export interface ModuleRun {
  readonly finished: Finished;
  /** Absent if the process ended first. */
  readonly reply?: ModuleReply;
  /** All else that was on its stdout. */
  readonly stray: Uint8Array;
}

/** The request goes on stdin and the reply comes on stdout, so neither is in argv or on disk. */
export async function callModule(
  { path, ...request }: ModuleRequest,
  options: ProcessOptions,
): Promise<ModuleRun> {
  const cwd = absolute(options.cwd ?? ".");
  if (!optionalStat(cwd)?.isDirectory) throw missingFolder(cwd);
  const mark = crypto.randomUUID();
  const room = Math.max(options.maxOutputBytes ?? 0, MAX_OUTPUT_BYTES);
  const url = fileUrlOf(path);
  // `maxOutputBytes` is for what the caller captures, and the value may be bound for a file.
  const caught = openSink("capture", room + FRAME_BYTES);
  const stdout = new WritableStream<Uint8Array>({
    write(chunk) {
      if (caught.write(chunk)) throw new RangeError("There is no room for more.");
    },
  });
  const finished = await runProcess(interpreter(LAUNCHER), {
    ...options,
    // Each runtime looks here for the module's settings. The launcher then moves to the call's folder.
    cwd: paths.dirname(path),
    stdin: JSON.stringify({ ...request, url, cwd, mark, room }),
    stdout,
    stderr: fromFolder(options.stderr, cwd),
  });
  if (finished.ending === "output_abandoned") {
    return {
      finished: { ...finished, ending: "exit" },
      reply: { limit: room },
      stray: new Uint8Array(),
    };
  }
  const [before, json, after] = toText(caught.close()).split(mark);
  if (after === undefined) return { finished, stray: toBytes(before) };
  return { finished, reply: replyIn(json), stray: toBytes(before + after) };
}

function fromFolder(output: ProcessOptions["stderr"], cwd: string): ProcessOptions["stderr"] {
  const isFile = typeof output === "object" && "file" in output;
  return isFile ? { ...output, file: paths.resolve(cwd, output.file) } : output;
}

function replyIn(json: string): ModuleReply {
  try {
    return JSON.parse(json);
  } catch {
    return { problem: "left a process running, which wrote into the middle of its result" };
  }
}
