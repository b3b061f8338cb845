import { misuse, wholeNumber } from "./command.ts";

const LAST_PORT = 65_535;

/** A flag's value as a port to listen on. 0 is any that is free. */
export function portNumber(flag: string, text: string | undefined): number | undefined {
  const port = wholeNumber(flag, text, 0);
  if (port && port > LAST_PORT) {
    throw misuse(`--${flag} is ${port}, expected at most ${LAST_PORT}.`);
  }
  return port;
}
