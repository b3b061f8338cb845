// Runs a workflow again whenever one of the files that it was read from changes.
import { count } from "../../base/text/phrase.ts";
import { absolute } from "../../host/path.ts";
import { optionalStat, stampOf } from "../../host/read.ts";
import { pause } from "../../host/timer.ts";
import type { Definition } from "../../workflow/workflow.ts";
import { stderr } from "../cli/terminal.ts";

/** Looking works everywhere, and also when an editor saves by putting a new file in place. */
const LOOK_MS = 200;

interface Watching {
  readonly signal: AbortSignal;
  read(): Promise<Definition | undefined>;
  run(definition: Definition | undefined): Promise<number>;
}

/** Goes on until the signal is aborted. A change during a run starts the next when that one ends. */
export async function watch(file: string, { signal, read, run }: Watching): Promise<number> {
  let files: readonly string[] = [absolute(file)];
  const stampAt = (path: string): string => stampOf(optionalStat(path));
  while (!signal.aborted) {
    const before = new Map(files.map((path) => [path, stampAt(path)]));
    const definition = await read();
    files = [...new Set([absolute(file), ...definition?.files ?? files])];
    const stamps = files.map((path) => before.get(path) ?? stampAt(path)).join();
    await run(definition);
    if (signal.aborted) break;
    stderr.line(stderr.paint("dim", `Watching ${count(files.length, "file")}. Ctrl-C stops.`));
    // It waits for a change, and then for the writer to finish.
    for (let last = stamps; !signal.aborted;) {
      await pause(LOOK_MS, signal);
      const now = files.map(stampAt).join();
      if (now !== stamps && now === last) break;
      last = now;
    }
  }
  return 0;
}
