import { destinationsIn } from "../../action/trace/destinations.ts";
import { startTracing } from "../../action/trace/start.ts";
import { variable } from "../../host/environment.ts";
import { misuse } from "./command.ts";
import { warn } from "./terminal.ts";

/** Starts nothing if there is no file, and the variables turn out to ask for nothing. */
export async function traceCommand(file: string | undefined): Promise<AsyncDisposable | undefined> {
  if (file === "" || file === "-") throw misuse("--trace needs the name of a file.");
  const warnings = new Set<string>();
  const onWarning = (message: string): void => {
    if (!warnings.has(message)) warn(message);
    warnings.add(message);
  };
  const isAsked = Object.values(destinationsIn(variable, onWarning)).some(Boolean);
  return isAsked || file ? await startTracing({ file, onWarning }) : undefined;
}
