import { reach } from "../../base/reach.ts";
import { mayEndAnyProcess } from "../permissions.ts";
import { PLATFORM } from "../platform.ts";
import { runtime } from "../runtime/current.ts";
import type { Child, Signal } from "../runtime/types.ts";
import { pause } from "../timer.ts";
import { listProcesses, markerOf } from "./table.ts";

export interface Tree {
  readonly child: Child;
  /** Whether the child leads a process group. */
  readonly isGroup: boolean;
  /** A variable that only its descendants have, which finds those whose parent has gone. */
  readonly marker?: string;
  /** Whether the child is a sandbox, whose end kills all that is in it with no grace. */
  readonly isSandbox?: boolean;
}

const POLL_MS = 20;

/** Asks a process and all that it started to stop, and kills whatever outlives the grace. */
export async function endTree(tree: Tree, graceMs: number): Promise<void> {
  const { child } = tree;
  // With a scoped --allow-run, Deno lets us signal our own child and nothing else.
  const mayReach = mayEndAnyProcess();
  if (PLATFORM === "windows" && mayReach) await killOnWindows(child.pid);
  const survivors = mayReach && PLATFORM !== "windows" ? watch(tree) : () => Promise.resolve([]);
  let hasExited = false;
  const exited = child.status.then(() => hasExited = true);

  const signalAll = async (signal: Signal): Promise<void> => {
    // List first: once a parent is gone, its children no longer point to it.
    const others = await survivors();
    const isSpared = tree.isSandbox && signal === "SIGTERM" && others.length > 0;
    if (!isSpared) attempt(() => child.kill(signal));
    for (const pid of others) attempt(() => runtime.kill(pid, signal));
  };
  const isOverBy = async (deadline: number): Promise<boolean> => {
    while (!hasExited || (await survivors()).length > 0) {
      if (performance.now() >= deadline) return false;
      await pause(POLL_MS);
    }
    return true;
  };
  await signalAll("SIGTERM");
  if (await isOverBy(performance.now() + graceMs)) return;
  await signalAll("SIGKILL");
  await isOverBy(performance.now() + 10 * POLL_MS);
  await exited;
}

/** Returns a function that lists the child's live descendants, keeping track of them over time. */
function watch({ child, isGroup, marker }: Tree): () => Promise<number[]> {
  const family = new Set([child.pid]);
  const strangers = new Set([runtime.pid]);
  return async () => {
    const table = await listProcesses();
    if (!table) return isGroup && attempt(() => runtime.kill(-child.pid, 0)) ? [-child.pid] : [];
    const ownGroup = table.find(({ pid }) => pid === runtime.pid)?.group;
    for (const { pid, group } of table) {
      if (isGroup && group === child.pid) family.add(pid);
      if (!marker || group !== ownGroup || family.has(pid) || strangers.has(pid)) continue;
      if (await markerOf(pid, marker)) family.add(pid);
      else strangers.add(pid);
    }
    const childrenOf = (member: number): number[] =>
      table.filter(({ parent }) => parent === member).map(({ pid }) => pid);
    for (const pid of reach(family, childrenOf)) family.add(pid);
    return table.map(({ pid }) => pid).filter((pid) => family.has(pid) && pid !== child.pid);
  };
}

/** Windows has no request to stop that a console program would hear. */
async function killOnWindows(pid: number): Promise<void> {
  const args = ["/T", "/F", "/PID", String(pid)];
  const streams = { stdin: "null", stdout: "null", stderr: "null" } as const;
  await (await runtime.spawn("taskkill", { args, ...streams })).status;
}

/** Signalling a process that has just gone is no error. */
export function attempt(signal: () => void): boolean {
  try {
    signal();
    return true;
  } catch {
    return false;
  }
}
