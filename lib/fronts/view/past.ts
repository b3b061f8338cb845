// The runs that `ukiryu view` shows.
import { UkiryuError } from "../../base/errors.ts";
import type { RunEvent } from "../../workflow/events.ts";
import { followRun } from "../../workflow/journal/follow.ts";
import { findRun, listRuns } from "../../workflow/journal/runs.ts";
import type { RunSummary, Standing } from "./replies.ts";
import { logOf, type Showcase, type Shown } from "./shown.ts";

/** Every stored run. It opens on the one that is wanted, or else on the latest. */
export async function pastRuns({ wanted }: { wanted?: string } = {}): Promise<Showcase> {
  if (wanted !== undefined) await findRun(wanted);
  // A page that is open must not be handed the events of a run that began meanwhile.
  let first = wanted;
  async function open(id?: string): Promise<Shown> {
    id ??= first ??= (await listRuns())[0]?.id;
    if (id === undefined) throw new UkiryuError("run_not_found", "No run is stored.");
    const followed = await followRun(id);
    async function standing(): Promise<Standing> {
      const { id, workflow, file, status } = await followed.standing();
      return standingOf({ id, workflow, file, status, inputs: followed.inputs });
    }
    return { ...followed, standing };
  }
  return { list: listRuns, open };
}

/** The one run of a trace file. */
export function tracedRun(file: string, events: readonly RunEvent[]): Showcase {
  const own = events.filter(({ within }) => within === undefined);
  const workflow = own.find((event) => event.type === "run_started")?.workflow ?? file;
  const status = own.findLast((event) => event.type === "run_ended")?.status ?? "killed";
  const shown: Shown = {
    ...logOf(events),
    standing: () => Promise.resolve(standingOf({ workflow, file, status, inputs: {} })),
    [Symbol.dispose](): void {},
  };
  return { list: () => Promise.resolve([]), open: () => Promise.resolve(shown) };
}

function standingOf(run: RunSummary): Standing {
  return { run, generation: 0, questions: [] };
}
