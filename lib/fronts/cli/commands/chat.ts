import { CHAT_FLAGS } from "../../chat/flags.ts";
import { command, TRACING } from "../command.ts";

export default command({
  details:
    "Without --message, each line of stdin is a message. At a terminal, you can approve a call that the policy refuses. The policy checks parameters; with --sandbox, the operating system enforces it too.",
  args: ["[PACK]"],
  flags: { ...CHAT_FLAGS, ...TRACING },
  run: async (flags, [file]) => await (await import("../../chat/chat.ts")).chat(flags, file),
});
