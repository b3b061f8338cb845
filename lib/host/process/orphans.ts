// Processes that outlived the one that started them, known by a variable that it gave them.
import { reach } from "../../base/reach.ts";
import { mayEndAnyProcess } from "../permissions.ts";
import { runtime } from "../runtime/current.ts";
import { pause } from "../timer.ts";
import { listProcesses, markerOf } from "./table.ts";
import { attempt } from "./tree.ts";

const GRACE_MS = 2000;
const POLL_MS = 50;
/** Where there is no /proc, each look is a run of `ps`. */
const LOOKS_AT_ONCE = 16;

type Choice = (value: string) => boolean;

/**
 * Ends those whose variable has a chosen value, and gives the values that it met. Nothing, if it
 * cannot be sure that they have gone.
 */
export async function endOrphans(name: string, isChosen: Choice): Promise<string[] | undefined> {
  if (!mayEndAnyProcess()) return undefined;
  const met = new Set<string>();
  const asked = new Set<number>();
  for (const start = performance.now();; await pause(POLL_MS)) {
    const waited = performance.now() - start;
    const orphans = await orphansOf(name, isChosen);
    if (!orphans?.size) return orphans && [...met];
    if (waited > 3 * GRACE_MS) return undefined;
    for (const [pid, value] of orphans) {
      if (waited > GRACE_MS) attempt(() => runtime.kill(pid, "SIGKILL"));
      else if (!asked.has(pid)) attempt(() => runtime.kill(pid, "SIGTERM"));
      asked.add(pid);
      met.add(value);
    }
  }
}

async function orphansOf(name: string, isChosen: Choice): Promise<Map<number, string> | undefined> {
  const table = await listProcesses();
  if (!table) return undefined;
  const parents = new Map(table.map(({ pid, parent }) => [pid, [parent]]));
  const lineOf = (pid: number): number[] => reach([pid], (each) => parents.get(each) ?? []);
  // We may have been started by one of them.
  const ours = lineOf(runtime.pid);
  const pids = table.filter(({ pid, parent }) => !ours.includes(pid) && parent !== runtime.pid)
    .map(({ pid }) => pid);
  const orphans = new Map<number, string>();
  const look = async (pid: number): Promise<void> => {
    const value = await markerOf(pid, name);
    if (value !== undefined && isChosen(value)) orphans.set(pid, value);
  };
  while (pids.length > 0) await Promise.all(pids.splice(0, LOOKS_AT_ONCE).map(look));
  // Parents first, or a script would take its command's end as the cue for the next.
  return new Map([...orphans].sort(([a], [b]) => lineOf(a).length - lineOf(b).length));
}
