// The system's list of processes. /proc needs --allow-all, and a slim container has no `ps`.
import { toText } from "../../base/text/utf8.ts";
import { isGranted } from "../permissions.ts";
import { PLATFORM } from "../platform.ts";
import { namesIn, optionalStat, optionalText } from "../read.ts";
import { runtime } from "../runtime/current.ts";
import { drain } from "./drain.ts";
import { openSink } from "./output.ts";

const PS = "/bin/ps";

export interface ProcessRow {
  readonly pid: number;
  readonly parent: number;
  readonly group: number;
}

export function canListProcesses(): boolean {
  return optionalStat(PS) !== undefined || readProc("self/stat") !== undefined;
}

/** Every live process, or nothing if we have no way to list them. */
export async function listProcesses(): Promise<ProcessRow[] | undefined> {
  const lines = fromProc() ??
    (await ps("-A", "-o", "pid=", "-o", "stat=", "-o", "ppid=", "-o", "pgid="))?.split("\n");
  return lines?.map((line) => line.trim().split(/\s+/))
    .filter(([, state]) => state !== undefined && !state.startsWith("Z"))
    .map(([pid, , parent, group]) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
    }));
}

/** The value that a process was started with, for one of our markers. Those are single words. */
export async function markerOf(pid: number, name: string): Promise<string | undefined> {
  const show = PLATFORM === "macos" ? "-E" : PLATFORM === "linux" ? "e" : "-e";
  const environment = readProc(`${pid}/environ`) ?? await ps(show, "-ww", "-p", String(pid));
  return new RegExp(`${name}=(\\w+)`).exec(environment ?? "")?.[1];
}

function fromProc(): string[] | undefined {
  if (readProc("self/stat") === undefined) return undefined;
  return namesIn("/proc").filter((name) => /^\d+$/.test(name))
    // The second field is the program's name in brackets, and can hold anything.
    .flatMap((pid) => readProc(`${pid}/stat`)?.replace(/\(.*\)/s, "") ?? []);
}

function readProc(path: string): string | undefined {
  const mayRead = PLATFORM === "linux" &&
    (["ffi", "sys", "net", "read"] as const).every((name) => isGranted({ name }));
  return mayRead ? optionalText(`/proc/${path}`) : undefined;
}

async function ps(...args: string[]): Promise<string | undefined> {
  for (const program of [PS, "ps"]) {
    try {
      const child = await runtime.spawn(program, {
        args,
        stdin: "null",
        stdout: "piped",
        stderr: "null",
      });
      const sink = openSink("capture", Infinity);
      await drain(child.reader("stdout"), sink, child.status);
      return (await child.status).code === 0 ? toText(sink.close()) : undefined;
    } catch {
      continue;
    }
  }
}
