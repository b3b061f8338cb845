import { command, TRACING } from "../command.ts";
import { limitsFrom, POLICY_FLAGS } from "../policy_flags.ts";
import { giveUpNetworkUnlessImporting } from "../select.ts";
import { whenInterrupted } from "../signals.ts";

export default command({
  details:
    "It speaks MCP on stdin and stdout. The policy checks parameters; with --sandbox, the operating system enforces it too.",
  flags: { ...POLICY_FLAGS, ...TRACING },
  async run(flags) {
    const limits = limitsFrom(flags);
    await giveUpNetworkUnlessImporting(limits);
    const { serveMcp } = await import("../../mcp/server.ts");
    await serveMcp({ ...limits, signal: whenInterrupted() });
  },
});
