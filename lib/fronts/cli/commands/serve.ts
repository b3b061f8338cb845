import { onAbort } from "../../../base/abort.ts";
import { valueAt } from "../../../base/document/document.ts";
import { isRemote } from "../../../base/text/address.ts";
import { show } from "../../../base/text/phrase.ts";
import { optionalStat } from "../../../host/read.ts";
import { requiredModel, setupFrom } from "../../chat/flags.ts";
import { exactly } from "../../chat/printable.ts";
import { listeningFrom, refuseFlagsFor, SERVE_FLAGS, type ServeFlags } from "../../serve/flags.ts";
import { command, misuse, TRACING } from "../command.ts";
import { whenInterrupted } from "../signals.ts";
import { stdout, warn } from "../terminal.ts";

const USUAL_PORT = 8080;
const WORKFLOW_KEYS = ["steps", "checks", "extends", "include"];

export default command({
  details:
    "FILE is a workflow or a pack. A workflow is checked, and then run for each webhook, Slack message and tick of a schedule; a pack's agents are offered over A2A. It prints its address, and runs until it is interrupted. With UKIRYU_SERVE_TOKEN set, each request must carry that as a bearer token, unless the file has a check of its own; any address but loopback needs one or the other.",
  args: ["FILE", "[NAME=VALUE...]"],
  flags: { ...SERVE_FLAGS, ...TRACING },
  async run(flags, args) {
    const interrupted = whenInterrupted();
    const [file, stray] = args;
    if (await isWorkflow(file)) {
      refuseFlagsFor("pack", flags);
      return await (await import("../../serve/command.ts")).serveFile(args, flags, interrupted);
    }
    refuseFlagsFor("workflow", flags);
    if (stray) throw misuse(`A pack takes no ${show(stray)}. Give its variables with --var.`);
    await servePack(file, flags, interrupted);
  },
});

async function isWorkflow(file: string): Promise<boolean> {
  if (isRemote(file)) return true;
  if (optionalStat(file)?.isDirectory) return false;
  const { data } = (await import("../../../host/document.ts")).readData(file);
  return WORKFLOW_KEYS.some((key) => valueAt(data, [key]) !== undefined);
}

async function servePack(file: string, flags: ServeFlags, interrupted: AbortSignal): Promise<void> {
  const { port = USUAL_PORT, ...listening } = listeningFrom(flags);
  await using setup = await setupFrom(flags, { model: await requiredModel(flags), file });
  const { serveAgents } = await import("../../serve/agents.ts");
  await using server = await serveAgents({
    ...setup.team,
    ...listening,
    conversation: setup.conversation,
    port,
    onFailure: (message) => warn(exactly(message)),
  });
  stdout.line(`Serving at ${server.url}`);
  await new Promise<void>((resolve) => onAbort(interrupted, resolve));
}
