// Makes a conda environment. One cannot be moved once it is made, so each try has a folder of its
// own, and counts only when a file names it. An installer that outlives us then harms no other try.
import { deadlineOf, explainCut } from "../../action/answer.ts";
import { errorOf, failed } from "../../action/failure.ts";
import { blankResult, NO_PROCESS } from "../../action/result.ts";
import { toYaml } from "../../base/document/yaml_text.ts";
import { PolicyError, ToolNotInstalledError } from "../../base/errors.ts";
import { quotePosix } from "../../base/quote/posix.ts";
import { either } from "../../base/text/phrase.ts";
import { toText } from "../../base/text/utf8.ts";
import { ownFolder } from "../../host/environment.ts";
import { whileLocked } from "../../host/lock.ts";
import { paths } from "../../host/path.ts";
import { runProcess } from "../../host/process/run.ts";
import type { Invocation, ProcessOptions } from "../../host/process/types.ts";
import { findProgram, programAt, type Searchable } from "../../host/programs.ts";
import { namesIn } from "../../host/read.ts";
import { sandboxIn } from "../../host/sandbox/types.ts";
import { discard, writeAtomically } from "../../host/write.ts";
import { type Environment, homeOf, prefixOf, READY } from "./environment.ts";
import { withVariables } from "./program.ts";

const MANAGERS = ["micromamba", "mamba", "conda"];
/** Where those are shell functions, their set-up leaves the programs' paths in these. */
const MANAGER_VARIABLES = ["MAMBA_EXE", "CONDA_EXE"];
const SAID_LENGTH = 2000;

/** Makes it, unless another call does so first. The call's timeout and signal hold for the wait too. */
export async function install(
  environment: Environment,
  title: string,
  options: ProcessOptions,
): Promise<void> {
  if (sandboxIn(options)) {
    const reason =
      'to make its environment runs installers with our own rights (rule "sandbox"); ' +
      "call it once without --sandbox";
    throw new PolicyError("policy_refused", `The policy refuses "${title}": ${reason}.`);
  }
  const home = ownFolder(homeOf(environment));
  const manager = findManager(title, withVariables(options.env));
  using deadline = deadlineOf(options);
  const { signal } = deadline;
  const makeOnce = async (): Promise<void> => {
    if (!prefixOf(environment)) {
      await make(environment, { home, manager, title }, { ...options, signal });
    }
  };
  try {
    await whileLocked(home, makeOnce, { signal });
  } catch (error) {
    if (!signal.aborted) throw error;
    const cause = `"${title}" ${explainCut(signal.reason, options)} while its environment was made`;
    throw errorOf(failed(blankResult(NO_PROCESS), { code: signal.reason, cause, line: manager }));
  }
}

function findManager(title: string, machine: Searchable): string {
  const [found] = [
    ...MANAGERS.flatMap((name) => [...findProgram(name, machine)]),
    ...MANAGER_VARIABLES.flatMap((name) => machine.env(name) || []).filter(programAt),
  ];
  if (found) return found;
  throw new ToolNotInstalledError(
    "tool_not_installed",
    `Cannot make the environment of "${title}": that needs ${either(MANAGERS)} on PATH.`,
  );
}

async function make(
  environment: Environment,
  { home, manager, title }: { home: string; manager: string; title: string },
  { signal, env, clearEnv, stderr }: ProcessOptions,
): Promise<void> {
  for (const name of namesIn(home)) discard(paths.join(home, name));
  const name = crypto.randomUUID().slice(0, 8);
  const [prefix, file] = [name, "environment.yml"].map((name) => paths.join(home, name));
  writeAtomically(file, fileFor(environment), { overwrite: true });
  const invocation = invocationOf(manager, prefix, file);
  const finished = await runProcess(invocation, {
    signal,
    env,
    clearEnv,
    cwd: home,
    stderr: stderr === "inherit" ? stderr : "capture",
  });
  if (finished.ending === "exit" && finished.exitCode === 0 && namesIn(prefix).length > 0) {
    return writeAtomically(paths.join(home, READY), name, { overwrite: true });
  }
  discard(prefix);
  const ending = finished.exitCode === 0
    ? "made nothing"
    : `ended with ${finished.signal ?? `exit code ${finished.exitCode}`}`;
  const said = toText(finished.stderr).trim() || toText(finished.stdout).trim();
  const message = [
    `Cannot make the environment of "${title}": ${paths.basename(manager)} ${ending}.`,
    `  Command: ${[manager, ...invocation.argv].map(quotePosix).join(" ")}`,
    said.slice(-SAID_LENGTH).toWellFormed(),
  ];
  throw new ToolNotInstalledError("tool_not_installed", message.join("\n").trim());
}

function invocationOf(executable: string, prefix: string, file: string): Invocation {
  const isMicro = paths.basename(executable).startsWith("micromamba");
  return {
    executable,
    argv: [...isMicro ? ["create", "-y"] : ["env", "create"], "-p", prefix, "-f", file],
    // `env create` asks in some versions, and has no `-y` in others.
    env: { CONDA_ALWAYS_YES: "true", MAMBA_ALWAYS_YES: "true" },
  };
}

function fileFor({ channels, packages, pip }: Environment): string {
  const lacksPip = !packages.some((name) => /(?:^|::)pip(?![\w.-])/.test(name));
  const forPip = pip.length === 0 ? [] : [...lacksPip ? ["pip"] : [], { pip }];
  const dependencies = [...packages, ...forPip];
  return toYaml(channels.length > 0 ? { channels, dependencies } : { dependencies });
}
