// Runs a launch: the process, then what it wrote and printed.
import type { Result } from "../../action/result.ts";
import { UnsupportedPlatformError } from "../../base/errors.ts";
import { paths } from "../../host/path.ts";
import { checkProcessGroup } from "../../host/permissions.ts";
import { PLATFORM } from "../../host/platform.ts";
import { runProcess } from "../../host/process/run.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import type { Launch } from "./command/build.ts";
import { parsingLocale } from "./command/locale.ts";
import { mayWrite } from "./result/expected.ts";
import { draftFor, refuseLosingOutputs, refuseOverwritingInputs } from "./result/files.ts";
import { judge, ranWell } from "./result/judge.ts";
import { watchOutputs, type Written } from "./result/outputs.ts";
import { notInstalled } from "./routing/unavailable.ts";

const nothingWritten = (): Written => ({ outputs: [], missing: [], unchecked: [] });

export async function runLaunch(launch: Launch, given: ProcessOptions): Promise<Result> {
  if (!launch.scratch && !launch.shields.some(({ keep }) => keep)) return await run(launch, given);
  const settled = (await import("./scratch.ts")).settle(launch, given);
  try {
    const result = await run(settled.launch, settled.options);
    return settled.warning
      ? { ...result, warnings: [...result.warnings, settled.warning] }
      : result;
  } finally {
    settled[Symbol.dispose]?.();
  }
}

async function run(launch: Launch, given: ProcessOptions): Promise<Result> {
  const { command, invocation } = launch;
  const options = completed(given, launch);
  const compare = mayWrite(launch) ? await watchOutputs(launch, options.cwd) : nothingWritten;
  using draft = draftFor(invocation.stdoutFile, options.cwd);
  const finished = await runProcess(invocation, {
    ...options,
    ...draft && { stdout: draft },
    // With no terminal to ask on, a tool fails at once, and does not wait on a prompt unseen.
    withoutTerminal: command.prompts && options.stderr !== "inherit",
  });
  if (draft && ranWell(launch, finished)) draft.keep({ overwrite: true });
  return judge(launch, { finished, written: compare(), options });
}

export function refuseUnrunnable(launch: Launch, given: ProcessOptions): void {
  const { route, invocation: { executable } } = launch;
  const options = completed(given, launch);
  if (route.platform !== PLATFORM) {
    const message = `Cannot run a call for ${route.platform} on ${PLATFORM}. Ask for a dry run.`;
    throw new UnsupportedPlatformError("unsupported_platform", message);
  }
  if (!route.installation) throw notInstalled(route);
  if (!paths.isAbsolute(executable)) throw notInstalled(route, executable);
  checkProcessGroup(options);
  refuseHarmToFiles(launch, given);
}

export function refuseHarmToFiles(launch: Launch, given: ProcessOptions): void {
  const options = completed(given, launch);
  refuseOverwritingInputs(launch, options);
  if (launch.command.outputs && mayWrite(launch)) refuseLosingOutputs(launch, options.cwd);
}

/** The caller's options, with what the command itself asks for. */
function completed(given: ProcessOptions, { command, invocation, parser }: Launch): ProcessOptions {
  let options = given;
  if (command.interactive) {
    const { stdin = { inherit: true } as const, stdout = "inherit", stderr = "inherit" } = given;
    options = { ...options, stdin, stdout, stderr, processGroup: false };
  }
  if (invocation.stdinFile) options = { ...options, stdin: { file: invocation.stdinFile } };
  if (invocation.stdoutFile) options = { ...options, stdout: { file: invocation.stdoutFile } };
  if (parser && given.env) {
    options = { ...options, env: { ...given.env, ...parsingLocale(PLATFORM) } };
  }
  return options;
}
