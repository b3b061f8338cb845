// Our own three streams.
import { toBytes } from "../base/text/utf8.ts";
import { runtime } from "./runtime/current.ts";

const USUAL_COLUMNS = 80;
const USUAL_ROWS = 24;

export const { isTerminal, input: standardInput, ask } = runtime.terminal;

export function columns(): number {
  return runtime.terminal.columns() || USUAL_COLUMNS;
}

export function rows(): number {
  return runtime.terminal.rows() || USUAL_ROWS;
}

/** Returns false if the reader has gone, as `head` does. */
export function print(stream: "stdout" | "stderr", text: string | Uint8Array): boolean {
  const bytes = typeof text === "string" ? toBytes(text) : text;
  for (let at = 0; at < bytes.length;) {
    try {
      at += runtime.terminal.write(stream, bytes.subarray(at));
    } catch (error) {
      const cause = runtime.causeOf(error);
      if (cause === "broken_pipe") return false;
      // Another program may have left a shared pipe non-blocking; then try again.
      if (cause !== "would_block") throw error;
    }
  }
  return true;
}
