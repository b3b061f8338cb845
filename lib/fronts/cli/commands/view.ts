import { onAbort } from "../../../base/abort.ts";
import { statOf } from "../../../host/read.ts";
import { announce } from "../../view/announce.ts";
import { pastRuns, tracedRun } from "../../view/past.ts";
import { serveView } from "../../view/server.ts";
import type { Showcase } from "../../view/shown.ts";
import { command } from "../command.ts";
import { portNumber } from "../port.ts";
import { whenInterrupted } from "../signals.ts";

export default command({
  args: ["[RUN|TRACE]"],
  details: [
    "RUN is an id from `ukiryu runs list`, and TRACE a file that --trace wrote. With neither, it opens",
    "on the latest run. It prints its address, and runs until it is interrupted.",
  ].join("\n"),
  flags: {
    port: { short: "p", value: "N", help: "Listen on this port; a free one if not given" },
  },
  async run(flags, [wanted]) {
    const port = portNumber("port", flags.port) ?? 0;
    const interrupted = whenInterrupted();
    await using server = await serveView(await showcaseOf(wanted), { port });
    await announce(server.url);
    await new Promise<void>((resolve) => onAbort(interrupted, resolve));
  },
});

async function showcaseOf(wanted: string | undefined): Promise<Showcase> {
  const isFile = wanted !== undefined && (/\W/.test(wanted) || statOf(wanted)?.isFile);
  if (!isFile) return await pastRuns({ wanted });
  const { eventsOfTrace } = await import("../../../workflow/trace/events.ts");
  return tracedRun(wanted, eventsOfTrace(wanted));
}
