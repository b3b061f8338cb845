// Makes a tool step's call. The cache sits inside it, so the policy and its log see every one.
import type { Action, CheckedInput, LineStyle, Plan } from "../../../action/action.ts";
import type { QueueOutcome } from "../../../action/queue.ts";
import type { Result } from "../../../action/result.ts";
import { runCall } from "../../../action/run.ts";
import type { Mapping } from "../../../base/document/document.ts";
import { isSecret } from "../../../formats/visor/variables.ts";
import { absolute, paths } from "../../../host/path.ts";
import type { ProcessOptions } from "../../../host/process/types.ts";
import type { Answered } from "../../cache/cached.ts";
import type { Subject } from "../../cache/subject.ts";
import type { Target, Work } from "../step_type.ts";
import type { Command } from "./open.ts";

export interface Request {
  readonly params: Mapping;
  readonly stdin?: string;
  /** The folder to run in, from the run's own. */
  readonly folder?: string;
}

/** How the real call is made: here, or by a worker. */
interface Making {
  /** Throws if it is refused as things stand. */
  check(): void;
  make(): Promise<Result>;
}

export async function callTool(
  work: Work,
  command: Command,
  { params, stdin, folder }: Request,
): Promise<Answered> {
  const { settings: { userSettings }, settings } = work;
  const { action, callable: { toolset, remote } } = command;
  const cwd = absolute(paths.resolve(settings.cwd, folder ?? ""));
  const env = { ...settings.env, ...work.env };
  let isCached = false;

  function plan(input: CheckedInput): Plan {
    for (const [name, value] of Object.entries(env)) if (isSecret(name)) input.hide(value);
    const call = {
      action,
      values: input.values,
      mask: input.mask,
      plan: remote ? remote.plan(action, input) : action.plan(input),
    };
    const subject = { call, toolset, cwd, stdin, env, userSettings };
    // A worker may have built another line than we would.
    let built: string | null | undefined;
    const making = (options: ProcessOptions): Making => {
      if (!remote) {
        return {
          check: () => call.plan.check?.(options),
          make: () => runCall(call, { ...options, allowFailure: true }),
        };
      }
      // The variables that the policy has added to the options are ours, and not the worker's.
      const { signal, timeoutMs } = options;
      const own = { cwd, stdin, env, userSettings, signal, timeoutMs, policy: settings.policy };
      const onAnswer = ({ shown }: QueueOutcome): void => {
        built = shown?.command.full_command;
      };
      return {
        check: () => call.plan.checkFiles?.(own),
        make: () => remote.run(call, { params, options: own, onAnswer }),
      };
    };
    const run = async (options: ProcessOptions): Promise<Result> => {
      const secrets = [...input.secrets()];
      const answered = await answer(subject, work, {
        ...making(options),
        signal: options.signal,
        secrets,
      });
      isCached = answered.isCached;
      return answered.result;
    };
    const line = (style: LineStyle): string => built ? call.mask(built) : call.plan.line(style);
    return { ...call.plan, warnings: undefined, check: undefined, line, run };
  }

  // The conditions and retries are those of the real call, which may not be made.
  const outer = { ...action, pre: undefined, post: undefined, retry: undefined, plan };
  const options = { cwd, stdin, allowFailure: true };
  const result = await work.call(targetOf(command, outer), params, options);
  return { result, isCached };
}

async function answer(
  subject: Subject,
  work: Work,
  { check, make, signal, secrets }: Making & { signal?: AbortSignal; secrets: readonly string[] },
): Promise<Answered> {
  const { call, cwd } = subject;
  const { step, task, settings } = work;
  const warn = (message: string): void => work.log(message, "warn");
  const usesCache = step.keys.cache === true;
  const isRepeated = settings.recall !== undefined || task.attempt > 1;
  const run = async (): Promise<Result> => {
    if (call.plan.writes(cwd).length === 0) return await make();
    return await (await import("../../cache/leftovers.ts")).afresh(subject, {
      occasion: usesCache ? "cached" : isRepeated ? "repeated" : undefined,
      check,
      warn,
      run: make,
    });
  };
  if (!usesCache) return { result: await run(), isCached: false };
  const { cached } = await import("../../cache/cached.ts");
  return await cached(subject, {
    run,
    warn,
    secrets,
    policy: settings.policy,
    signal,
  });
}

/** The same tool, with another action in the place of the command's. */
function targetOf({ callable }: Command, action: Action): Target {
  // A copy would make every action of the tool.
  const toolset = Object.create(callable.toolset, { action: { value: () => action } });
  return { callable: { ...callable, toolset }, command: action.name };
}
