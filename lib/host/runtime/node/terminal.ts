// Using `process.stdout` makes a pipe non-blocking, for the tools that inherit it too. So we write
// to the descriptors themselves.
import fs from "node:fs";
import process from "node:process";
import { isatty } from "node:tty";
import { toBytes, toText } from "../../../base/text/utf8.ts";
import type { Terminal } from "../types.ts";
import { plainChunks } from "./files.ts";

const DESCRIPTORS = { stdin: 0, stdout: 1, stderr: 2 } as const;
const LINE_BYTES = 4096;

export const terminal: Terminal = {
  isTerminal: (stream) => isatty(DESCRIPTORS[stream]),
  write,
  input: () => plainChunks(process.stdin),
  columns: () => process[isatty(1) ? "stdout" : "stderr"].columns ?? 0,
  rows: () => process[isatty(1) ? "stdout" : "stderr"].rows ?? 0,
  ask(question) {
    write("stdout", toBytes(`${question} `));
    // A terminal gives one line to each read.
    const line = new Uint8Array(LINE_BYTES);
    const length = fs.readSync(DESCRIPTORS.stdin, line);
    return length === 0 ? null : toText(line.subarray(0, length)).replace(/\r?\n$/, "");
  },
};

function write(stream: "stdout" | "stderr", bytes: Uint8Array): number {
  const fd = DESCRIPTORS[stream];
  // Windows' console would take the bytes for its own code page.
  if (process.platform !== "win32" || !isatty(fd)) return fs.writeSync(fd, bytes);
  process[stream].write(bytes);
  return bytes.length;
}
