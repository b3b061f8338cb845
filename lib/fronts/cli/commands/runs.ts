import { count } from "../../../base/text/phrase.ts";
import { listRuns, pruneRuns } from "../../../workflow/journal/runs.ts";
import { exactly } from "../../chat/printable.ts";
import { dataOf, showRun, timeOf } from "../../run/show.ts";
import { AGE, cutoffFrom } from "../age.ts";
import { command, FORMAT, type Group } from "../command.ts";
import { report, table } from "../report.ts";
import { stdout } from "../terminal.ts";

export default {
  usual: "list",
  commands: {
    list: command({
      summary: "List the stored runs, the newest first",
      flags: FORMAT,
      async run({ format }) {
        const runs = await listRuns();
        const rows = runs.map(({ id, status, startedAt, workflow, folder }) =>
          [id, status, timeOf(startedAt), workflow, folder].map(exactly)
        );
        const titles = ["RUN", "STATUS", "STARTED", "WORKFLOW", "FOLDER"];
        report(
          format,
          runs.map(dataOf),
          () => runs.length > 0 ? table([titles, ...rows]) : ["No run is stored."],
        );
      },
    }),
    show: command({
      summary: "Show how far a run got, and why it stopped",
      args: ["[RUN]"],
      details: "With no RUN, it shows the newest.",
      flags: FORMAT,
      run: ({ format }, [id]) => showRun(id, format),
    }),
    prune: command({
      summary: "Remove old runs, but none that is running",
      flags: AGE,
      async run(flags) {
        stdout.line(`Removed ${count(await pruneRuns(cutoffFrom(flags)), "run")}.`);
      },
    }),
  },
} satisfies Group;
