// One call of a server's tool.
import type { CheckedInput, LineStyle, Plan } from "../../action/action.ts";
import { type Cut, deadlineOf, sinkFor } from "../../action/answer.ts";
import type { JsonSchema } from "../../action/describe/json_schema.ts";
import { failed } from "../../action/failure.ts";
import { plainValues } from "../../action/input/values.ts";
import { refuseInput } from "../../action/no_input.ts";
import type { ExecuteOptions } from "../../action/options.ts";
import { blankResult, NO_PROCESS, type Result } from "../../action/result.ts";
import { secretLeaves } from "../../action/schema/leaves.ts";
import { misfitOf } from "../../action/schema/misfit.ts";
import { onAbort } from "../../base/abort.ts";
import type { Mapping } from "../../base/document/document.ts";
import { toText } from "../../base/text/utf8.ts";
import type { Sink } from "../../host/process/output.ts";
import { sandboxIn } from "../../host/sandbox/types.ts";
import { execLine } from "../program/shell/exec_line.ts";
import { type Answer, bytesOf, readAnswer } from "./answer.ts";
import { confined } from "./confined.ts";
import { connectionTo } from "./connection.ts";
import type { Listed } from "./list.ts";
import type { Server } from "./server.ts";
import { cutShort, type Setback, setbackOf, stderrOf } from "./setback.ts";

export interface ToolCall {
  readonly title: string;
  readonly tool: Listed;
  readonly server: Server;
  /** What the values must fit, as a whole. */
  readonly schema: JsonSchema;
  dataSchema(): JsonSchema | undefined;
}

export function planCall(call: ToolCall, input: CheckedInput): Plan {
  call.server.secrets.forEach(input.hide);
  const values = plainValues(input.values);
  secretLeaves(values, call.schema).forEach(input.hide);
  // Each value has been checked alone. A schema can also have rules that span several.
  const misfit = input.mistakes.all.length === 0 && misfitOf(values, call.schema);
  if (misfit) input.mistakes.add("params", `do not fit together. ${misfit}`);
  return {
    invocation: NO_PROCESS,
    writes: () => [],
    line: (style) => lineOf(call, values, style),
    check: (options) => refuseInput(call.title, options),
    async run(options) {
      const start = performance.now();
      const { setback, ...parts } = await run({ call, values, input }, options);
      const result = {
        ...blankResult(NO_PROCESS),
        ...parts,
        durationMs: performance.now() - start,
      };
      if (!setback) return result;
      const line = lineOf(call, values, { shell: "sh", mask: input.mask });
      return failed(result, { ...setback, cause: `"${call.title}" ${setback.cause}`, line });
    },
  };
}

function lineOf({ title, tool, server }: ToolCall, values: Mapping, style: LineStyle): string {
  const kind = "a tool of an MCP server";
  const names = [server.name, tool.name];
  return execLine({ title, kind, file: server.file, names }, values, style);
}

async function run(
  { call, values, input }: { call: ToolCall; values: Mapping; input: CheckedInput },
  options: ExecuteOptions,
): Promise<Partial<Result> & { readonly setback?: Setback }> {
  const { mask } = input;
  const connection = connectionTo(
    confined(call.server, options.policy, sandboxIn(options)?.definitions),
  );
  // First, so that a file that cannot be written stops the call before it has an effect.
  const sink = sinkFor("stdout", options);
  using deadline = deadlineOf(options);
  const { signal } = deadline;
  let answer: Answer;
  let cut: Cut | undefined;
  let bytes: Uint8Array;
  try {
    const reply = await connection.call(call.tool, values, signal);
    answer = readAnswer(reply, { ...input, schema: call.dataSchema() });
    const isCaptured = (options.stdout ?? "capture") === "capture";
    cut = await write(bytesOf(answer, isCaptured), sink, signal);
  } catch (error) {
    const setback = setbackOf(error, { signal, options, mask });
    return { setback, stderr: stderrOf(connection.asides(), mask) };
  } finally {
    bytes = sink.close();
  }
  const { data, content, warnings } = answer;
  const setback = cut ? cutShort(cut, options) : answer.setback;
  return { bytes, stdout: toText(bytes), data, warnings, setback, ...content && { content } };
}

/** A stream that nobody reads must not outlast the deadline. */
async function write(bytes: Uint8Array, sink: Sink, signal: AbortSignal): Promise<Cut | undefined> {
  const stopListening = onAbort(signal, () => sink.release?.());
  try {
    const cut = await sink.write(bytes) as Cut | undefined;
    return signal.aborted ? signal.reason : cut;
  } finally {
    stopListening();
  }
}
