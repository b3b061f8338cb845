// The one shape of every reply to a call. Older clients check it even when the call has failed.
import type { CallToolResult, ContentBlock } from "@modelcontextprotocol/server";
import type { JsonSchema } from "./describe/json_schema.ts";
import { type Outcome, resultOf } from "./outcome.ts";
import { lineIfAny } from "./response.ts";
import { size } from "../base/text/phrase.ts";
import { toBytes, toExactText } from "../base/text/utf8.ts";
import { fileUrlOf, paths } from "../host/path.ts";

/** The most characters of each part that a reply holds. */
const LIMITS = { stdout: 16_000, stderr: 4000, data: 24_000, command: 2000, error: 6000 };
const MOST_OUTPUTS = 50;

export function outputSchema(data: JsonSchema = {}): JsonSchema {
  const text = (description: string): JsonSchema => ({ type: "string", description });
  const texts = (description: string): JsonSchema => ({
    type: "array",
    items: { type: "string" },
    description,
  });
  return {
    type: "object",
    properties: {
      status: { type: "string", enum: ["success", "error", "dry_run"] },
      success: { type: "boolean" },
      exit_code: { type: "integer", description: "Absent if the tool did not run to its end." },
      http_status: { type: "integer", description: "The status of an HTTP API's answer." },
      meaning: text("What the exit code means."),
      command: text("The command line that was built."),
      stdout: text("Cut to its start and end if it is long."),
      stdout_bytes: { type: "integer", description: "The full size of standard output." },
      stderr: text("Cut likewise."),
      data: { ...data, description: "The parsed output, where the command has a parser." },
      outputs: texts("The files that were written."),
      truncated: { type: "boolean", description: "Whether anything was cut." },
      notes: texts("What was cut, and any warnings."),
      error: text("What went wrong, and how to mend the call."),
      error_code: text("The same, as a stable code."),
    },
    required: [
      "status",
      "success",
      "stdout",
      "stdout_bytes",
      "stderr",
      "outputs",
      "truncated",
      "notes",
    ],
  };
}

export function replyTo(outcome: Outcome): CallToolResult {
  const { call, error } = outcome;
  const result = resultOf(outcome);
  const cuts: string[] = [];
  const cut = (part: keyof typeof LIMITS, text: string): string => {
    if (text.length <= LIMITS[part]) return text;
    const whole = `${toBytes(text).length} bytes in ${countLines(text)} lines`;
    cuts.push(`${part} is cut to its start and end; in full it is ${whole}.`);
    const half = LIMITS[part] / 2;
    return `${text.slice(0, half)}\n[… cut; ${whole} in all …]\n${text.slice(-half)}`
      .toWellFormed();
  };
  const isBinary = result !== undefined && toExactText(result.bytes) === undefined;
  if (isBinary) {
    cuts.push(
      `stdout is ${size(result.bytes.length)} that are not UTF-8 text. Have the tool write a file.`,
    );
  }
  const outputs = result?.outputs.slice(0, MOST_OUTPUTS) ?? [];
  if (result && outputs.length < result.outputs.length) {
    cuts.push(`outputs lists the first ${MOST_OUTPUTS} of ${result.outputs.length} files.`);
  }
  const line = result && call && lineIfAny(call, { shell: "sh", isBrief: true });
  const reply = {
    status: error ? "error" : result?.dryRun ? "dry_run" : "success",
    success: !error,
    error: error && cut("error", error.message),
    error_code: error?.code,
    exit_code: result?.exitCode ?? undefined,
    http_status: result?.http?.status ?? undefined,
    meaning: result?.meaning,
    command: line ? cut("command", line) : undefined,
    data: cutData(result?.data, cuts),
    stdout: cut("stdout", isBinary ? readable(result.stdout) : result?.stdout ?? ""),
    stdout_bytes: result?.bytes.length ?? 0,
    stderr: cut("stderr", result?.stderr ?? ""),
    outputs,
  };
  const text = JSON.stringify({
    ...reply,
    truncated: cuts.length > 0,
    notes: [...cuts, ...result?.warnings ?? []],
  });
  const links = outputs.map((path) => ({
    type: "resource_link" as const,
    uri: fileUrlOf(path),
    name: paths.basename(path),
  }));
  return {
    isError: !!error,
    structuredContent: JSON.parse(text),
    content: [{ type: "text", text }, ...links, ...(result?.content ?? []) as ContentBlock[]],
  };
}

/** Text in a legacy encoding is still worth reading. A picture's bytes are not. */
function readable(text: string): string {
  return text.includes("\0") ? "" : text;
}

function countLines(text: string): number {
  let lines = text.endsWith("\n") ? 0 : 1;
  for (let at = -1; (at = text.indexOf("\n", at + 1)) >= 0;) lines++;
  return lines;
}

/** A list keeps its first items, and so its shape. Anything else is whole or left out. */
function cutData(data: unknown, cuts: string[]): unknown {
  let room: number = LIMITS.data;
  const fits = (value: unknown): boolean => (room -= (JSON.stringify(value)?.length ?? 0) + 1) >= 0;
  const kept = Array.isArray(data) ? data.findIndex((item) => !fits(item)) : fits(data) ? -1 : 0;
  if (kept < 0) return data;
  cuts.push(
    Array.isArray(data)
      ? `data has the first ${kept} of ${data.length} items. Ask for less.`
      : "data is too large to send. Ask for less.",
  );
  return Array.isArray(data) ? data.slice(0, kept) : undefined;
}
