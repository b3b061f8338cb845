import { pruneTrustHistory, readHistory } from "../../../action/trust/history.ts";
import { count, either, size } from "../../../base/text/phrase.ts";
import { optionalStat } from "../../../host/read.ts";
import { stateFile } from "../../../host/state/state.ts";
import { storedPrompts } from "../../../model/prompts/registry.ts";
import { listSessions, pruneSessions } from "../../../model/sessions.ts";
import { pruneCache } from "../../../workflow/cache/store.ts";
import { listRuns, pruneRuns } from "../../../workflow/journal/runs.ts";
import { countDeliveries, pruneDeliveries } from "../../../workflow/triggers/inbox.ts";
import { countThreads, pruneThreads } from "../../../workflow/triggers/slack/threads.ts";
import { AGE, cutoffFrom } from "../age.ts";
import { command, FORMAT, type Group } from "../command.ts";
import { facts, report, section, table } from "../report.ts";
import { stdout } from "../terminal.ts";

export default {
  usual: "info",
  commands: {
    info: command({
      summary: "Show the state file, and what is in it",
      flags: FORMAT,
      async run({ format }) {
        const path = stateFile();
        const sessions = (await listSessions())
          .map(({ id, changedAt }) => ({ id, changed_at: changedAt.toISOString() }));
        const overrides = (await storedPrompts().overrides()).length;
        const runs = (await listRuns()).length;
        const deliveries = await countDeliveries();
        const checked = (await readHistory()).length;
        const threads = await countThreads();
        const bytes = optionalStat(path)?.size ?? 0;
        report(
          format,
          {
            path,
            bytes,
            prompt_overrides: overrides,
            runs,
            deliveries,
            threads,
            runs_with_assertions: checked,
            sessions,
          },
          () => [
            ...facts({
              File: path,
              Size: size(bytes),
              "Prompt overrides": overrides,
              Runs: runs,
              "Deliveries to run": deliveries,
              "Slack threads": threads,
              "Runs with assertions": checked,
            }),
            ...section(
              "Sessions",
              table(sessions.map(({ id, changed_at }) => [id, changed_at]), "  "),
            ),
          ],
        );
      },
    }),
    prune: command({
      summary:
        "Remove old runs, cached calls, assertion records and sessions, with those sessions' prompt overrides",
      flags: AGE,
      async run(flags) {
        const cutoff = cutoffFrom(flags);
        const [sessions, runs] = [await pruneSessions(cutoff), await pruneRuns(cutoff)];
        await pruneDeliveries(cutoff);
        const others = Object.entries({
          run: runs,
          thread: await pruneThreads(cutoff),
          "cached call": await pruneCache(cutoff),
          "assertion record": await pruneTrustHistory(cutoff),
        })
          .filter(([, amount]) => amount > 0).map(([noun, amount]) => count(amount, noun));
        stdout.line(`Removed ${either([count(sessions, "session"), ...others], "and")}.`);
      },
    }),
  },
} satisfies Group;
