// Runs one call for `exec` or `run-file`, prints its outcome, and gives the exit code.
import type { Action } from "../../../action/action.ts";
import { attempt, type Callable } from "../../../action/attempt.ts";
import { findAction } from "../../../action/find.ts";
import { findParameter } from "../../../action/input/values.ts";
import type { ExecuteOptions } from "../../../action/options.ts";
import { type Outcome, resultOf } from "../../../action/outcome.ts";
import { responseTo } from "../../../action/response.ts";
import { FORMATS, loadConfig, readSetting, setting } from "../../../action/settings/settings.ts";
import { UkiryuError } from "../../../base/errors.ts";
import { duration } from "../../../base/text/phrase.ts";
import type { Input } from "../../../host/process/types.ts";
import type { Shell } from "../../../host/shells.ts";
import { writeAtomically } from "../../../host/write.ts";
import { type FlagValues, FORCE, misuse } from "../command.ts";
import { NO_BARE_LINES, OPTIONAL_FENCE, policyIfAsked } from "../fence_flags.ts";
import { noteOverrides } from "../select.ts";
import { exitCodeOfSignal, needsProcessGroup, whenInterrupted } from "../signals.ts";
import { complain, showStatus, stderr, stdout, warn } from "../terminal.ts";
import { claim, deliver, type Destination } from "./destination.ts";

export const RUNNING = {
  format: {
    short: "f",
    choices: FORMATS,
    help: "How to print the response; YAML into a pipe if not given",
  },
  raw: { help: "Hand the tool our own stdout and stderr" },
  output: { short: "o", value: "FILE", help: "Write the response to this file" },
  ...FORCE,
  stdin: { help: "Hand the tool our own stdin" },
  timeout: { value: "SECONDS", help: "End the tool after this long; 0 is no limit" },
  "no-parse": { help: "Leave the output as the tool prints it for people, and give no data" },
  "user-settings": { help: "Let the tool read your own variables and config files" },
  ...OPTIONAL_FENCE,
} as const;

export const REFUSED = 125;
const EXIT_CODES: Readonly<Record<string, number>> = {
  timeout: 124,
  cannot_start: 126,
  tool_not_found: 127,
  tool_not_installed: 127,
};
const PROGRESS_AFTER_MS = 1000;
const OWN_SANDBOX = "This --sandbox is the tool's own. For the system's, add --root DIR.";

export type Running = FlagValues<typeof RUNNING> & { readonly "dry-run"?: boolean };

/** A call, as far as it can be known before its command is. */
export interface Request {
  readonly callable: Callable;
  readonly command: string;
  /** Those of the policy's flags that turn out to be the command's own parameters. */
  ownWords?(action: Action): readonly string[];
  params(action: Action, ownWords: readonly string[]): Record<string, unknown>;
}

/** Every failure from here on is printed in the same shape as a success. */
export async function perform(
  flags: Running,
  makeRequest: () => Promise<Request | undefined>,
): Promise<number> {
  const config = await loadConfig();
  const format = flags.raw ? "raw" : flags.format;
  noteOverrides({ format, output: flags.output });
  const file = setting("output", flags.output, config);
  const wantsMetrics = setting("metrics", undefined, config);
  const isWatched = file === undefined && !wantsMetrics && stdout.isTerminal();
  const usual = isWatched ? "people" : "yaml";
  const destination: Destination = { format: setting("format", format, config) ?? usual, file };
  claim(destination, flags.force);

  const marks = [performance.now()];
  let outcome: Outcome;
  let shell: Shell | undefined;
  let interruption: AbortSignal | undefined;
  const debug = setting("debug", undefined, config) ? await import("./debug.ts") : undefined;
  try {
    const request = await makeRequest();
    if (!request) return 0;
    const { toolset } = request.callable;
    shell = toolset.shell;
    marks.push(performance.now());
    const command = findAction(toolset, request.command);
    const own = request.ownWords?.(command) ?? [];
    const policy = own.length > 0 ? undefined : policyIfAsked(flags);
    if (own.length > 0 && flags.sandbox) warn(OWN_SANDBOX);
    if (policy?.sandbox && flags["dry-run"] && destination.format === "raw") {
      throw misuse(NO_BARE_LINES);
    }
    const { params, options } = splitOptions(
      request.params(command, own),
      command,
      flags,
      destination,
    );
    interruption = whenInterrupted({ ignoreCtrlC: command.interactive });
    using _progress = destination.format === "raw" || command.interactive
      ? undefined
      : showElapsed(toolset.name);
    outcome = await attempt(request.callable, {
      command: command.name,
      params,
      options: { ...options, policy, signal: interruption },
      onPlanned(call) {
        marks.push(performance.now());
        debug?.trace(toolset, call);
      },
    });
  } catch (error) {
    if (!(error instanceof UkiryuError)) throw error;
    outcome = { error };
  }
  marks.push(performance.now());

  if (destination.format === "raw") finishRaw(outcome, shell, destination);
  else if (destination.format === "people") {
    (await import("./for_people.ts")).showOutcome(outcome, shell);
  } else {
    const metrics = wantsMetrics && (await import("./debug.ts")).executionReport(marks, shell);
    deliver({ ...responseTo(outcome, shell), ...metrics }, destination);
  }
  return exitCodeOf(outcome, destination, interruption);
}

/** `timeout=` and `stdin=` are ours, unless the command has parameters of those names. */
function splitOptions(
  given: Record<string, unknown>,
  command: Action,
  flags: Running,
  destination: Destination,
): { params: Record<string, unknown>; options: ExecuteOptions } {
  const params = { ...given };
  const take = (name: string): string | undefined => {
    if (findParameter(command, name) || params[name] === undefined) return undefined;
    const text = String(params[name]);
    delete params[name];
    return text;
  };
  const [typed, stdin] = [take("timeout"), take("stdin")];
  const text = flags.timeout ?? typed;
  const timeout = text === undefined ? undefined : readSetting("timeout", text, "The timeout");
  noteOverrides({ timeout });
  const raw: ExecuteOptions = {
    stdout: destination.file ? { file: destination.file } : "inherit",
    stderr: "inherit",
  };
  const options: ExecuteOptions = {
    ...destination.format === "raw" && raw,
    stdin: inputOf(flags.stdin ? "-" : stdin),
    timeoutMs: timeout === undefined ? undefined : timeout * 1000,
    dryRun: flags["dry-run"],
    parse: !flags["no-parse"],
    userSettings: flags["user-settings"] || undefined,
    processGroup: needsProcessGroup(!!timeout),
  };
  return { params, options };
}

function inputOf(text: string | undefined): Input | undefined {
  if (text === "-") return { inherit: true };
  return text?.startsWith("@") ? { file: text.slice(1) } : text;
}

function showElapsed(title: string): Disposable | undefined {
  if (!stderr.isTerminal()) return undefined;
  const start = performance.now();
  const timer = setInterval(() => {
    showStatus(
      `${title}: running for ${duration(Math.round((performance.now() - start) / 1000) * 1000)}`,
    );
  }, PROGRESS_AFTER_MS);
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      showStatus("");
    },
  };
}

/** The tool has spoken for itself, so only what it could not know is left to say. */
function finishRaw(
  { call, result, error }: Outcome,
  shell: Shell | undefined,
  { file }: Destination,
): void {
  result?.warnings.forEach(warn);
  if (error && error.code !== "exit_code" && error.code !== "signal") complain(error.message);
  if (!call || !result?.dryRun) return;
  const line = `${call.plan.line({ shell })}\n`;
  if (file) writeAtomically(file, line, { overwrite: true });
  else stdout.write(line);
}

function exitCodeOf(
  outcome: Outcome,
  { format }: Destination,
  interruption: AbortSignal | undefined,
): number {
  const { error } = outcome;
  const result = resultOf(outcome);
  if (interruption?.aborted) return exitCodeOfSignal(interruption.reason);
  // An answer such as grep's 1 is a success, but under --raw the caller wants the tool's own code.
  if (!error) return format === "raw" ? result?.exitCode ?? 0 : 0;
  if (error.code === "signal") return exitCodeOfSignal(result!.signal!);
  if (error.code === "exit_code") return result!.exitCode!;
  return EXIT_CODES[error.code] ?? (result ? 1 : REFUSED);
}
