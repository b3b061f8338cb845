// Where the live view listens, and how a person hears of it.
import { openInBrowser } from "../../host/browser.ts";
import { variable } from "../../host/environment.ts";
import { isTerminal } from "../../host/terminal.ts";
import { misuse, wholeNumber } from "../cli/command.ts";
import { stderr } from "../cli/terminal.ts";

const PORTS = { usual: 3456, last: 65_535 };

export function portFrom(flag: string, text: string | undefined): number {
  const port = wholeNumber(flag, text, 0) ?? PORTS.usual;
  if (port > PORTS.last) throw misuse(`--${flag} is ${port}, expected at most ${PORTS.last}.`);
  return port;
}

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
