// How a person hears of the live view.
import { openInBrowser } from "../../host/browser.ts";
import { variable } from "../../host/environment.ts";
import { isTerminal } from "../../host/terminal.ts";
import { stderr } from "../cli/terminal.ts";

/** On stderr, since stdout is for the run's result. */
export async function announce(url: string): Promise<void> {
  stderr.line(`The live view is at ${url}`);
  // The address is there to be opened by hand, if the desktop cannot.
  if (isAttended() && !isOn("VISOR_NOBROWSER")) await openInBrowser(url).catch(() => {});
}

/** Whether a person is there to press Ctrl-C. */
export function isAttended(): boolean {
  return isTerminal("stderr") && !isOn("CI");
}

function isOn(name: string): boolean {
  return !["", "0", "false"].includes(variable(name)?.toLowerCase() ?? "");
}
