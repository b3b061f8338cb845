// Whether one condition holds.
import { decodeLoosely } from "../../base/encoding/loosely.ts";
import { UkiryuError } from "../../base/errors.ts";
import { compilePattern } from "../../base/text/pattern.ts";
import { count, duration, show, size } from "../../base/text/phrase.ts";
import { variable } from "../../host/environment.ts";
import { absolute, paths } from "../../host/path.ts";
import { runProcess } from "../../host/process/run.ts";
import { sandboxIn } from "../../host/sandbox/types.ts";
import { findProgram } from "../../host/programs.ts";
import { namesIn, readBounded, statOf } from "../../host/read.ts";
import type { Condition } from "../signature.ts";
import { fill, inputTexts, outputAt, outputsNamedIn, type Situation, textOf } from "./subject.ts";

export interface Verdict {
  /** What was looked at. */
  readonly value?: unknown;
  /** Why it does not hold. */
  readonly problem?: string;
}

/** It gives nothing where there is nothing to check, as for a parameter that was not given. */
type Check = (
  condition: Condition,
  situation: Situation,
) => Promise<Verdict | undefined> | Verdict | undefined;

const LARGEST_FILE = 256 * 1024 * 1024;

/** By the first word of `check`. */
const CHECKS: Readonly<Record<string, Check>> = {
  file_exists: files,
  file_not_empty: files,
  file_matches: files,
  env_var({ name = "" }, { options }) {
    const isSet = options.env?.[name] ?? (!options.clearEnv && variable(name));
    return isSet ? {} : { problem: `${name} is not set` };
  },
  async tool_available({ tool = "" }, { options: { policy }, hasTool }) {
    // The name that skills use for the right to run commands. It is no program.
    if (tool === "exec") {
      const isAllowed = !policy || policy.allow?.includes("execute");
      return isAllowed ? {} : { problem: "the policy does not allow execute" };
    }
    const isThere = !findProgram(tool).next().done || await hasTool?.(tool);
    return isThere ? {} : { problem: `${tool} is not on PATH` };
  },
  duration({ maxMs = Infinity }, { result }) {
    const took = result?.durationMs ?? 0;
    const problem = took > maxMs ? `it took ${duration(took)}, over ${duration(maxMs)}` : undefined;
    return { value: Math.round(took), problem };
  },
  input(condition, situation) {
    const texts = inputTexts(condition.check.slice("input.".length), situation);
    return firstBroken(texts.map((text) => compared(condition, text, situation.mask)));
  },
  output: (condition, { result, mask }) =>
    compared(condition, outputAt(condition.check.split(".").slice(1), result), mask),
  http_status: statuses,
  custom,
};

export async function verdictOn(
  condition: Condition,
  situation: Situation,
): Promise<Verdict | undefined> {
  const lacking = lackingOutput(condition, situation);
  if (lacking) return { problem: `the run gave no ${lacking}` };
  try {
    return await CHECKS[condition.check.split(".")[0]](condition, situation);
  } catch (error) {
    // The result of work that is done must not be lost to a file that cannot be read.
    if (!situation.result || !(error instanceof UkiryuError)) throw error;
    return { problem: error.message.replace(/\.$/, "") };
  }
}

/** A check of a file that the run should have named must not pass because it named none. */
function lackingOutput(condition: Condition, { result }: Situation): string | undefined {
  const lacking = outputsNamedIn(condition)
    .find((name) => (outputAt(name.split("."), result) ?? null) === null);
  return lacking && `outputs.${lacking}`;
}

function firstBroken(verdicts: readonly Verdict[]): Verdict | undefined {
  return verdicts.find(({ problem }) => problem) ?? verdicts[0];
}

function files(condition: Condition, situation: Situation): Verdict | undefined {
  return firstBroken(
    fill(condition.path ?? "", situation).map((name) => {
      const path = name && paths.resolve(situation.options.cwd ?? "", name);
      const problem = fileProblem(condition, path);
      return { value: name, problem: problem && `${show(situation.mask(name), 300)} ${problem}` };
    }),
  );
}

function fileProblem({ check, pattern = "" }: Condition, path: string): string | undefined {
  const info = path ? statOf(path) : undefined;
  if (!info) return "does not exist";
  if (check === "file_not_empty") {
    return (info.isDirectory ? namesIn(path).length : info.size) === 0 ? "is empty" : undefined;
  }
  if (check !== "file_matches") return undefined;
  const mismatch = `does not match ${named(pattern)}`;
  if (!info.isFile) return mismatch;
  const bytes = info.size <= LARGEST_FILE && readBounded(path, LARGEST_FILE);
  if (!bytes) return `is over ${size(LARGEST_FILE)}, too large to search`;
  return compilePattern(pattern, "m").test(decodeLoosely(bytes)) ? undefined : mismatch;
}

function compared(condition: Condition, value: unknown, mask: Situation["mask"]): Verdict {
  const expected = unmetExpectation(condition, value);
  // It is masked before it is cut short, or the start of a secret would be left.
  const problem = expected && `${condition.check} is ${show(mask(value))}, expected ${expected}`;
  return { value, problem };
}

function unmetExpectation(condition: Condition, value: unknown): string | undefined {
  const { notEmpty, matches, equals, greaterThan } = condition;
  const isEmpty = value === null || value === "" ||
    typeof value === "object" && Object.keys(value).length === 0;
  if (value === undefined || notEmpty && isEmpty) return "some content";
  if (matches !== undefined && !compilePattern(matches, "m").test(textOf(value))) {
    return `a match for ${named(matches)}`;
  }
  if (equals !== undefined && textOf(value) !== String(equals)) return show(equals);
  if (greaterThan !== undefined && !(numberIn(value) > greaterThan)) {
    return `more than ${greaterThan}`;
  }
}

/** `Number` alone would take null, a blank and an empty list for 0. */
function numberIn(value: unknown): number {
  const isNumeric = typeof value === "number" || typeof value === "string" && value.trim() !== "";
  return isNumeric ? Number(value) : NaN;
}

/** A long pattern would bury the message. */
function named(pattern: string): string {
  return pattern.length > 30 ? "its pattern" : `/${pattern}/`;
}

function statuses(condition: Condition, { requests }: Situation): Verdict {
  const { urlPattern, equals } = condition;
  const target = urlPattern ? ` to ${show(urlPattern, 300)}` : "";
  const all = requests?.statusesFor(condition) ?? [];
  if (all.length === 0) return { problem: `no request${target} was made` };
  const wrong = all.filter((status) => status !== Number(equals));
  if (wrong.length === 0) return { value: all[0] };
  const which = all.length > 1 ? `${wrong.length} of ${count(all.length, "request")}` : "a request";
  const got = [...new Set(wrong)].map((status) => status || "no answer").join(" or ");
  return {
    value: wrong[0] || undefined,
    problem: `${which}${target} got ${got}, expected ${equals}`,
  };
}

async function custom(condition: Condition, situation: Situation): Promise<Verdict> {
  const { command: [program = "", ...words] = [], exitCode: expected = 0 } = condition;
  // Were an absent value simply left out, the first argument would become the program.
  const [name = "", ...leading] = fill(program, situation);
  const argv = [...leading, ...words.flatMap((word) => fill(word, situation))];
  const { cwd, env, clearEnv, signal, timeoutMs, policy } = situation.options;
  const [executable] = /[\\/]/.test(name)
    ? [absolute(paths.resolve(cwd ?? "", name))].filter((path) => statOf(path)?.isFile)
    : name && findProgram(name);
  if (!executable) return { problem: `${show(situation.mask(name || program))} is not on PATH` };
  const sandbox = policy?.sandbox
    ? (await import("../policy/sandbox.ts")).sandboxUnder(policy, {
      isReading: condition.effect === "read",
      sources: sandboxIn(situation.options)?.definitions,
    })
    : undefined;
  const options = { cwd, env, clearEnv, signal, timeoutMs, sandbox };
  const { exitCode } = await runProcess({ executable, argv, env: {} }, options);
  if (exitCode === null) return { problem: `${name} was ended before it finished` };
  if (exitCode === expected) return { value: exitCode };
  return { value: exitCode, problem: `${name} exited with ${exitCode}, expected ${expected}` };
}
