// Runs one example against the real tool.
import type { Action, Call, Plan } from "../../action/action.ts";
import { planCall } from "../../action/call.ts";
import { findAction } from "../../action/find.ts";
import { enforce } from "../../action/policy/enforce.ts";
import { ALLOWANCES } from "../../action/policy/types.ts";
import type { Result } from "../../action/result.ts";
import { runCall } from "../../action/run.ts";
import { ValidationError } from "../../base/errors.ts";
import { show } from "../../base/text/phrase.ts";
import { toText } from "../../base/text/utf8.ts";
import { without } from "../../host/environment.ts";
import type { ProcessOptions } from "../../host/process/types.ts";
import type { AwkwardSettings, Command, Example } from "../../kinds/program/definition/types.ts";
import type { Route } from "../../kinds/program/routing/route.ts";
import { actionOf, type ProgramPlan, toolsetOf } from "../../kinds/program/toolset.ts";
import { failedAssertions } from "./assertions.ts";
import { fillIn, Stage } from "./stage.ts";
import { onTerminal } from "./terminal.ts";

/** An example of a command, and the route to run it by. */
export interface Subject {
  readonly route: Route;
  readonly command: Command;
  readonly example: Example;
  /** Settings of the user's that the call is to be made among. */
  readonly awkward?: AwkwardSettings;
  /** Whether its call is made in the sandbox. Its setup, server and checks never are. */
  readonly sandbox?: boolean;
}

export interface Performance {
  /** Absent if the call was refused. */
  readonly result?: Result;
  /** Why the example failed; empty if it passed. */
  readonly failures: readonly string[];
}

/** What an example's placeholders stand for when it is only built. */
const NOWHERE = {
  dir: "/scratch",
  port: "8080",
  pid: "4194304",
  home: "/home",
  url: "http://127.0.0.1:8080",
};

/** Builds an example's call as its `argv` is written: unshielded. Throws if its parameters are wrong. */
export function rehearse({ route, command, example }: Subject): Call<ProgramPlan> {
  return planCall(actionOf(command, route), fillIn(example.params, NOWHERE), {
    parse: true,
    userSettings: true,
    cwd: NOWHERE.dir,
  });
}

/** How the built arguments differ from the example's `argv`. */
export function argvFailures(subject: Subject): string[] {
  const { route, command, example } = subject;
  if (example.refused !== undefined) return [];
  const { argv, executable } = rehearse(subject).plan.invocation;
  const prefix = route.installation?.prefix ?? route.implementation.executables[0].slice(1);
  const own = executable.endsWith(command.program?.name ?? "\0") ? argv : argv.slice(prefix.length);
  const expected = fillIn(example.argv, NOWHERE);
  const written = JSON.stringify(own).replace(
    /(?:file:\/\/)?\/[^"=:]*\/ukiryu-\w{8}-\w{4}/g,
    (path) => path.startsWith("file:") ? "{scratch_url}" : "{scratch}",
  );
  return !expected || written === JSON.stringify(expected) ? [] : [`argv: got ${show(own, 2000)}`];
}

/** Sets an example up, runs it and checks it. `adjust` may change the call before it runs. */
export async function perform(
  { route, command, example, awkward, sandbox }: Subject,
  signal?: AbortSignal,
  adjust: (command: Command) => Command = (same) => same,
): Promise<Performance> {
  await using stage = await Stage.open(example, signal);
  const lines: string[] = [];
  stage.writeFiles();
  for (const step of example.setup ?? []) {
    if ("command" in step) {
      const call = planOn(stage, findAction(toolsetOf(route), step.command), step);
      lines.push(lineOf(call));
      await runCall(call, optionsFor(call, stage));
      continue;
    }
    const { exitCode, stderr } = await stage.run(step.run);
    if (exitCode !== 0) {
      throw new Error(`The setup ${show(step.run)} failed: ${toText(stderr).trim()}`);
    }
  }
  await stage.startServer();

  let result: Result;
  try {
    using _settings = awkward && stage.unsettle(awkward);
    const call = planOn(stage, actionOf(adjust(command), route), example);
    lines.push(lineOf(call));
    result = await runExample(call, { example, sandbox }, stage);
  } catch (error) {
    if (!(error instanceof ValidationError) || example.refused === undefined) throw error;
    const isAsExpected = error.message.includes(stage.fill(example.refused));
    return { failures: isAsExpected ? [] : [`refused: got ${show(error.message, 2000)}`] };
  }
  const assertions = stage.fill(example.assert ?? []);
  const isExpected = assertions.some((each) =>
    "failure_contains" in each || "exit_code" in each && result.failure?.code === "exit_code"
  );
  if (result.failure && !isExpected) {
    const output = result.failure.code === "output_unparsable"
      ? [`stdout: ${show(result.stdout, 2000)}`]
      : [];
    return { result, failures: [result.failure.message, ...output] };
  }
  return { result, failures: await failedAssertions(assertions, { result, lines, stage }) };
}

function planOn<P extends Plan>(
  stage: Stage,
  action: Action<P>,
  { params, userSettings }: Pick<Example, "params" | "userSettings">,
): Call<P> {
  const { env: inherited, cwd } = stage.options;
  return planCall(action, stage.fill(params), {
    home: inherited?.HOME,
    cwd,
    parse: true,
    userSettings,
    inherited,
  });
}

function lineOf({ plan: { invocation } }: Call): string {
  return [invocation.executable, ...invocation.argv].join(" ");
}

/** The stage's variables stand in for inherited ones, so the definition's own must still win. */
function optionsFor({ plan: { invocation } }: Call, { options }: Stage): ProcessOptions {
  const overridden = [...invocation.unset ?? [], ...Object.keys(invocation.env)];
  return {
    ...options,
    ...{ stdin: "", stdout: "capture", stderr: "capture" },
    env: without(options.env!, overridden),
  };
}

async function runExample(
  built: Call<ProgramPlan>,
  { example, sandbox }: Pick<Subject, "example" | "sandbox">,
  stage: Stage,
): Promise<Result> {
  const session = example.keys === undefined ? undefined : onTerminal(built, example.keys);
  const call = session?.call ?? built;
  const options = {
    ...optionsFor(call, stage),
    stdin: stage.fill(example.stdin) ?? (call.action.interactive ? "" : undefined),
    ...session?.options,
    allowFailure: true,
  };
  const policy = { roots: [stage.folder], allow: ALLOWANCES, sandbox };
  const ran = await runCall(call, sandbox ? enforce(policy, call, options) : options);
  return session ? { ...ran, stdout: session.screen() } : ran;
}
