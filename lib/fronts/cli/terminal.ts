// How we print: colour, warnings, and a status line that other output wipes away.
import { variable } from "../../host/environment.ts";
import { columns, isTerminal, print } from "../../host/terminal.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
const ERASE_LINE = "\r\x1B[K";

let isColourWanted = true;
let hasStatus = false;
let filters: Filters | undefined;

type Filters = Readonly<Record<"stdout" | "stderr", (text: string) => string>>;

/** A stream that we print to. */
export interface Printer {
  readonly isTerminal: () => boolean;
  /** Whether its reader has gone, as `head` does. */
  readonly isClosed: () => boolean;
  readonly write: (text: string) => void;
  readonly line: (text?: string) => void;
  /** The text in a style, if this stream takes colour. */
  readonly paint: (style: keyof typeof STYLES, text: string) => string;
}

function printer(stream: "stdout" | "stderr"): Printer {
  let isClosed = false;
  const write = (text: string): void => {
    if (hasStatus) showStatus("");
    isClosed ||= !print(stream, filters ? filters[stream](text) : text);
  };
  const takesColour = (): boolean =>
    isColourWanted && isTerminal(stream) && !variable("NO_COLOR") && variable("TERM") !== "dumb";
  return {
    isTerminal: () => isTerminal(stream),
    isClosed: () => isClosed,
    write,
    line: (text = "") => write(`${text}\n`),
    paint: (style, text) => takesColour() ? `\x1B[${STYLES[style]}m${text}\x1B[0m` : text,
  };
}

export const stdout = printer("stdout");
export const stderr = printer("stderr");

export function turnColourOff(): void {
  isColourWanted = false;
}

/** All that is printed from now on goes through these. */
export function filterOutput(given: Filters): void {
  filters = given;
}

export function warn(message: string): void {
  stderr.line(`${stderr.paint("yellow", "warning:")} ${message}`);
}

export function complain(message: string): void {
  stderr.line(`${stderr.paint("red", "error:")} ${message}`);
}

/** Shows a line on a terminal until the next one, or any other output, takes its place. */
export function showStatus(text: string): void {
  if (!stderr.isTerminal() || variable("TERM") === "dumb" || !hasStatus && text === "") return;
  hasStatus = false;
  stderr.write(ERASE_LINE + text.slice(0, columns() - 1));
  hasStatus = text !== "";
}

/** A bar such as `[=====     ] 50/100`. */
export function progressBar(done: number, total: number): string {
  return `[${
    "=".repeat(Math.floor(20 * done / Math.max(total, done, 1))).padEnd(20)
  }] ${done}/${total}`;
}
