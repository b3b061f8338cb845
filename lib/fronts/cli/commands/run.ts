import { RUN_FLAGS } from "../../run/flags.ts";
import { run } from "../../run/run.ts";
import { command, TRACING } from "../command.ts";

export default command({
  args: ["[FILE]", "[NAME=VALUE...]"],
  details: [
    "With no FILE, it runs visor.yaml or .visor.yaml. Each NAME is one of the workflow's inputs.",
    "The whole file is checked first. There is no policy unless one of its flags is given.",
    "",
    "Exits with 0 if the run succeeded, 1 if it did not, 2 if nothing was run, and 128+n on signal n.",
  ].join("\n"),
  flags: { ...RUN_FLAGS, ...TRACING },
  run,
});
