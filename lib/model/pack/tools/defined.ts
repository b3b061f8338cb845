// A tool that a pack defines: answered by the caller's function, by a request or by its mock.
import { unlessAborted } from "../../../base/abort.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { duration, show } from "../../../base/text/phrase.ts";
import { after } from "../../../host/timer.ts";
import type { UsableTool } from "../../model.ts";
import type { ConversationOptions } from "../options.ts";
import type { PackTool } from "../types.ts";
import { answerOf, checked, misfitIn, refusal, type Run } from "./checked.ts";
import { hasMock, mockAnswer } from "./mock.ts";

type Handler = NonNullable<ConversationOptions["clientTools"]>[string];

/** `run` is asked only when the arguments fit, and a person has agreed if one must. */
export function definedTool(
  name: string,
  tool: PackTool,
  run: Run,
  { consent }: ConversationOptions,
): UsableTool {
  const { description, parameters, client } = tool;
  const inputSchema = { type: "object", properties: {}, ...parameters } as const;
  return checked({ name, description, inputSchema }, async (args, context) => {
    const question = client?.consent?.message ?? `Allow ${name}?`;
    if (client?.consent?.required && await consent?.(name, question) !== true) {
      return refusal(`Consent for ${show(name)} was not given, so it was not run.`);
    }
    return await run(args, context);
  });
}

/** Nothing, if neither the pack nor the caller says how to run it. */
export function runnerOf(
  name: string,
  tool: PackTool,
  options: ConversationOptions,
): Run | undefined {
  const { clientTools = {}, policy, approve } = options;
  const { http, mode } = tool;
  if (Object.hasOwn(clientTools, name)) return handledBy(clientTools[name], tool);
  if (http && mode !== "mock") {
    return async (args, { signal }) => {
      const { httpAnswer } = await import("./http.ts");
      return await httpAnswer({ ...tool, http }, args, { policy, approve, signal });
    };
  }
  // A made-up answer must never stand in for a real one.
  const isMocked = mode === undefined || mode === "mock" || mode === "client";
  return isMocked && hasMock(tool) ? (args) => mockAnswer(tool, args) : undefined;
}

function handledBy(handler: Handler, tool: PackTool): Run {
  const { name, client, output_schema, timeout_ms } = tool;
  const limit = client?.timeout_ms ?? timeout_ms;
  return async (args, context) => {
    const late = new AbortController();
    const signal = AbortSignal.any([late.signal, ...context.signal ? [context.signal] : []]);
    const timeOut = (): void =>
      late.abort(new UkiryuError("timeout", `${show(name)} took more than ${duration(limit!)}.`));
    const cancel = limit ? after(limit, timeOut) : undefined;
    const handling = Promise.resolve().then(() => handler(args, { signal }));
    const result = await unlessAborted(handling, signal).finally(cancel);
    const misfit = client?.validate_output && output_schema &&
      await misfitIn(result, output_schema);
    return misfit
      ? refusal(`The tool's answer does not fit its schema. ${misfit}`)
      : answerOf(result);
  };
}
