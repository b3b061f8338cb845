// Runs a process, and judges it as any program's run is judged.
import { failed, type Fault } from "../../action/failure.ts";
import type { Result } from "../../action/result.ts";
import { toText } from "../../base/text/utf8.ts";
import { runProcess } from "../../host/process/run.ts";
import type { Finished, ProcessOptions } from "../../host/process/types.ts";
import { type Sandbox, sandboxIn } from "../../host/sandbox/types.ts";
import { locatedFiles } from "../program/result/expected.ts";
import { draftFor } from "../program/result/files.ts";
import { problemOf, resultOf } from "../program/result/judge.ts";
import { watchFiles } from "../program/result/outputs.ts";
import type { Job } from "./job.ts";
import { lineOf } from "./line.ts";
import { absenceOf } from "./programs.ts";
import { completed } from "./options.ts";

/** The status with which a shell says that it has not found a command. */
const NOT_FOUND = 127;

export async function runJob(job: Job, given: ProcessOptions): Promise<Result> {
  const { invocation, mask, title } = job;
  const options = completed(job, given);
  const expected = filesWrittenBy(job).map((path) => ({ alternatives: [path] }));
  const compare = await watchFiles(locatedFiles(expected, options.cwd ?? ""));
  using draft = draftFor(invocation.stdoutFile, options.cwd);
  const finished = await runProcess(invocation, {
    ...options,
    ...draft && { stdout: draft },
    sandbox: sandboxFor(job, given),
  });
  if (finished.ending === "exit" && finished.exitCode === 0) draft?.keep({ overwrite: true });

  const evidence = { finished, written: compare(), options };
  const text = mask({ stdout: toText(finished.stdout), stderr: toText(finished.stderr) });
  const result = { ...resultOf(job, evidence), ...text };
  const problem = problemOf(evidence);
  if (!problem) return result;
  const [code, words] = problem;
  return failed(result, {
    code,
    cause: mask(`"${title}" ${words}`),
    line: lineOf(job, { shell: "sh", mask, isBrief: true }),
    ...code === "exit_code" && missingProgram(job, finished),
  });
}

/** The call's sandbox, if it has one, showing what the definition says that it starts. */
function sandboxFor(job: Job, options: ProcessOptions): Sandbox | undefined {
  const sandbox = sandboxIn(options);
  if (!sandbox) return undefined;
  const named = job.programs.flatMap(({ name }) => job.surroundings.find(name) ?? []);
  return { ...sandbox, programs: [...named, ...job.folders ?? [], ...job.scripts?.() ?? []] };
}

export function filesWrittenBy({ writes = [], invocation: { stdoutFile } }: Job): string[] {
  return [...new Set([...writes, ...stdoutFile ? [stdoutFile] : []])];
}

/** A script may make a program or change its PATH, so only its end tells that one is missing. */
function missingProgram(job: Job, { exitCode, stderr }: Finished): Partial<Fault> | undefined {
  if (exitCode !== NOT_FOUND) return undefined;
  const said = toText(stderr);
  const missing = job.programs.find(({ name }) =>
    said.includes(` ${name}: `) && !job.surroundings.find(name)
  );
  return missing && {
    code: "tool_not_installed",
    cause: job.mask(`"${job.title}" failed: ${absenceOf(missing, job)}`),
    isPermanent: true,
  };
}
